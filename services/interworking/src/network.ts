// A BSC or an RNC as a whole: resets, paging and the upkeep of its circuits.
import { type RanConfig, ranByName } from '@baton/config';
import {
  type Actor,
  Carriage,
  circuitGroups,
  connections,
  groupKey,
  type LegInput,
  type Page,
  pointCodeRoute,
  type RadioNetworkInput,
  RadioNetworkRecord,
  radioNetworks,
  type Received,
  references,
  signalling,
  type Step,
} from '@baton/contracts';
import { EncodeError } from '@baton/octets';
import { Machine } from '@baton/runtime';
import { badInput, notices, resets, unsent } from './measures.ts';
import type { RadioProtocol } from './protocol.ts';
import { protocolOf, radioOfRan } from './protocols.ts';

const MAX_RESETS = 3;
const TIMER = 'reset';

interface Network {
  readonly record: RadioNetworkRecord;
  readonly ran: RanConfig;
  readonly protocol: RadioProtocol;
  readonly step: Step;
}

function send({ ran, protocol, step }: Network, data: Buffer): void {
  step.emit(signalling, pointCodeRoute(ran.pointCode), {
    carriage: Carriage.UNITDATA,
    data,
    sls: 0,
    ssn: protocol.ssn,
  });
}

const mayReset = ({ ran, record }: Network): boolean => ran.reset && record.resetsSent < MAX_RESETS;

function sendReset(network: Network): void {
  const { record, ran, protocol, step } = network;
  record.resetsSent++;
  step.count(resets, ran.name, 'sent');
  send(network, protocol.reset(ran, step.config));
}

function giveUp({ ran, step }: Network): void {
  step.log('warn', 'a radio network has not acknowledged RESET', { peer: ran.name });
}

/**
 * baton resets a radio network only if it has no record of it, for then the network may hold connections that baton has
 * forgotten (48.008 §3.1.4.1.2, 25.413 §8.26). Traffic never waits for the acknowledgement.
 */
export const resetMachine = new Machine<
  Network,
  'unknown' | 'resetting' | 'inStep',
  'reachable' | 'heard',
  'resetAcknowledge'
>(
  {
    state: ({ record }) => record.state,
    setState: ({ record }, state) => void (record.state = state),
    setTimer: ({ step }, timer) => (timer ? step.start(TIMER, step.config.timers[timer]) : step.stop(TIMER)),
  },
  {
    initial: 'unknown',
    events: ['reachable', 'heard'],
    states: {
      unknown: {
        rests: 'Nothing is stored.',
        on: { reachable: { if: mayReset, to: 'resetting' }, heard: { to: 'inStep' } },
      },
      resetting: {
        timer: 'resetAcknowledge',
        enter: [sendReset],
        on: {
          heard: { to: 'inStep' },
          expiry: [
            { if: mayReset, to: 'resetting' },
            { do: [giveUp], to: 'unknown' },
          ],
        },
        ignore: ['reachable'],
      },
      inStep: { rests: 'It lasts as long as the deployment.', ignore: ['reachable', 'heard'] },
    },
  },
);

/** Returns whether the message shows the radio network to be in step. */
function receiveUnitdata(network: Network, received: Received): boolean {
  const { ran, protocol, step } = network;
  if (received.returnCause !== undefined) {
    step.count(unsent, ran.name, 'returned');
    return false;
  }
  const {
    replies = [],
    fault,
    reset,
    lostReferences = [],
    lostIdentifiers: only = [],
    upkeep,
    notice,
  } = protocol.decodeUnitdata(received.data, ran, step.config);
  const lost: LegInput = { body: { $case: 'reset', value: { peer: ran.name, at: step.now, only } } };
  if (reset === 'requested') {
    step.count(resets, ran.name, 'received');
    step.log('info', 'a radio network was reset', { peer: ran.name });
  }
  if (reset === 'requested' || only.length > 0) step.broadcast(connections, lost);
  for (const reference of lostReferences) step.send(references, reference, lost);
  if (upkeep) step.send(circuitGroups, groupKey(ran.pointCode), { body: { $case: 'upkeep', value: upkeep } });
  if (notice) step.count(notices, ran.name, notice);
  if (fault) step.count(badInput, ran.name, fault.reason);
  if (fault?.reply) send(network, fault.reply);
  for (const reply of replies) send(network, reply);
  return reset !== undefined;
}

function page(network: Network, request: Page): void {
  const { ran, protocol, step } = network;
  try {
    send(network, protocol.paging(request, ran, step.config));
  } catch (error) {
    if (!(error instanceof EncodeError)) throw error;
    step.count(unsent, ran.name, 'unencodable');
  }
}

function eventOf(network: Network, { body }: RadioNetworkInput): 'reachable' | 'heard' | undefined {
  if (body?.$case === 'page') page(network, body.value);
  else if (body?.$case === 'reachable' && body.value) return 'reachable';
  else if (body?.$case === 'connected') return 'heard';
  else if (body?.$case === 'received' && receiveUnitdata(network, body.value)) return 'heard';
  return undefined;
}

/** The record of a radio network that is no longer configured is dropped. */
function run(
  stored: RadioNetworkRecord | undefined,
  input: RadioNetworkInput | undefined,
  step: Step,
): RadioNetworkRecord | undefined {
  const ran = ranByName(step.config, String(step.key));
  if (!ran) return undefined;
  const record = stored ?? { state: resetMachine.table.initial, resetsSent: 0 };
  const network = { record, ran, protocol: protocolOf(radioOfRan(ran)), step };
  const event = input ? eventOf(network, input) : 'expiry';
  if (!event || !resetMachine.dispatch(network, event)) step.unchanged();
  return record.state === 'unknown' ? undefined : record;
}

export const networkActor: Actor<RadioNetworkRecord, RadioNetworkInput> = {
  mailbox: radioNetworks,
  record: RadioNetworkRecord,
  shared: true,
  receive: run,
  expire: (record, _timer, step) => run(record, undefined, step),
};
