// The switch of 03.09 §4.1.2. Each path has an inner connection, and speech flows between two that point at each other.
import {
  type DeviceJoin,
  type DevicePath,
  DevicePath_Kind as Kind,
  devices,
  type Join,
  type JoinedDevice,
  type RtpAddress,
} from '@baton/contracts';
import { endpoints } from '../addresses.ts';
import { sameAddress } from '../media/actions.ts';
import type { Device } from './context.ts';

const servingAddress = ({ record }: Device, bearer: number): RtpAddress | undefined =>
  record.paths.find((path) => path.leg === record.serving && path.bearer === bearer && path.kind !== Kind.INCOMING)
    ?.inner;

/**
 * Interface B' hears and feeds the serving path alone. The target is pointed at B' beforehand, so that switching
 * over is one MDCX on B', and so is going back.
 */
function destinationOf(device: Device, path: DevicePath): RtpAddress | undefined {
  const { serving, target, paths, joins } = device.record;
  if (path.kind === Kind.INCOMING) return servingAddress(device, path.bearer);
  if (path.leg !== serving && path.leg !== target) return undefined;
  const incoming = paths.findLast(({ kind, bearer }) => kind === Kind.INCOMING && bearer === path.bearer);
  if (incoming) return incoming.inner;
  const join = joins.find(({ bearer }) => bearer === path.bearer);
  return join && (join.call === undefined ? path.inner : join.theirs);
}

function tellPartner(device: Device, join: DeviceJoin, opening: boolean): void {
  join.told = servingAddress(device, join.bearer);
  const value = {
    bearer: join.callBearer,
    fromCall: device.call,
    fromBearer: join.bearer,
    address: join.told,
    opening,
  };
  device.step.send(devices, join.call!, { body: { $case: 'joined', value } });
}

/** Sends whatever differs between the connections as they are and as they should be. */
export function rewire(device: Device): void {
  const { record, step } = device;
  for (const join of record.joins) {
    if (join.call !== undefined && !sameAddress(join.told, servingAddress(device, join.bearer))) {
      tellPartner(device, join, false);
    }
  }
  for (const path of record.paths) {
    const to = path.inner && destinationOf(device, path);
    if (sameAddress(to, path.wiredTo)) continue;
    path.wiredTo = to;
    step.send(endpoints, path.endpoint!, { body: { $case: 'wire', value: { path: path.id, to } } });
  }
}

/** The call that a bearer was joined to must not go on sending to an address that another call may get. */
export function leave({ record, step, call }: Device, join: DeviceJoin): void {
  record.joins = record.joins.filter((other) => other !== join);
  if (join.call === undefined) return;
  const value = { bearer: join.callBearer, fromCall: call, fromBearer: join.bearer, opening: false };
  step.send(devices, join.call, { body: { $case: 'joined', value } });
}

function joinOf(device: Device, bearer: number, call: number | undefined, callBearer: number): DeviceJoin {
  const old = device.record.joins.find((each) => each.bearer === bearer);
  if (old && old.call === call && old.callBearer === callBearer) return old;
  if (old) leave(device, old);
  const join = { bearer, call, callBearer };
  device.record.joins.push(join);
  return join;
}

export function join(device: Device, { bearer, call, callBearer }: Join): void {
  const made = joinOf(device, bearer || 1, call, callBearer || 1);
  if (call !== undefined) tellPartner(device, made, true);
}

export function hearPartner(device: Device, { bearer, fromCall, fromBearer, address, opening }: JoinedDevice): void {
  if (opening) tellPartner(device, joinOf(device, bearer, fromCall, fromBearer), false);
  const known = device.record.joins.find(
    (each) => each.bearer === bearer && each.call === fromCall && each.callBearer === fromBearer,
  );
  if (known) known.theirs = address;
}
