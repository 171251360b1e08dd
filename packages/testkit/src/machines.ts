import type { Machine, Row } from '@baton/runtime';

/** What is wrong with a table: forgotten events, waits without a timer, open decisions and unreachable states. */
export function tableFaults<C, S extends string, E extends string, T extends string>(
  machine: Machine<C, S, E, T>,
): string[] {
  const { states, events, initial } = machine.table;
  const reached = new Set([initial, ...arrows(machine).map(({ row }) => row.to)]);
  return (Object.keys(states) as S[]).flatMap((name) => {
    const { choose, timer, rests, on, ignore } = states[name];
    const faults = reached.has(name) ? [] : ['is never reached'];
    if (choose) {
      if (choose.at(-1)?.if || choose.some((row) => !row.to)) faults.push('may not decide');
    } else {
      if (!timer && !rests) faults.push('waits without a timer');
      if (timer && !on?.expiry) faults.push('has no expiry row');
      for (const event of events) if (!machine.rows(name, event)) faults.push(`neither handles nor ignores ${event}`);
      for (const event of ignore ?? []) if (on?.[event]) faults.push(`both handles and ignores ${event}`);
    }
    return faults.map((fault) => `${name} ${fault}`);
  });
}

/** The table as a Mermaid state diagram. Rows that stay in their state are left out. */
export function stateDiagram<C, S extends string, E extends string, T extends string>(
  machine: Machine<C, S, E, T>,
): string {
  const { states, initial, inAnyState } = machine.table;
  const lines = [`[*] --> ${initial}`];
  for (const name of Object.keys(states) as S[]) {
    const { choose, timer } = states[name];
    if (choose) lines.unshift(`state ${name} <<choice>>`);
    if (timer) lines.push(`${name}: ${name} (${typeof timer === 'object' ? timer.oneOf.join(', ') : timer})`);
  }
  if (inAnyState) lines.push('any: any other state');
  const labels = new Map<string, string[]>();
  for (const { from, event, row } of arrows(machine)) {
    const arrow = `${from} --> ${row.to}`;
    const label = [event, row.if && `[${row.if.name}]`].filter(Boolean).join(' ') || 'else';
    if (row.to) labels.set(arrow, [...(labels.get(arrow) ?? []), label]);
  }
  for (const [arrow, all] of labels) lines.push(`${arrow}: ${all.join(', ')}`);
  return ['```mermaid', 'stateDiagram-v2', ...lines.map((line) => `  ${line}`), '```'].join('\n');
}

function arrows<C, S extends string, E extends string, T extends string>(
  machine: Machine<C, S, E, T>,
): { from: string; event: string; row: Row<C, S> }[] {
  const { states, inAnyState } = machine.table;
  const sources: [string, object][] = (Object.keys(states) as S[]).map((name) => [
    name,
    { '': states[name].choose, ...states[name].on },
  ]);
  return [...sources, ['any', inAnyState ?? {}] as const].flatMap(([from, on]) =>
    Object.entries(on).flatMap(([event, rows]) =>
      ([rows ?? []].flat() as Row<C, S>[]).map((row) => ({ from, event, row })),
    ),
  );
}
