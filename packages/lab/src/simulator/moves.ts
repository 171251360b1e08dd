// One handover: where to, how the radios behave, and what must come of it.
import type { Traveller } from '../mobile/traveller.ts';
import {
  type Admission,
  type Cell,
  type HandoverOutcome,
  type HandoverPlan,
  type System,
  systemOf,
} from '../radio/types.ts';
import type { Story } from './story.ts';
import { STALL_MS } from './weather.ts';
import type { World } from './world.ts';

export interface Move extends HandoverPlan {
  readonly targets: readonly Cell[];
  readonly admissions?: readonly Admission[];
  readonly expected: readonly HandoverOutcome[];
}

const AFTERMATH_MS = 12_000;
const LIMIT_MS = 40_000;

/** The lab's location area codes have their MSC's digit in the hundreds. */
const mscOf = ({ lac }: Cell): number => Math.floor(lac / 100);
const anchorOf = ({ imsi }: Traveller): number => Number(imsi[5]);
const OLD_MSC = 3;

export function someCell({ dice, air }: World, { cell }: Traveller, system?: System): Cell {
  const cells = air.networks.flatMap(({ cells }) => cells);
  return dice.pick(cells.filter((each) => each !== cell && (system ?? systemOf(each)) === systemOf(each)));
}

function isOverOldDialogue({ setting }: World, mobile: Traveller): boolean {
  const ends = new Set([mscOf(mobile.cell), anchorOf(mobile)]);
  return setting.mapVersion < 3 && ends.size > 1 && ends.has(OLD_MSC);
}

export function planMove(world: World, mobile: Traveller): Move {
  const { dice } = world;
  let target = someCell(world, mobile);
  // Below version 3, MSC-B has only Kc. The CK and IK that it derives are not those of a USIM (33.102 §6.8.2).
  if (mscOf(target) === mscOf(mobile.cell) && isOverOldDialogue(world, mobile)) target = someCell(world, mobile, 'gsm');
  const targets = [target];
  const fromUmts = systemOf(mobile.cell) === 'umts';
  const twist = dice.weighted({
    none: 70,
    queue: 5,
    refuse: 5,
    secondCell: fromUmts || systemOf(target) === 'umts' ? 0 : 5,
    silent: 1,
    revert: 6,
    lost: 0.5,
    cancel: fromUmts ? 8 : 0,
  });
  switch (twist) {
    case 'none':
      return { targets, omitDetect: dice.chance(0.1), repeatUplink: dice.chance(0.1), expected: ['completed'] };
    case 'queue':
      return { targets, admissions: [{ queueMs: dice.between(0, 2000) }], expected: ['completed'] };
    case 'refuse':
      return { targets, admissions: [{ refuse: true }], expected: ['rejected'] };
    case 'secondCell':
      return {
        targets: [target, someCell(world, mobile, 'gsm')],
        admissions: [{ refuse: true }],
        expected: ['completed'],
      };
    case 'silent':
      return { targets, admissions: [{ silent: true }], expected: ['rejected', 'completed'] };
    case 'revert':
      return { targets, mobile: 'revert', expected: ['reverted'] };
    case 'lost':
      return { targets, mobile: 'lost', expected: ['lost'] };
    case 'cancel':
      return {
        targets,
        cancel: dice.chance(0.3) ? 'onCommand' : dice.between(0, 1200),
        expected: ['cancelled', 'completed'],
      };
  }
}

/** Numbers and circuits may be out, and UMTS needs version 3 on every dialogue that the request passes. */
function mayBeRefused({ setting }: World, mobile: Traveller, target: Cell): boolean {
  const mscs = [mscOf(mobile.cell), mscOf(target), anchorOf(mobile)];
  if (new Set(mscs).size > 1 && setting.scarce) return true;
  return setting.mapVersion < 3 && mscs.includes(OLD_MSC) && (systemOf(target) === 'umts' || setting.mapVersion === 1);
}

function kindOf(mobile: Traveller, target: Cell): string {
  const [from, to, anchor] = [mscOf(mobile.cell), mscOf(target), anchorOf(mobile)];
  if (from === to) return 'within an MSC';
  return from === anchor ? 'basic' : to === anchor ? 'handback' : 'to a third MSC';
}

export async function move(
  world: World,
  story: Story,
  mobile: Traveller,
  plan: Move,
  isEnding = () => false,
): Promise<void> {
  const { targets, admissions = [], expected, ...behaviour } = plan;
  const kind = kindOf(mobile, targets[0]!);
  const refusable = targets.some((target) => mayBeRefused(world, mobile, target));
  // The two parties of a call cannot tell whose turn it is to be refused, so neither is. Nor is one that just cancelled.
  const alone = story.mobiles.length === 1 && world.clock.now() > story.cancelledAt + AFTERMATH_MS;
  story.admissions = alone ? [...admissions] : [];
  const passed = [mscOf(mobile.cell), anchorOf(mobile)].map((digit) => world.mscs[digit - 1]!);
  const askedAt = world.clock.now();
  if (!mobile.handOver(targets, plan)) return;
  const cells = targets.map(({ lac, ci }) => `${lac}-${ci}`).join(', ');
  story.log.push(`${mobile.imsi} asks for ${cells} ${JSON.stringify(Object.assign(behaviour, admissions[0]))}`);
  await mobile.until(() => mobile.handoverOutcome !== undefined, LIMIT_MS);
  story.admissions = [];

  const outcome = mobile.handoverOutcome;
  // The old path is closed without being flushed, so a stall on it can lose what is still there.
  story.overtaken ||=
    outcome === 'completed' &&
    mobile.probesAnswered < mobile.probesSent &&
    passed.some(({ troubledAt }) => troubledAt > askedAt - STALL_MS);
  if (outcome === 'cancelled') story.cancelledAt = world.clock.now();
  world.handovers.add(`${kind}: ${outcome ?? 'stuck'}`);
  if (outcome !== 'completed' && world.outside.hasOrphan(world.air.networkOf(targets[0]!).pointCode, askedAt)) {
    story.disturbances.set('lost', askedAt);
  }
  // A BSC's repeated request may have crossed the answer, and begun an attempt that would meet the next move.
  if (world.clock.now() - askedAt > world.air.timers.T7) await world.sleep(AFTERMATH_MS);
  if (story.disturbed || (isEnding() && outcome !== undefined) || (refusable && outcome === 'rejected')) return;
  if (!(alone || admissions.length === 0 ? expected : ['completed']).includes(outcome!)) {
    world.find('the expected outcome', `a handover was ${outcome ?? 'stuck'}, not ${expected.join(' or ')}`, story);
  }
}
