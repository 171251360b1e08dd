import type { TimerName } from '@baton/config';
import { LegEnd } from '@baton/contracts';
import { Machine } from '@baton/runtime';
import { freeVacated } from './circuits.ts';
import { type Context, reportClosed } from './context.ts';
import {
  countUnexpected,
  isCleared,
  isInitial,
  passToCall,
  passToRadio,
  reportOpened,
  sendClearCommand,
} from './signals.ts';
import {
  acceptCc,
  allocateReference,
  freeReferences,
  hasBeenSilent,
  hasQueued,
  hasReference,
  isInconsistent,
  markInStep,
  mayRepeatRlsd,
  sendCc,
  sendCr,
  sendCref,
  sendIt,
  sendRlc,
  sendRlsd,
} from './transport.ts';

const EVENTS = [
  // From the call.
  'open',
  'signal',
  'close',
  // From the peer. `message` is one of BSSAP or RANAP, in whichever SCCP messages it came.
  'CR',
  'CC',
  'CREF',
  'message',
  'IT',
  'RLSD',
  'RLC',
  'ERR',
  // The peer has forgotten the connection: it was reset, or has used its reference again.
  'lost',
] as const;

export type ConnectionEvent = (typeof EVENTS)[number];

type State =
  | 'idle'
  | 'requesting'
  | 'connecting'
  | 'accepting'
  | 'awaitingFirstMessage'
  | 'connected'
  | 'clearing'
  | 'releasing'
  | 'ended';

const TIMER = 'state';

const isAcceptable = (context: Context): boolean => !context.reading || isInitial(context);
const isReadyToRequest = (context: Context): boolean => hasReference(context) && hasQueued(context);
const lacksReference = (context: Context): boolean => !hasReference(context);

const reportUnopened = (context: Context): void => reportClosed(context, LegEnd.FAILURE, 'request not sent');
const reportNoAnswer = (context: Context): void => reportClosed(context, LegEnd.FAILURE, 'no answer to SCCP CR');
const reportSilence = (context: Context): void => reportClosed(context, LegEnd.FAILURE, 'SCCP inactivity');
const reportInconsistency = (context: Context): void => reportClosed(context, LegEnd.FAILURE, 'inconsistent SCCP IT');
const reportError = (context: Context): void => reportClosed(context, LegEnd.FAILURE, 'SCCP ERR');
const reportRefused = (context: Context): void => reportClosed(context, LegEnd.PEER, 'SCCP CREF');
const reportReleased = (context: Context): void => reportClosed(context, LegEnd.PEER, 'SCCP RLSD');
const reportLost = (context: Context): void => reportClosed(context, LegEnd.PEER, 'radio network reset');
const reportCleared = (context: Context): void => reportClosed(context, LegEnd.PEER, 'cleared without a command');

/** While the call counts on the leg, it is told of its end. */
const ENDS_TOLD = {
  RLSD: { do: [sendRlc, reportReleased], to: 'ended' },
  ERR: { do: [reportError], to: 'ended' },
  lost: { do: [reportLost], to: 'ended' },
} as const;

/** A class 2 connection (Q.714 §3), and its clearing (48.008 §3.1.9, 25.413 §8.5). */
export const connectionMachine = new Machine<Context, State, ConnectionEvent, TimerName>(
  {
    state: ({ connection }) => connection.state,
    setState(context, state) {
      context.connection.state = state;
      context.changed = true;
    },
    setTimer: ({ step }, timer) => (timer ? step.start(TIMER, step.config.timers[timer]) : step.stop(TIMER)),
  },
  {
    initial: 'idle',
    events: EVENTS,
    states: {
      idle: {
        rests: 'A record is created by the event that leaves this state.',
        on: {
          open: { do: [allocateReference, passToRadio], to: 'requesting' },
          CR: [
            { if: isAcceptable, do: [allocateReference], to: 'accepting' },
            { do: [sendCref], to: 'ended' },
          ],
        },
        ignore: ['signal', 'close', 'message', 'IT'],
      },
      requesting: {
        choose: [
          { if: isReadyToRequest, do: [sendCr], to: 'connecting' },
          { do: [reportUnopened], to: 'ended' },
        ],
      },
      connecting: {
        timer: 'Tconn',
        on: {
          signal: { do: [passToRadio] },
          // A CC that comes after the end finds no connection, and gets RLSD.
          close: { to: 'ended' },
          CC: { do: [acceptCc, markInStep], to: 'connected' },
          CREF: { do: [reportRefused], to: 'ended' },
          message: { do: [passToCall] },
          expiry: { do: [reportNoAnswer], to: 'ended' },
          ...ENDS_TOLD,
        },
        ignore: ['IT'],
      },
      accepting: {
        choose: [
          { if: lacksReference, do: [sendCref], to: 'ended' },
          { if: isInitial, do: [sendCc, markInStep, reportOpened], to: 'connected' },
          { do: [sendCc, markInStep], to: 'awaitingFirstMessage' },
        ],
      },
      awaitingFirstMessage: {
        timer: 'firstMessage',
        on: {
          message: [
            { if: isInitial, do: [reportOpened], to: 'connected' },
            { do: [countUnexpected], to: 'releasing' },
          ],
          expiry: { to: 'releasing' },
        },
        ignore: ['signal', 'close', 'IT'],
      },
      connected: {
        timer: 'Tias',
        on: {
          signal: { do: [passToRadio] },
          close: { do: [sendClearCommand], to: 'clearing' },
          message: [{ if: isCleared, do: [reportCleared], to: 'releasing' }, { do: [passToCall] }],
          IT: { if: isInconsistent, do: [reportInconsistency], to: 'releasing' },
          expiry: [
            { if: hasBeenSilent, do: [reportSilence], to: 'releasing' },
            { do: [sendIt], to: 'connected' },
          ],
          ...ENDS_TOLD,
        },
      },
      clearing: {
        timer: 'clearComplete',
        on: { message: { if: isCleared, do: [freeVacated], to: 'releasing' }, expiry: { to: 'releasing' } },
        ignore: ['signal', 'close', 'IT'],
      },
      releasing: {
        timer: 'Trel',
        enter: [sendRlsd],
        on: { RLC: { to: 'ended' }, expiry: [{ if: mayRepeatRlsd, to: 'releasing' }, { to: 'ended' }] },
        ignore: ['signal', 'close', 'message', 'IT'],
      },
      ended: { rests: 'The record is deleted.', enter: [freeReferences, freeVacated], ignore: EVENTS },
    },
    inAnyState: {
      RLSD: { do: [sendRlc], to: 'ended' },
      ERR: { to: 'ended' },
      lost: { to: 'ended' },
      // Repeats.
      open: [],
      CR: [],
      CC: [],
      CREF: { do: [countUnexpected] },
      RLC: { do: [countUnexpected] },
    },
  },
);
