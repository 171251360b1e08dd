import type { Letter } from '../engine/outputs.ts';
import { Alarm, sleep } from '../replica/clock.ts';
import type { Import } from './batch.ts';
import type { Context } from './context.ts';
import type { Push } from './push.ts';
import { Refusal, Session, SURVEY_MS } from './session.ts';
import type { ShardStore } from './store.ts';

/** Without the bus, messages from other replicas are found by asking. */
const POLL_MS = 10;
const RETRY_MS = 50;

/** Decides when a session needs another round. */
export class Shard {
  readonly session: Session;
  readonly #context: Context;
  readonly #index: number;
  readonly #store: ShardStore;
  readonly #alarm: Alarm;
  readonly #heartbeat: Alarm;
  #waiters: { readonly flushed: boolean; readonly resolve: () => void }[] = [];
  #running = false;
  #failing = false;
  #closed = false;

  constructor(context: Context, index: number, store: ShardStore) {
    this.#context = context;
    this.#index = index;
    this.#store = store;
    this.session = new Session(context, index, store, this.wake);
    this.#alarm = new Alarm(context.host.clock, () => void this.#run());
    this.#heartbeat = new Alarm(context.host.clock, () => this.#keepLease());
  }

  /** A round starts once the event loop has read its sockets, so that all they hold shares a commit. */
  readonly wake = (): void => {
    if (!this.#running) this.#alarm.by(0);
  };

  inject(letter: Letter): boolean {
    this.wake();
    return !this.#closed && this.session.intake.inject(letter, this.#context.shardCount);
  }

  import(parcels: Import['parcels']): Promise<void> {
    this.wake();
    return new Promise((done) => this.session.intake.imports.push({ parcels, done }));
  }

  receive({ version, entries }: Push): void {
    const { membership } = this.session;
    if (version !== membership.directory.version) return this.poll();
    for (const { inbox, position, entry } of entries) membership.inboxNamed(inbox)?.offer(position, entry);
    if (!this.#running && this.#hasWork()) this.wake();
  }

  poll(): void {
    this.session.curious = true;
    this.wake();
  }

  /** The replica's wish has changed. */
  review(): void {
    this.session.membership.outdated = true;
    this.wake();
  }

  /** Resolves once the directory agrees with the wish and, if `flushed`, all that was injected is committed. */
  settled(flushed: boolean): Promise<void> {
    this.wake();
    return new Promise((resolve) => (this.#closed ? resolve() : this.#waiters.push({ flushed, resolve })));
  }

  close(): void {
    this.#closed = true;
    this.#alarm.stop();
    this.#heartbeat.stop();
    for (const { resolve } of this.#waiters.splice(0)) resolve();
  }

  async #run(): Promise<void> {
    const { session } = this;
    const { clock } = this.#context.host;
    this.#running = true;
    this.#heartbeat.by(clock.now() + SURVEY_MS);
    if (this.#hasWork() || clock.now() >= this.#nextRound()) {
      try {
        await session.round();
        if (this.#failing) this.#context.storeChanged(this.#index);
        this.#failing = false;
      } catch (error) {
        await this.#recover(error);
      }
    }
    this.#running = false;
    if (this.#context.leaving && session.membership.own === undefined && !session.membership.outdated) {
      return this.close();
    }
    if (this.#waiters.length > 0) this.#release();
    this.#alarm.by(this.#hasWork() ? 0 : this.#nextRound());
  }

  async #recover(error: unknown): Promise<void> {
    if (this.#closed) return;
    const { clock, telemetry } = this.#context.host;
    this.session.doubt();
    if (error instanceof Refusal) {
      return telemetry.logs.write('warn', 'the store refused a commit; joining again', { reason: error.message });
    }
    if (!this.#failing) this.#context.storeChanged(this.#index, error);
    this.#failing = true;
    await sleep(clock, RETRY_MS);
  }

  #hasWork(): boolean {
    const { curious, membership, intake, loader, courier } = this.session;
    const { inbox, portInboxes, outdated } = membership;
    if (curious || outdated || !intake.empty || !loader.complete || courier.forwarded > 0) return true;
    if (inbox.held.length > 0 || inbox.behind) return true;
    for (const [id, port] of portInboxes) {
      if ((port.held.length > 0 || port.behind) && this.#context.ports.get(id)?.paused === false) return true;
    }
    return false;
  }

  #nextRound(): number {
    const { engine, membership, surveyedAt, renewedAt } = this.session;
    const polls = !this.#context.busUp && membership.directory.members.length > 1;
    return Math.min(engine.nextDeadline, surveyedAt + SURVEY_MS, polls ? renewedAt + POLL_MS : Infinity);
  }

  #release(): void {
    const { membership, intake, courier } = this.session;
    if (membership.outdated) return;
    const empty = intake.empty && !courier.busy && courier.forwarded === 0;
    for (const waiter of this.#waiters.splice(0)) {
      if (empty || !waiter.flushed) waiter.resolve();
      else this.#waiters.push(waiter);
    }
  }

  /** A round that loads a lane or waits for Redis's replicas can outlast the lease. */
  #keepLease(): void {
    const { id, clock, load } = this.#context.host;
    if (!this.#running || this.#failing) return;
    this.#heartbeat.by(clock.now() + SURVEY_MS);
    // A failure also meets the round's own call, which reports it.
    if (clock.now() - this.session.renewedAt >= SURVEY_MS) this.#store.renew(id, load.pressure).catch(() => {});
  }
}
