import type { Emission } from '../engine/outputs.ts';
import type { Host, PortEnd } from '../replica/backend.ts';
import { preferredPorts, servedRoute } from '../replica/routes.ts';
import type { Port } from '../service.ts';

const MAX_WAITING = 100_000;

interface OpenPort {
  readonly end: PortEnd;
  routes: ReadonlyMap<string, number>;
  paused: boolean;
}

/** The ports of one outlet, and the messages that wait for one. */
export class EmbeddedOutlet {
  readonly #host: Host;
  readonly #wake: () => void;
  readonly #ports = new Set<OpenPort>();
  #routes = new Map<string, OpenPort[]>();
  #waiting: Emission[] = [];
  /** A port has changed, so what waits has to be tried again before anything newer. */
  #changed = false;

  constructor(host: Host, wake: () => void) {
    this.#host = host;
    this.#wake = wake;
  }

  get waiting(): number {
    return this.#waiting.length;
  }

  get nextExpiry(): number {
    const first = this.#waiting[0];
    return first === undefined ? Infinity : first.at + first.to.ttlMs;
  }

  open(end: PortEnd): Port {
    const port: OpenPort = { end, routes: new Map(), paused: false };
    this.#ports.add(port);
    return {
      serve: (routes) => {
        port.routes = new Map(routes);
        this.#reroute();
      },
      pause: (paused) => {
        const resumed = port.paused && !paused;
        port.paused = paused;
        if (resumed) this.#retrySoon();
      },
      close: async () => {
        this.#ports.delete(port);
        this.#reroute();
      },
    };
  }

  isServed(route: string): boolean {
    return this.#routes.has(route);
  }

  emit(emission: Emission): void {
    const ports = this.#routes.get(servedRoute(emission.route));
    const port = ports?.[emission.lane % ports.length];
    if (port !== undefined && !port.paused && !this.#changed) port.end.deliver(emission);
    else if (this.#waiting.length < MAX_WAITING) this.#waiting.push(emission);
    else this.#host.telemetry.drop('queue_full', 1, { outlet: emission.to.name });
  }

  /** Drops what has waited too long, and delivers what now can be. */
  retry(now: number): void {
    if (this.nextExpiry <= now) {
      const alive = this.#waiting.findIndex(({ at, to }) => at + to.ttlMs > now);
      const expired = this.#waiting.splice(0, alive < 0 ? Infinity : alive);
      this.#host.telemetry.drop('expired', expired.length, { outlet: expired[0]!.to.name, route: expired[0]!.route });
    }
    if (!this.#changed) return;
    this.#changed = false;
    for (const emission of this.#waiting.splice(0)) this.emit(emission);
  }

  #reroute(): void {
    this.#routes = preferredPorts(this.#ports, (port) => port.routes);
    this.#retrySoon();
  }

  #retrySoon(): void {
    this.#changed = true;
    this.#wake();
  }
}
