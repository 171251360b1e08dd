import type { Host, PortEnd } from '../replica/backend.ts';
import { FrameReader } from './format.ts';

export interface LocalPort {
  readonly id: number;
  readonly end: PortEnd;
  routes: ReadonlyMap<string, number>;
  paused: boolean;
  /** Its `close` has resolved. */
  closed: boolean;
}

/** Entries that a commit took from a port's inbox. */
export interface Delivery {
  readonly port: LocalPort;
  readonly entries: readonly Buffer[];
}

export function deliver({ port, entries }: Delivery, host: Host, skewMs: number): void {
  const { outlet } = port.end;
  const oldest = host.clock.now() - outlet.ttlMs;
  for (const entry of entries) {
    for (const frames = new FrameReader(entry); frames.next();) {
      try {
        const emission = frames.emission(outlet, skewMs);
        if (emission.at > oldest && !port.closed) port.end.deliver(emission);
        else host.telemetry.drop('expired', 1, { outlet: outlet.name, route: emission.route });
      } catch (error) {
        host.telemetry.drop('undeliverable', 1, { outlet: outlet.name, cause: String(error) });
      }
    }
  }
}
