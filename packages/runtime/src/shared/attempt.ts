import { route, type Batch } from './batch.ts';
import type { Context } from './context.ts';
import type { Directory } from './directory.ts';
import { ID_LENGTH, packEntry } from './format.ts';
import type { Inbox } from './inbox.ts';
import type { Membership } from './membership.ts';
import { deliver, type Delivery, type LocalPort } from './ports.ts';
import type { Push } from './push.ts';
import type { Accepted, Append, Read, Take } from './store.ts';

/** A port takes about this much in one commit, so that pausing it soon has an effect. */
const PORT_OCTETS = 128 * 1024;

/** Names and dates the entries of one replica in one shard. */
export class Stamp {
  /** Add it to this replica's time to get the store's, in which entries are dated. */
  skewMs = 0;
  readonly #context: Context;
  readonly #id: Buffer;

  constructor(context: Context) {
    this.#context = context;
    this.#id = Buffer.from(context.host.random(ID_LENGTH));
  }

  get now(): number {
    return this.#context.host.clock.now() + this.skewMs;
  }

  /** Valid until the next call. */
  nextId(): Buffer {
    this.#id.writeUInt32LE((this.#id.readUInt32LE() + 1) >>> 0);
    return this.#id;
  }
}

/** A batch under one version of the directory: where its messages go, and what its commit takes and reads. */
export class Attempt {
  readonly batch: Batch;
  readonly takes: Take[] = [];
  readonly reads: Read[] = [];
  appends: Append[];
  /** The messages for other shards. */
  readonly outbox: Buffer | undefined;
  readonly #deliveries: Delivery[] = [];
  readonly #inboxes: { readonly inbox: Inbox; readonly count: number; readonly tail: number }[] = [];
  readonly #context: Context;
  readonly #shard: number;
  readonly #directory: Directory;
  readonly #stamp: Stamp;

  constructor(batch: Batch, context: Context, shard: number, membership: Membership, stamp: Stamp) {
    const { directory } = membership;
    const { shardCount } = context;
    this.batch = batch;
    this.#context = context;
    this.#shard = shard;
    this.#directory = directory;
    this.#stamp = stamp;

    const foreign = shardCount === 1 ? [] : batch.frames.filter(({ lane }) => lane % shardCount !== shard);
    const local = foreign.length === 0 ? batch.frames : batch.frames.filter(({ lane }) => lane % shardCount === shard);
    this.outbox = foreign.length === 0 ? undefined : packEntry(stamp.nextId(), stamp.now, foreign);
    this.appends = route(local, directory, stamp);
    for (const { parcels } of batch.imports) {
      for (const { frames, origin } of parcels) this.appends.push(...route(frames, directory, stamp, origin));
    }

    if (context.host.services.length > 0) this.#use(membership.inbox, batch.consumed);
    for (const [id, inbox] of membership.portInboxes) {
      const port = context.ports.get(id);
      if (port === undefined || port.paused) {
        inbox.readUnder = undefined;
        continue;
      }
      let count = 0;
      for (let size = 0; count < inbox.held.length && size < PORT_OCTETS; count++) size += inbox.held[count]!.length;
      if (count > 0) this.#deliveries.push({ port, entries: inbox.held.slice(0, count) });
      this.#use(inbox, count);
      if (count === inbox.held.length && !inbox.behind) this.#bypass(inbox, port);
    }
  }

  /** Whether the commit lets something out of the shard, or lets another shard forget something. */
  get leaves(): boolean {
    return this.#deliveries.length > 0 || this.batch.hasEffects || this.batch.imports.length > 0;
  }

  /** Moves the inboxes on, and tells the other replicas what they have been sent. */
  accepted({ reads, positions }: Accepted): void {
    const { version, readers, members } = this.#directory;
    this.#inboxes.forEach(({ inbox, count, tail }, i) => {
      inbox.committed(count, this.reads[i]!, reads[i]!.length, reads[i]!.entries, tail);
      inbox.readUnder = version;
    });
    const own = this.#context.host.id;
    const pushes = new Map<string, Push>();
    const pushTo = (member: string): Push => {
      if (!pushes.has(member)) pushes.set(member, { shard: this.#shard, version, entries: [], notes: [] });
      return pushes.get(member)!;
    };
    this.appends.forEach(({ list, entry }, i) => {
      const reader = readers.get(list);
      const position = positions[i]!;
      if (position > 0 && reader !== own) pushTo(reader!).entries.push({ inbox: list, position, entry });
    });
    for (const { id, follows } of members) {
      if (id === own || follows.length === 0) continue;
      for (const { note, octets } of this.batch.notes) {
        if (follows.includes(note.journal.name)) pushTo(id).notes.push({ journal: note.journal.name, note: octets });
      }
    }
    for (const [member, push] of pushes) this.#context.push(member, push);
  }

  /** Does all that had to wait for the commit. */
  finish(): void {
    const { host, followers } = this.#context;
    for (const delivery of this.#deliveries) deliver(delivery, host, this.#stamp.skewMs);
    for (const output of this.batch.afterwards) host.carryOut(output);
    for (const { note } of this.batch.notes) followers.tell(note.journal.name, note);
    for (const each of this.batch.imports) each.done();
  }

  /** A replica that is alone knows that nothing else waits for its port, so one commit can both give and take. */
  #bypass(inbox: Inbox, port: LocalPort): void {
    const { members, version } = this.#directory;
    if (members.length > 1 || inbox.readUnder !== version || this.batch.imports.length > 0) return;
    const entries = this.appends.filter(({ list }) => list === inbox.name).map(({ entry }) => entry);
    if (entries.length === 0 || entries.reduce((size, { length }) => size + length, 0) > PORT_OCTETS) return;
    this.appends = this.appends.filter(({ list }) => list !== inbox.name);
    this.#deliveries.push({ port, entries });
  }

  #use(inbox: Inbox, count: number): void {
    if (count > 0) this.takes.push(inbox.take(count));
    this.reads.push(inbox.read(count));
    this.#inboxes.push({ inbox, count, tail: inbox.tail });
  }
}
