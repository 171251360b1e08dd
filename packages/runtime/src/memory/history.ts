/** How far back a store can be rolled. */
const KEPT_MS = 10_000;

/** The writes that a failover could still take back. */
export class History {
  now = 0;
  #undos: { readonly at: number; readonly undo: () => void }[] = [];

  record(undo: () => void): void {
    if (this.#undos.push({ at: this.now, undo }) % 4096 > 0) return;
    this.#undos = this.#undos.filter(({ at }) => at >= this.now - KEPT_MS);
  }

  /** All so far has been replicated. */
  secure(): void {
    this.#undos = [];
  }

  /** Undoes the writes after `since`, and returns how many they were. */
  rollBack(since: number): number {
    const undone = this.#undos.splice(
      this.#undos.findLastIndex(({ at }) => at <= Math.max(since, this.now - KEPT_MS)) + 1,
    );
    for (const { undo } of undone.toReversed()) undo();
    return undone.length;
  }
}

/** A map whose changes can be undone. Its values are never changed in place. */
export class Table<V> {
  readonly entries = new Map<string, V>();
  readonly #history: History;

  constructor(history: History) {
    this.#history = history;
  }

  get(key: string): V | undefined {
    return this.entries.get(key);
  }

  /** Undefined deletes. */
  set(key: string, value: V | undefined): void {
    const before = this.entries.get(key);
    this.#history.record(() => this.#put(key, before));
    this.#put(key, value);
  }

  #put(key: string, value: V | undefined): void {
    if (value === undefined) this.entries.delete(key);
    else this.entries.set(key, value);
  }
}
