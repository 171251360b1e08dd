// Whether a TC-BEGIN opens a dialogue, and in which version: 29.002 §15.2.2, Q.774 §3.2.1.
import type { Received, Step } from '@baton/contracts';
import { HANDOVER_CONTEXTS, handoverContextVersion, type MapVersion, OPERATIONS } from '@baton/protocols/map';
import { type Begin, type ComponentDamage, type DialoguePdu, receiveTcap } from '@baton/protocols/tcap';
import { faults, type REFUSALS, refusedDialogues } from './measures.ts';
import * as pdus from './pdus.ts';
import { abortSender, answerStray } from './wire.ts';

export interface Accepted {
  version: MapVersion;
  message: Begin;
  damaged: ComponentDamage | undefined;
}

interface Refusal {
  reason: (typeof REFUSALS)[number];
  portion?: DialoguePdu;
}

/** Answers a TC-BEGIN that is not accepted, and then returns undefined. */
export function screen(step: Step, received: Received): Accepted | undefined {
  const reading = receiveTcap(received.data);
  if (reading.damage === 'transaction' || reading.message.type !== 'begin' || received.returnCause !== undefined) {
    answerStray(step, received);
    return undefined;
  }
  const { message } = reading;
  if (reading.damage === 'dialogue') {
    step.count(faults, 'damaged-dialogue');
    abortSender(step, received, { type: 'abort', dtid: message.otid, dialoguePortion: pdus.ABNORMAL_PORTION });
    return undefined;
  }
  const verdict = judge(message, received.peer !== '');
  if (typeof verdict === 'number') return { version: verdict, message, damaged: reading.damage && reading };
  step.count(refusedDialogues, verdict.reason);
  step.log('warn', 'refused a dialogue', { reason: verdict.reason, peer: received.peer, opc: received.opc });
  abortSender(step, received, { type: 'abort', dtid: message.otid, dialoguePortion: verdict.portion });
  return undefined;
}

function judge({ dialoguePortion: portion, components }: Begin, isNeighbour: boolean): MapVersion | Refusal {
  if (!portion) {
    // Version 1 has no dialogue portion: its first operation stands for the context.
    const { code } = OPERATIONS.performHandover;
    if (!components?.some((each) => each.type === 'invoke' && each.operationCode === code))
      return { reason: 'context' };
    return isNeighbour ? 1 : { reason: 'stranger' };
  }
  if (portion.type !== 'dialogueRequest') return { reason: 'abnormal-dialogue', portion: pdus.ABNORMAL_PORTION };
  const context = portion.applicationContextName;
  if (portion.protocolVersion?.startsWith('1') === false) {
    return { reason: 'abnormal-dialogue', portion: pdus.noCommonDialoguePortion(context) };
  }
  const version = handoverContextVersion(context);
  if (version === undefined) return { reason: 'context', portion: pdus.contextNotSupported(context) };
  if (version === 1) return { reason: 'abnormal-dialogue', portion: pdus.ABNORMAL_DIALOGUE };
  if (version !== 2 && version !== 3)
    return { reason: 'version', portion: pdus.contextNotSupported(HANDOVER_CONTEXTS[3]) };
  if (!isNeighbour) return { reason: 'stranger', portion: pdus.refusal(context) };
  const pdu = pdus.mapPduOf(portion);
  if (pdu === 'invalid') return { reason: 'abnormal-dialogue', portion: pdus.INVALID_PDU };
  return !pdu || pdu.type === 'mapOpen' ? version : { reason: 'abnormal-dialogue', portion: pdus.ABNORMAL_DIALOGUE };
}
