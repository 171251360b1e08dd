import type { Engine } from '../engine/engine.ts';
import type { Letter } from '../engine/outputs.ts';
import { MAX_INJECTED, type Host } from '../replica/backend.ts';
import { lateness } from '../telemetry/measures.ts';
import { Batch, type Import, type Injected } from './batch.ts';
import { FrameReader, timeOf } from './format.ts';
import type { Inbox } from './inbox.ts';
import type { Loader } from './loader.ts';
import type { Membership } from './membership.ts';

/** From each of the inbox, the injected messages and the timers. It keeps a commit well within a lease. */
const BATCH_SIZE = 1000;
const BROADCAST_WEIGHT = BATCH_SIZE / 2;

/** Fills batches: runs the steps for what has arrived and what is due. */
export class Intake {
  injected: Injected[] = [];
  imports: Import[] = [];
  readonly #host: Host;
  readonly #engine: Engine;
  readonly #loader: Loader;
  readonly #membership: Membership;

  constructor(host: Host, engine: Engine, loader: Loader, membership: Membership) {
    this.#host = host;
    this.#engine = engine;
    this.#loader = loader;
    this.#membership = membership;
  }

  get empty(): boolean {
    return this.injected.length === 0 && this.imports.length === 0;
  }

  inject(letter: Letter, shardCount: number): boolean {
    if (this.injected.length >= MAX_INJECTED / shardCount) return false;
    this.injected.push({ letter, at: this.#host.clock.now() });
    return true;
  }

  /** Takes back what a batch held that was not committed. */
  restore({ injected, imports }: Pick<Batch, 'injected' | 'imports'>): void {
    this.injected = [...injected, ...this.injected];
    this.imports = [...imports, ...this.imports];
  }

  /** Tells the replica's load how long the oldest message has waited. */
  measure(skewMs: number): void {
    const { inbox } = this.#membership;
    const first = inbox.held[0];
    if (first === undefined && inbox.behind) return;
    const now = this.#host.clock.now();
    const oldest = Math.min(now, this.injected[0]?.at ?? now, first === undefined ? now : timeOf(first) - skewMs);
    this.#host.load.waited(now - oldest);
  }

  begin(): Batch {
    const batch = new Batch();
    batch.injected = this.injected.splice(0, BATCH_SIZE);
    batch.imports = this.imports.splice(0);
    return batch;
  }

  async fill(batch: Batch, skewMs: number): Promise<void> {
    const engine = this.#engine;
    const { clock, telemetry } = this.#host;
    const { inbox, barrier } = this.#membership;
    batch.consumed = this.#consume(inbox);
    engine.chaining = inbox.head + batch.consumed >= barrier;
    for (const { letter } of batch.injected) engine.post(letter);
    while (!engine.run(clock.now())) await this.#loader.loadQueued();

    // A timer does not overtake a message that was committed before its deadline, however late this replica is.
    const next = inbox.held[batch.consumed];
    const now = clock.now();
    const until = Math.min(now, next === undefined ? (inbox.behind ? -Infinity : now) : timeOf(next) - skewMs);
    for (let left = BATCH_SIZE; left > 0; left--) {
      const due = engine.expire(now, until);
      if (due === undefined) break;
      telemetry.metrics.observe(lateness, (now - due) / 1000, []);
      // What waits for a record waits for the other timers too, so that one round trip loads for them all.
      engine.run(now);
    }
    while (!engine.run(now)) await this.#loader.loadQueued();
  }

  #consume({ held }: Inbox): number {
    let count = 0;
    for (let weight = 0; count < held.length && weight < BATCH_SIZE; count++) {
      for (const frames = new FrameReader(held[count]!); frames.next();) {
        try {
          const letter = frames.letter(this.#engine.partitions);
          weight += letter.key === undefined ? BROADCAST_WEIGHT : 1;
          this.#engine.enqueue(letter);
        } catch (error) {
          this.#host.telemetry.drop('undeliverable', 1, { service: frames.target, cause: String(error) });
        }
      }
    }
    return count;
  }
}
