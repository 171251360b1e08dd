// Look-ups for the path of a message. Each index is built on first use, and goes when its Config does.
import { addToDigits } from './identities.ts';
import type { Config, NeighbourConfig, RanConfig, SubscriberConfig } from './schema.ts';

export function memoised<T>(build: (config: Config) => T): (config: Config) => T {
  const cache = new WeakMap<Config, T>();
  return (config) => {
    let index = cache.get(config);
    if (index === undefined) cache.set(config, (index = build(config)));
    return index;
  };
}

type Lookup<Key, Entry> = (config: Config, key: Key) => Entry | undefined;

function by<Entry, Field extends keyof Entry>(
  entries: (config: Config) => Entry[],
  field: Field,
): Lookup<Entry[Field], Entry> {
  const index = memoised((config) => new Map(entries(config).map((entry) => [entry[field], entry])));
  return (config, key) => index(config).get(key);
}

export const ranByName: Lookup<string, RanConfig> = by((config) => config.ran, 'name');
export const ranByPointCode: Lookup<number, RanConfig> = by((config) => config.ran, 'pointCode');
export const neighbourByName: Lookup<string, NeighbourConfig> = by((config) => config.neighbours, 'name');
export const neighbourByPointCode: Lookup<number, NeighbourConfig> = by((config) => config.neighbours, 'pointCode');
export const neighbourByNumber: Lookup<string, NeighbourConfig> = by((config) => config.neighbours, 'number');

/** The one subscriber at `offset` in an entry that stands for several. */
function member(entry: SubscriberConfig, offset: number): SubscriberConfig {
  const found = { ...entry, imsi: addToDigits(entry.imsi, offset), count: 1 };
  if (entry.msisdn) found.msisdn = addToDigits(entry.msisdn, offset);
  return found;
}

function subscriberBy(field: 'imsi' | 'msisdn'): Lookup<string, SubscriberConfig> {
  const index = memoised((config) => {
    const entries = (config.anchor?.subscribers ?? []).filter((entry) => entry[field] !== undefined);
    return {
      single: new Map(entries.filter((entry) => entry.count === 1).map((entry) => [entry[field], entry])),
      blocks: entries.filter((entry) => entry.count > 1),
    };
  });
  return (config, digits) => {
    const { single, blocks } = index(config);
    const found = single.get(digits);
    if (found) return found;
    for (const block of blocks) {
      const offset = Number(digits) - Number(block[field]);
      if (!Number.isInteger(offset) || offset < 0 || offset >= block.count) continue;
      const candidate = member(block, offset);
      // As text, because leading zeros count, and because Number() also reads the BCD digits of "1e5".
      if (candidate[field] === digits) return candidate;
    }
    return undefined;
  };
}

export const subscriberByImsi = subscriberBy('imsi');
export const subscriberByMsisdn = subscriberBy('msisdn');
