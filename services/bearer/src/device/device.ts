import {
  type Actor,
  CircuitOrder_Kind as Order,
  type CircuitProgress,
  CircuitProgress_Kind as Progress,
  type CircuitsReset,
  type DeviceInput,
  DevicePath_Kind as Kind,
  DeviceRecord,
  devices,
  type IncomingCircuit,
  type PathGrant,
} from '@baton/contracts';
import { Cause } from '../causes.ts';
import {
  addPath,
  type Device,
  failPath,
  freeRadioCircuit,
  giveBack,
  orderCircuit,
  pathById,
  settleRequests,
} from './context.ts';
import { connectCircuit, takeAddress, takeReport } from './media.ts';
import { accept, complete, dial, prepare, release } from './requests.ts';
import { hearPartner, join, rewire } from './switch.ts';

function takeGrant(device: Device, { path: id, number, source }: PathGrant): void {
  const path = pathById(device, id);
  if (source?.$case === 'pool') {
    if (path) takeAddress(device, path, source.value, number);
    else if (number !== undefined) giveBack(device.step, source.value, number);
  } else if (number === undefined) {
    if (path) failPath(device, path, Cause.noCircuit, 'no free circuit');
  } else if (path) {
    path.cic = number;
    connectCircuit(device, path);
  } else freeRadioCircuit(device.step, source!.value, number);
}

function follow(device: Device, { kind, path: id, pointCode, cic, cause, reason }: CircuitProgress): void {
  const path = pathById(device, id);
  if (!path) {
    if (kind === Progress.DIALLED) orderCircuit(device.step, pointCode, cic, Order.RELEASE, id, Cause.normalClearing);
  } else if (kind === Progress.RELEASED) {
    path.cic = undefined;
    failPath(device, path, cause, reason);
  } else {
    path.cic = cic;
    path.answered = kind === Progress.ANSWERED;
    // Not before the far end has the circuit too: in a dual seizure both calls would reach for one endpoint.
    if (kind !== Progress.DIALLED) connectCircuit(device, path);
  }
}

function takeIncoming(device: Device, { claim, holder }: IncomingCircuit): void {
  const path = addPath(device, Kind.INCOMING, holder!.leg, holder!.bearer, claim!.pointCode, claim!.path);
  path.cic = claim!.cic;
  path.digits = claim!.digits;
  path.allocation = holder!.allocation;
  connectCircuit(device, path);
}

function loseCircuits(device: Device, { pointCode, cics }: CircuitsReset): boolean {
  const lost = device.record.paths.filter((path) => path.pointCode === pointCode && cics.includes(path.cic ?? -1));
  for (const path of lost) {
    if (pathById(device, path.id)) failPath(device, path, Cause.temporaryFailure, 'circuit reset');
  }
  return lost.length > 0;
}

/** False when the record is as it was. */
function handle(device: Device, body: DeviceInput['body']): boolean {
  const { record, step } = device;
  const switches = step.config.mediaGateways.length > 0;
  switch (body?.$case) {
    case 'prepare':
      prepare(device, body.value);
      return true;
    case 'complete':
      complete(device, body.value);
      return false;
    case 'dial':
      dial(device, body.value);
      return true;
    case 'accept':
      accept(device, body.value);
      return true;
    case 'set':
      if (!switches) return false;
      record.serving = body.value.leg;
      record.target = body.value.target;
      step.span('set handover device', { intermediate: record.target !== undefined });
      return true;
    case 'join':
      if (switches) join(device, body.value);
      return switches;
    case 'release':
      release(device, body.value);
      return true;
    case 'grant':
      takeGrant(device, body.value);
      return true;
    case 'progress':
      follow(device, body.value);
      return true;
    case 'incoming':
      takeIncoming(device, body.value);
      return true;
    case 'reset':
      return loseCircuits(device, body.value);
    case 'endpoint':
      takeReport(device, body.value);
      return true;
    case 'joined':
      hearPartner(device, body.value);
      return true;
    default:
      return false;
  }
}

/** A call's paths, and the switch between them (03.09 §4.1.2). Whatever a path waits for has a timer of its own. */
export const deviceActor: Actor<DeviceRecord, DeviceInput> = {
  mailbox: devices,
  record: DeviceRecord,
  receive(state, { body }, step) {
    const record = state ?? { paths: [], requests: [], joins: [] };
    const device = { record, step, call: step.key as number };
    if (!handle(device, body)) {
      step.unchanged();
      return state;
    }
    settleRequests(device);
    rewire(device);
    if (record.paths.length > 0) step.stop('earlyJoin');
    else if (record.joins.length === 0) return undefined;
    else step.start('earlyJoin', step.config.timers.earlyJoin);
    return record;
  },
  expire: () => undefined,
};
