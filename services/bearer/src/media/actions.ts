// The guards and actions of an endpoint's state machine.
import {
  devices,
  type EndpointRecord,
  type EndpointReport,
  EndpointUse_Sweep as Sweep,
  type RtpAddress,
  type Step,
  wireJournal,
} from '@baton/contracts';
import { encodeMgcp, MAX_TRANSACTION_ID, type MgcpCommand, type MgcpResponse } from '@baton/protocols/mgcp';
import { gatewayCommands, mediaPools } from '../addresses.ts';
import { mgcpFaults } from '../measures.ts';
import { formatOf, IU_UP } from './codecs.ts';

export interface Endpoint {
  readonly record: EndpointRecord;
  readonly step: Step;
  response?: MgcpResponse;
}

/** Places in `connections`. */
export const INNER = 0;
export const OUTER = 1;

export const RETRANSMISSION = 'retransmission';
const PACKET_MS = 20;
/** RFC 3435 §3.5.3. */
const LONGEST_WAIT_MS = 4000;
/** Two connections that keep moving in answer to each other would never settle. */
const MAX_MOVES = 3;

export const sameAddress = (a?: RtpAddress, b?: RtpAddress): boolean => a?.host === b?.host && a?.port === b?.port;

/** Random, since two MSCs command a trunk's endpoints and osmo-mgw tells a repeat by the id alone. */
export const newTransactionId = (step: Step): number => (step.random(4).readUInt32BE() % MAX_TRANSACTION_ID) + 1;

export function transmit({ record, step }: Endpoint): void {
  const { gateway, call } = record.use!;
  const data = record.command!;
  const verb = data.toString('latin1', 0, 4);
  step.perform(gatewayCommands, { gateway, key: step.key as string, verb, transactionId: record.transaction, data });
  if (record.retransmissions === 0) step.note(wireJournal, { call, peer: gateway, sent: true, layer: 'mgcp', data });
  const wait = step.config.timers.mgcpRetransmission * 2 ** record.retransmissions++;
  step.start(RETRANSMISSION, Math.min(wait, LONGEST_WAIT_MS));
}

function command(e: Endpoint, verb: string, parameters: Partial<MgcpCommand>): void {
  const { record, step } = e;
  const { name: endpoint, callId } = record.use!;
  record.transaction = newTransactionId(step);
  record.command = encodeMgcp({ verb, transactionId: record.transaction, endpoint, callId, ...parameters });
  record.retransmissions = 0;
  transmit(e);
}

export function endTransaction({ record, step }: Endpoint): void {
  record.command = undefined;
  record.transaction = 0;
  step.stop(RETRANSMISSION);
}

/**
 * A connection with no far address. An RNC initialises Iu UP before it gives its address (25.415 §6.5.2), and
 * osmo-mgw 1.10 hears a stranger only in loopback. Without SDP, osmo-mgw takes the codec from the options that the
 * endpoint was last given, which may be the other connection's.
 */
const unconnected = (codec: string): Partial<MgcpCommand> => ({
  mode: codec === IU_UP ? 'loopback' : 'recvonly',
  localConnectionOptions: `p:${PACKET_MS}, a:${codec}`,
});

export function sendCrcx(e: Endpoint): void {
  const { use, connections } = e.record;
  e.record.side = connections.findIndex(({ id }) => !id);
  command(e, 'CRCX', {
    ...unconnected(connections[e.record.side]!.codec),
    otherParameters: use!.sharedWithBsc ? [{ code: 'X-Osmo-IGN', value: 'C' }] : undefined,
  });
}

/** The outer connection goes first: an inner one is only of use with it. */
export function sendMdcx(e: Endpoint): void {
  e.record.side = e.record.connections.findLastIndex(({ changed }) => changed);
  const connection = e.record.connections[e.record.side]!;
  const { id: connectionId, remote, codec } = connection;
  connection.changed = false;
  const sdp = remote && { address: remote.host, port: remote.port, formats: [formatOf(codec)], ptime: PACKET_MS };
  command(e, 'MDCX', { connectionId, ...(sdp ? { mode: 'sendrecv', sdp } : unconnected(codec)) });
}

