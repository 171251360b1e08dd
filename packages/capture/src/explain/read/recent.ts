/** A map that forgets its oldest entries, so that a capture of any length is read in bounded memory. */
export class Recent<K, V> {
  readonly #half: number;
  #new = new Map<K, V>();
  #old = new Map<K, V>();

  constructor(limit: number) {
    this.#half = limit / 2;
  }

  get(key: K): V | undefined {
    return this.#new.get(key) ?? this.#old.get(key);
  }

  /** Returns the value. */
  set(key: K, value: V): V {
    if (this.#new.size >= this.#half) [this.#old, this.#new] = [this.#new, new Map()];
    this.#new.set(key, value);
    return value;
  }

  delete(key: K): void {
    this.#new.delete(key);
    this.#old.delete(key);
  }
}
