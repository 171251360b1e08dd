import type { Stage } from './stage.ts';

/** Records that belong to the network or its subscribers. */
const PERMANENT = ['radio-network', 'visitor', 'visitor-alias'];
/** Records that stay a while after their call, to recognise a repeated message or to rest a number. */
const LINGERING = ['dialogue-opening', 'dialogue', 'transaction', 'map-versions', 'number-pool'];

/** The series of one metric that are not zero, as their first label and their value. */
export function seriesOf(metrics: string, name: string): [string, number][] {
  const matches = [...metrics.matchAll(new RegExp(`^${name}\\{\\w+="([^"]*)".* (\\d+)$`, 'gm'))];
  return matches.map(([, label, value]): [string, number] => [label!, Number(value)]).filter(([, value]) => value > 0);
}

/** By mailbox, from an MSC's metrics. `forGood` counts the records that linger too. */
export const recordsOfCalls = (metrics: string, forGood = false): [string, number][] =>
  seriesOf(metrics, 'baton_records').filter(
    ([mailbox]) => !PERMANENT.includes(mailbox) && (forGood || !LINGERING.includes(mailbox)),
  );

/** What a stage without calls should not have. */
export async function leftovers({ air, monitor, mscs }: Stage, forGood = false): Promise<string[]> {
  const found = monitor.open;
  for (const { name, sccp } of air.networks)
    if (sccp.connections.size > 0) found.push(`${sccp.connections.size} connections at ${name}`);
  if (found.length > 0) return found;
  for (const [name, msc] of mscs) {
    const metrics = await msc.metrics();
    for (const [mailbox, count] of recordsOfCalls(metrics, forGood))
      found.push(`${count} ${mailbox} records at ${name}`);
    for (const [service, count] of seriesOf(metrics, 'baton_faults_total'))
      found.push(`${count} faults of ${service} at ${name}`);
  }
  return found;
}
