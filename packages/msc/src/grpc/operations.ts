import { blockCircuits, resetCircuits, unblockCircuits } from '@baton/bearer';
import { Call, calls, type Edge } from '@baton/contracts';
import type {
  Accepted,
  CircuitRange,
  NumberAllocatorServer,
  OperationsServer,
  ReleaseCallRequest,
} from '@baton/contracts/grpc';
import { allocateNumbers, releaseNumbers, startTrace, stopTrace, type TraceOutcome } from '@baton/vlr';
import { status } from '@grpc/grpc-js';
import { NotFound } from '../errors.ts';
import { Inspector } from '../inspection/inspector.ts';
import { Refusal, unary } from './unary.ts';
import { watchEvents } from './watch.ts';

const OVERLOADED = 'the store is away and the queue is full';

async function releaseCall({ id }: ReleaseCallRequest, edge: Edge): Promise<Accepted> {
  if (!(await edge.read(calls, Call, id))) throw new NotFound(`call ${id}`);
  if (!edge.inject(calls, id, { body: { $case: 'release', value: {} } })) throw new Error(OVERLOADED);
  edge.log('info', 'an operator released a call', { call: id });
  return {};
}

const onCircuits =
  (action: string, operate: typeof blockCircuits) =>
  async ({ peer, first, last }: CircuitRange, edge: Edge): Promise<Accepted> => {
    await operate(edge, peer, first, last);
    edge.log('info', 'an operator changed circuits', { action, peer, first, last });
    return {};
  };

function onTrace(edge: Edge, order: () => TraceOutcome): Accepted {
  if (!edge.config.anchor) {
    throw new Refusal(status.FAILED_PRECONDITION, 'without the built-in anchor, the CallControl client starts traces');
  }
  const outcome = order();
  if (outcome === 'unknown-subscriber') throw new NotFound('subscriber with that IMSI');
  if (outcome === 'overloaded') throw new Error(OVERLOADED);
  if (outcome === 'invalid') {
    throw new RangeError(
      'an IMSI has 6 to 15 digits, a reference 16 bits, a type 8 bits and an OMC id at most 20 octets',
    );
  }
  return {};
}

export function operations(replica: Edge): OperationsServer {
  const inspector = new Inspector(replica);
  const handle = unary(replica);
  return {
    getStatus: handle(() => inspector.getStatus()),
    listLinks: handle(() => inspector.listLinks()),
    listCalls: handle((request) => inspector.listCalls(request)),
    getCall: handle((request) => inspector.getCall(request)),
    listHandovers: handle((request) => inspector.listHandovers(request)),
    getHandover: handle((request) => inspector.getHandover(request)),
    listCircuits: handle((request) => inspector.listCircuits(request)),
    listNumbers: handle((request) => inspector.listNumbers(request)),
    listVisitors: handle((request) => inspector.listVisitors(request)),
    watchEvents: watchEvents(replica, inspector),
    releaseCall: handle(releaseCall),
    blockCircuits: handle(onCircuits('block', blockCircuits)),
    unblockCircuits: handle(onCircuits('unblock', unblockCircuits)),
    resetCircuits: handle(onCircuits('reset', resetCircuits)),
    startTrace: handle(({ imsi, ...options }, edge) => onTrace(edge, () => startTrace(edge, imsi, options))),
    stopTrace: handle(({ imsi }, edge) => onTrace(edge, () => stopTrace(edge, imsi))),
  };
}

export function numberAllocator(replica: Edge): NumberAllocatorServer {
  const handle = unary(replica);
  return {
    allocate: handle(async ({ requestId, count }, edge) => {
      const numbers = await allocateNumbers(edge, requestId, count || 1);
      if (numbers.length === 0) throw new Refusal(status.RESOURCE_EXHAUSTED, 'too few handover numbers are free');
      return { numbers };
    }),
    release: handle(async ({ requestId }, edge) => ({ numbers: await releaseNumbers(edge, requestId) })),
  };
}
