import { once } from 'node:events';
import { open } from 'node:fs/promises';
import {
  captureOf,
  ladderOf,
  messagesOf,
  openStage,
  roam,
  type Run,
  runScenario,
  SCENARIOS,
  violationText,
} from '@baton/lab';
import { UsageError } from '../errors.ts';
import { complain, print } from '../output.ts';

interface Flags {
  list?: boolean;
  pcap?: string;
  all?: boolean;
  console?: boolean;
  json?: boolean;
}

function list(json: boolean | undefined): Promise<void> {
  const scenarios = [...SCENARIOS].map(([name, { summary }]) => ({ name, summary }));
  return print(json ? JSON.stringify(scenarios) : scenarios.map(({ name }) => name).join('\n'));
}

async function keepRunning(json: boolean | undefined): Promise<void> {
  const signalled = Promise.race(['SIGINT', 'SIGTERM'].map((signal) => once(process, signal)));
  const stage = await openStage({
    network: { overrides: () => ({ api: { http: '127.0.0.1:0', grpc: '127.0.0.1:0' } }) },
    onViolation: (violation) => complain(violationText(violation)),
  });
  const stopRoaming = roam(stage);
  const mscs = [...stage.mscs]
    .map(([name, { http, grpc }]) => ({ name, console: `http://${http}/`, grpc }))
    .sort((a, b) => a.name.localeCompare(b.name));
  await print(
    json ? JSON.stringify({ mscs }) : mscs.map((msc) => `${msc.name}  ${msc.console}  gRPC ${msc.grpc}`).join('\n'),
  );
  complain('mobiles are roaming between these MSCs; press Ctrl-C to stop');
  await signalled;
  stopRoaming();
  await stage.close();
}

function asJson(name: string, run: Run): string {
  const all = messagesOf(run);
  const messages = all.map(({ at, from, to, label }) => ({
    ms: Number((at - all[0]!.at).toFixed(3)),
    from,
    to,
    label,
  }));
  return JSON.stringify({
    scenario: name,
    summary: run.scenario.summary,
    passed: !run.failure,
    failure: run.failure,
    messages,
  });
}

function asText(name: string, run: Run, all: boolean): string {
  const parts = [`${name}: ${run.scenario.summary}`, ladderOf(run, all || run.failure !== undefined)];
  const hint = all ? '' : ' (--all shows them)';
  if (!run.failure)
    parts.push(`Completed: ${messagesOf(run).length} messages crossed the wires${hint}, and nothing was left behind.`);
  return parts.join('\n\n');
}

export async function demo(given: string | undefined, flags: Flags): Promise<void> {
  if (given !== undefined && (flags.list || flags.console))
    throw new UsageError(`--${flags.list ? 'list' : 'console'} takes no scenario`);
  if (flags.list) return list(flags.json);
  if (flags.console) return keepRunning(flags.json);
  const name = given ?? 'basic';
  const scenario = SCENARIOS.get(name);
  if (!scenario)
    throw new UsageError(
      `there is no scenario ${JSON.stringify(name)}; expected one of ${[...SCENARIOS.keys()].join(', ')}`,
    );

  const unwritable = (error: Error): never => {
    throw new UsageError(`--pcap: ${error.message}`);
  };
  const file = flags.pcap === undefined ? undefined : await open(flags.pcap, 'w').catch(unwritable);
  const run = await runScenario(scenario);
  await file?.writeFile(captureOf(run));
  await file?.close();
  await print(flags.json ? asJson(name, run) : asText(name, run, flags.all ?? false));
  if (run.failure) throw new Error(`${name} failed: ${run.failure}`);
}
