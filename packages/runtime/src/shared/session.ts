import { Engine } from '../engine/engine.ts';
import * as measures from '../telemetry/measures.ts';
import { Attempt, Stamp } from './attempt.ts';
import { Batch } from './batch.ts';
import type { Context } from './context.ts';
import { Courier } from './courier.ts';
import { Directory } from './directory.ts';
import { unpackState } from './format.ts';
import { Intake } from './intake.ts';
import { Loader } from './loader.ts';
import { Membership } from './membership.ts';
import { LEASE_MS, type Accepted, type Extras, type ShardStore, type Transaction } from './store.ts';

/** How often a replica renews its lease when it is idle, and looks at the others'. */
export const SURVEY_MS = 150;
const SWEEP_MS = 1000;
const ID_BLOCK = 2 ** 20;

/** The store answered, and will not take this replica's word any more. */
export class Refusal extends Error {}

/** One replica's dealings with one shard: one round at a time, and each ends in one commit. */
export class Session {
  readonly engine: Engine;
  readonly loader: Loader;
  readonly membership: Membership;
  readonly intake: Intake;
  readonly courier: Courier;
  readonly stamp: Stamp;
  /** The store may have news. */
  curious = false;
  /** The size of each waiting list, where this replica is the one that sweeps them. */
  waiting: Record<string, number> = {};
  renewedAt = -Infinity;
  surveyedAt = -Infinity;
  readonly #context: Context;
  readonly #shard: number;
  readonly #store: ShardStore;
  #commits = 0;
  #idsEnd = 0;
  #sweptAt = -Infinity;
  #announced: string | undefined;
  /** The batch that is being filled, and the attempt whose fate is not yet known. */
  #batch: Batch | undefined;
  #attempt: Attempt | undefined;

  constructor(context: Context, shard: number, store: ShardStore, wake: () => void) {
    const { host } = context;
    this.#context = context;
    this.#shard = shard;
    this.#store = store;
    this.engine = new Engine(host.actors, host, (actor, packed) => unpackState(actor.record!, packed));
    this.engine.reset();
    this.loader = new Loader(this.engine, store);
    this.membership = new Membership(context, shard, this.engine, this.loader);
    this.intake = new Intake(host, this.engine, this.loader, this.membership);
    this.courier = new Courier(context, shard, wake);
    this.stamp = new Stamp(context);
  }

