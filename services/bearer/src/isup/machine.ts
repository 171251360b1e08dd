import type { TimerName } from '@baton/config';
import { Machine, type MachineTable } from '@baton/runtime';
import {
  announcesContinuityCheck,
  beginRelease,
  beginReset,
  type Circuit,
  claimNumber,
  controlsCircuit,
  countUnexpected,
  declineSeizure,
  hasContinuity,
  isNumberComplete,
  isRsc,
  markBusy,
  markIdle,
  offerToCall,
  raiseAlarm,
  repeatAttempt,
  reportAddressComplete,
  reportAnswer,
  reportRelease,
  sendAcm,
  sendAnm,
  sendIam,
  sendRel,
  sendRlc,
  sendRsc,
  takeDigits,
  takeIam,
} from './actions.ts';

/**
 * Capitals are messages from the far end; `information` is CPG, SUS or RES. `cleared` is its RSC, GRS, UCIC or CGB
 * for a hardware failure, and `blocked` its BLO or other CGB. `alarm` is T5 or T17.
 */
const EVENTS = [
  ...(['IAM', 'SAM', 'COT', 'ACM', 'CON', 'ANM', 'REL', 'RLC', 'information', 'cleared', 'blocked'] as const),
  ...(['seize', 'claimed', 'unclaimed', 'discard', 'accept', 'answer', 'release', 'reset', 'alarm', 'giveUp'] as const),
];
export type CircuitEvent = (typeof EVENTS)[number];

type State =
  | 'idle'
  | 'waitForAcm'
  | 'waitForAnswer'
  | 'seizedByPeer'
  | 'waitForContinuity'
  | 'analysing'
  | 'waitForDigits'
  | 'waitForVlr'
  | 'waitForCall'
  | 'waitForMobile'
  | 'answered'
  | 'releasing'
  | 'waitForRlc'
  | 'resetting'
  | 'waitForReset'
  | 'outOfService';

const unexpected = { do: [countUnexpected] };
const stray = { do: [countUnexpected], to: 'resetting' } as const;
const fail = { do: [reportRelease], to: 'releasing' } as const;
/** §2.9.3.1: when resets cross, the RLC for this end's is still to come, and must not meet a new call. */
const clearedInReset = [{ if: isRsc }, { to: 'idle' }] as const;
const WHILE_CLEARING = ['IAM', 'SAM', 'COT', 'ACM', 'CON', 'ANM', 'release'] as const;

