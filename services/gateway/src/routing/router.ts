import { type Edge, pointCodeRoute, radioNetworks } from '@baton/contracts';
import type { ProtocolData } from '@baton/protocols/m3ua';
import { Inbound } from './inbound.ts';
import { Intake } from './intake.ts';
import { Plan } from './plan.ts';
import { Buckets } from './rate.ts';
import type { Session } from './session.ts';

/** Sees every SCCP and ISUP message, with its routing label, as it crosses a link. It must not change it. */
export type Tap = (direction: 'in' | 'out', link: string, data: ProtocolData) => void;

const LINES_PER_SECOND = 1;

/** What one replica's associations share. */
export class Router {
  readonly edge: Edge;
  readonly tap: Tap | undefined;
  readonly intake: Intake;
  readonly inbound: Inbound;
  /** In the order in which they became active. */
  readonly active = new Set<Session>();
  closing = false;
  readonly #changed: () => void;
  readonly #lines = new Buckets();
  readonly #reachable = new Set<string>();
  #plan: Plan;
  #ports = 0;

  constructor(edge: Edge, tap: Tap | undefined, changed: () => void) {
    this.edge = edge;
    this.tap = tap;
    this.#changed = changed;
    this.#plan = new Plan(edge.config);
    this.intake = new Intake(edge);
    this.inbound = new Inbound(edge, { send: (to, key, message) => this.intake.offer(undefined, to, key, message) });
  }

  get plan(): Plan {
    if (this.#plan.config !== this.edge.config) this.#plan = new Plan(this.edge.config);
    return this.#plan;
  }

  /** Returns a name for its port. */
  enlist(session: Session): string {
    this.active.add(session);
    return `${session.link.name}.${++this.#ports}`;
  }

  /** A flood is counted in full, but logged once a second for each reason. */
  mayLog(reason: string): boolean {
    return this.#lines.take(reason, LINES_PER_SECOND, this.edge.clock.now());
  }

  serves(route: string): boolean {
    return [...this.active].some((session) => session.routes.has(route));
  }

  /** Brings every port's routes up to date, and tells the radio networks whose way has come or gone. */
  reroute(): void {
    const { plan } = this;
    const sessions = [...this.active];
    for (const [index, session] of sessions.entries()) {
      const newer = sessions.slice(index + 1).filter(({ link }) => link.name === session.link.name);
      session.serve(
        session.path.routes(
          plan,
          newer.map(({ path }) => path),
        ),
      );
    }
    for (const { name, pointCode } of plan.config.ran) {
      const value = this.serves(pointCodeRoute(pointCode));
      if (value === this.#reachable.has(name)) continue;
      if (value) this.#reachable.add(name);
      else this.#reachable.delete(name);
      this.intake.offer(undefined, radioNetworks, name, { body: { $case: 'reachable', value } });
    }
    this.#changed();
  }
}
