import type { Edge } from '@baton/contracts';
import type { Key, Mailbox } from '@baton/runtime';
import { Alarm } from '../links/alarm.ts';
import type { Association } from '../links/association.ts';
import { readPauses } from '../measures.ts';
import { Bucket } from './rate.ts';

const RETRY_MS = 5;

/** One peer's messages on one association. */
export class Source {
  readonly association: Association;
  readonly bucket = new Bucket();
  /** Whether other peers send by the association too, as they do behind an STP. */
  shared = false;

  constructor(association: Association) {
    this.association = association;
  }
}

interface Held {
  readonly to: Mailbox<unknown>;
  readonly key: Key;
  readonly message: unknown;
}

interface Queue {
  held: Held[];
  next: number;
  /** Whether its association is not read on its account. */
  pausing: boolean;
}

/**
 * Hands messages to the runtime. When that is full, or a peer exceeds its rate, what was already read is held and the
 * association is not read. Those that wait take turns, a message each.
 *
 * A shared association is not stopped for one peer's rate, for the others would starve. A second's worth of that
 * peer's messages is held, and the rest is refused.
 */
export class Intake {
  readonly #edge: Edge;
  readonly #retry: Alarm;
  readonly #waiting = new Map<Source | undefined, Queue>();
  /** How many queues keep each association from being read. */
  readonly #pauses = new WeakMap<Association, number>();
  readonly #onEmpty: (() => void)[] = [];
  #full = false;

  constructor(edge: Edge) {
    this.#edge = edge;
    this.#retry = new Alarm(edge.clock);
  }

  /** `from` is undefined for the gateway's own messages. False if the message is refused. */
  offer<M>(from: Source | undefined, to: Mailbox<M>, key: Key, message: M): boolean {
    let queue = this.#waiting.get(from);
    if (!queue) {
      if (!this.#full && this.#inject(from, to, key, message)) return true;
      this.#waiting.set(from, (queue = { held: [], next: 0, pausing: false }));
      if (!this.#retry.running) this.#retry.start(RETRY_MS, this.#drain);
    }
    if (from && (this.#full || !from.shared)) this.#pause(from.association, queue, true);
    else if (from && queue.held.length - queue.next >= this.#edge.config.signalling.messageRate) return false;
    queue.held.push({ to, key, message });
    return true;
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

  #pause(association: Association, queue: Queue, pausing: boolean): void {
    if (queue.pausing === pausing) return;
    queue.pausing = pausing;
    const pauses = (this.#pauses.get(association) ?? 0) + (pausing ? 1 : -1);
    this.#pauses.set(association, pauses);
    if (pausing && pauses === 1) this.#edge.count(readPauses, association.host.link.name);
    association.pause(pauses > 0);
  }

  #inject(from: Source | undefined, to: Mailbox<unknown>, key: Key, message: unknown): boolean {
    const edge = this.#edge;
    if (from && !from.bucket.take(edge.config.signalling.messageRate, edge.clock.now())) return false;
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
        if (from?.shared) this.#pause(from.association, queue, false);
        continue;
      }
      this.#waiting.delete(from);
      if (++queue.next < queue.held.length) this.#waiting.set(from, queue);
      else if (from) this.#pause(from.association, queue, false);
      // A queue that never empties must not keep what it has passed on.
      if (2 * queue.next < queue.held.length) continue;
      queue.held = queue.held.slice(queue.next);
      queue.next = 0;
    }
    if (this.#waiting.size > 0) this.#retry.start(RETRY_MS, this.#drain);
    else for (const resolve of this.#onEmpty.splice(0)) resolve();
  };
}
