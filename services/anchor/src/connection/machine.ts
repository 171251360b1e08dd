import type { TimerName } from '@baton/config';
import { Machine, type Row } from '@baton/runtime';
import { abandonCalls, presentCall } from '../call/events.ts';
import {
  acceptLocation,
  acceptService,
  askVlr,
  challenge,
  clear,
  confirmTmsi,
  detach,
  expectsSetup,
  givesImei,
  givesImsi,
  hasKeys,
  hasNewTmsi,
  isLocationUpdating,
  isPagingResponse,
  isUnsupportedService,
  isUnused,
  leaveVlr,
  mayCallAnonymously,
  isIdentified,
  needsAuthentication,
  noteAcceptance,
  noteRequest,
  passFailure,
  passImei,
  passResponse,
  reallocateTmsi,
  refuseForNow,
  refuseIdentity,
  refuseRequest,
  refuseService,
  requestImei,
  requestImsi,
  startCiphering,
  withdrawService,
  type ConnectionContext,
} from './actions.ts';

const EVENTS = [
  // From the mobile
  'LOCATION UPDATING REQUEST',
  'CM SERVICE REQUEST',
  'PAGING RESPONSE',
  'CM RE-ESTABLISHMENT REQUEST',
  'IMSI DETACH INDICATION',
  'CM SERVICE ABORT',
  'IDENTITY RESPONSE',
  'AUTHENTICATION RESPONSE',
  'AUTHENTICATION FAILURE',
  'TMSI REALLOCATION COMPLETE',
  // From the VLR
  'provide IMSI',
  'authenticate',
  'obtain IMEI',
  'accepted',
  'refused',
  // From the orchestrator
  'secured',
  'not secured',
  'released',
  // After every step
  'has calls',
  'has no calls',
] as const;

export type ConnectionEvent = (typeof EVENTS)[number];
type State =
  | 'opening'
  | 'screening'
  | 'waitForVlr'
  | 'waitForImsi'
  | 'waitForAuthentication'
  | 'waitForImei'
  | 'granting'
  | 'securing'
  | 'acceptingLocation'
  | 'waitForTmsi'
  | 'open'
  | 'inCall'
  | 'lingering'
  | 'clearing'
  | 'released';
type ConnectionRow = Row<ConnectionContext, State>;

export const CONNECTION_TIMER = 'connection';

/** The states in which the mobile may make and take calls. */
export const SERVING_STATES: ReadonlySet<string> = new Set<State>(['open', 'inCall', 'lingering']);

const end: ConnectionRow = { to: 'clearing' };
const refuse: ConnectionRow = { do: [refuseRequest], to: 'clearing' };
const screen: ConnectionRow = { do: [noteRequest], to: 'screening' };
const hasCalls: ConnectionRow = { do: [presentCall], to: 'inCall' };

/** 09.10 §4.2: a further MM connection needs no new check, and no new ciphering. */
const furtherService = (to?: State): ConnectionRow[] => [
  { if: isUnsupportedService, do: [refuseService] },
  { if: needsAuthentication, do: [refuseForNow] },
  { do: [acceptService], to },
];

