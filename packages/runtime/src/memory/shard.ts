// The twin of redis/script.ts, and synchronous: memory/node.ts puts a network in front of it.
import type { Clock } from '../service.ts';
import { Directory } from '../shared/directory.ts';
import { FrameReader, ID_LENGTH, packEntry, timeOf, type Frame } from '../shared/format.ts';
import { LEASE_MS, WAITING } from '../shared/store.ts';
import type {
  Append,
  DirectoryChange,
  Extras,
  Findings,
  Inventory,
  OutboxEntry,
  Outcome,
  Page,
  Refused,
  Transaction,
  Writes,
} from '../shared/store.ts';
import { History, Table } from './history.ts';

const PAGE_SIZE = 16;

export interface Behaviour {
  /** False plants a fault: an evicted replica's commits are accepted. */
  readonly fence: boolean;
  /** As Redis with `waitReplicas`: a commit that lets anything out cannot be rolled back. */
  readonly waits: boolean;
}

export class MemoryShard {
  readonly history = new History();
  readonly lists = new Table<readonly Buffer[]>(this.history);
  readonly records = new Map<string, Table<Buffer>>();
  readonly outbox = new Table<readonly OutboxEntry[]>(this.history);
  readonly #texts = new Table<string>(this.history);
  readonly #numbers = new Table<number>(this.history);
  readonly #announced = new Table<string>(this.history);
  readonly #journals = new Table<readonly Buffer[]>(this.history);
  readonly #leases = new Table<{ readonly until: number; readonly pressure: number }>(this.history);
  readonly #clock: Clock;
  readonly #behaviour: Behaviour;
  /** Like a stream's ids, these go on rising through a rollback. */
  #outboxPosition = 0;

  constructor(clock: Clock, behaviour: Behaviour) {
    this.#clock = clock;
    this.#behaviour = behaviour;
  }

