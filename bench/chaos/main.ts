// `make chaos`, or `node bench/chaos/main.ts [WORD...]` for the faults whose store and name have all the words.
// It fails if a call or message is lost where none may be. A stall beyond its target is only marked.
import { mkdirSync, writeFileSync } from 'node:fs';
import type { StoreKind } from '../rig/fleet.ts';
import { pairOfMscs } from '../rig/settings.ts';
import { note, withFleet } from '../rig/trial.ts';
import { type Fault, FAULTS } from './faults.ts';
import { type Outcome, Siege } from './siege.ts';

type Name = keyof typeof FAULTS;

export interface ChaosResult extends Outcome {
  readonly store: StoreKind;
  readonly fault: Name;
  readonly stallTargetMs: number | undefined;
  readonly broken: string[];
}

const HELD = Number(process.env.HELD ?? 10_000);
const NAMES = Object.keys(FAULTS) as Name[];
const RUNS: [StoreKind, Name[]][] = [
  ['append-only', NAMES.filter((name) => name !== 'a Sentinel failover')],
  ['sentinel', ['none', 'a Sentinel failover']],
  ['cluster', NAMES.filter((name) => /^none|replica of|rolling|NATS|each gateway/.test(name))],
];

function judge({ loses }: Fault, { handovers, newCalls, cost, dropped, lostDtap, wrong }: Outcome): string[] {
  const failures = (tally: Record<string, number>): string[] =>
    Object.keys(tally).filter((name) => name !== 'completed');
  // What follows a lost message may be out of turn, but never a repeat or a reset.
  const faults = Object.keys(wrong).filter((name) => loses !== 'messages' || /^(repeated|reset|a timer)/.test(name));
  return [
    ...faults,
    ...(handovers.completed ? [] : ['no handover completed']),
    ...(dropped + (loses === 'messages' ? 0 : cost) > 0 ? ['calls dropped'] : []),
    ...(loses === 'nothing' ? [...failures(handovers), ...failures(newCalls), ...(lostDtap ? ['DTAP lost'] : [])] : []),
  ];
}

const words = process.argv.slice(2);
const results: ChaosResult[] = [];
for (const [store, all] of RUNS) {
  const names = all.filter((name) => words.every((word) => new RegExp(word).test(`${store} ${name}`)));
  if (names.length === 0) continue;
  const more = { timers: { Tias: '90s' } };
  const [settings] = await pairOfMscs({ gateways: 2, keys: true, throughGenerator: true, more });
  await withFleet({ layout: 'apart', replicas: 2, store }, [settings!], async (fleet, field) => {
    const siege = new Siege(fleet, field);
    note(`${store}: setting up ${HELD} calls`);
    await siege.hold(HELD);
    for (const name of names) {
      const fault: Fault = FAULTS[name];
      const outcome = await siege.during(() => fault.inflict(fleet), name === names.at(-1));
      const { stallTargetMs } = fault;
      const broken = judge(fault, outcome);
      const slow = outcome.stallMs > (stallTargetMs ?? Infinity) ? ` (the stall is over ${stallTargetMs} ms)` : '';
      results.push({ store, fault: name, ...outcome, stallTargetMs, broken });
      console.log(
        `${broken.length > 0 ? `FAILED (${broken.join(', ')})` : 'held'}: ${store}, ${name}${slow}\n  ${JSON.stringify(outcome)}`,
      );
      if (broken.length > 0) process.exitCode = 1;
    }
    const leaks = Object.keys(await siege.lift());
    console.log(
      leaks.length > 0 ? `FAILED: ${store} leaked ${leaks.slice(0, 20).join(', ')}` : `held: ${store} leaked nothing`,
    );
    if (leaks.length > 0) process.exitCode = 1;
  });
}
mkdirSync('build', { recursive: true });
writeFileSync('build/chaos.json', JSON.stringify(results));
