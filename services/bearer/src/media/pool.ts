import type { Config, Range } from '@baton/config';
import { type Actor, devices, type MediaPoolInput, MediaPoolRecord } from '@baton/contracts';
import { mediaPools, PORT_POOL } from '../addresses.ts';
import { has, hunt, withBit } from '../bits.ts';
import { shortages } from '../measures.ts';

// RTP takes an even port and RTCP the next (RFC 3550 §11), so the pool numbers pairs of ports.
const firstPort = ({ mediaAddress }: Config): number => mediaAddress.ports.first + (mediaAddress.ports.first & 1);
export const portOf = (config: Config, pair: number): number => firstPort(config) + 2 * pair;
export const pairOf = (config: Config, port: number): number => (port - firstPort(config)) >> 1;

function rangesOf(config: Config, pool: string): Range[] {
  if (pool === PORT_POOL) return [{ first: 0, last: pairOf(config, config.mediaAddress.ports.last) }];
  return config.mediaGateways.find(({ name }) => name === pool)?.endpoints ?? [];
}

/** Gives each path an endpoint of a media gateway, or a pair of ports, for itself alone. */
export const mediaPoolActor: Actor<MediaPoolRecord, MediaPoolInput> = {
  mailbox: mediaPools,
  record: MediaPoolRecord,
  shared: true,
  receive(state, { body }, step) {
    const pool = step.key as string;
    const record = state ?? MediaPoolRecord.create({ cursor: step.random(2).readUInt16BE() });
    if (body?.$case === 'giveBack') record.busy = withBit(record.busy, body.value, false);
    else if (body) {
      const number = hunt(rangesOf(step.config, pool), record, (each) => !has(record.busy, each));
      if (number === undefined) step.count(shortages, pool === PORT_POOL ? 'port' : 'endpoint');
      else record.busy = withBit(record.busy, number, true);
      const value = { path: body.value.path, number, source: { $case: 'pool' as const, value: pool } };
      step.send(devices, body.value.call, { body: { $case: 'grant', value } });
    }
    return record.busy.length > 0 ? record : undefined;
  },
};
