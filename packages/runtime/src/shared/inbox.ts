import { ID_LENGTH } from './format.ts';
import type { Read, Take } from './store.ts';

const MAX_HELD = 256;

/** The first entries of one inbox, from the bus or from the store. An entry is accepted only in its turn. */
export class Inbox {
  readonly name: string;
  /** Received, and not yet removed by a commit. */
  readonly held: Buffer[] = [];
  /** The position of the last entry that was removed. */
  head = 0;
  /** The position of the last entry that is known to exist. */
  tail = 0;
  /** The directory's version, if the last commit read this inbox. Otherwise it may have entries that nobody announced. */
  readUnder: string | undefined;

  constructor(name: string) {
    this.name = name;
  }

  /** The store has entries that are not held. */
  get behind(): boolean {
    return this.tail > this.head + this.held.length;
  }

  offer(position: number, entry: Buffer): void {
    this.tail = Math.max(this.tail, position);
    if (position === this.head + this.held.length + 1 && this.held.length < MAX_HELD) this.held.push(entry);
  }

  take(count: number): Take {
    const ids = Buffer.allocUnsafe(count * ID_LENGTH);
    for (let i = 0; i < count; i++) {
      const entry = this.held[i]!;
      for (let j = 0; j < ID_LENGTH; j++) ids[i * ID_LENGTH + j] = entry[j]!;
    }
    return { inbox: this.name, ids };
  }

  /** What to ask of a commit that takes `count` entries. */
  read(count: number): Read {
    const skip = this.held.length - count;
    return { inbox: this.name, skip, limit: MAX_HELD - skip };
  }

  /** The answer to `read`. `knownTail` is what `tail` was when it was asked. */
  committed(count: number, { skip }: Read, length: number, entries: readonly Buffer[], knownTail: number): void {
    this.held.splice(0, count);
    this.head += count;
    // The store's word replaces what the bus said before, which a rollback may have made untrue.
    if (this.tail === knownTail) this.tail = 0;
    this.tail = Math.max(this.tail, this.head + length);
    for (let i = 0; i < entries.length; i++) this.offer(this.head + skip + i + 1, entries[i]!);
  }
}
