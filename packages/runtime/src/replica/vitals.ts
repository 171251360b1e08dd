import { performance } from 'node:perf_hooks';
import type { Partition } from '../engine/records.ts';
import * as measures from '../telemetry/measures.ts';
import type { Backend, Host } from './backend.ts';
import { systemClock } from './clock.ts';

const sum = <T>(items: readonly T[], valueOf: (item: T) => number): number =>
  items.reduce((total, item) => total + valueOf(item), 0);

/** The metrics that every replica has, whatever its store. */
export function watchVitals(host: Host, { engines }: Backend): void {
  const { metrics } = host.telemetry;
  const mailboxes = host.actors.map((actor) => actor.mailbox);
  const count = (name: string, valueOf: (partition: Partition) => number): number =>
    sum(engines, (engine) => sum(engine.partitions.get(name) ?? [], valueOf));

  for (const service of host.services) metrics.declare(measures.faults, [service]);
  metrics.collect(measures.steps, (set) => set(sum(engines, (engine) => engine.steps)));
  metrics.collect(measures.pressure, (set) => set(host.load.pressure));
  metrics.collect(measures.backlog, (set) => set(host.load.backlogMs / 1000));
  metrics.collect(measures.records, (set) => {
    for (const { name } of mailboxes)
      set(
        count(name, (partition) => partition.cells.size),
        name,
      );
  });
  metrics.collect(measures.lanes, (set) => {
    for (const service of host.services) {
      const { name } = mailboxes.find((mailbox) => mailbox.service === service)!;
      set(
        count(name, (partition) => Number(partition.owned)),
        service,
      );
    }
  });
  if (host.clock !== systemClock) return;

  metrics.collect(measures.busySeconds, (set) => set(performance.eventLoopUtilization().active / 1000));
  metrics.collect(measures.cpuSeconds, (set) => set(sum(Object.values(process.cpuUsage()), (micros) => micros / 1e6)));
  metrics.collect(measures.residentBytes, (set) => set(process.memoryUsage.rss()));
  metrics.collect(measures.heapBytes, (set) => set(process.memoryUsage().heapUsed));
}
