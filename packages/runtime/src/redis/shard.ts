import { LEASE_MS, PAGE_SIZE } from '../shared/store.ts';
import type { Extras, Inventory, Outcome, Page, ShardStore, Transaction, Writes } from '../shared/store.ts';
import type { Packable } from './msgpack.ts';
import { POSITIONS_PER_MS } from './script.ts';

/** Lua's `unpack` takes a few thousand values. */
const MAX_ARGUMENTS = 1000;

export interface Scripts {
  /** `mustReplicate` sees the reply, and says whether to hold it back until Redis's replicas have the commit. */
  run(
    script: 'commit' | 'many',
    key: string,
    input: Packable,
    mustReplicate?: (reply: Reply) => boolean,
  ): Promise<Reply>;
}

export type Reply = unknown[];
type AcceptedReply = [0, number[], (Buffer | number)[][], [Buffer, Buffer][], Buffer | null];

/** One shard's keys in Redis. */
export class RedisShard implements ShardStore {
  readonly #scripts: Scripts;
  readonly #prefix: string;
  readonly #key: string;
  /** Encoded once, since each commit names many. */
  readonly #recordKeys = new Map<string, Buffer>();

  constructor(scripts: Scripts, prefix: string) {
    this.#scripts = scripts;
    this.#prefix = prefix;
    this.#key = `${prefix}version`;
  }

  async commit(transaction: Transaction): Promise<Outcome> {
    const { member, version, commits, pressure, takes, writes, appends, reads, leaves, extras } = transaction;
    const input = [
      member,
      version,
      commits ?? -1,
      pressure.toFixed(2),
      takes.map(({ inbox, ids }) => [inbox, ids]),
      writes === undefined ? [] : this.#recordCommands(writes),
      writes === undefined ? [] : this.#noteCommands(writes),
      appends.map(({ list, entry, origin }) =>
        origin === undefined ? [list, entry] : [list, entry, String(origin.shard), String(origin.position)],
      ),
      reads.map(({ inbox, skip, limit }) => [inbox, skip, limit]),
      extras === undefined ? '' : jsonOf(extras),
      extras?.outbox?.add ?? '',
    ];
    const mustReplicate = (reply: Reply): boolean => reply[0] === 0 && (leaves || (reply[3] as Reply).length > 0);
    const reply = await this.#scripts.run('commit', this.#key, input, mustReplicate);
    if (reply[0] !== 0) {
      const refusal = String(reply[0]) as 'stale' | 'rolled_back' | 'alive';
      return refusal === 'stale' ? { refusal, directory: (reply[1] as Buffer | null)?.toString() } : { refusal };
    }
    const [, positions, found, outbox, findings] = reply as AcceptedReply;
    return {
      refusal: undefined,
      positions,
      reads: found.map((entries) => ({ length: entries.pop() as number, entries: entries as Buffer[] })),
      outbox: outbox.map(([id, entry]) => ({ position: positionOf(id.toString()), entry })),
      findings: findings === null ? {} : JSON.parse(findings.toString()),
    };
  }

  async renew(member: string, pressure: number): Promise<void> {
    await this.#many([['SET', `${this.#prefix}lease:${member}`, pressure.toFixed(2), 'PX', LEASE_MS]]);
  }

  async inventory(partitions: readonly { name: string; withFields: boolean }[]): Promise<Inventory[]> {
    const replies = await this.#many(
      partitions.flatMap(({ name, withFields }) => [
        [withFields ? 'HKEYS' : 'HLEN', this.#records(name)],
        ['HGET', `${this.#prefix}last-keys`, name],
      ]),
    );
    return partitions.map(({ withFields }, i) => {
      const fields: string[] = withFields ? JSON.parse(String(replies[2 * i])) : [];
      const size = withFields ? fields.length : (replies[2 * i] as number);
      return { size, fields, lastKey: Number((replies[2 * i + 1] as Buffer | null)?.toString() ?? 0) };
    });
  }

  async load(records: readonly (readonly [string, string])[]): Promise<(Buffer | undefined)[]> {
    const values = await this.#many(records.map(([partition, field]) => ['HGET', this.#records(partition), field]));
    return values.map((value) => (value as Buffer | null) ?? undefined);
  }

  async scan(partition: string, cursor: string): Promise<Page> {
    const [reply] = await this.#many([['HSCAN', this.#records(partition), cursor, 'COUNT', String(PAGE_SIZE)]]);
    const [next, flat] = reply as [Buffer, Buffer[]];
    return { cursor: next.toString(), records: pairs(flat) };
  }

  async notes(list: string): Promise<Buffer[]> {
    return (await this.#many([['LRANGE', `${this.#prefix}journal:${list}`, '0', '-1']]))[0] as Buffer[];
  }

  async members(): ReturnType<ShardStore['members']> {
    const [directory, announced] = (await this.#many([
      ['GET', `${this.#prefix}directory`],
      ['HGETALL', `${this.#prefix}announced`],
    ])) as [Buffer | null, Buffer[]];
    return {
      directory: directory?.toString(),
      announced: Object.fromEntries(pairs(announced).map(([id, json]) => [id, json.toString()])),
    };
  }

  #many(commands: Packable): Promise<Reply> {
    return this.#scripts.run('many', this.#key, commands);
  }

  #records(partition: string): Buffer {
    let key = this.#recordKeys.get(partition);
    if (key === undefined) this.#recordKeys.set(partition, (key = Buffer.from(`${this.#prefix}records:${partition}`)));
    return key;
  }

  #recordCommands({ records, lastKeys }: Writes): Packable[] {
    const commands: Packable[] = [];
    for (const [partition, { put, remove }] of records) {
      addCommands(commands, 'HSET', this.#records(partition), put);
      addCommands(commands, 'HDEL', this.#records(partition), remove);
    }
    const pairs: string[] = [];
    for (const [partition, key] of lastKeys) pairs.push(partition, String(key));
    addCommands(commands, 'HSET', `${this.#prefix}last-keys`, pairs);
    return commands;
  }

  #noteCommands(writes: Writes): Packable[] {
    const items: Packable[] = [];
    for (const [list, { notes, keep, maxAgeMs }] of writes.notes) {
      const pushes: Packable[] = [];
      addCommands(pushes, 'RPUSH', `${this.#prefix}journal:${list}`, notes);
      for (const push of pushes) items.push([keep, String(Math.ceil(maxAgeMs)), push]);
    }
    return items;
  }
}

function addCommands(commands: Packable[], name: string, key: string | Buffer, values: readonly Packable[]): void {
  for (let from = 0; from < values.length; from += MAX_ARGUMENTS) {
    const command: Packable[] = [name, key];
    for (let i = from; i < values.length && i < from + MAX_ARGUMENTS; i++) command.push(values[i]!);
    commands.push(command);
  }
}

function pairs(flat: readonly Buffer[]): [string, Buffer][] {
  return Array.from({ length: flat.length / 2 }, (_, i) => [flat[2 * i]!.toString(), flat[2 * i + 1]!]);
}

function positionOf(id: string): number {
  const [ms, sequence] = id.split('-');
  return Number(ms) * POSITIONS_PER_MS + Number(sequence);
}

/** The script takes the outbox's part as the first id to keep. */
function jsonOf({ outbox, ...rest }: Extras): string {
  const first = (outbox?.forwarded ?? 0) + 1;
  const id = `${Math.floor(first / POSITIONS_PER_MS)}-${first % POSITIONS_PER_MS}`;
  return JSON.stringify({ ...rest, outbox: outbox && id });
}
