import type { TimerName } from '@baton/config';
import { CallState } from '@baton/protocols/layer3';
import { Machine, type Row } from '@baton/runtime';
import {
  askVlr,
  chooseBearer,
  forget,
  hasBearer,
  hasNoBearer,
  hasNoNumber,
  isTestCall,
  joinSpeech,
  noteBearer,
  noteEmergencyNumber,
  noteOther,
  refuseForBearer,
  refuseForRoute,
  refuseForVlr,
  releaseOther,
  reportAlerting,
  reportAnswer,
  reportNoAnswer,
  reportNoResponse,
  reportOffered,
  requestBearer,
  route,
  sendAlerting,
  sendCallProceeding,
  sendConnect,
  sendConnectAcknowledge,
  sendDisconnect,
  sendRelease,
  sendReleaseComplete,
  sendSetup,
  type CallContext,
} from './actions.ts';

/** Each state, with the one of 24.008 §5.1.2.2 that STATUS reports for it. */
export const CALL_STATES = {
  null: CallState.null,
  screeningSetup: CallState.null,
  screeningEmergency: CallState.null,
  callInitiated: CallState.callInitiated,
  assigning: CallState.mobileOriginatingCallProceeding,
  routing: CallState.mobileOriginatingCallProceeding,
  callDelivered: CallState.callDelivered,
  connectIndication: CallState.connectIndication,
  connectionPending: CallState.null,
  callPresent: CallState.callPresent,
  callConfirmed: CallState.mobileTerminatingCallConfirmed,
  callReceived: CallState.callReceived,
  connectRequest: CallState.connectRequest,
  active: CallState.active,
  disconnectIndication: CallState.disconnectIndication,
  releaseRequest: CallState.releaseRequest,
  releaseRepeated: CallState.releaseRequest,
  ended: CallState.null,
} as const;

const EVENTS = [
  // From the mobile
  'SETUP',
  'EMERGENCY SETUP',
  'CALL CONFIRMED',
  'ALERTING',
  'CONNECT',
  'CONNECT ACKNOWLEDGE',
  'DISCONNECT',
  'RELEASE',
  'RELEASE COMPLETE',
  // From the VLR
  'complete outgoing call',
  'outgoing call refused',
  'complete incoming call',
  // From the other half
  'other offered',
  'other alerting',
  'other answered',
  // From the connection
  'connection ready',
  'assigned',
  'connection lost',
  // The other half has gone, cannot be reached, or there is no bearer
  'cannot go on',
] as const;

export type CallStateName = keyof typeof CALL_STATES;
export type CallEvent = (typeof EVENTS)[number];
type CallRow = Row<CallContext, CallStateName>;

export const CALL_TIMER_PREFIX = 'call:';

const disconnect: CallRow = { do: [releaseOther, sendDisconnect], to: 'disconnectIndication' };
const drop: CallRow = { do: [releaseOther], to: 'ended' };
const noResponse: CallRow = { do: [reportNoResponse, sendDisconnect], to: 'disconnectIndication' };
const answer = [sendConnectAcknowledge, joinSpeech, reportAnswer];
const connect: CallRow[] = [{ if: hasBearer, do: answer, to: 'active' }, { to: 'connectRequest' }];
const otherAnswered: CallRow = { do: [noteOther, joinSpeech, sendConnect], to: 'connectIndication' };

