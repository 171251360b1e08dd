// The contract between a replica and what it shares with others. A store only checks and applies; all decisions are
// the replica's, so that the same code runs on Redis and in the simulator.

export const LEASE_MS = 600;
/** How long the commit counter of an evicted replica is kept, in case it comes back to ask. */
export const COUNTER_GRACE_MS = 600_000;

/** The list for messages that no replica or port is there to take. Every other list is someone's inbox. */
export const WAITING = 'waiting:';

export interface Take {
  readonly inbox: string;
  /** The ids of its first entries, end to end. */
  readonly ids: Buffer;
}

export interface Read {
  readonly inbox: string;
  readonly skip: number;
  readonly limit: number;
}

export interface Append {
  readonly list: string;
  readonly entry: Buffer;
  /** Its place in another shard's outbox. It is skipped unless that is beyond all that came from there before. */
  readonly origin: { readonly shard: number; readonly position: number } | undefined;
}

export interface RecordWrites {
  /** Field and value in turn. */
  readonly put: (string | Uint8Array)[];
  readonly remove: string[];
}

export interface NoteWrites {
  readonly notes: Uint8Array[];
  readonly keep: number;
  readonly maxAgeMs: number;
}

export interface Writes {
  /** Both by partition. */
  readonly records: Map<string, RecordWrites>;
  readonly lastKeys: Map<string, number>;
  /** By journal. */
  readonly notes: Map<string, NoteWrites>;
}

export interface DirectoryChange {
  readonly version: string;
  readonly directory: string;
  /** Refused if any of them still has a lease. */
  readonly evicted: readonly string[];
  /** The committing replica removes itself. */
  readonly leaves: boolean;
  /** These lists are emptied, in this order, and their messages sent on by `routes`. */
  readonly resort: readonly string[];
  /** By target: a message goes to the inbox at its lane modulo the length. Without one it waits. */
  readonly routes: Readonly<Record<string, readonly string[]>>;
}

/** Applied whole or not at all. It renews the replica's lease. */
export interface Transaction {
  readonly member: string;
  /** The version of the directory that the replica acted on: this is the fence. */
  readonly version: string;
  /** How many commits the replica believes it has made. Undefined when it joins: then it is told. */
  readonly commits: number | undefined;
  readonly pressure: number;
  readonly takes: readonly Take[];
  readonly writes: Writes | undefined;
  readonly appends: readonly Append[];
  /** Done last. */
  readonly reads: readonly Read[];
  /** Something leaves the shard once it is committed, so Redis's replicas have to hold it first. */
  readonly leaves: boolean;
  readonly extras: Extras | undefined;
}

/** What only a few transactions do. */
export interface Extras {
  change?: DirectoryChange;
  announced?: string;
  reserveIds?: boolean;
  /** Asks for the time, and for these members' leases. */
  survey?: readonly string[];
  /** Drops the emissions that have waited too long, and measures the waiting lists. */
  sweep?: boolean;
  /** Adds an entry to the outbox, removes those up to a position, and reads the first of the rest. */
  outbox?: { readonly add: Buffer | undefined; readonly forwarded: number };
}

export interface OutboxEntry {
  readonly position: number;
  readonly entry: Buffer;
}

export interface Accepted {
  readonly refusal: undefined;
  /** For each append, its position in the inbox from 1; 0 if it was skipped or waits. */
  readonly positions: readonly number[];
  readonly reads: readonly { readonly length: number; readonly entries: readonly Buffer[] }[];
  readonly outbox: readonly OutboxEntry[];
  readonly findings: Findings;
}

export interface Findings {
  /** For a replica that joins; -1 if the store knows nothing of it. */
  commits?: number;
  idBlock?: number;
  time?: number;
  /** The pressure of each surveyed member that has a lease. */
  leases?: Record<string, number>;
  expired?: number;
  waiting?: Record<string, number>;
}

export type Refused =
  | { readonly refusal: 'stale'; readonly directory: string | undefined }
  /** `rolled_back`: the store lacks a commit or an entry that the replica has seen. `alive`: see `evicted`. */
  | { readonly refusal: 'rolled_back' | 'alive' };

export type Outcome = Accepted | Refused;

export interface Inventory {
  readonly size: number;
  readonly lastKey: number;
  readonly fields: readonly string[];
}

/** About how many records a page has. */
export const PAGE_SIZE = 250;

export interface Page {
  /** '0' after the last page. A record may appear on more than one. */
  readonly cursor: string;
  readonly records: readonly (readonly [field: string, value: Buffer])[];
}

/** The unit of atomicity. A rejected call may or may not have been applied. */
export interface ShardStore {
  commit(transaction: Transaction): Promise<Outcome>;
  renew(member: string, pressure: number): Promise<void>;
  inventory(partitions: readonly { readonly name: string; readonly withFields: boolean }[]): Promise<Inventory[]>;
  load(records: readonly (readonly [partition: string, field: string])[]): Promise<(Buffer | undefined)[]>;
  /** From cursor '0'. */
  scan(partition: string, cursor: string): Promise<Page>;
  notes(journal: string): Promise<Buffer[]>;
  members(): Promise<{ readonly directory: string | undefined; readonly announced: Record<string, string> }>;
}

export interface Store {
  /** For the log. */
  readonly address: string;
  /** A lane belongs to the shard at its number modulo the length. */
  readonly shards: readonly ShardStore[];
  /** Called when the replicas that commits wait for have fallen short, or are back. */
  onReplicas?: (connected: number, wanted: number) => void;
  close(): Promise<void>;
}

export interface BusListener {
  receive(payload: Buffer): void;
  /** With the cause when it is down. */
  changed(up: boolean, cause?: string): void;
}

/** Best effort: the store has every message too. */
export interface Bus {
  readonly address: string;
  open(member: string, listener: BusListener): void;
  send(member: string, payload: Uint8Array): void;
  close(): Promise<void>;
}

export interface Connection {
  readonly store: Store;
  readonly bus: Bus | undefined;
}

export interface Connector {
  connect(): Connection;
}
