// Every handover, in both roles: 03.09 §6.1 and §7, with the timers of §8.3 and §9.3.
// The source is the serving leg, or at MSC-B before the mobile arrives, the anchor leg.
import type { TimerName } from '@baton/config';
import { Causes } from '@baton/contracts';
import { Machine, type MachineDriver } from '@baton/runtime';
import { HANDOVER_EVENTS, type HandoverEvent } from '../events.ts';
import { tellLeg } from '../legs.ts';
import { awaitsIam } from '../numbers.ts';
import type { Turn } from '../turn.ts';
import { complete, connectTarget, reportDetect } from './completion.ts';
import {
  acknowledgeCancel,
  giveUp,
  hasSetback,
  noteExpiry,
  noteSetback,
  releaseTarget,
  renewBudget,
  repeatCell,
  supersede,
  triesNextCell,
  triesSameCell,
} from './failure.ts';
import { type Kind, KINDS } from './kinds.ts';
import {
  command,
  dialTarget,
  examineAcknowledge,
  hasTooManyBearers,
  keepAllocated,
  needsCircuit,
  needsNumber,
  needsPaths,
  reportQueuing,
  requestChannel,
  requestNumbers,
  requestPaths,
  sendAcm,
  shedBearers,
} from './preparation.ts';
import { closeTrace, reportEnd } from './report.ts';
import { beginForMsc, beginForRadio, chooseTarget } from './selection.ts';

type State =
  | 'idle'
  | 'selecting'
  | 'waitForNumber'
  | 'provisioning'
  | 'waitForPaths'
  | 'waitForChannel'
  | 'queued'
  | 'acknowledged'
  | 'waitForAcm'
  | 'waitForIam'
  | 'waitForMobile'
  | 'waitForReversion'
  | 'failed'
  | 'done';

/** However little of the budget is left, a try gets time for an answer that comes at once. */
const LEAST_PREPARATION_MS = 500;

const driver: MachineDriver<Turn, TimerName> = {
  state: ({ call }) => call.attempt?.state ?? 'idle',
  setState({ call }, state) {
    if (state === 'idle') call.attempt = undefined;
    else call.attempt!.state = state;
  },
  setTimer({ call, step }, timer) {
    if (!timer) return step.stop('handover');
    const attempt = call.attempt!;
    const whole = step.config.timers[timer];
    attempt.timer = timer;
    // A later try gets only what the earlier ones have left of the source's patience.
    const isLaterTry = attempt.commandedAt === undefined && attempt.startedAt > attempt.askedAt;
    const left = Math.max(attempt.askedAt + step.config.timers.preparation - step.now, LEAST_PREPARATION_MS);
    step.start('handover', timer === 'preparation' || isLaterTry ? Math.min(whole, left) : whole);
  },
};

function timerByKind(phase: 'channel' | 'queue' | 'execution'): {
  oneOf: TimerName[];
  pick: (turn: Turn) => TimerName;
} {
  const oneOf = [...new Set(Object.values(KINDS).map((timers) => timers[phase]))];
  return { oneOf, pick: ({ call }) => KINDS[call.attempt!.kind as Kind][phase] };
}

/** A new channel would get the wrong key or bearer. */
const isBusy = ({ call }: Turn): boolean =>
  call.securing !== undefined ||
  call.assignment?.state === 'waitForNumber' ||
  call.assignment?.state === 'waitForPaths';

function refuseForNow(turn: Turn): void {
  const { serving } = turn.call;
  tellLeg(turn, serving, {
    $case: serving!.remote ? 'handoverFailure' : 'handoverReject',
    value: { cause: Causes.equipmentFailure },
  });
}

const isIncoming = ({ call }: Turn): boolean => call.attempt!.kind === 'incoming';
const awaitsCircuit = (turn: Turn): boolean => isIncoming(turn) && awaitsIam(turn);
const hasSomeCircuit = ({ call }: Turn): boolean => call.anchor!.paths.length > 0;
const mayRevert = (turn: Turn): boolean => turn.call.serving !== undefined && !turn.call.attempt!.detected;

function announceEnd(turn: Turn): void {
  turn.lifecycle('HANDOVER-ENDED');
}

const fails = { do: [noteSetback], to: 'failed' } as const;
const timesOut = { do: [noteExpiry], to: 'failed' } as const;
const completes = { do: [connectTarget, complete], to: 'done' } as const;
const superseded = { do: [supersede], to: 'failed' } as const;

/** What a target says only once it has been asked, and only once it has acknowledged. */
const UNASKED = ['QUEUING', 'BEARER-LIMIT', 'ACKNOWLEDGE'] as const;
const UNCOMMANDED = ['DETECT', 'COMPLETE'] as const;

const awaitingChannel = { ACKNOWLEDGE: { do: [examineAcknowledge], to: 'acknowledged' }, expiry: timesOut } as const;

