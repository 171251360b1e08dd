// What is stored, from protobuf's primitives without tags. docs/runtime.md has the layouts; redis/script.ts also
// reads frames and notes. Whatever a release has written, every later one must read.
import type { Codec, Key, Outlet } from '../address.ts';
import { letter, type Emission, type Letter, type Note } from '../engine/outputs.ts';
import type { Cell, Partition, Timer } from '../engine/records.ts';
import { servedRoute } from '../replica/routes.ts';
import { createWriter, Reader } from './wire.ts';

export const FORMAT = 1;
export const ID_LENGTH = 8;
const HEADER_LENGTH = ID_LENGTH + 8;
const KEY_KIND = { all: 0, number: 1, string: 2 };

/** One message, ready for any inbox. */
export interface Frame {
  readonly target: string;
  readonly lane: number;
  /** A broadcast, which is much work for its size. */
  readonly heavy: boolean;
  readonly octets: Uint8Array;
}

export const fieldOf = (key: Key): string => (typeof key === 'number' ? String(key) : `=${key}`);
export const keyOf = (field: string): Key => (field[0] === '=' ? field.slice(1) : Number(field));

/** A letter's target is its service; an emission's has a slash. */
export const targetOf = (outlet: string, route: string): string => `${outlet}/${route}`;

/** Reuses one buffer for all that a replica encodes. */
export class Packer {
  readonly #writer = createWriter();

  letter({ to, key, lane, message, trace }: Letter): Frame {
    const writer = this.#writer.fork().uint32(lane).string(to.service);
    if (key === undefined) writer.uint32(KEY_KIND.all);
    else if (typeof key === 'number') writer.uint32(KEY_KIND.number).double(key);
    else writer.uint32(KEY_KIND.string).string(key);
    writer.string(to.name).string(trace ?? '');
    return { target: to.service, lane, heavy: key === undefined, octets: this.#end(to.codec, message, true) };
  }

  /** `skewMs` takes this replica's time to the store's. */
  emission({ to, route, lane, message, trace, at }: Emission, skewMs: number): Frame {
    const target = targetOf(to.name, servedRoute(route));
    const writer = this.#writer.fork().uint32(lane).string(target);
    writer.double(at + skewMs + to.ttlMs);
    writer.string(route).string(trace ?? '');
    return { target, lane, heavy: false, octets: this.#end(to.codec, message, true) };
  }

  record({ partition, state, packed, trace, timers }: Cell): Uint8Array {
    const writer = this.#writer.uint32(FORMAT).string(trace ?? '');
    writer.uint32(timers.length);
    for (const { name, at } of timers) writer.string(name).double(at);
    if (packed !== undefined) return writer.raw(Buffer.from(packed, 'latin1')).finish();
    return this.#end(partition.actor.record!, state, false);
  }

  note({ journal, lane, entry, trace, at }: Note): Uint8Array {
    this.#writer
      .double(at)
      .uint32(lane)
      .string(trace ?? '');
    return this.#end(journal.codec, entry, false);
  }

  #end(codec: Codec<unknown>, value: unknown, forked: boolean): Uint8Array {
    try {
      codec.encode(value, this.#writer);
    } catch (error) {
      this.#writer.finish();
      throw error;
    }
    return (forked ? this.#writer.join() : this.#writer).finish();
  }
}

export function packEntry(id: Buffer, at: number, frames: readonly Frame[]): Buffer {
  let length = HEADER_LENGTH;
  for (const { octets } of frames) length += octets.length;
  const entry = Buffer.allocUnsafe(length);
  entry.set(id);
  let offset = entry.writeDoubleLE(at, ID_LENGTH);
  for (const { octets } of frames) {
    entry.set(octets, offset);
    offset += octets.length;
  }
  return entry;
}

export const timeOf = (entry: Buffer): number => entry.readDoubleLE(ID_LENGTH);

/** Walks an entry's frames. After `next`, at most one of the other methods reads the rest of the frame. */
export class FrameReader {
  lane = 0;
  target = '';
  readonly #entry: Buffer;
  readonly #reader: Reader;
  #start = 0;
  #end = HEADER_LENGTH;

  constructor(entry: Buffer) {
    this.#entry = entry;
    this.#reader = new Reader(entry);
  }

  next(): boolean {
    const reader = this.#reader;
    if (this.#end >= reader.len) return false;
    reader.pos = this.#start = this.#end;
    this.#end = reader.uint32() + reader.pos;
    this.lane = reader.uint32();
    this.target = reader.string();
    return true;
  }

  frame(): Frame {
    const { target, lane } = this;
    const heavy = !target.includes('/') && this.#reader.uint32() === KEY_KIND.all;
    return { target, lane, heavy, octets: this.#entry.subarray(this.#start, this.#end) };
  }

  letter(partitions: ReadonlyMap<string, readonly Partition[]>): Letter {
    const reader = this.#reader;
    const kind = reader.uint32();
    const key = kind === KEY_KIND.all ? undefined : kind === KEY_KIND.number ? reader.double() : reader.string();
    const name = reader.string();
    const to = partitions.get(name)?.[this.lane]?.actor.mailbox;
    if (to === undefined) throw new Error(`${this.target} has no mailbox ${name} in this release`);
    const trace = reader.string() || undefined;
    return letter(to, key, this.lane, to.codec.decode(reader, this.#end - reader.pos), trace);
  }

  /** Of an emission, in the store's time. */
  expiry(): number {
    return this.#reader.double();
  }

  emission(to: Outlet<unknown>, skewMs: number): Emission {
    const reader = this.#reader;
    const at = this.expiry() - to.ttlMs - skewMs;
    const route = reader.string();
    const trace = reader.string() || undefined;
    const message = to.codec.decode(reader, this.#end - reader.pos);
    return { kind: 'emission', to, route, lane: this.lane, message, trace, at };
  }
}

export interface StoredRecord {
  readonly trace: string | undefined;
  readonly timers: Timer[];
  readonly packed: string;
}

export function unpackRecord(value: Buffer): StoredRecord {
  const reader = new Reader(value);
  checkFormat(reader.uint32());
  const trace = reader.string() || undefined;
  const timers: Timer[] = [];
  for (let left = reader.uint32(); left > 0; left--) timers.push({ name: reader.string(), at: reader.double() });
  return { trace, timers, packed: value.toString('latin1', reader.pos) };
}

export const unpackState = <S>(codec: Codec<S>, packed: string): S =>
  codec.decode(new Reader(Buffer.from(packed, 'latin1')));

export const laneOfNote = (value: Buffer): number => value[8]!;

export function unpackNote(codec: Codec<unknown>, value: Buffer): Pick<Note, 'at' | 'lane' | 'trace' | 'entry'> {
  const reader = new Reader(value);
  return {
    at: reader.double(),
    lane: reader.uint32(),
    trace: reader.string() || undefined,
    entry: codec.decode(reader),
  };
}

export function checkFormat(format: number): void {
  if (format > FORMAT) throw new Error(`a later release stored format ${format} here; this one reads up to ${FORMAT}`);
}
