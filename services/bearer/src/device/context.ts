import {
  calls,
  circuitGroups,
  circuitKey,
  CircuitOrder_Kind as Order,
  circuits,
  connections,
  type DevicePath,
  DevicePath_Kind as Kind,
  type DeviceRecord,
  groupKey,
  type PathEvent,
  type Step,
  type Termination,
} from '@baton/contracts';
import { endpoints, mediaPools, PORT_POOL } from '../addresses.ts';
import { pairOf } from '../media/pool.ts';

/** A call's handover device, during a step. */
export interface Device {
  readonly record: DeviceRecord;
  readonly step: Step;
  readonly call: number;
}

export const pathById = ({ record }: Device, id: number): DevicePath | undefined =>
  record.paths.find((path) => path.id === id);

export function tellCall({ step, call }: Device, leg: number, body: PathEvent['body']): void {
  step.send(calls, call, { body: { $case: 'path', value: { leg, body } } });
}

export function addPath(
  { record, step }: Device,
  kind: Kind,
  leg: number,
  bearer: number,
  pointCode: number,
  id = step.newId(),
): DevicePath {
  const path: DevicePath = {
    id,
    kind,
    leg,
    bearer,
    pointCode,
    ready: false,
    answered: false,
    accepted: false,
    digits: '',
    allocation: 0,
    failures: 0,
  };
  record.paths.push(path);
  return path;
}

export function orderCircuit(step: Step, pointCode: number, cic: number, kind: Order, path: number, cause = 0): void {
  step.send(circuits, circuitKey(pointCode, cic), { body: { $case: 'order', value: { kind, path, cause } } });
}

export function freeRadioCircuit(step: Step, pointCode: number, cic: number): void {
  step.send(circuitGroups, groupKey(pointCode), { body: { $case: 'idle', value: cic } });
}

export function giveBack(step: Step, pool: string, number: number): void {
  step.send(mediaPools, pool, { body: { $case: 'giveBack', value: number } });
}

/** Gives up all that a path holds. What is still on its way to the path is given up when it arrives. */
export function dropPath({ record, step }: Device, path: DevicePath, cause: number): void {
  const { id, kind, leg, pointCode, cic, address, endpoint } = path;
  record.paths = record.paths.filter((other) => other !== path);
  for (const request of record.requests) request.paths = request.paths.filter((other) => other !== id);
  record.requests = record.requests.filter((request) => request.paths.length > 0);
  if (endpoint !== undefined) step.send(endpoints, endpoint, { body: { $case: 'close', value: id } });
  else if (address) giveBack(step, PORT_POOL, pairOf(step.config, address.port));
  if (cic === undefined) return;
  if (kind === Kind.RADIO_CIRCUIT)
    step.send(connections, leg, { body: { $case: 'vacated', value: { pointCode, cic } } });
  else orderCircuit(step, pointCode, cic, Order.RELEASE, id, cause);
}

/** A path is lost. If a request waits for it, the request fails, and takes its other new paths along. */
export function failPath(device: Device, path: DevicePath, cause: number, reason: string): void {
  const { record, step, call } = device;
  const value = { cause, reason, bearer: path.bearer };
  const failed = record.requests.filter(({ ready, paths }) => !ready && paths.includes(path.id));
  record.requests = record.requests.filter((request) => !failed.includes(request));
  const wasKnown = path.ready && failed.every(({ kept }) => kept.includes(path.id));
  dropPath(device, path, cause);
  if (wasKnown) tellCall(device, path.leg, { $case: 'released', value });
  for (const { leg, paths, kept } of failed) {
    for (const other of record.paths) {
      if (paths.includes(other.id) && !kept.includes(other.id)) dropPath(device, other, cause);
    }
    tellCall(device, leg, { $case: 'failed', value });
    step.log('info', 'a path could not be made', { call, reason, cause });
  }
}

export function markReady(device: Device, path: DevicePath): void {
  if (path.ready) return;
  const { kind, leg, bearer, allocation } = path;
  if (kind === Kind.INCOMING) tellCall(device, leg, { $case: 'seized', value: { bearer, allocation } });
  path.ready = true;
  path.digits = '';
  path.allocation = 0;
}

const terminationOf = ({ bearer, cic, address }: DevicePath): Termination =>
  address ? { bearer, address: address.host, port: address.port } : { bearer, cic };

/** Answers each request whose paths have come far enough. */
export function settleRequests(device: Device): void {
  const { record } = device;
  if (record.requests.length === 0) return;
  record.requests = record.requests.filter((request) => {
    const { leg, dial } = request;
    const paths = request.paths.map((id) => pathById(device, id)!);
    if (!paths.every(({ ready }) => ready)) return true;
    if (!request.ready)
      tellCall(device, leg, { $case: 'ready', value: { terminations: dial ? [] : paths.map(terminationOf) } });
    request.ready = true;
    if (!dial) return false;
    if (!paths.every(({ answered }) => answered)) return true;
    tellCall(device, leg, { $case: 'answered', value: {} });
    return false;
  });
}
