import type { BinaryReader, BinaryWriter } from '@bufbuild/protobuf/wire';

/** Part of the stored format: references on the wire carry a lane in their low bits. */
export const LANES = 64;

/** Names one record of a mailbox. A number carries its lane; a string is hashed to one. */
export type Key = number | string;

export function laneOf(key: Key): number {
  if (typeof key === 'number') return key % LANES;
  let hash = 0x811c9dc5; // FNV-1a
  for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ key.charCodeAt(i), 0x01000193);
  return ((hash ^ (hash >>> 16)) >>> 0) % LANES;
}

/** The shape of a generated protobuf message. */
export interface Codec<T> {
  encode(message: T, writer?: BinaryWriter): BinaryWriter;
  decode(input: BinaryReader | Uint8Array, length?: number): T;
}

/** Where the messages for one kind of record go. They arrive exactly once, and in order between two records. */
export interface Mailbox<M> {
  readonly kind: 'mailbox';
  readonly service: string;
  /** Unique in the deployment, and stored: never rename it. */
  readonly name: string;
  readonly codec: Codec<M>;
}

/**
 * A way out that only some replicas have, such as an association. A message goes at most once, after its commit, to
 * a port that serves its route; one lane's messages for a route keep their order. With no such port it waits.
 */
export interface Outlet<M> {
  readonly kind: 'outlet';
  readonly name: string;
  readonly codec: Codec<M>;
  /** How long a message waits for a port before it is dropped and counted. */
  readonly ttlMs: number;
}

/** Something that the committing replica does itself, at most once, after the commit. Repeat it from a timer. */
export interface Effect<M> {
  readonly kind: 'effect';
  readonly name: string;
  /** Never set: it only carries the type. */
  readonly message?: M;
}

/** A log for people to inspect, written with the commit and bounded in size and age. */
export interface Journal<M> {
  readonly kind: 'journal';
  readonly name: string;
  readonly codec: Codec<M>;
}

export const mailbox = <M>(service: string, name: string, codec: Codec<M>): Mailbox<M> => ({
  kind: 'mailbox',
  service,
  name,
  codec,
});
export const outlet = <M>(name: string, codec: Codec<M>, ttlMs: number): Outlet<M> => ({
  kind: 'outlet',
  name,
  codec,
  ttlMs,
});
export const effect = <M>(name: string): Effect<M> => ({ kind: 'effect', name });
export const journal = <M>(name: string, codec: Codec<M>): Journal<M> => ({ kind: 'journal', name, codec });
