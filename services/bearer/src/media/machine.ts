import type { TimerName } from '@baton/config';
import { Machine } from '@baton/runtime';
import {
  countFault,
  type Endpoint,
  failPath,
  followMove,
  giveBack,
  hasChanges,
  hasNextUse,
  isClosed,
  isUsable,
  keepConnection,
  lacksConnection,
  maySweep,
  sendCrcx,
  sendDlcx,
  sendMdcx,
  sweep,
  takeNextUse,
} from './actions.ts';

type State = 'idle' | 'deciding' | 'creating' | 'sweeping' | 'modifying' | 'connected' | 'deleting' | 'deleted';
/** `change` is any word from the device: it is in the record by then, and waits there for the command in flight. */
type Event = 'change' | 'success' | 'error';

export const TRANSACTION = 'transaction';

const fail = { do: [countFault, failPath], to: 'deciding' } as const;
const carryOn = { do: [countFault], to: 'deciding' } as const;

/**
 * Brings one MGCP endpoint to what its path wants, a command at a time: osmo-mgw remembers only an endpoint's last
 * transaction, so only then is a repeat harmless.
 */
export const endpointMachine = new Machine<Endpoint, State, Event, TimerName>(
  {
    state: ({ record }) => record.state,
    setState: ({ record }, state) => void (record.state = state),
    setTimer({ step }, timer) {
      if (timer) step.start(TRANSACTION, step.config.timers[timer]);
      else step.stop(TRANSACTION);
    },
  },
  {
    initial: 'idle',
    events: ['change', 'success', 'error'],
    states: {
      idle: { rests: 'It has no record.', on: { change: { if: hasNextUse, do: [takeNextUse], to: 'deciding' } } },
      deciding: {
        choose: [
          { if: isClosed, to: 'deleting' },
          { if: lacksConnection, to: 'creating' },
          { if: hasChanges, to: 'modifying' },
          { to: 'connected' },
        ],
      },
      creating: {
        timer: 'mgcpCreation',
        enter: [sendCrcx],
        on: {
          success: [{ if: isUsable, do: [keepConnection], to: 'deciding' }, fail],
          error: [{ if: maySweep, to: 'sweeping' }, fail],
          expiry: fail,
        },
      },
      // An earlier use may have left connections behind, when its DLCX was given up.
      sweeping: {
        timer: 'mgcpCreation',
        enter: [sweep],
        on: { success: { to: 'deciding' }, error: { to: 'deciding' }, expiry: fail },
      },
      // A failure here costs speech, never the call's signalling.
      modifying: {
        timer: 'mgcpTransaction',
        enter: [sendMdcx],
        on: { success: { do: [followMove], to: 'deciding' }, error: carryOn, expiry: carryOn },
      },
      connected: { rests: 'The call releases its paths.', on: { change: { to: 'deciding' } } },
      // An error means that nothing was left: the far end of a circuit may have been first.
      deleting: {
        timer: 'mgcpTransaction',
        enter: [sendDlcx],
        on: { success: { to: 'deleted' }, error: { to: 'deleted' }, expiry: { do: [countFault], to: 'deleted' } },
      },
      deleted: { enter: [giveBack], choose: [{ if: hasNextUse, do: [takeNextUse], to: 'deciding' }, { to: 'idle' }] },
    },
    inAnyState: { change: [], success: [], error: [] },
  },
);