  commit(transaction: Transaction): Outcome {
    const { member, commits, pressure, takes, writes, appends, reads, leaves, extras = {} } = transaction;
    const refused = this.#check(transaction);
    if (refused !== undefined && (this.#behaviour.fence || !this.#isGhost(transaction))) return refused;

    this.renew(member, pressure);
    const counted = this.#numbers.get(`commits:${member}`);
    const findings: Findings = commits === undefined ? { commits: counted ?? -1 } : {};
    this.#numbers.set(`commits:${member}`, (counted ?? 0) + (commits === undefined ? 0 : 1));
    for (const { inbox, ids } of takes) this.#setList(inbox, this.#list(inbox).slice(ids.length / ID_LENGTH));
    if (writes !== undefined) this.#write(writes);
    const positions = this.#appendAll(appends);
    this.#doExtras(member, extras, findings);
    const outbox = extras.outbox === undefined ? [] : this.#useOutbox(extras.outbox);
    if (this.#behaviour.waits && (leaves || outbox.length > 0)) this.history.secure();
    const found = reads.map(({ inbox, skip, limit }) => {
      const list = this.#list(inbox);
      return { length: list.length, entries: list.slice(skip, skip + limit) };
    });
    return { refusal: undefined, positions, reads: found, outbox, findings };
  }

  renew(member: string, pressure: number): void {
    this.history.now = this.#clock.now();
    this.#leases.set(member, { until: this.#clock.now() + LEASE_MS, pressure });
  }

  inventory(partitions: readonly { name: string; withFields: boolean }[]): Inventory[] {
    return partitions.map(({ name, withFields }) => {
      const { entries } = this.#partition(name);
      const lastKey = this.#numbers.get(`last-key:${name}`) ?? 0;
      return { size: entries.size, lastKey, fields: withFields ? [...entries.keys()] : [] };
    });
  }

  load(records: readonly (readonly [string, string])[]): (Buffer | undefined)[] {
    return records.map(([partition, field]) => this.#partition(partition).get(field));
  }

  /** Small pages, so that even a small simulation meets lanes that are half loaded. */
  scan(partition: string, cursor: string): Page {
    const rest = [...this.#partition(partition).entries].filter(([field]) => `>${field}` > cursor);
    const records = rest.sort(([a], [b]) => (a < b ? -1 : 1)).slice(0, PAGE_SIZE);
    return { cursor: rest.length > PAGE_SIZE ? `>${records.at(-1)![0]}` : '0', records };
  }

  notes(list: string): Buffer[] {
    return [...(this.#journals.get(list) ?? [])];
  }

  members(): { directory: string | undefined; announced: Record<string, string> } {
    return { directory: this.#texts.get('directory'), announced: Object.fromEntries(this.#announced.entries) };
  }

  #check({ member, commits, version, takes, extras }: Transaction): Refused | undefined {
    if (commits !== undefined && commits !== this.#numbers.get(`commits:${member}`)) return { refusal: 'rolled_back' };
    if (version !== (this.#texts.get('version') ?? '')) {
      return { refusal: 'stale', directory: this.#texts.get('directory') };
    }
    for (const { inbox, ids } of takes) {
      const first = this.#list(inbox).slice(0, ids.length / ID_LENGTH);
      if (!ids.equals(Buffer.concat(first.map(idOf)))) return { refusal: 'rolled_back' };
    }
    return extras?.change?.evicted.some((id) => this.#lease(id) !== undefined) ? { refusal: 'alive' } : undefined;
  }

  #isGhost({ member, extras }: Transaction): boolean {
    return extras?.change === undefined && Directory.parse(this.#texts.get('directory')).member(member) === undefined;
  }

  #write({ records, lastKeys, notes }: Writes): void {
    for (const [name, { put, remove }] of records) {
      const partition = this.#partition(name);
      for (let i = 0; i < put.length; i += 2) partition.set(put[i] as string, put[i + 1] as Buffer);
      for (const field of remove) partition.set(field, undefined);
    }
    for (const [name, key] of lastKeys) this.#numbers.set(`last-key:${name}`, key);
    for (const [list, added] of notes) {
      const all = [...(this.#journals.get(list) ?? []), ...added.notes.map((note) => Buffer.from(note))];
      this.#journals.set(list, all.slice(-added.keep));
    }
  }

  #appendAll(appends: readonly Append[]): number[] {
    const fresh = appends.map(
      ({ origin }) => origin === undefined || origin.position > (this.#numbers.get(`imported:${origin.shard}`) ?? 0),
    );
    return appends.map(({ list, entry, origin }, i) => {
      if (fresh[i] && origin !== undefined) this.#numbers.set(`imported:${origin.shard}`, origin.position);
      return fresh[i] ? this.#append(list, entry) : 0;
    });
  }

  #append(list: string, entry: Buffer): number {
    this.#setList(list, [...this.#list(list), entry]);
    return list.startsWith(WAITING) ? 0 : this.#increment(`tail:${list}`);
  }

  #doExtras(member: string, { announced, reserveIds, change, survey, sweep }: Extras, findings: Findings): void {
    if (announced !== undefined) this.#announced.set(member, announced);
    if (reserveIds) findings.idBlock = this.#increment('ids');
    if (change !== undefined) this.#change(member, change);
    if (survey !== undefined) {
      findings.time = this.#clock.now();
      findings.leases = Object.fromEntries(
        survey.flatMap((id) => (this.#lease(id) === undefined ? [] : [[id, this.#lease(id)!]])),
      );
    }
    if (sweep) this.#sweep(findings);
  }

  #change(member: string, { version, directory, evicted, leaves, resort, routes }: DirectoryChange): void {
    this.#texts.set('version', version);
    this.#texts.set('directory', directory);
    for (const source of resort) {
      const entries = this.#list(source);
      this.#setList(source, []);
      this.#numbers.set(`tail:${source}`, undefined);
      for (const entry of entries) {
        const parts = new Map<string, Frame[]>();
        for (const frames = new FrameReader(entry); frames.next();) {
          const inboxes = routes[frames.target];
          const list = inboxes?.[frames.lane % inboxes.length] ?? WAITING + frames.target;
          parts.set(list, [...(parts.get(list) ?? []), frames.frame()]);
        }
        for (const [list, frames] of parts) this.#append(list, packEntry(idOf(entry), timeOf(entry), frames));
      }
    }
    for (const id of leaves ? [member, ...evicted] : evicted) {
      this.#announced.set(id, undefined);
      this.#leases.set(id, undefined);
    }
    if (leaves) this.#numbers.set(`commits:${member}`, undefined);
  }

  #sweep(findings: Findings): void {
    findings.expired = 0;
    findings.waiting = {};
    for (const [list, entries] of this.lists.entries) {
      if (!list.startsWith(WAITING)) continue;
      let gone = 0;
      for (; list.includes('/') && gone < entries.length; gone++) {
        const expiries: number[] = [];
        for (const frames = new FrameReader(entries[gone]!); frames.next();) expiries.push(frames.expiry());
        if (Math.max(...expiries) > this.#clock.now()) break;
        findings.expired += expiries.length;
      }
      if (gone > 0) this.#setList(list, entries.slice(gone));
      if (gone < entries.length) findings.waiting[list] = entries.length - gone;
    }
  }

  #useOutbox({ add, forwarded }: NonNullable<Extras['outbox']>): OutboxEntry[] {
    const entries = (this.outbox.get('') ?? []).filter(({ position }) => position > forwarded);
    if (add !== undefined) entries.push({ position: ++this.#outboxPosition, entry: add });
    this.outbox.set('', entries.length > 0 ? entries : undefined);
    return entries;
  }

  #lease(member: string): number | undefined {
    const lease = this.#leases.get(member);
    return lease !== undefined && lease.until >= this.#clock.now() ? lease.pressure : undefined;
  }

  #increment(name: string): number {
    const value = (this.#numbers.get(name) ?? 0) + 1;
    this.#numbers.set(name, value);
    return value;
  }

  #list(name: string): readonly Buffer[] {
    return this.lists.get(name) ?? [];
  }

  #setList(name: string, entries: readonly Buffer[]): void {
    this.lists.set(name, entries.length > 0 ? entries : undefined);
  }

  #partition(name: string): Table<Buffer> {
    if (!this.records.has(name)) this.records.set(name, new Table(this.history));
    return this.records.get(name)!;
  }
}

const idOf = (entry: Buffer): Buffer => entry.subarray(0, ID_LENGTH);
