import type { Changes } from '../engine/engine.ts';
import type { Letter, Note, Output, Performance, Report } from '../engine/outputs.ts';
import type { Cell } from '../engine/records.ts';
import type { Host } from '../replica/backend.ts';
import type { Directory } from './directory.ts';
import { fieldOf, packEntry, type Frame, type Packer } from './format.ts';
import type { Append, Writes } from './store.ts';

const MAX_FRAMES_PER_ENTRY = 256;

interface Surroundings {
  readonly host: Host;
  readonly packer: Packer;
  readonly shardCount: number;
}

export interface Injected {
  readonly letter: Letter;
  readonly at: number;
}

/** Messages from another shard's outbox. */
export interface Import {
  readonly parcels: readonly { readonly origin: Append['origin']; readonly frames: readonly Frame[] }[];
  done(): void;
}

/** What one commit carries. It does not depend on the directory, so that it can be routed again after a change. */
export class Batch {
  injected: readonly Injected[] = [];
  imports: readonly Import[] = [];
  /** How many entries of the replica's inbox it has consumed. */
  consumed = 0;
  readonly frames: Frame[] = [];
  readonly writes: Writes = { records: new Map(), lastKeys: new Map(), notes: new Map() };
  readonly notes: { readonly note: Note; readonly octets: Uint8Array }[] = [];
  /** What the replica does itself afterwards. */
  readonly afterwards: (Performance | Report)[] = [];
  hasEffects = false;

  /** Encodes what the steps asked for. A value that its codec refuses is a fault, and the rest goes on. */
  pack({ outputs, cells, allocators }: Changes, context: Surroundings, skewMs: number): void {
    const { packer, host } = context;
    for (const output of outputs) {
      try {
        this.#packOutput(output, context, skewMs);
      } catch (error) {
        host.telemetry.fault(error, { service: 'runtime' });
      }
    }
    for (const cell of cells) {
      try {
        this.#packRecord(cell, packer);
      } catch (error) {
        host.telemetry.fault(error, { service: cell.partition.actor.mailbox.service, key: cell.key });
      }
    }
    for (const partition of allocators) this.writes.lastKeys.set(partition.name, partition.lastKey);
  }

  #packOutput(output: Output, context: Surroundings, skewMs: number): void {
    const { packer } = context;
    if (output.kind === 'letter') this.frames.push(packer.letter(output));
    else if (output.kind === 'emission') this.frames.push(packer.emission(output, skewMs));
    else if (output.kind === 'note') this.#packNote(output, packer.note(output), context);
    else {
      this.afterwards.push(output);
      this.hasEffects ||= output.kind === 'performance';
    }
  }

  #packNote(note: Note, octets: Uint8Array, { host, shardCount }: Surroundings): void {
    this.notes.push({ note, octets });
    const list = note.journal.name;
    const known = this.writes.notes.get(list);
    if (known !== undefined) return void known.notes.push(octets);
    const { entries, maxAgeMs } = host.limitsOf(note.journal);
    if (entries > 0) this.writes.notes.set(list, { notes: [octets], keep: Math.ceil(entries / shardCount), maxAgeMs });
  }

  #packRecord(cell: Cell, packer: Packer): void {
    if (!cell.exists && !cell.stored) return;
    const value = cell.exists ? packer.record(cell) : undefined;
    const name = cell.partition.name;
    let writes = this.writes.records.get(name);
    if (writes === undefined) this.writes.records.set(name, (writes = { put: [], remove: [] }));
    if (value === undefined) writes.remove.push(fieldOf(cell.key));
    else writes.put.push(fieldOf(cell.key), value);
    cell.stored = true;
  }
}

/** Gathers frames into as few entries as their lists allow. */
export function route(
  frames: readonly Frame[],
  directory: Directory,
  stamp: { nextId(): Buffer; readonly now: number },
  origin?: Append['origin'],
): Append[] {
  const appends: Append[] = [];
  const open = new Map<string, Frame[]>();
  const close = (gathered: Frame[], list: string): void =>
    void appends.push({ list, entry: packEntry(stamp.nextId(), stamp.now, gathered), origin });
  for (const frame of frames) {
    const list = directory.listFor(frame.target, frame.lane);
    let gathered = open.get(list);
    if (gathered === undefined) open.set(list, (gathered = []));
    if (gathered.push(frame) < MAX_FRAMES_PER_ENTRY && !frame.heavy) continue;
    close(gathered, list);
    open.delete(list);
  }
  open.forEach(close);
  return appends;
}