/** The network's side of one call: 24.008 §5.2 and §5.4. The bearer is assigned early, before anyone is alerted. */
export const callMachine = new Machine<CallContext, CallStateName, CallEvent, TimerName>(
  {
    state: ({ transaction }) => transaction.state,
    setState: ({ transaction }, state) => void (transaction.state = state),
    setTimer({ step, transaction }, timer) {
      if (timer) step.start(CALL_TIMER_PREFIX + transaction.id, step.config.timers[timer]);
      else step.stop(CALL_TIMER_PREFIX + transaction.id);
    },
  },
  {
    initial: 'null',
    events: EVENTS,
    states: {
      null: {
        rests: 'It is left in the step that makes the call.',
        on: {
          SETUP: { do: [chooseBearer], to: 'screeningSetup' },
          'EMERGENCY SETUP': { do: [chooseBearer, noteEmergencyNumber], to: 'screeningEmergency' },
          'complete incoming call': { do: [noteOther, reportOffered], to: 'connectionPending' },
        },
      },

      screeningSetup: {
        choose: [
          { if: hasNoBearer, do: [refuseForBearer], to: 'ended' },
          { do: [askVlr], to: 'callInitiated' },
        ],
      },
      screeningEmergency: {
        choose: [
          { if: hasNoBearer, do: [refuseForBearer], to: 'ended' },
          { if: hasNoNumber, do: [refuseForRoute], to: 'ended' },
          { to: 'assigning' },
        ],
      },
      callInitiated: {
        timer: 'vlrResponse',
        on: {
          'complete outgoing call': { to: 'assigning' },
          'outgoing call refused': { do: [refuseForVlr], to: 'ended' },
          expiry: { do: [refuseForVlr], to: 'ended' },
        },
      },
      assigning: {
        enter: [sendCallProceeding, requestBearer],
        timer: 'anchorCommand',
        on: {
          assigned: [
            { if: isTestCall, do: [joinSpeech, sendAlerting, sendConnect], to: 'connectIndication' },
            { do: [route], to: 'routing' },
          ],
          expiry: disconnect,
        },
      },
      routing: {
        timer: 'callRouting',
        on: {
          'other offered': { do: [noteOther] },
          'other alerting': { do: [sendAlerting], to: 'callDelivered' },
          'other answered': otherAnswered,
          expiry: disconnect,
        },
      },
      callDelivered: { rests: 'The called half runs T301.', on: { 'other answered': otherAnswered } },
      connectIndication: { timer: 'ccT313', on: { 'CONNECT ACKNOWLEDGE': { to: 'active' }, expiry: disconnect } },

      connectionPending: {
        rests: "The connection's own timers run.",
        on: { 'connection ready': { do: [sendSetup], to: 'callPresent' }, 'cannot go on': drop },
      },
      callPresent: {
        timer: 'ccT303',
        on: {
          'CALL CONFIRMED': { do: [chooseBearer, requestBearer], to: 'callConfirmed' },
          ALERTING: { do: [chooseBearer, requestBearer, reportAlerting], to: 'callReceived' },
          CONNECT: { do: [chooseBearer, requestBearer], to: 'connectRequest' },
          expiry: noResponse,
        },
      },
      callConfirmed: {
        timer: 'ccT310',
        on: { ALERTING: { do: [reportAlerting], to: 'callReceived' }, CONNECT: connect, expiry: noResponse },
      },
      callReceived: {
        timer: 'ccT301',
        on: { CONNECT: connect, expiry: { do: [reportNoAnswer, sendDisconnect], to: 'disconnectIndication' } },
      },
      connectRequest: { timer: 'anchorCommand', on: { assigned: { do: answer, to: 'active' }, expiry: disconnect } },

      active: { rests: 'A call lasts until someone ends it.' },

      disconnectIndication: { timer: 'ccT305', on: { expiry: { to: 'releaseRequest' } }, ignore: ['cannot go on'] },
      // §5.4.5: RELEASE messages that cross need no RELEASE COMPLETE.
      releaseRequest: {
        enter: [sendRelease],
        timer: 'ccT308',
        on: { RELEASE: drop, DISCONNECT: {}, expiry: { do: [sendRelease], to: 'releaseRepeated' } },
        ignore: ['cannot go on'],
      },
      releaseRepeated: {
        timer: 'ccT308',
        on: { RELEASE: drop, DISCONNECT: {}, expiry: drop },
        ignore: ['cannot go on'],
      },
      ended: { enter: [forget], rests: 'The call is gone.' },
    },
    inAnyState: {
      DISCONNECT: { do: [releaseOther], to: 'releaseRequest' },
      RELEASE: { do: [releaseOther, sendReleaseComplete], to: 'ended' },
      'RELEASE COMPLETE': drop,
      'connection lost': drop,
      'cannot go on': disconnect,
      assigned: { do: [noteBearer] },
      // Out of place. The mobile's are answered with STATUS.
      SETUP: [],
      'EMERGENCY SETUP': [],
      'CALL CONFIRMED': [],
      ALERTING: [],
      CONNECT: [],
      'CONNECT ACKNOWLEDGE': [],
      'complete outgoing call': [],
      'outgoing call refused': [],
      'complete incoming call': [],
      'other offered': [],
      'other alerting': [],
      'other answered': [],
      'connection ready': [],
    },
  },
);