export const handover = new Machine<Turn, State, HandoverEvent, TimerName>(driver, {
  initial: 'idle',
  events: HANDOVER_EVENTS,
  states: {
    idle: {
      rests: 'no handover is under way',
      on: {
        REQUIRED: [
          { if: isBusy, do: [refuseForNow] },
          { do: [beginForRadio], to: 'selecting' },
        ],
        REQUEST: [
          { if: isBusy, do: [refuseForNow] },
          { do: [beginForMsc], to: 'selecting' },
        ],
        CANCEL: { do: [acknowledgeCancel] },
      },
      ignore: ['NUMBERS', 'PATHS-READY', ...UNASKED, ...UNCOMMANDED, 'TARGET-FAILED', 'REVERSION', 'ABANDON'],
    },
    selecting: {
      enter: [chooseTarget],
      choose: [
        { if: hasSetback, to: 'failed' },
        { if: needsNumber, do: [requestNumbers], to: 'waitForNumber' },
        { to: 'provisioning' },
      ],
    },
    waitForNumber: {
      timer: 'preparation',
      on: { NUMBERS: { do: [keepAllocated], to: 'provisioning' }, expiry: timesOut },
      ignore: ['PATHS-READY', ...UNASKED, ...UNCOMMANDED],
    },
    provisioning: {
      choose: [
        { if: needsPaths, do: [requestPaths], to: 'waitForPaths' },
        { do: [requestChannel], to: 'waitForChannel' },
      ],
    },
    waitForPaths: {
      timer: 'preparation',
      on: { 'PATHS-READY': { do: [requestChannel], to: 'waitForChannel' }, expiry: timesOut },
      ignore: ['NUMBERS', ...UNASKED, ...UNCOMMANDED],
    },
    waitForChannel: {
      timer: timerByKind('channel'),
      on: {
        ...awaitingChannel,
        QUEUING: { do: [reportQueuing], to: 'queued' },
        'BEARER-LIMIT': [{ if: hasTooManyBearers, do: [shedBearers, requestChannel] }, fails],
      },
      ignore: ['NUMBERS', 'PATHS-READY', ...UNCOMMANDED],
    },
    queued: {
      timer: timerByKind('queue'),
      on: awaitingChannel,
      ignore: ['NUMBERS', 'PATHS-READY', 'QUEUING', 'BEARER-LIMIT', ...UNCOMMANDED],
    },
    acknowledged: {
      choose: [
        { if: hasSetback, to: 'failed' },
        { if: needsCircuit, do: [dialTarget], to: 'waitForAcm' },
        { if: awaitsCircuit, do: [command, sendAcm], to: 'waitForIam' },
        { if: isIncoming, do: [command, sendAcm], to: 'waitForMobile' },
        { do: [command], to: 'waitForMobile' },
      ],
    },
    waitForAcm: {
      timer: 'preparation',
      on: { 'PATHS-READY': { do: [command], to: 'waitForMobile' }, expiry: timesOut },
      ignore: ['NUMBERS', ...UNASKED, ...UNCOMMANDED],
    },
    waitForIam: {
      timer: 'T210',
      on: {
        IAM: [
          { if: awaitsCircuit, do: [sendAcm] },
          { do: [sendAcm], to: 'waitForMobile' },
        ],
        // MSC-A has not dialled every bearer, or has not waited for ACM.
        DETECT: { do: [reportDetect, connectTarget], to: 'waitForMobile' },
        COMPLETE: completes,
        expiry: [{ if: hasSomeCircuit, to: 'waitForMobile' }, timesOut],
      },
      ignore: ['NUMBERS', 'PATHS-READY', ...UNASKED],
    },
    waitForMobile: {
      timer: timerByKind('execution'),
      on: {
        DETECT: { do: [reportDetect, connectTarget] },
        COMPLETE: completes,
        'TARGET-FAILED': [{ if: mayRevert, do: [noteSetback, releaseTarget], to: 'waitForReversion' }, fails],
        expiry: timesOut,
      },
      ignore: ['NUMBERS', 'PATHS-READY', ...UNASKED],
    },
    // The mobile has been sent to a channel that is gone. What is held for it stays held until it is back.
    waitForReversion: {
      timer: timerByKind('execution'),
      on: { REQUIRED: superseded, UPLINK: { to: 'failed' }, expiry: { to: 'failed' } },
      ignore: ['NUMBERS', 'PATHS-READY', ...UNASKED, ...UNCOMMANDED, 'TARGET-FAILED'],
    },
    failed: {
      enter: [releaseTarget, reportEnd],
      choose: [
        { if: triesSameCell, do: [renewBudget, repeatCell], to: 'selecting' },
        { if: triesNextCell, do: [renewBudget], to: 'selecting' },
        { do: [giveUp], to: 'done' },
      ],
    },
    done: { enter: [closeTrace, announceEnd], choose: [{ to: 'idle' }] },
  },
  inAnyState: {
    // A BSS repeats HANDOVER REQUIRED until it is answered; an MSC asks again only after its own timer (03.09 §7.3.1).
    REQUIRED: [],
    REQUEST: superseded,
    IAM: [],
    UPLINK: [],
    'TARGET-FAILED': fails,
    REVERSION: fails,
    CANCEL: { do: [noteSetback, acknowledgeCancel], to: 'failed' },
    ABANDON: fails,
  },
});

/** Whether the mobile has been sent away, and has not been heard from since (03.09 §6.1). */
export const isBetweenCells = ({ call }: Turn): boolean => call.attempt?.commandedAt !== undefined;