/** Mobility management on one radio connection: 24.008 §4, with the VLR as in 09.10 §3 and §4. */
export const connectionMachine = new Machine<ConnectionContext, State, ConnectionEvent, TimerName>(
  {
    state: ({ connection }) => connection.state,
    setState: ({ connection }, state) => void (connection.state = state),
    setTimer({ step }, timer) {
      if (timer) step.start(CONNECTION_TIMER, step.config.timers[timer]);
      else step.stop(CONNECTION_TIMER);
    },
  },
  {
    initial: 'opening',
    events: EVENTS,
    states: {
      opening: {
        rests: 'It is left in the step that makes the record.',
        on: {
          'LOCATION UPDATING REQUEST': screen,
          'PAGING RESPONSE': screen,
          'CM SERVICE REQUEST': [{ if: isUnsupportedService, do: [refuseService], to: 'clearing' }, screen],
          'CM RE-ESTABLISHMENT REQUEST': { do: [refuseService], to: 'clearing' },
          // The first message was none of these.
          'has no calls': end,
        },
      },
      screening: {
        choose: [
          { if: isIdentified, do: [askVlr], to: 'waitForVlr' },
          { if: mayCallAnonymously, do: [acceptService], to: 'open' },
          { do: [refuseIdentity], to: 'clearing' },
        ],
      },
      waitForVlr: {
        timer: 'vlrResponse',
        on: {
          'provide IMSI': { do: [requestImsi], to: 'waitForImsi' },
          authenticate: { do: [challenge], to: 'waitForAuthentication' },
          'obtain IMEI': { do: [requestImei], to: 'waitForImei' },
          accepted: { do: [noteAcceptance], to: 'granting' },
          refused: [{ if: mayCallAnonymously, do: [acceptService], to: 'open' }, refuse],
          expiry: refuse,
        },
      },
      waitForImsi: {
        timer: 'T3270',
        on: {
          'IDENTITY RESPONSE': [
            { if: givesImsi, do: [askVlr], to: 'waitForVlr' },
            { do: [refuseIdentity], to: 'clearing' },
          ],
          expiry: end,
        },
      },
      waitForAuthentication: {
        timer: 'T3260',
        on: {
          'AUTHENTICATION RESPONSE': { do: [passResponse], to: 'waitForVlr' },
          'AUTHENTICATION FAILURE': { do: [passFailure], to: 'waitForVlr' },
          refused: refuse,
          expiry: end,
        },
      },
      waitForImei: {
        timer: 'T3270',
        on: {
          'IDENTITY RESPONSE': [
            { if: givesImei, do: [passImei], to: 'waitForVlr' },
            { do: [refuseIdentity], to: 'clearing' },
          ],
          refused: refuse,
          expiry: end,
        },
      },
      granting: {
        choose: [
          // To the mobile, the start of ciphering is the acceptance of its service request: 24.008 §4.5.1.1.
          { if: hasKeys, do: [startCiphering], to: 'securing' },
          { if: isLocationUpdating, to: 'acceptingLocation' },
          { if: isPagingResponse, to: 'open' },
          { do: [acceptService], to: 'open' },
        ],
      },
      securing: {
        timer: 'anchorCommand',
        on: {
          secured: [
            { if: isLocationUpdating, to: 'acceptingLocation' },
            { do: [reallocateTmsi], to: 'open' },
          ],
          'not secured': refuse,
          expiry: refuse,
        },
      },
      acceptingLocation: {
        enter: [acceptLocation],
        choose: [{ if: hasNewTmsi, to: 'waitForTmsi' }, { if: expectsSetup, to: 'open' }, end],
      },
      waitForTmsi: {
        timer: 'T3250',
        on: { 'TMSI REALLOCATION COMPLETE': { do: [confirmTmsi], to: 'open' }, expiry: end },
      },
      open: {
        timer: 'idleMobile',
        on: {
          'CM SERVICE REQUEST': furtherService('open'),
          'CM SERVICE ABORT': { do: [withdrawService] },
          'has calls': hasCalls,
          'has no calls': { if: isUnused, to: 'clearing' },
          expiry: end,
        },
      },
      inCall: {
        rests: 'Its calls have the timers.',
        on: {
          'CM SERVICE REQUEST': furtherService(),
          'CM SERVICE ABORT': { do: [withdrawService] },
          'has no calls': [{ if: expectsSetup, to: 'lingering' }, end],
        },
      },
      lingering: {
        timer: 'nextCall',
        on: { 'CM SERVICE REQUEST': furtherService('open'), 'has calls': hasCalls, expiry: end },
      },
      clearing: {
        enter: [abandonCalls, leaveVlr, clear],
        timer: 'anchorCommand',
        on: { released: { to: 'released' }, expiry: { to: 'released' } },
        ignore: ['IMSI DETACH INDICATION', 'CM SERVICE ABORT'],
      },
      released: { rests: 'The record is deleted.' },
    },
    inAnyState: {
      'IMSI DETACH INDICATION': { do: [detach], to: 'clearing' },
      'CM SERVICE ABORT': end,
      // During a call nothing waits for it: until it comes, both TMSIs are valid.
      'TMSI REALLOCATION COMPLETE': { if: hasNewTmsi, do: [confirmTmsi] },
      released: { do: [abandonCalls, leaveVlr], to: 'released' },
      // Out of place. The mobile's are answered with MM STATUS.
      'LOCATION UPDATING REQUEST': [],
      'CM SERVICE REQUEST': [],
      'PAGING RESPONSE': [],
      'CM RE-ESTABLISHMENT REQUEST': [],
      'IDENTITY RESPONSE': [],
      'AUTHENTICATION RESPONSE': [],
      'AUTHENTICATION FAILURE': [],
      'provide IMSI': [],
      authenticate: [],
      'obtain IMEI': [],
      accepted: [],
      refused: [],
      secured: [],
      'not secured': [],
      'has calls': [],
      'has no calls': [],
    },
  },
);
