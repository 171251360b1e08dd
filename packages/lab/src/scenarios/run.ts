// Plays scenarios, and turns what crossed the wires into a ladder or a capture.
import { drawLadder, writePcap } from '@baton/capture';
import { maskTransfers } from '@baton/capture/mask';
import { leftovers } from '../stage/leftovers.ts';
import type { WireMessage } from '../stage/monitor.ts';
import { Stage, type StageOptions } from '../stage/stage.ts';
import { type Line, type Scenario, Script } from './script.ts';

export interface Run {
  readonly scenario: Scenario;
  readonly lines: readonly Line[];
  /** Why it failed, if it did. */
  readonly failure?: string;
}

/** The anchor's radio networks stand to its left, so that most arrows are short. */
const COLUMNS = [
  'bsc-a2',
  'rnc-a',
  'bsc-a',
  'msc-a',
  'msc-b',
  'bsc-b',
  'bsc-b2',
  'rnc-b',
  'msc-c',
  'bsc-c',
  'bsc-c2',
  'rnc-c',
];

async function perform(stage: Stage, scenario: Scenario, prepare?: (script: Script) => Promise<void>): Promise<Run> {
  const lines: Line[] = [];
  const script = new Script(stage, lines);
  stage.listeners.add(script.record);
  try {
    await prepare?.(script);
    await scenario.play(script);
    let left: string[] = [];
    await stage.until(
      () => `the end of ${left.join('; ')}`,
      async () => (left = await leftovers(stage)).length === 0,
    );
    return { scenario, lines };
  } catch (error) {
    return { scenario, lines, failure: (error as Error).message };
  } finally {
    stage.listeners.delete(script.record);
  }
}

/** On an open stage that has the scenario's network, and no calls. It passes if nothing is left of it afterwards. */
export const playScenario = (stage: Stage, scenario: Scenario): Promise<Run> => perform(stage, scenario);

/** As `playScenario`, on a stage of its own. */
export async function runScenario(scenario: Scenario, options: StageOptions = {}): Promise<Run> {
  const stage = new Stage({ ...options, network: { ...scenario.network, ...options.network } });
  try {
    return await perform(stage, scenario, (script) => script.aside(undefined, () => stage.open()));
  } finally {
    await stage.close();
  }
}

export const messagesOf = ({ lines }: Run): WireMessage[] => lines.filter((line) => 'label' in line);

/** Every message, with zeros in place of keys. */
export const captureOf = (run: Run): Buffer => writePcap(maskTransfers(messagesOf(run)));

/** Unless `all`, without what only prepares or checks the scenario, SCCP's own messages, and mostly DTAP. */
export function ladderOf({ scenario, lines }: Run, all = false): string {
  const dull = scenario.showsDtap ? /^SCCP|DTAP STATUS/ : /^SCCP|DTAP/;
  const rows = lines.filter((line) => all || 'note' in line || !(line.aside || dull.test(line.label)));
  return drawLadder({ columns: COLUMNS, rows });
}
