// The life of a call in either role, and its clearing: 03.09 §4.2.1, §8.2 and §9.2.
import type { TimerName } from '@baton/config';
import { Causes, Closure, devices, type Ending } from '@baton/contracts';
import { Machine, type MachineDriver } from '@baton/runtime';
import { flush } from './downlink.ts';
import { LIFECYCLE_EVENTS, type LifecycleEvent } from './events.ts';
import { handover, isBetweenCells } from './handover/machine.ts';
import { setback } from './handover/setbacks.ts';
import { closeLeg, tellControl, tellLeg } from './legs.ts';
import { releaseNumbers } from './numbers.ts';
import { NORMAL_CLEARING, releasePaths } from './paths.ts';
import type { Turn } from './turn.ts';

type State =
  | 'idle'
  | 'anchoring'
  | 'preparing'
  | 'refused'
  | 'relaying'
  | 'withoutCircuit'
  | 'waitForRelease'
  | 'ending'
  | 'waitForMobile'
  | 'released';

const driver: MachineDriver<Turn, TimerName> = {
  state: ({ call }) => call.state,
  setState({ call }, state) {
    call.state = state;
  },
  setTimer({ step }, timer) {
    if (timer) step.start('lifecycle', step.config.timers[timer]);
    else step.stop('lifecycle');
  },
};

const hasCircuit = ({ call }: Turn): boolean => call.anchor!.paths.length > 0;
const isAtTarget = ({ call }: Turn): boolean => call.attempt?.detected === true;
const waitsForMobile = (turn: Turn): boolean => isBetweenCells(turn) && turn.call.serving !== undefined;

function startHandover(turn: Turn): void {
  turn.handover('REQUEST', turn.payload);
}

/** The first request's trace began with its dialogue. */
function beginTrace({ step }: Turn): void {
  step.beginTrace();
}

function noteEnding({ call, payload }: Turn): void {
  call.ending = payload.ending;
}

function endBecause(reason: string, closure: Closure): (turn: Turn) => void {
  const ending: Ending = { cause: Causes.callControl, closure, reason };
  return ({ call }) => {
    call.ending ??= ending;
  };
}

/** The mobile has reached its new channel, so the old one is no loss. */
function dropServing(turn: Turn): void {
  const { call, payload } = turn;
  if (!call.serving) return;
  closeLeg(turn, call.serving, payload.ending!.cause!, payload.ending!.closure);
  releasePaths(turn, call.serving, NORMAL_CLEARING);
  call.serving = undefined;
}

/** 09.10 §4.5.4: MSC-B passes the clearing indication on before it aborts. */
function warnAnchor(turn: Turn): void {
  tellLeg(turn, turn.call.anchor, { $case: 'clearRequest', value: { cause: turn.payload.ending!.cause } });
}

function releaseAll(turn: Turn): void {
  const { call, step } = turn;
  const { cause, closure, reason } = call.ending!;
  // A dialogue that ends before the mobile arrives is MSC-A's cancellation, whatever becomes of the call there.
  const cancelled = call.anchor?.open === false && !call.serving;
  turn.payload = { setback: setback(cancelled ? 'cancelled' : 'call-released', reason, { cause }) };
  handover.dispatch(turn, 'ABANDON');
  closeLeg(turn, call.serving, cause!, call.anchor ? closure : Closure.END_SIGNAL);
  closeLeg(turn, call.anchor, cause!, closure);
  releaseNumbers(turn);
  if (call.hasDevice)
    step.send(devices, turn.id, { body: { $case: 'release', value: { bearers: [], cause: NORMAL_CLEARING } } });
  if (!call.anchor) tellControl(step, { $case: 'released', value: { cause, reason } });
  step.log('debug', 'call released', { call: turn.id, reason });
}

const releases = { do: [noteEnding], to: 'released' } as const;
const endsInOrder = { do: [noteEnding], to: 'ending' } as const;
const endSignalled = [{ if: hasCircuit, do: [noteEnding], to: 'waitForRelease' }, endsInOrder] as const;

export const lifecycle = new Machine<Turn, State, LifecycleEvent, TimerName>(driver, {
  initial: 'idle',
  events: LIFECYCLE_EVENTS,
  states: {
    idle: {
      rests: 'a call is never stored in it',
      on: { 'INITIAL-MESSAGE': { to: 'anchoring' }, 'PREPARE-HANDOVER': { do: [startHandover], to: 'preparing' } },
      ignore: ['CLEAR', 'END-SIGNAL'],
    },
    // MSC-A.
    anchoring: {
      rests: 'call control ends it, and each leg supervises its peer',
      on: { CLEAR: endsInOrder },
      ignore: ['END-SIGNAL'],
    },
    // MSC-B, from here to waitForRelease.
    preparing: {
      rests: "the handover's timers bound it",
      on: { 'MOBILE-ARRIVED': { to: 'relaying' }, 'HANDOVER-REFUSED': { to: 'refused' }, 'END-SIGNAL': releases },
      ignore: ['CLEAR'],
    },
    // MSC-A may ask again in the same dialogue: for another cell, or with one bearer.
    refused: {
      timer: 'T210',
      on: {
        'PREPARE-HANDOVER': { do: [beginTrace, startHandover], to: 'preparing' },
        'END-SIGNAL': releases,
        expiry: { do: [endBecause('MSC-A did not close a refused handover', Closure.END_SIGNAL)], to: 'released' },
      },
      ignore: ['CLEAR'],
    },
    relaying: {
      rests: "MSC-A ends it, under sendEndSignal's timer",
      on: { 'END-SIGNAL': endSignalled, 'CIRCUITS-RELEASED': { to: 'withoutCircuit' } },
      ignore: ['CLEAR'],
    },
    withoutCircuit: {
      timer: 'idleConnection',
      on: {
        'END-SIGNAL': endSignalled,
        'CIRCUIT-SEIZED': { to: 'relaying' },
        ACTIVITY: { to: 'withoutCircuit' },
        expiry: {
          do: [endBecause('idle after its circuit was released', Closure.RADIO_CHANNEL_RELEASE)],
          to: 'ending',
        },
      },
      ignore: ['CLEAR'],
    },
    waitForRelease: {
      timer: 'circuitRelease',
      on: { 'CIRCUITS-RELEASED': { to: 'ending' }, expiry: { to: 'ending' } },
      ignore: ['CLEAR', 'END-SIGNAL'],
    },
    ending: {
      choose: [
        { if: waitsForMobile, to: 'waitForMobile' },
        { do: [flush], to: 'released' },
      ],
    },
    // 03.09 §8.2: the mobile's release is held until it has resumed communication.
    waitForMobile: {
      rests: "the handover's timers bound it",
      on: { 'HANDOVER-ENDED': { to: 'ending' } },
      ignore: ['CLEAR', 'END-SIGNAL'],
    },
    released: { rests: 'the record is deleted', enter: [releaseAll], ignore: LIFECYCLE_EVENTS },
  },
  inAnyState: {
    'SERVING-LOST': [
      { if: isAtTarget, do: [dropServing] },
      { do: [warnAnchor, noteEnding], to: 'released' },
    ],
    ABORT: releases,
    // Each of these matters in one or two states only.
    'INITIAL-MESSAGE': [],
    'PREPARE-HANDOVER': [],
    'MOBILE-ARRIVED': [],
    'HANDOVER-REFUSED': [],
    'HANDOVER-ENDED': [],
    'CIRCUIT-SEIZED': [],
    'CIRCUITS-RELEASED': [],
    ACTIVITY: [],
  },
});
