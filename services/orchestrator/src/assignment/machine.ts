// Assignment, wherever the mobile is: with a circuit set up late (03.09 §10), or by directed retry (§11).
import type { TimerName } from '@baton/config';
import { Machine, type MachineDriver } from '@baton/runtime';
import { ASSIGNMENT_EVENTS, type AssignmentEvent } from '../events.ts';
import { awaitsIam, releaseNumbers } from '../numbers.ts';
import type { Turn } from '../turn.ts';
import {
  adoptHandover,
  applyResult,
  assignsAgain,
  awaitsMore,
  begin,
  clearCall,
  clearsCall,
  connectCircuits,
  countRetry,
  dialMscB,
  dialsMscB,
  exceedsRadio,
  failCircuits,
  failOutstanding,
  needsCircuit,
  needsNoRadio,
  needsNumber,
  needsPaths,
  noteRetry,
  radioHasGivenUp,
  refuseBearers,
  refuseNumber,
  report,
  reportQueuing,
  requestNumbers,
  requestPaths,
  requestRadio,
  takeResult,
} from './actions.ts';

type State =
  | 'idle'
  | 'starting'
  | 'waitForNumber'
  | 'provisioning'
  | 'waitForPaths'
  | 'waitForRadio'
  | 'waitForRetry'
  | 'waitForHandover'
  | 'answered'
  | 'concluding'
  | 'waitForAnswer'
  | 'reporting'
  | 'waitForIam';

const driver: MachineDriver<Turn, TimerName> = {
  state: ({ call }) => call.assignment?.state ?? 'idle',
  setState({ call }, state) {
    if (state === 'idle') call.assignment = undefined;
    else call.assignment!.state = state;
  },
  setTimer({ step }, timer) {
    if (timer) step.start('assignment', step.config.timers[timer]);
    else step.stop('assignment');
  },
};

const fails = { do: [failOutstanding], to: 'concluding' } as const;
const lacksNumber = { do: [releaseNumbers, refuseNumber], to: 'idle' } as const;
const lacksCircuit = { do: [failCircuits], to: 'reporting' } as const;

const RADIO = ['QUEUING', 'RESULT', 'RETRY-ANNOUNCED'] as const;
const HANDOVER = ['HANDOVER-STARTED', 'HANDOVER-COMPLETED', 'HANDOVER-FAILED'] as const;

const awaitingRadio = {
  RESULT: { do: [takeResult], to: 'answered' },
  'RETRY-ANNOUNCED': { do: [noteRetry], to: 'waitForRetry' },
  'HANDOVER-STARTED': { to: 'waitForHandover' },
  FAILED: fails,
  expiry: fails,
} as const;

export const assignment = new Machine<Turn, State, AssignmentEvent, TimerName>(driver, {
  initial: 'idle',
  events: ASSIGNMENT_EVENTS,
  states: {
    idle: {
      rests: 'no assignment is under way',
      on: { ASSIGN: { do: [begin], to: 'starting' } },
      ignore: [...RADIO, ...HANDOVER, 'FAILED'],
    },
    starting: {
      choose: [
        { if: exceedsRadio, do: [refuseBearers], to: 'reporting' },
        { if: needsNumber, do: [requestNumbers], to: 'waitForNumber' },
        { to: 'provisioning' },
      ],
    },
    waitForNumber: {
      timer: 'assignment',
      on: { NUMBERS: { to: 'provisioning' }, FAILED: lacksNumber, expiry: lacksNumber },
      ignore: [...RADIO, ...HANDOVER],
    },
    provisioning: {
      choose: [
        { if: needsNoRadio, to: 'concluding' },
        { if: needsPaths, do: [requestPaths], to: 'waitForPaths' },
        { do: [requestRadio], to: 'waitForRadio' },
      ],
    },
    waitForPaths: {
      timer: 'assignment',
      on: { 'PATHS-READY': { do: [requestRadio], to: 'waitForRadio' }, FAILED: fails, expiry: fails },
      ignore: [...RADIO, ...HANDOVER],
    },
    waitForRadio: {
      timer: 'assignment',
      on: { ...awaitingRadio, QUEUING: { do: [reportQueuing] } },
      ignore: ['HANDOVER-COMPLETED', 'HANDOVER-FAILED'],
    },
    waitForRetry: {
      timer: 'directedRetry',
      on: awaitingRadio,
      ignore: ['QUEUING', 'HANDOVER-COMPLETED', 'HANDOVER-FAILED'],
    },
    waitForHandover: {
      rests: "the handover's timers bound it",
      on: {
        'HANDOVER-COMPLETED': { do: [adoptHandover], to: 'reporting' },
        'HANDOVER-FAILED': [
          { if: clearsCall, do: [clearCall], to: 'idle' },
          { if: assignsAgain, do: [countRetry, requestRadio], to: 'waitForRadio' },
          { if: awaitsMore, to: 'answered' },
          { to: 'concluding' },
        ],
        // A result that crossed the request for the handover counts if the handover fails.
        RESULT: { do: [takeResult] },
        'RETRY-ANNOUNCED': { do: [noteRetry] },
        FAILED: { do: [failOutstanding] },
      },
      ignore: ['QUEUING', 'HANDOVER-STARTED'],
    },
    answered: {
      choose: [{ if: radioHasGivenUp, ...fails }, { if: awaitsMore, to: 'waitForRadio' }, { to: 'concluding' }],
    },
    concluding: {
      enter: [applyResult],
      choose: [
        { if: dialsMscB, do: [dialMscB], to: 'waitForAnswer' },
        { if: needsCircuit, ...lacksCircuit },
        { to: 'reporting' },
      ],
    },
    waitForAnswer: {
      timer: 'assignment',
      on: {
        ANSWERED: { do: [connectCircuits], to: 'reporting' },
        'HANDOVER-COMPLETED': { do: [adoptHandover], to: 'reporting' },
        FAILED: lacksCircuit,
        expiry: lacksCircuit,
      },
      ignore: [...RADIO, 'HANDOVER-STARTED', 'HANDOVER-FAILED'],
    },
    reporting: {
      enter: [report],
      choose: [
        { if: awaitsIam, to: 'waitForIam' },
        { do: [releaseNumbers], to: 'idle' },
      ],
    },
    waitForIam: {
      timer: 'T210',
      on: {
        ASSIGN: { do: [releaseNumbers, begin], to: 'starting' },
        IAM: [{ if: awaitsIam }, { to: 'idle' }],
        expiry: { do: [releaseNumbers], to: 'idle' },
      },
      ignore: [...RADIO, ...HANDOVER, 'FAILED'],
    },
  },
  // Each of these matters in one state only. A second ASSIGN is held until the first is done.
  inAnyState: { ASSIGN: [], NUMBERS: [], 'PATHS-READY': [], ANSWERED: [], IAM: [] },
});

/** Whether another assignment, or ciphering, has to wait. */
export const isAssigning = ({ call }: Turn): boolean =>
  call.assignment !== undefined && call.assignment.state !== 'waitForIam';