/** By call id, which also takes a connection whose CRCX was executed twice, or whose answer was lost. */
export function sendDlcx(e: Endpoint): void {
  command(e, 'DLCX', {});
}

export function sweep(e: Endpoint): void {
  e.record.swept = true;
  for (const connection of e.record.connections) connection.id = '';
  command(e, 'DLCX', e.record.use!.sweep === Sweep.EVERYTHING ? { callId: undefined } : {});
}

export const isClosed = ({ record }: Endpoint): boolean => record.closed;
export const hasNextUse = ({ record }: Endpoint): boolean => record.next !== undefined;
export const lacksConnection = ({ record }: Endpoint): boolean => record.connections.some(({ id }) => !id);
export const hasChanges = ({ record }: Endpoint): boolean => record.connections.some(({ changed }) => changed);
export const maySweep = ({ record }: Endpoint): boolean =>
  !record.swept && !record.closed && record.use!.sweep !== Sweep.UNSPECIFIED;

function addressIn({ sdp }: MgcpResponse): RtpAddress | undefined {
  const usable = sdp && sdp.port !== 0 && /^[\da-f.:]+$/i.test(sdp.address) && !/^[0.:]+$/.test(sdp.address);
  return usable ? { host: sdp.address, port: sdp.port } : undefined;
}

export const isUsable = ({ response }: Endpoint): boolean => !!response!.connectionId && !!addressIn(response!);

function report({ record, step }: Endpoint, what: Omit<EndpointReport, 'path'>): void {
  const { call, path } = record.use!;
  if (!record.closed) step.send(devices, call, { body: { $case: 'endpoint', value: { path, ...what } } });
}

function reportAddresses(e: Endpoint): void {
  const { connections } = e.record;
  report(e, { inner: connections[INNER]!.local, outer: connections[OUTER]?.local, silent: false });
}

export function keepConnection(e: Endpoint): void {
  const connection = e.record.connections[e.record.side]!;
  connection.id = e.response!.connectionId!;
  connection.local = addressIn(e.response!);
  if (!lacksConnection(e)) reportAddresses(e);
}

function fault({ record, step, response }: Endpoint, reason: string): void {
  const { gateway, name, call } = record.use!;
  step.count(mgcpFaults, gateway, reason);
  const fields = { reason, gateway, endpoint: name, state: record.state, code: response?.code, call };
  step.log('warn', 'an MGCP command did not do what it should', fields);
}

export function countFault(e: Endpoint): void {
  fault(e, !e.response ? 'silent' : e.response.code < 300 ? 'unusable' : 'refused');
}

export function failPath(e: Endpoint): void {
  report(e, { silent: !e.response });
  e.record.closed = true;
}

/** The device points the other paths at a new inner address. The radio network cannot be given a new outer one. */
export function followMove(e: Endpoint): void {
  const { record } = e;
  const connection = record.connections[record.side]!;
  const address = addressIn(e.response!);
  if (!address || sameAddress(address, connection.local)) return;
  connection.local = address;
  if (record.side === INNER && record.moves++ < MAX_MOVES) reportAddresses(e);
  else fault(e, 'moved');
}

export function takeNextUse({ record }: Endpoint): void {
  record.use = record.next;
  record.next = undefined;
  record.closed = record.swept = false;
  record.moves = 0;
  record.connections = record.use!.codecs.map((codec) => ({ id: '', codec, changed: false }));
}

export function giveBack({ record, step }: Endpoint): void {
  const { gateway, number } = record.use!;
  if (number !== undefined) step.send(mediaPools, gateway, { body: { $case: 'giveBack', value: number } });
}
