// Driving the call's handover device, and keeping track of which leg has which paths.
import {
  type Bearer,
  carriesTraffic,
  type Chosen,
  type DeviceInput,
  devices,
  type HandoverNumber,
  type Leg,
  type Termination,
} from '@baton/contracts';
import type { Turn } from './turn.ts';

/** Q.850. */
export const NORMAL_CLEARING = 16;
export const NORMAL_UNSPECIFIED = 31;

export function toDevice(turn: Turn, body: DeviceInput['body']): void {
  turn.call.hasDevice = true;
  turn.step.send(devices, turn.id, { body });
}

export function addPaths(leg: Leg, bearers: readonly number[]): void {
  for (const bearer of bearers) if (!leg.paths.includes(bearer)) leg.paths.push(bearer);
}

export function forgetPaths(leg: Leg, bearers: readonly number[]): void {
  leg.paths = leg.paths.filter((bearer) => !bearers.includes(bearer));
}

export const trafficIds = (bearers: readonly Bearer[]): number[] => bearers.filter(carriesTraffic).map(({ id }) => id);

export function preparePaths(turn: Turn, leg: Leg, bearers: readonly Bearer[]): void {
  addPaths(leg, trafficIds(bearers));
  toDevice(turn, { $case: 'prepare', value: { leg: leg.id, ran: leg.peer, bearers: bearers.filter(carriesTraffic) } });
}

export function completePaths(turn: Turn, leg: Leg, terminations: Termination[], chosen: Chosen | undefined): void {
  if (leg.remote || leg.paths.length === 0) return;
  toDevice(turn, { $case: 'complete', value: { leg: leg.id, terminations, chosen } });
}

export function dial(turn: Turn, leg: Leg, numbers: HandoverNumber[], bearers: Bearer[]): void {
  addPaths(leg, trafficIds(bearers));
  toDevice(turn, { $case: 'dial', value: { leg: leg.id, neighbour: leg.peer, numbers, bearers } });
}

/** At MSC-B: ACM, and with `answer` ANM, for the circuits that have come. */
export function acceptCircuits(turn: Turn, answer: boolean): void {
  const { anchor } = turn.call;
  if (anchor?.paths.length) toDevice(turn, { $case: 'accept', value: { leg: anchor.id, answer } });
}

/** 03.09 table 1: the intermediate connection with a `target`, else the initial or the resulting one. */
export function setDevice(turn: Turn, leg: Leg, target?: Leg): void {
  if ((target ?? leg).paths.length > 0) toDevice(turn, { $case: 'set', value: { leg: leg.id, target: target?.id } });
}

/** Releases those of `bearers` that the leg has a path for; by default all. */
export function releasePaths(turn: Turn, leg: Leg, cause: number, bearers: readonly number[] = leg.paths): void {
  const held = bearers.filter((bearer) => leg.paths.includes(bearer));
  if (held.length === 0) return;
  forgetPaths(leg, held);
  toDevice(turn, { $case: 'release', value: { leg: leg.id, bearers: leg.paths.length === 0 ? [] : held, cause } });
}
