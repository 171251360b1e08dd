import type { Edge } from '@baton/contracts';
import type { Key, Mailbox } from '@baton/runtime';
import { Alarm } from '../links/alarm.ts';
import type { Association } from '../links/association.ts';
import { readPauses } from '../measures.ts';
import { Bucket } from './rate.ts';

const RETRY_MS = 5;

interface Held {
  readonly to: Mailbox<unknown>;
  readonly key: Key;
  readonly message: unknown;
}

interface Queue {
  held: Held[];
  next: number;
}

/**
 * Hands messages to the runtime without losing any. When it is full, or an association exceeds its rate, what was
 * already read is held and the association is not read. Those that wait take turns, a message each.
 */
export class Intake {
  readonly #edge: Edge;
  readonly #retry: Alarm;
  readonly #waiting = new Map<Association | undefined, Queue>();
  readonly #buckets = new WeakMap<Association, Bucket>();
  readonly #onEmpty: (() => void)[] = [];
  #full = false;

  constructor(edge: Edge) {
    this.#edge = edge;
    this.#retry = new Alarm(edge.clock);
  }

  /** `from` is undefined for the gateway's own messages. */
  offer<M>(from: Association | undefined, to: Mailbox<M>, key: Key, message: M): void {
    const queue = this.#waiting.get(from);
    if (queue) return void queue.held.push({ to, key, message });
    if (!this.#full && this.#inject(from, to, key, message)) return;
    this.#waiting.set(from, { held: [{ to, key, message }], next: 0 });
    if (from) this.#edge.count(readPauses, from.host.link.name);
    from?.pause(true);
    if (!this.#retry.running) this.#retry.start(RETRY_MS, this.#drain);
  }

  /** Waits up to `limitMs` for the runtime to take what is held, and stops. */
  async close(limitMs: number): Promise<void> {
    const limit = new Alarm(this.#edge.clock);
    if (this.#waiting.size > 0) {
      await new Promise<void>((resolve) => {
        this.#onEmpty.push(resolve);
        limit.start(limitMs, resolve);
      });
    }
    limit.stop();
    this.#retry.stop();
  }

  #inject(from: Association | undefined, to: Mailbox<unknown>, key: Key, message: unknown): boolean {
    const edge = this.#edge;
    if (from) {
      let bucket = this.#buckets.get(from);
      if (!bucket) this.#buckets.set(from, (bucket = new Bucket()));
      if (!bucket.take(edge.config.signalling.messageRate, edge.clock.now())) return false;
    }
    this.#full = !edge.inject(to, key, message);
    return !this.#full;
  }

  readonly #drain = (): void => {
    this.#full = false;
    // A queue that has had its turn goes to the back, where this loop meets it again.
    for (const [from, queue] of this.#waiting) {
      const { to, key, message } = queue.held[queue.next]!;
      if (!this.#inject(from, to, key, message)) {
        if (this.#full) break;
        continue;
      }
      this.#waiting.delete(from);
      if (++queue.next < queue.held.length) this.#waiting.set(from, queue);
      else from?.pause(false);
    }
    if (this.#waiting.size > 0) this.#retry.start(RETRY_MS, this.#drain);
    else for (const resolve of this.#onEmpty.splice(0)) resolve();
  };
}
