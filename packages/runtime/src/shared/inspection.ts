// What any replica can read of the store, whoever owns it.
import { laneOf, LANES, type Codec, type Journal, type Key, type Mailbox } from '../address.ts';
import { partitionName, storedOf } from '../engine/records.ts';
import { notedOf } from '../replica/followers.ts';
import type { Noted, ReplicaInfo, Stored } from '../service.ts';
import { Directory } from './directory.ts';
import { fieldOf, keyOf, laneOfNote, unpackNote, unpackRecord, unpackState } from './format.ts';
import type { ShardStore, Store } from './store.ts';

function unpack<S>(key: Key, record: Codec<S>, value: Buffer): Stored<S> {
  const { packed, timers } = unpackRecord(value);
  return storedOf(key, unpackState(record, packed), timers);
}

export class Inspection {
  readonly #shards: readonly ShardStore[];

  constructor({ shards }: Store) {
    this.#shards = shards;
  }

  async read<S>(of: Mailbox<unknown>, record: Codec<S>, key: Key): Promise<Stored<S> | undefined> {
    const lane = laneOf(key);
    const [value] = await this.#shardOf(lane).load([[partitionName(of.name, lane), fieldOf(key)]]);
    return value && unpack(key, record, value);
  }

  async *scan<S>(of: Mailbox<unknown>, record: Codec<S>): AsyncIterable<Stored<S>> {
    for (let lane = 0; lane < LANES; lane++) {
      const seen = new Set<string>();
      let cursor = '0';
      do {
        const page = await this.#shardOf(lane).scan(partitionName(of.name, lane), cursor);
        for (const [field, value] of page.records) {
          if (!seen.has(field)) yield unpack(keyOf(field), record, value);
          seen.add(field);
        }
        ({ cursor } = page);
      } while (cursor !== '0');
    }
  }

  async recall<M>(journal: Journal<M>, keep: number, lane: number | undefined): Promise<Noted<M>[]> {
    const shards = lane === undefined ? this.#shards : [this.#shardOf(lane)];
    const share = Math.ceil(keep / this.#shards.length);
    return (await Promise.all(shards.map((shard) => shard.notes(journal.name))))
      .flatMap((notes) => notes.slice(Math.max(0, notes.length - share)))
      .filter((note) => (lane ?? laneOfNote(note)) === laneOfNote(note))
      .map((note) => notedOf(unpackNote(journal.codec, note)));
  }

  async replicas(): Promise<ReplicaInfo[]> {
    const views = await Promise.all(this.#shards.map((shard) => shard.members()));
    const directories = views.map(({ directory }) => Directory.parse(directory));
    const owned = (id: string, service: string): number =>
      directories.reduce((total, directory) => total + (directory.member(id)?.lanes[service]?.length ?? 0), 0);
    return directories[0]!.members.map(({ id, services }) => ({
      id,
      lanes: Object.fromEntries(services.map((service) => [service, owned(id, service)])),
      announced: JSON.parse(views[0]!.announced[id] ?? '{}'),
    }));
  }

  #shardOf(lane: number): ShardStore {
    return this.#shards[lane % this.#shards.length]!;
  }
}
