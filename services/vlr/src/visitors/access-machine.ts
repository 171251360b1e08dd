import type { TimerName } from '@baton/config';
import { Machine, type Row } from '@baton/runtime';
import {
  accept,
  acceptEmergency,
  allocateTmsi,
  askForImsi,
  challenge,
  checksEquipment,
  forget,
  giveUp,
  giveUpOnHlr,
  hasForeignTmsi,
  hasNoKey,
  hasObstacle,
  hasVector,
  isAllowedEquipment,
  isEmergency,
  isRightResponse,
  keepImei,
  keepKeys,
  lacksTmsi,
  mayNotRoamHere,
  mayResynchronise,
  needsHlr,
  obtainImei,
  refuseEquipment,
  refuseForHlr,
  refuseForObstacle,
  refuseRoaming,
  refuseSubscriber,
  register,
  requestVectors,
  resynchronise,
  updateHlr,
  type AccessContext,
} from './access-actions.ts';

const EVENTS = [
  'request',
  'authentication response',
  'IMEI',
  'close',
  'vectors',
  'no vectors',
  'location updated',
  'location refused',
  'TMSI bound',
] as const;

export type AccessEvent = (typeof EVENTS)[number];
type State =
  | 'idle'
  | 'authenticating'
  | 'waitForVectors'
  | 'waitForResponse'
  | 'checkingEquipment'
  | 'waitForImei'
  | 'checkingSubscription'
  | 'waitForHlr'
  | 'registering'
  | 'waitForTmsi'
  | 'done';

export const ACCESS_TIMER_PREFIX = 'access:';

type AccessRow = Row<AccessContext, State>;
const silence: AccessRow = { do: [giveUp], to: 'done' };
const hlrSilence: AccessRow = { do: [giveUpOnHlr], to: 'done' };
const hlrError: AccessRow = { do: [refuseForHlr], to: 'done' };

/**
 * MAP_UPDATE_LOCATION_AREA and MAP_PROCESS_ACCESS_REQUEST in the VLR, for one connection. Nothing that routes calls
 * changes before `registering`, so a mobile that claims another's identity cannot take them.
 */
export const accessMachine = new Machine<AccessContext, State, AccessEvent, TimerName>(
  {
    state: ({ access }) => access.state,
    setState: ({ access }, state) => void (access.state = state),
    setTimer({ step, access }, timer) {
      if (timer) step.start(ACCESS_TIMER_PREFIX + access.call, step.config.timers[timer]);
      else step.stop(ACCESS_TIMER_PREFIX + access.call);
    },
  },
  {
    initial: 'idle',
    events: EVENTS,
    states: {
      idle: {
        rests: 'It is left in the step that makes the access.',
        on: {
          request: [
            { if: hasForeignTmsi, do: [askForImsi], to: 'done' },
            { if: hasObstacle, do: [refuseForObstacle], to: 'done' },
            { if: isEmergency, do: [acceptEmergency], to: 'done' },
            { to: 'authenticating' },
          ],
        },
      },
      authenticating: {
        choose: [
          { if: hasNoKey, to: 'checkingEquipment' },
          { if: hasVector, do: [challenge], to: 'waitForResponse' },
          { do: [requestVectors], to: 'waitForVectors' },
        ],
      },
      waitForVectors: {
        timer: 'hlrResponse',
        on: { vectors: { to: 'authenticating' }, 'no vectors': hlrError, expiry: hlrSilence },
      },
      waitForResponse: {
        timer: 'vlrResponse',
        on: {
          'authentication response': [
            { if: isRightResponse, do: [keepKeys], to: 'checkingEquipment' },
            { if: mayResynchronise, do: [resynchronise], to: 'authenticating' },
            { do: [refuseSubscriber], to: 'done' },
          ],
          expiry: silence,
        },
      },
      checkingEquipment: {
        choose: [{ if: checksEquipment, do: [obtainImei], to: 'waitForImei' }, { to: 'checkingSubscription' }],
      },
      waitForImei: {
        timer: 'vlrResponse',
        on: {
          IMEI: [
            { if: isAllowedEquipment, do: [keepImei], to: 'checkingSubscription' },
            { do: [refuseEquipment], to: 'done' },
          ],
          expiry: silence,
        },
      },
      checkingSubscription: {
        choose: [
          { if: mayNotRoamHere, do: [refuseRoaming], to: 'done' },
          { if: needsHlr, do: [updateHlr], to: 'waitForHlr' },
          { to: 'registering' },
        ],
      },
      waitForHlr: {
        timer: 'hlrResponse',
        on: { 'location updated': { to: 'registering' }, 'location refused': hlrError, expiry: hlrSilence },
      },
      registering: {
        enter: [register],
        choose: [
          { if: lacksTmsi, do: [allocateTmsi], to: 'waitForTmsi' },
          { do: [accept], to: 'done' },
        ],
      },
      waitForTmsi: { timer: 'vlrResponse', on: { 'TMSI bound': { do: [accept], to: 'done' }, expiry: silence } },
      done: { enter: [forget], rests: 'The access is gone.' },
    },
    inAnyState: {
      close: { to: 'done' },
      // Late, or meant for another access of the same visitor.
      request: [],
      'authentication response': [],
      IMEI: [],
      vectors: [],
      'no vectors': [],
      'location updated': [],
      'location refused': [],
      'TMSI bound': [],
    },
  },
);
