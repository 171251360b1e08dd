/** A token bucket that holds one second's worth. */
export class Bucket {
  #tokens = Infinity;
  #filledAt = 0;

  take(perSecond: number, now: number): boolean {
    this.#tokens = Math.min(perSecond, this.#tokens + (Math.max(0, now - this.#filledAt) * perSecond) / 1000);
    this.#filledAt = now;
    if (this.#tokens < 1) return false;
    this.#tokens--;
    return true;
  }
}

/** A bucket for each of a bounded set of names. */
export class Buckets {
  readonly #buckets = new Map<string, Bucket>();

  take(name: string, perSecond: number, now: number): boolean {
    let bucket = this.#buckets.get(name);
    if (!bucket) this.#buckets.set(name, (bucket = new Bucket()));
    return bucket.take(perSecond, now);
  }
}
