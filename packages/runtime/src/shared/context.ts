import type { Host } from '../replica/backend.ts';
import type { Followers } from '../replica/followers.ts';
import type { Import } from './batch.ts';
import type { Wish } from './directory.ts';
import type { Packer } from './format.ts';
import type { LocalPort } from './ports.ts';
import type { Push } from './push.ts';

/** What the shards of one replica have in common. */
export interface Context {
  readonly host: Host;
  readonly shardCount: number;
  readonly packer: Packer;
  readonly followers: Followers;
  /** Undefined once the replica leaves. */
  readonly wish: Wish | undefined;
  readonly leaving: boolean;
  readonly ports: ReadonlyMap<number, LocalPort>;
  /** As JSON. */
  readonly announced: string;
  readonly busUp: boolean;
  push(member: string, push: Push): void;
  forward(shard: number, parcels: Import['parcels']): Promise<void>;
  /** With the error if a shard's store has failed, and without when it answers again. */
  storeChanged(shard: number, error?: unknown): void;
}
