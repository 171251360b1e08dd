import { OPERATIONS } from '@baton/protocols/map';
import { Machine } from '@baton/runtime';
import * as act from './actions.ts';
import { takeComponents } from './components.ts';
import { TIMERS } from './invokes.ts';
import {
  acceptsContext,
  asksForLowerVersion,
  confirmVersion,
  lowerVersion,
  offerAgain,
  offerHighestVersion,
  reportRefusal,
  reportUnfit,
} from './negotiation.ts';
import type { Turn } from './turn.ts';

type State = 'idle' | 'initiated' | 'abandoned' | 'opening' | 'waitForRequest' | 'established' | 'serving' | 'ended';
type Timer = (typeof TIMERS)[keyof typeof TIMERS];

const FROM_CALL = ['signal', 'refuse', 'close'] as const;
const FROM_PEER = ['TC-CONTINUE', 'TC-END', 'TC-ABORT', 'TC-NOTICE', 'damage', 'superseded'] as const;
const OF_OPERATIONS = ['requestExpiry', 'endSignal', 'endSignalResult'] as const;
const OF_OPENING = ['open', 'TC-BEGIN', 'knownVersion', 'unfit'] as const;
const EVENTS = [...FROM_CALL, ...FROM_PEER, ...OF_OPERATIONS, ...OF_OPENING, 'broken'] as const;

export type DialogueEvent = (typeof EVENTS)[number];

const DIALOGUE_TIMER = 'dialogue';

const openingTimer = (turn: Turn): Timer => TIMERS[OPERATIONS[turn.requestOf(true)].timer];

/** One MAP dialogue with its TCAP transaction, in either role: Q.774 §3.3.3, 29.002 §15 and §19.2. */
export const dialogueMachine = new Machine<Turn, State, DialogueEvent, Timer>(
  {
    state: ({ dialogue }) => dialogue.state,
    setState: ({ dialogue }, state) => void (dialogue.state = state),
    setTimer: ({ step }, timer) =>
      timer ? step.start(DIALOGUE_TIMER, step.config.timers[timer]) : step.stop(DIALOGUE_TIMER),
  },
  {
    initial: 'idle',
    events: EVENTS,
    states: {
      idle: {
        rests: 'It is never stored.',
        on: {
          open: { do: [offerHighestVersion], to: 'initiated' },
          'TC-BEGIN': { do: [act.learnPeer, takeComponents], to: 'opening' },
        },
        ignore: [...FROM_CALL, ...FROM_PEER, ...OF_OPERATIONS, 'knownVersion', 'unfit', 'broken'],
      },
      // MSC-A has no id of the peer's yet, so it can send nothing more, not even an abort.
      initiated: {
        timer: { oneOf: ['mapMedium', 'mapShort'], pick: openingTimer },
        on: {
          'TC-CONTINUE': [
            {
              if: acceptsContext,
              do: [act.learnPeer, confirmVersion, takeComponents, act.sendHeld],
              to: 'established',
            },
            { do: [act.learnPeer, act.abortAbnormal], to: 'ended' },
          ],
          'TC-END': { do: [confirmVersion, takeComponents, act.reportEnd], to: 'ended' },
          'TC-ABORT': [
            { if: asksForLowerVersion, do: [lowerVersion, offerAgain], to: 'initiated' },
            { do: [reportRefusal], to: 'ended' },
          ],
          'TC-NOTICE': { do: [act.reportUndelivered], to: 'ended' },
          knownVersion: { do: [offerAgain], to: 'initiated' },
          unfit: { do: [reportUnfit], to: 'ended' },
          signal: { do: [act.hold] },
          close: { do: [act.giveUp], to: 'abandoned' },
          expiry: { do: [act.reportSilence], to: 'ended' },
        },
        ignore: ['open', 'TC-BEGIN', 'refuse', 'endSignal', 'endSignalResult', 'broken', 'superseded'],
      },
      // The call is gone. The peer learns why as soon as it answers, and frees its channel.
      abandoned: {
        timer: 'mapMedium',
        on: {
          'TC-CONTINUE': { do: [act.learnPeer, act.userAbort], to: 'ended' },
          'TC-END': { to: 'ended' },
          'TC-ABORT': { to: 'ended' },
          'TC-NOTICE': { to: 'ended' },
          damage: { to: 'ended' },
          knownVersion: { to: 'ended' },
          expiry: { to: 'ended' },
        },
        ignore: [...FROM_CALL, ...OF_OPERATIONS, 'open', 'TC-BEGIN', 'unfit', 'broken', 'superseded'],
      },
      opening: {
        choose: [
          { if: act.hasCall, do: [act.takeTransactionId], to: 'established' },
          { if: act.wasRefused, do: [act.endRefused], to: 'ended' },
          { do: [act.takeTransactionId, act.accept], to: 'waitForRequest' },
        ],
      },
      waitForRequest: {
        timer: 'mapMedium',
        on: {
          'TC-CONTINUE': { do: [takeComponents], to: 'opening' },
          'TC-END': { to: 'ended' },
          expiry: { do: [act.abortExpired], to: 'ended' },
        },
        ignore: [...FROM_CALL, ...OF_OPERATIONS, ...OF_OPENING],
      },
      // The call's own timers bound the wait for the mobile.
      established: {
        timer: 'mapLong',
        on: {
          endSignal: { to: 'serving' },
          close: [
            { if: act.mscBIsDone, do: [act.end], to: 'ended' },
            { do: [act.userAbort], to: 'ended' },
          ],
          expiry: { do: [act.abortExpired], to: 'ended' },
        },
        ignore: [...OF_OPENING, 'endSignalResult'],
      },
      // sendEndSignal stays open for as long as MSC-B has the mobile.
      serving: {
        timer: 'mapLong',
        on: {
          endSignalResult: { do: [act.end, act.reportEndSignalResult], to: 'ended' },
          close: [
            { if: act.mscAIsDone, do: [act.answerEndSignal], to: 'ended' },
            { do: [act.userAbort], to: 'ended' },
          ],
          expiry: { do: [act.abortExpired], to: 'ended' },
        },
        ignore: [...OF_OPENING, 'endSignal'],
      },
      ended: { rests: 'The record is deleted.', enter: [act.release], ignore: EVENTS },
    },
    inAnyState: {
      signal: { do: [act.sendSignal] },
      refuse: { do: [act.sendError] },
      'TC-CONTINUE': { do: [takeComponents] },
      'TC-END': { do: [takeComponents, act.reportEnd], to: 'ended' },
      'TC-ABORT': { do: [act.reportAbort], to: 'ended' },
      'TC-NOTICE': { do: [act.takeReturned] },
      requestExpiry: { do: [act.reportNoResponse] },
      damage: { do: [act.reportDamage], to: 'ended' },
      broken: { do: [act.abortBroken], to: 'ended' },
      superseded: { do: [act.reportSuperseded], to: 'ended' },
    },
  },
);
