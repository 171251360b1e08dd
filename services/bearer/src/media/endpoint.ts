import {
  type Actor,
  type EndpointCompletion,
  type EndpointConnection,
  type EndpointInput,
  EndpointRecord,
  type GatewayResponse,
  type RtpAddress,
  wireJournal,
} from '@baton/contracts';
import { decodeMgcp, encodeMgcp, type MgcpResponse } from '@baton/protocols/mgcp';
import { endpoints, gatewayCommands, splitEndpointKey } from '../addresses.ts';
import { mgcpFaults } from '../measures.ts';
import {
  type Endpoint,
  endTransaction,
  INNER,
  newTransactionId,
  OUTER,
  RETRANSMISSION,
  sameAddress,
  transmit,
} from './actions.ts';
import { chosenCodec } from './codecs.ts';
import { endpointMachine } from './machine.ts';

function point(connection: EndpointConnection, remote: RtpAddress | undefined): void {
  connection.changed ||= !sameAddress(connection.remote, remote);
  connection.remote = remote;
}

function complete({ connections }: EndpointRecord, { to, chosen }: EndpointCompletion): void {
  if (to && connections[OUTER]) point(connections[OUTER], to);
  const codec = chosen && chosenCodec(chosen);
  for (const connection of connections) {
    if (!codec || codec === connection.codec) continue;
    connection.codec = codec;
    connection.changed ||= connection.remote !== undefined;
  }
}

/** A CRCX that was delayed, or executed twice, has made a connection that nobody knows. */
function deleteUnknown({ record, step }: Endpoint, connectionId: string): void {
  if (record.connections.some(({ id }) => id === connectionId)) return;
  const key = step.key as string;
  const [gateway, endpoint] = splitEndpointKey(key);
  const transactionId = newTransactionId(step);
  const data = encodeMgcp({ verb: 'DLCX', transactionId, endpoint, connectionId });
  step.count(mgcpFaults, gateway, 'late');
  step.perform(gatewayCommands, { gateway, key, verb: 'DLCX', transactionId, data });
}

function receiveResponse(e: Endpoint, { data, verb }: GatewayResponse): void {
  const { record, step } = e;
  const response = decodeMgcp(data) as MgcpResponse;
  const succeeded = response.code >= 200 && response.code < 300;
  if (!record.command || response.transactionId !== record.transaction || response.code < 200) {
    if (verb === 'CRCX' && succeeded && response.connectionId) deleteUnknown(e, response.connectionId);
    return step.unchanged();
  }
  const { call, gateway } = record.use!;
  step.note(wireJournal, { call, peer: gateway, sent: false, layer: 'mgcp', data });
  step.span(verb, { gateway, code: response.code });
  endTransaction(e);
  e.response = response;
  endpointMachine.dispatch(e, succeeded ? 'success' : 'error');
}

const kept = ({ record }: Endpoint): EndpointRecord | undefined => (record.state === 'idle' ? undefined : record);

/** An endpoint of a media gateway, from before its first CRCX until after its DLCX, which may outlast the call. */
export const endpointActor: Actor<EndpointRecord, EndpointInput> = {
  mailbox: endpoints,
  record: EndpointRecord,
  receive(state, { body }, step) {
    const record = state ?? EndpointRecord.create({ state: 'idle' });
    const e: Endpoint = { record, step };
    const current = record.closed ? undefined : record.use?.path;
    switch (body?.$case) {
      case 'response':
        receiveResponse(e, body.value);
        return kept(e);
      case 'open':
        // The circuit has a new call, though the last one's `close` may still be on its way.
        record.closed = true;
        record.next = body.value;
        break;
      case 'close':
        if (body.value === current) record.closed = true;
        if (body.value === record.next?.path) record.next = undefined;
        break;
      case 'wire':
        if (body.value.path === current) point(record.connections[INNER]!, body.value.to);
        break;
      case 'complete':
        if (body.value.path === current) complete(record, body.value);
    }
    endpointMachine.dispatch(e, 'change');
    return kept(e);
  },
  expire(record, timer, step) {
    const e: Endpoint = { record, step };
    if (timer === RETRANSMISSION) transmit(e);
    else {
      endTransaction(e);
      endpointMachine.dispatch(e, 'expiry');
    }
    return kept(e);
  },
};
