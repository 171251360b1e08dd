// The VLR's requests to an HLR, and what its errors mean.
import { HlrRequest, MapOutcome } from '@baton/contracts';
import { CnDomain, encodeGsup, type GsupMessage } from '@baton/protocols/gsup';
import { counter, outlet } from '@baton/runtime';
import type { Context } from './context.ts';

/** Out through any replica whose link to the HLR is up. */
export const hlrRequests = outlet('hlr', HlrRequest, 5000);
export const HLR_ROUTE = 'hlr';

export const hlrFaults = counter('baton_vlr_hlr_faults_total', 'Trouble with the HLR.', ['fault']);
export const HLR_FAULTS = ['no-answer', 'link-lost', 'undecodable', 'unsupported'] as const;

/** Few, since they are stored with the visitor. */
export const VECTORS_AT_ONCE = 3;

export function toHlr({ step, imsi }: Context, request: Omit<GsupMessage, 'imsi'>): void {
  step.emit(hlrRequests, HLR_ROUTE, { gsup: encodeGsup({ ...request, imsi, cnDomain: CnDomain.cs }) });
}

/** By GMM cause: 24.008 §10.5.5.14. */
const OUTCOMES: Readonly<Record<number, MapOutcome>> = {
  2: MapOutcome.UNKNOWN_SUBSCRIBER,
  3: MapOutcome.ILLEGAL_SUBSCRIBER,
  6: MapOutcome.ILLEGAL_EQUIPMENT,
  11: MapOutcome.PLMN_NOT_ALLOWED,
  12: MapOutcome.LOCATION_AREA_NOT_ALLOWED,
  13: MapOutcome.NATIONAL_ROAMING_NOT_ALLOWED,
  96: MapOutcome.UNEXPECTED_DATA_VALUE,
};

export const outcomeOfError = ({ cause = 0 }: GsupMessage): MapOutcome => OUTCOMES[cause] ?? MapOutcome.SYSTEM_FAILURE;
