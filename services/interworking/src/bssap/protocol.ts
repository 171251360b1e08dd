import { type BssapSide, bssmapClearCommand, bssmapPaging, fromBssap, toBssap } from '@baton/access';
import { ranByName } from '@baton/config';
import { BSSMAP_CAUSES, encodeBssap } from '@baton/protocols/bssap';
import { Ssn } from '@baton/protocols/sccp';
import type { Leg, RadioProtocol } from '../protocol.ts';
import { decodeUnitdata } from './unitdata.ts';

/** A reload may have removed the BSC: its connections go on until they end. */
function sideOf({ connection, step }: Leg): BssapSide {
  const ran = ranByName(step.config, connection.peer);
  return {
    kind: 'A',
    phase: ran?.phase ?? 2,
    bearer: ran?.bearer ?? 'aoip',
    callIdentifier: connection.localReference,
  };
}

export const bssap: RadioProtocol = {
  layer: 'bssap',
  ssn: Ssn.bssap,
  spans: {
    clear: 'A-CLEAR-COMMAND',
    handoverReject: 'A-HO-REQUIRED-REJECT',
    handoverRequest: 'A-HO-REQUEST',
    handoverAcknowledge: 'A-HO-REQUEST-ACK',
    handoverFailure: 'A-HO-FAILURE',
    handoverCommand: 'A-HO-COMMAND',
    handoverDetect: 'A-HO-DETECT',
    handoverComplete: 'A-HO-COMPLETE',
    queuing: 'A-QUEUING-INDICATION',
  },
  encode: (body, leg) => toBssap(body, sideOf(leg), leg.step.config),
  decode(bytes, leg) {
    const reading = fromBssap(bytes, sideOf(leg), leg.step.config);
    return reading.local ? { cleared: true } : reading;
  },
  clearCommand: (cause, leg) => bssmapClearCommand(cause, sideOf(leg).phase, leg.step.config),
  reset: () => encodeBssap({ type: 'reset', cause: BSSMAP_CAUSES.equipmentFailure }),
  paging: bssmapPaging,
  decodeUnitdata,
};
