import { CHOSEN_BY_CN, fromRanap, iuReleaseCommand, ranapPaging, type RanapSide, toRanap } from '@baton/access';
import { ranByName } from '@baton/config';
import { encodeRanap, RANAP_CAUSE } from '@baton/protocols/ranap';
import { Ssn } from '@baton/protocols/sccp';
import type { Leg, RadioProtocol, Reading } from '../protocol.ts';
import { decodeUnitdata } from './unitdata.ts';

/** A reload may have removed the RNC: its connections go on until they end. */
function sideOf({ connection, step }: Leg): RanapSide {
  return {
    kind: 'Iu',
    iuSigConId: CHOSEN_BY_CN | connection.localReference,
    addressForm: ranByName(step.config, connection.peer)?.addressForm ?? 'nsap',
    memory: connection.memory,
  };
}

function decode(bytes: Buffer, leg: Leg): Reading {
  const { connection, step } = leg;
  const { body, fault, local, memory, iuSigConId } = fromRanap(bytes, sideOf(leg), step.config);
  if (memory) {
    connection.memory = memory;
    leg.changed = true;
  }
  // The first message of a connection names it for life (25.413 §8.22.2), and changes its state.
  connection.iuSigConId ??= iuSigConId;
  return { body, fault, cleared: local !== undefined };
}

export const ranap: RadioProtocol = {
  layer: 'ranap',
  ssn: Ssn.ranap,
  spans: {
    clear: 'Iu-RELEASE-COMMAND',
    handoverReject: 'Iu-RELOCATION-PREPARATION-FAILURE',
    handoverRequest: 'Iu-RELOCATION-REQUEST',
    handoverAcknowledge: 'Iu-RELOCATION-REQUEST-ACK',
    handoverFailure: 'Iu-RELOCATION-FAILURE',
    handoverCommand: 'Iu-RELOCATION-COMMAND',
    handoverDetect: 'Iu-RELOCATION-DETECT',
    handoverComplete: 'Iu-RELOCATION-COMPLETE',
    handoverCancel: 'Iu-RELOCATION-CANCEL',
    handoverCancelAcknowledge: 'Iu-RELOCATION-CANCEL-ACK',
  },
  encode(body, leg) {
    if (body.$case === 'handoverRequest') leg.connection.iuSigConId ??= CHOSEN_BY_CN | leg.connection.localReference;
    return toRanap(body, sideOf(leg), leg.step.config);
  },
  decode,
  clearCommand: (cause, leg) => iuReleaseCommand(cause, leg.step.config),
  reset: () => encodeRanap({ type: 'reset', cause: RANAP_CAUSE.unspecifiedFailure, cnDomainIndicator: 'csDomain' }),
  paging: (page, _ran, config) => ranapPaging(page, config),
  decodeUnitdata,
};
