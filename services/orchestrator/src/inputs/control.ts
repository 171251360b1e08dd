// Commands of call control, at MSC-A.
import { Causes, Closure, type ControlCommand, type Page, radioNetworks, signalOf, type Step } from '@baton/contracts';
import { sendDown } from '../downlink.ts';
import { toDevice } from '../paths.ts';
import { updated } from '../profile.ts';
import type { Turn } from '../turn.ts';

export function fromControl(turn: Turn, { body }: ControlCommand): void {
  const { call } = turn;
  switch (body?.$case) {
    case 'dtap':
      return sendDown(turn, signalOf(body));
    case 'identify': {
      const profile = { ...body.value, bearers: [] };
      call.profile = updated(call.profile!, profile);
      return sendDown(turn, signalOf({ $case: 'commonId', value: { profile } }));
    }
    case 'secure':
      return sendDown(turn, signalOf({ $case: 'securityCommand', value: body.value }));
    case 'assign': {
      const { bearers, release } = body.value;
      // Bearer 0 would read as "all that were asked for" in the answer.
      const profile = { bearers: bearers.map((bearer) => (bearer.id === 0 ? { ...bearer, id: 1 } : bearer)) };
      return sendDown(turn, signalOf({ $case: 'assignmentRequest', value: { profile, release, terminations: [] } }));
    }
    case 'join':
      return toDevice(turn, body);
    case 'requestClassmark':
      return sendDown(turn, signalOf({ $case: 'classmarkRequest', value: {} }));
    case 'trace':
      call.trace = body.value;
      return sendDown(turn, signalOf({ $case: 'invokeTrace', value: body.value }));
    case 'clear':
      return turn.lifecycle('CLEAR', {
        ending: {
          cause: body.value.cause ?? Causes.callControl,
          closure: Closure.END_SIGNAL,
          reason: 'cleared by call control',
        },
      });
  }
}

/** Pages in the radio networks of one location area or, for a search, in all (09.10 §4.3). */
export function page(step: Step, value: Page): void {
  const { plmn, lac } = value.locationArea ?? {};
  for (const { name, cells, rnc } of step.config.ran) {
    const areas = rnc ? [...cells, rnc] : cells;
    if (lac === undefined || areas.some((area) => area.lac === lac && area.plmn === (plmn ?? area.plmn))) {
      step.send(radioNetworks, name, { body: { $case: 'page', value } });
    }
  }
}