const table: MachineTable<Circuit, State, CircuitEvent, TimerName> = {
  initial: 'idle',
  events: EVENTS,
  states: {
    idle: {
      rests: 'It has no record.',
      enter: [markIdle],
      on: {
        seize: { do: [sendIam], to: 'waitForAcm' },
        IAM: { to: 'seizedByPeer' },
        // §2.9.5.1 a, b and d.
        REL: { do: [sendRlc] },
        RLC: unexpected,
        SAM: stray,
        COT: stray,
        ACM: stray,
        CON: stray,
        ANM: stray,
        information: stray,
        reset: { to: 'resetting' },
      },
      ignore: ['cleared', 'release'],
    },

    waitForAcm: {
      timer: 'T7',
      on: {
        ACM: { do: [reportAddressComplete], to: 'waitForAnswer' },
        CON: { do: [reportAnswer], to: 'answered' },
        // Its ACM was lost. A repeat attempt would find the number spent.
        ANM: { do: [reportAnswer], to: 'answered' },
        // Dual seizure, §2.9.1.4: the end that does not control the circuit backs off, without REL.
        IAM: [{ if: controlsCircuit }, { do: [repeatAttempt], to: 'seizedByPeer' }],
        // §2.8.2.1, §2.9.3.1 e and §2.9.5.1 d.
        blocked: { do: [repeatAttempt], to: 'releasing' },
        cleared: { do: [repeatAttempt], to: 'idle' },
        SAM: { do: [countUnexpected, repeatAttempt], to: 'resetting' },
        COT: { do: [countUnexpected, repeatAttempt], to: 'resetting' },
        expiry: fail,
      },
    },
    waitForAnswer: { timer: 'T9', on: { ANM: { do: [reportAnswer], to: 'answered' }, expiry: fail } },

    seizedByPeer: {
      enter: [takeIam],
      choose: [{ if: announcesContinuityCheck, to: 'waitForContinuity' }, { to: 'analysing' }],
    },
    waitForContinuity: {
      timer: 'T8',
      enter: [markBusy],
      on: { SAM: { do: [takeDigits] }, COT: { if: hasContinuity, to: 'analysing' }, expiry: fail },
    },
    analysing: { choose: [{ if: isNumberComplete, do: [claimNumber], to: 'waitForVlr' }, { to: 'waitForDigits' }] },
    waitForDigits: {
      timer: 'T35',
      enter: [markBusy],
      on: { SAM: { do: [takeDigits], to: 'analysing' }, expiry: fail },
    },
    waitForVlr: {
      timer: 'incomingCircuit',
      on: {
        claimed: { do: [offerToCall], to: 'waitForCall' },
        unclaimed: { to: 'releasing' },
        discard: { to: 'idle' },
        expiry: fail,
      },
      ignore: ['SAM'],
    },
    waitForCall: {
      timer: 'incomingCircuit',
      on: {
        accept: { do: [sendAcm], to: 'waitForMobile' },
        answer: { do: [sendAcm, sendAnm], to: 'answered' },
        expiry: fail,
      },
      ignore: ['SAM'],
    },
    waitForMobile: {
      rests: "The call's T204 runs, and the call releases its circuits.",
      on: { answer: { do: [sendAnm], to: 'answered' } },
      ignore: ['SAM'],
    },
    answered: { rests: 'The call releases its circuits.' },

    releasing: { enter: [beginRelease], choose: [{ to: 'waitForRlc' }] },
    waitForRlc: {
      timer: 'T1',
      enter: [sendRel],
      on: {
        RLC: { to: 'idle' },
        // §2.3.1 e: after a collision the circuit is idle once RLC has gone both ways.
        REL: { do: [sendRlc] },
        cleared: { to: 'idle' },
        reset: { to: 'resetting' },
        expiry: { to: 'waitForRlc' },
        // §2.9.6.
        alarm: { do: [beginReset, raiseAlarm], to: 'outOfService' },
      },
      ignore: WHILE_CLEARING,
    },
    resetting: { enter: [markBusy, beginReset], choose: [{ to: 'waitForReset' }] },
    waitForReset: {
      timer: 'T16',
      enter: [sendRsc],
      on: {
        RLC: { to: 'idle' },
        REL: { do: [sendRlc] },
        expiry: { to: 'waitForReset' },
        alarm: { do: [raiseAlarm], to: 'outOfService' },
        giveUp: { to: 'idle' },
        cleared: clearedInReset,
      },
      ignore: [...WHILE_CLEARING, 'reset'],
    },
    outOfService: {
      timer: 'T17',
      enter: [sendRsc],
      on: {
        RLC: { to: 'idle' },
        REL: { do: [sendRlc] },
        expiry: { to: 'outOfService' },
        giveUp: { to: 'idle' },
        cleared: clearedInReset,
        reset: { to: 'resetting' },
      },
      ignore: WHILE_CLEARING,
    },
  },
  inAnyState: {
    REL: { do: [sendRlc, reportRelease], to: 'idle' },
    // §2.9.5.1 c.
    RLC: { do: [countUnexpected, reportRelease], to: 'releasing' },
    cleared: { do: [reportRelease], to: 'idle' },
    release: { to: 'releasing' },
    reset: { do: [reportRelease], to: 'resetting' },
    seize: { do: [declineSeizure] },
    IAM: unexpected,
    SAM: unexpected,
    COT: unexpected,
    ACM: unexpected,
    CON: unexpected,
    ANM: unexpected,
    information: [],
    blocked: [],
    claimed: [],
    unclaimed: [],
    discard: [],
    accept: [],
    answer: [],
    alarm: [],
    giveUp: [],
  },
};

/** The name under which the timer of a circuit's state runs. */
export const STATE_TIMER = 'state';

/** One ISUP circuit, in either direction: Q.764 §2. */
export const circuitMachine = new Machine<Circuit, State, CircuitEvent, TimerName>(
  {
    state: ({ record }) => record.state,
    setState: ({ record }, state) => void (record.state = state),
    setTimer({ step }, timer) {
      if (timer) step.start(STATE_TIMER, step.config.timers[timer]);
      else step.stop(STATE_TIMER);
    },
  },
  table,
);

export const timerOf = (state: string): TimerName => table.states[state as State].timer as TimerName;