  async round(): Promise<void> {
    const { membership, intake, loader, stamp } = this;
    if (membership.outdated && (await this.#revise())) return;
    // Nothing is loaded until a commit under the new directory has shown that the lanes are this replica's.
    if (membership.barrier === Infinity) return this.#commit(new Batch());
    if (!loader.prepared) await loader.prepare();
    intake.measure(stamp.skewMs);
    const batch = (this.#batch = intake.begin());
    await intake.fill(batch, stamp.skewMs);
    batch.pack(this.engine.takeChanges(), this.#context, stamp.skewMs);
    await this.#commit(batch);
    if (!loader.complete) await loader.loadMore();
  }

  /** Doubt means reload: memory is dropped, and the next round joins again. */
  doubt(): void {
    if (this.membership.own !== undefined) this.#context.host.telemetry.metrics.add(measures.reloads, []);
    if (this.#batch !== undefined && this.#attempt === undefined) this.intake.restore(this.#batch);
    this.#batch = undefined;
    this.#announced = undefined;
    this.membership.reset();
    this.intake.measure(this.stamp.skewMs);
  }

  /** Changes the directory, if it needs it. */
  async #revise(): Promise<boolean> {
    const { membership } = this;
    const { host } = this.#context;
    const joins = membership.own === undefined;
    const proposal = membership.propose();
    if (proposal === undefined) return false;
    const { next, change } = proposal;
    const extras = { change, reserveIds: joins, survey: [] };
    const outcome = await this.#send(undefined, extras, joins);
    if (outcome === undefined) return true;

    membership.adopt(next);
    for (const id of membership.others) {
      this.#context.push(id, { shard: this.#shard, version: next.version, entries: [], notes: [] });
    }
    for (const id of change.evicted) {
      host.telemetry.metrics.add(measures.evictions, []);
      if (this.#shard === 0) host.telemetry.logs.write('warn', 'a replica lost its lease', { lost: id });
    }
    this.curious = true;
    if (joins) this.#settle(outcome.findings.commits!);
    return true;
  }

  /** The store's count of this replica's commits tells whether the doubtful one was applied. */
  #settle(commits: number): void {
    const attempt = this.#attempt;
    const applied = commits === this.#commits + 1;
    this.#attempt = undefined;
    this.#commits = Math.max(0, commits);
    if (attempt === undefined) return;
    if (applied) return attempt.finish();
    const { injected, imports } = attempt.batch;
    this.intake.restore({ injected: commits < 0 ? [] : injected, imports });
    if (commits < 0) this.#context.host.telemetry.drop('doubt', injected.length);
  }

  async #commit(batch: Batch): Promise<void> {
    const { membership } = this;
    for (;;) {
      this.curious = false;
      const attempt = (this.#attempt = new Attempt(batch, this.#context, this.#shard, membership, this.stamp));
      const extras = this.#extras(attempt);
      const outcome = await this.#send(attempt, extras, false);
      this.#attempt = undefined;
      if (outcome === undefined) continue;

      this.#batch = undefined;
      attempt.accepted(outcome);
      const { inbox } = membership;
      if (membership.barrier === Infinity || attempt.appends.some(({ list }) => list === inbox.name)) {
        membership.barrier = inbox.tail;
      }
      if (extras !== undefined) this.#digest(extras, outcome);
      return attempt.finish();
    }
  }

  #extras({ outbox }: Attempt): Extras | undefined {
    const { host, announced, shardCount } = this.#context;
    const now = host.clock.now();
    let extras: Extras | undefined;
    if (Math.abs(now - this.surveyedAt) >= SURVEY_MS) {
      const sweeps = this.membership.directory.members[0]!.id === host.id;
      extras = { survey: this.membership.others, sweep: sweeps && now - this.#sweptAt >= SWEEP_MS };
    }
    if (this.#idsEnd - this.engine.serial < ID_BLOCK / 2) (extras ??= {}).reserveIds = true;
    if (this.#shard === 0 && announced !== this.#announced) (extras ??= {}).announced = announced;
    const { forwarded } = this.courier;
    if (shardCount > 1 && (outbox !== undefined || forwarded > 0 || extras?.survey !== undefined)) {
      (extras ??= {}).outbox = { add: outbox, forwarded };
    }
    return extras;
  }

  #digest({ survey, sweep, announced, outbox }: Extras, outcome: Accepted): void {
    const { clock, telemetry } = this.#context.host;
    if (announced !== undefined) this.#announced = announced;
    if (outbox !== undefined) this.courier.carry(outbox.forwarded, outcome.outbox);
    if (survey === undefined) return;
    this.surveyedAt = clock.now();
    this.membership.surveyed(survey, outcome.findings);
    if (!sweep) return;
    this.#sweptAt = clock.now();
    this.waiting = outcome.findings.waiting ?? {};
    telemetry.drop('expired', outcome.findings.expired ?? 0);
  }

  /** Undefined if it has to be tried again under another directory. */
  async #send(attempt: Attempt | undefined, extras: Extras | undefined, joins: boolean): Promise<Accepted | undefined> {
    const { membership } = this;
    const { id, clock, load, telemetry } = this.#context.host;
    const transaction: Transaction = {
      member: id,
      version: membership.directory.version,
      commits: joins ? undefined : this.#commits,
      pressure: load.pressure,
      takes: attempt?.takes ?? [],
      writes: attempt?.batch.writes,
      appends: attempt?.appends ?? [],
      reads: attempt?.reads ?? [],
      leaves: (attempt ?? this.#attempt)?.leaves ?? false,
      extras,
    };
    const sentAt = clock.now();
    const outcome = await this.#store.commit(transaction);
    if (outcome.refusal !== undefined) {
      membership.outdated = true;
      const fenced = outcome.refusal === 'stale' && !membership.learn(Directory.parse(outcome.directory));
      const reason = fenced ? 'fenced' : outcome.refusal;
      telemetry.metrics.add(measures.refusals, [reason]);
      if (reason === 'fenced' || reason === 'rolled_back') throw new Refusal(reason);
      return undefined;
    }

    const now = clock.now();
    const { idBlock, time } = outcome.findings;
    telemetry.metrics.add(measures.commits, []);
    if (!joins) this.#commits++;
    if (joins || now - this.renewedAt > LEASE_MS) membership.forgive();
    this.renewedAt = now;
    if (idBlock !== undefined) {
      this.engine.serial = idBlock * ID_BLOCK;
      this.#idsEnd = this.engine.serial + ID_BLOCK;
    }
    // The store read its clock between the two readings here. Only a skew that this rules out is corrected.
    if (time !== undefined) this.stamp.skewMs = Math.min(time - sentAt, Math.max(time - now, this.stamp.skewMs));
    return outcome;
  }
}
