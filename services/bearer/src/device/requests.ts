// What the orchestrator asks of a device.
import { neighbourByName, ranByName } from '@baton/config';
import {
  type AcceptCircuits,
  BearerService,
  carriesTraffic,
  circuitGroups,
  CircuitOrder_Kind as Order,
  type CircuitSeizure,
  type CompletePaths,
  DevicePath_Kind as Kind,
  type DeviceRequest,
  type Dial,
  groupKey,
  type PreparePaths,
  type ReleasePaths,
} from '@baton/contracts';
import { endpoints } from '../addresses.ts';
import { Cause } from '../causes.ts';
import { addPath, type Device, dropPath, orderCircuit, tellCall } from './context.ts';
import { askForAddress } from './media.ts';
import { leave } from './switch.ts';

function huntCircuit({ step }: Device, pointCode: number, seizure: CircuitSeizure): void {
  step.send(circuitGroups, groupKey(pointCode), { body: { $case: 'hunt', value: seizure } });
}

function refuse(device: Device, leg: number, reason: string): void {
  tellCall(device, leg, { $case: 'failed', value: { cause: Cause.noRoute, reason, bearer: 0 } });
}

export function prepare(device: Device, { leg, ran: name, bearers }: PreparePaths): void {
  const { record, step, call } = device;
  const ran = ranByName(step.config, name);
  if (!ran) return refuse(device, leg, 'unknown radio network');
  const kind = ran.type === 'bsc' && ran.bearer === 'cic' ? Kind.RADIO_CIRCUIT : Kind.RADIO_ADDRESS;
  const request: DeviceRequest = { leg, paths: [], kept: [], dial: false, ready: false };
  for (const { id: bearer } of bearers.filter(carriesTraffic)) {
    const old = record.paths.find((path) => path.leg === leg && path.bearer === bearer);
    const path = old ?? addPath(device, kind, leg, bearer, ran.pointCode);
    request.paths.push(path.id);
    if (old) request.kept.push(path.id);
    else if (kind === Kind.RADIO_ADDRESS) askForAddress(device, path);
    else huntCircuit(device, ran.pointCode, { call, path: path.id, neighbour: '', digits: '', data: false, tried: [] });
  }
  record.requests.push(request);
}

export function dial(device: Device, { leg, neighbour, numbers, bearers }: Dial): void {
  const { record, step, call } = device;
  const trunk = neighbourByName(step.config, neighbour)?.trunk;
  if (!trunk) return refuse(device, leg, 'no circuits to the neighbour');
  if (!numbers.every(({ digits }) => /^\d{1,15}$/.test(digits))) return refuse(device, leg, 'unusable handover number');
  record.requests = record.requests.filter((request) => !(request.leg === leg && request.ready));
  const paths = numbers.map(({ bearer, digits }) => {
    const old = record.paths.find((path) => path.leg === leg && path.bearer === bearer);
    if (old) dropPath(device, old, Cause.normalClearing);
    const path = addPath(device, Kind.OUTGOING, leg, bearer, trunk.pointCode);
    const data = bearers.some(({ id, service }) => id === bearer && service === BearerService.DATA);
    path.digits = digits;
    huntCircuit(device, trunk.pointCode, { call, path: path.id, neighbour, digits, data, tried: [] });
    return path.id;
  });
  record.requests.push({ leg, paths, kept: [], dial: true, ready: false });
}

export function complete({ record, step }: Device, { leg, terminations, chosen }: CompletePaths): void {
  for (const path of record.paths) {
    if (path.leg !== leg || path.endpoint === undefined || path.kind === Kind.OUTGOING) continue;
    const end = terminations.find(({ bearer }) => bearer === path.bearer || bearer === 0);
    const to = end?.address && end.port ? { host: end.address, port: end.port } : undefined;
    // An RNC's connection stays on Iu UP, whatever GSM codec the call once had.
    const isGsm = step.config.ran.some(({ pointCode, type }) => pointCode === path.pointCode && type === 'bsc');
    const value = { path: path.id, to, chosen: isGsm ? chosen : undefined };
    step.send(endpoints, path.endpoint, { body: { $case: 'complete', value } });
  }
}

export function accept({ record, step }: Device, { leg, answer }: AcceptCircuits): void {
  for (const path of record.paths) {
    if (path.leg !== leg || path.kind !== Kind.INCOMING || !path.ready) continue;
    if (answer ? path.answered : path.accepted) continue;
    path.accepted = true;
    path.answered = answer;
    orderCircuit(step, path.pointCode, path.cic!, answer ? Order.ANSWER : Order.ACCEPT, path.id);
  }
}

export function release(device: Device, { leg, bearers, cause }: ReleasePaths): void {
  const { record } = device;
  for (const path of record.paths) {
    const named = leg === undefined || (path.leg === leg && (bearers.length === 0 || bearers.includes(path.bearer)));
    if (named) dropPath(device, path, cause);
  }
  if (leg === undefined) for (const join of record.joins) leave(device, join);
}
