// The dialogue portions that baton sends, and what those of a peer mean: 29.002 §15.2, Q.774 §3.2.1.
import { DecodeError } from '@baton/octets';
import {
  decodeMapDialogue,
  encodeMapDialogue,
  HANDOVER_CONTEXTS,
  isMapDialogue,
  type MapDialoguePdu,
  type MapVersion,
} from '@baton/protocols/map';
import { Closure } from '@baton/contracts';
import type { Abort, DialoguePdu } from '@baton/protocols/tcap';

const protocolVersion = '1';

export function request(version: MapVersion): DialoguePdu | undefined {
  if (version === 1) return undefined;
  return { type: 'dialogueRequest', protocolVersion, applicationContextName: HANDOVER_CONTEXTS[version] };
}

type Response = Extract<DialoguePdu, { type: 'dialogueResponse' }>;

function response(
  applicationContextName: string,
  result: Response['result'],
  resultSourceDiagnostic: Response['resultSourceDiagnostic'],
): Response {
  return { type: 'dialogueResponse', protocolVersion, applicationContextName, result, resultSourceDiagnostic };
}

export const acceptance = (version: MapVersion): DialoguePdu =>
  response(HANDOVER_CONTEXTS[version], 'accepted', { dialogueServiceUser: 'null' });

/** `context` is the one to try instead, or the one asked for if there is none. */
export const contextNotSupported = (context: string): DialoguePdu =>
  response(context, 'rejectPermanent', { dialogueServiceUser: 'applicationContextNameNotSupported' });

export const noCommonDialoguePortion = (context: string): DialoguePdu =>
  response(context, 'rejectPermanent', { dialogueServiceProvider: 'noCommonDialoguePortion' });

export const refusal = (context: string): DialoguePdu => ({
  ...response(context, 'rejectPermanent', { dialogueServiceUser: 'null' }),
  userInformation: [encodeMapDialogue({ type: 'mapRefuse', reason: 'noReasonGiven' })],
});

/** TCAP's own abort, for a dialogue portion that is damaged or out of place. */
export const ABNORMAL_PORTION: DialoguePdu = { type: 'dialogueAbort', abortSource: 'dialogueServiceProvider' };

const mapAbort = (pdu: MapDialoguePdu): DialoguePdu => ({
  type: 'dialogueAbort',
  abortSource: 'dialogueServiceUser',
  userInformation: [encodeMapDialogue(pdu)],
});

export const ABNORMAL_DIALOGUE = mapAbort({ type: 'mapProviderAbort', mapProviderAbortReason: 'abnormalDialogue' });
export const INVALID_PDU = mapAbort({ type: 'mapProviderAbort', mapProviderAbortReason: 'invalidPDU' });

type Cancellation = Extract<
  MapDialoguePdu,
  { type: 'mapUserAbort' }
>['mapUserAbortChoice']['applicationProcedureCancellation'];

const cancellation = (applicationProcedureCancellation: Cancellation & string): DialoguePdu =>
  mapAbort({ type: 'mapUserAbort', mapUserAbortChoice: { applicationProcedureCancellation } });

export const OPERATION_FAILED = cancellation('remoteOperationsFailure');

export const USER_ABORTS: Record<Closure, DialoguePdu> = {
  [Closure.UNSPECIFIED]: mapAbort({ type: 'mapUserAbort', mapUserAbortChoice: { userSpecificReason: true } }),
  [Closure.END_SIGNAL]: cancellation('callRelease'),
  [Closure.HANDOVER_CANCELLATION]: cancellation('handoverCancellation'),
  [Closure.RADIO_CHANNEL_RELEASE]: cancellation('radioChannelRelease'),
  [Closure.NETWORK_PATH_RELEASE]: cancellation('networkPathRelease'),
  [Closure.CALL_RELEASE]: cancellation('callRelease'),
  [Closure.ASSOCIATED_PROCEDURE_FAILURE]: cancellation('associatedProcedureFailure'),
};

/** The MAP-DialoguePDU in a dialogue portion, if it has one; 'invalid' if that is damaged. */
export function mapPduOf({ userInformation }: DialoguePdu): MapDialoguePdu | 'invalid' | undefined {
  try {
    const item = userInformation?.find(isMapDialogue);
    return item && decodeMapDialogue(item);
  } catch (error) {
    if (error instanceof DecodeError) return 'invalid';
    throw error;
  }
}

/** A few words on a peer's Abort. Values that have no name are left out, so that the texts are a small set. */
export function describeAbort({ pAbortCause, dialoguePortion: portion }: Abort): string {
  const words = (kind: string, detail?: unknown): string => (typeof detail === 'string' ? `${kind} ${detail}` : kind);
  if (pAbortCause !== undefined) return words('TC-P-ABORT', pAbortCause);
  if (!portion || portion.type === 'userDefined') return 'TC-U-ABORT';
  const pdu = mapPduOf(portion);
  if (typeof pdu === 'object') {
    if (pdu.type === 'mapRefuse') return words('MAP-REFUSE', pdu.reason);
    if (pdu.type === 'mapProviderAbort') return words('MAP-P-ABORT', pdu.mapProviderAbortReason);
    if (pdu.type === 'mapUserAbort') {
      const [name, value] = Object.entries(pdu.mapUserAbortChoice)[0]!;
      return words('MAP-U-ABORT', typeof value === 'string' ? value : name);
    }
  }
  if (portion.type === 'dialogueResponse') return words('MAP-REFUSE', Object.values(portion.resultSourceDiagnostic)[0]);
  return 'abortSource' in portion && portion.abortSource === 'dialogueServiceProvider'
    ? 'TC-P-ABORT abnormalDialogue'
    : 'TC-U-ABORT';
}
