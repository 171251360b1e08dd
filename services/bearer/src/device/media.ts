// Gives each path its MGCP endpoint.
import { type Config, type MediaGatewayConfig, ranByPointCode } from '@baton/config';
import {
  type DevicePath,
  DevicePath_Kind as Kind,
  type EndpointReport,
  type EndpointUse,
  EndpointUse_Sweep as Sweep,
} from '@baton/contracts';
import { endpointKey, endpoints, mediaPools, PORT_POOL } from '../addresses.ts';
import { Cause } from '../causes.ts';
import { INITIAL_CODECS } from '../media/codecs.ts';
import { portOf } from '../media/pool.ts';
import { trunkUser } from '../trunks.ts';
import { type Device, failPath, markReady, pathById } from './context.ts';

/** An endpoint that the gateway refuses may be another call agent's, so a few others are tried. */
const MAX_REFUSALS = 3;

const pooling = (config: Config): MediaGatewayConfig[] =>
  config.mediaGateways.filter((each) => each.endpoints.length > 0);

const nameOf = (pattern: string, number: number): string =>
  pattern.replace('*', number.toString(16)).replace('#', String(number));

/** The same for every call, so that this MSC can delete what it left behind and nothing of anyone else's. */
const ownCallId = ({ msc }: Config, number: number): string => (msc.pointCode * 0x20000 + number + 1).toString(16);

function open({ step, call }: Device, path: DevicePath, use: Omit<EndpointUse, 'call' | 'path'>): void {
  path.endpoint = endpointKey(use.gateway, use.name);
  step.send(endpoints, path.endpoint, { body: { $case: 'open', value: { call, path: path.id, ...use } } });
}

/** Calls are spread over the gateways; a path that one has failed goes to the next. */
export function askForAddress({ step, call }: Device, path: DevicePath): void {
  const gateways = pooling(step.config);
  const pool = gateways.length > 0 ? gateways[(call + path.failures) % gateways.length]!.name : PORT_POOL;
  step.send(mediaPools, pool, { body: { $case: 'take', value: { call, path: path.id } } });
}

function retry(device: Device, path: DevicePath, attempts: number, reason: string): void {
  path.endpoint = undefined;
  if (++path.failures < attempts) askForAddress(device, path);
  else failPath(device, path, Cause.resourceUnavailable, reason);
}

export function takeAddress(device: Device, path: DevicePath, pool: string, number: number | undefined): void {
  const { config } = device.step;
  if (number === undefined) {
    return retry(device, path, pooling(config).length, `no free media ${pool === PORT_POOL ? 'port' : 'endpoint'}`);
  }
  const gateway = config.mediaGateways.find(({ name }) => name === pool);
  if (!gateway) {
    path.address = { host: config.mediaAddress.host, port: portOf(config, number) };
    return markReady(device, path);
  }
  open(device, path, {
    gateway: pool,
    name: nameOf(gateway.endpoint, number),
    number,
    callId: ownCallId(config, number),
    sweep: Sweep.OWN_CALL_ID,
    sharedWithBsc: false,
    codecs: ranByPointCode(config, path.pointCode)?.type === 'rnc' ? INITIAL_CODECS.iu : INITIAL_CODECS.aoip,
  });
}

/**
 * A circuit is an endpoint that both its ends know by the CIC. On a trunk they use the handover number as the call
 * id, so that a late DLCX of the last call does not match. The called end connects first, and so may clear it out.
 */
export function connectCircuit(device: Device, path: DevicePath): void {
  const { config } = device.step;
  const { kind, pointCode, cic, ready, endpoint } = path;
  if (ready || endpoint !== undefined) return;
  const isRadio = kind === Kind.RADIO_CIRCUIT;
  const mapping = (isRadio ? ranByPointCode(config, pointCode) : trunkUser(config, pointCode, cic!))?.circuitEndpoints;
  if (!mapping) return markReady(device, path);
  open(device, path, {
    gateway: mapping.gateway,
    name: nameOf(mapping.endpoint, cic! + mapping.offset),
    callId: isRadio ? ownCallId(config, cic!) : path.digits,
    sweep: kind === Kind.OUTGOING ? Sweep.UNSPECIFIED : Sweep.EVERYTHING,
    sharedWithBsc: isRadio,
    codecs: isRadio ? INITIAL_CODECS.bscCircuit : INITIAL_CODECS.trunk,
  });
}

export function takeReport(device: Device, { path: id, inner, outer, silent }: EndpointReport): void {
  const path = pathById(device, id);
  if (!path) return;
  if (inner) {
    path.inner = inner;
    path.address ??= outer;
    return markReady(device, path);
  }
  const gateways = pooling(device.step.config).length;
  const attempts = path.kind !== Kind.RADIO_ADDRESS ? 1 : silent ? gateways : Math.max(gateways, MAX_REFUSALS);
  retry(device, path, attempts, silent ? 'the media gateway does not answer' : 'the media gateway refused');
}
