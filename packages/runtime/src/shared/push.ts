import type { BinaryWriter } from '@bufbuild/protobuf/wire';
import { FORMAT } from './format.ts';
import { Reader } from './wire.ts';

/** Below NATS's default limit of 1 MB. What does not fit is read from the store. */
const MAX_PUSH_OCTETS = 512 * 1024;

/** What one commit has for one other replica. */
export interface Push {
  readonly shard: number;
  /** Of the directory. One that the receiver does not hold sends it to the store. */
  readonly version: string;
  readonly entries: { readonly inbox: string; readonly position: number; readonly entry: Buffer }[];
  readonly notes: { readonly journal: string; readonly note: Uint8Array }[];
}

export function packPush({ shard, version, entries, notes }: Push, writer: BinaryWriter): Uint8Array {
  let room = MAX_PUSH_OCTETS;
  const fits = entries.every(({ entry }) => (room -= entry.length + 256) > 0);
  writer.uint32(FORMAT).uint32(shard);
  writer.string(fits ? version : '').uint32(fits ? entries.length : 0);
  if (fits) for (const { inbox, position, entry } of entries) writer.string(inbox).double(position).bytes(entry);
  else room = MAX_PUSH_OCTETS;
  for (const { journal, note } of notes) if ((room -= note.length + 256) > 0) writer.string(journal).bytes(note);
  return writer.finish();
}

export function unpackPush(payload: Buffer): Push | undefined {
  const reader = new Reader(payload);
  if (reader.uint32() !== FORMAT) return undefined;
  const push: Push = { shard: reader.uint32(), version: reader.string(), entries: [], notes: [] };
  for (let left = reader.uint32(); left > 0; left--) {
    push.entries.push({ inbox: reader.string(), position: reader.double(), entry: reader.bytes() as Buffer });
  }
  while (reader.pos < reader.len) push.notes.push({ journal: reader.string(), note: reader.bytes() });
  return push;
}
