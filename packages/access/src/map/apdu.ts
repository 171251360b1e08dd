// The BSSAP or RANAP inside an operation: 29.002 §7.6.9.1, GSM 09.02 §5.6.9.1.
import { Radio, type RadioBody, signalOf } from '@baton/contracts';
import { DecodeError } from '@baton/octets';
import { splitBssap } from '@baton/protocols/bssap';
import type { AccessNetworkSignalInfo, ExternalSignalInfo } from '@baton/protocols/map';
import { decodeRanap, ranapValues, splitRanap } from '@baton/protocols/ranap';
import { fromBssap, toBssap } from '../bssap/index.ts';
import { fromRanapCause } from '../causes.ts';
import { fromRanap, type RanapReading } from '../ranap/receive.ts';
import { toRanap } from '../ranap/to.ts';
import type { MapContext, MapDialogueContext, MapReading } from './context.ts';

const MAX_OCTETS = { 2: 200, 3: 2560 };

/** Undefined where the message has no form in the context's protocol. */
export function toSignalInfo(
  body: RadioBody | undefined,
  { config, version, role, protocol, memory }: MapContext,
): Buffer | undefined {
  if (!body || (protocol === Radio.UMTS && version < 3)) return undefined;
  const messages =
    protocol === Radio.UMTS
      ? toRanap(body, { kind: 'E', role, memory }, config)
      : toBssap(body, { kind: 'E', phase: 2, role, maxOctets: MAX_OCTETS[version] }, config);
  return messages.length > 1 ? Buffer.concat(messages) : messages[0];
}

export function anApdu(signalInfo: Buffer, { protocol }: MapContext): AccessNetworkSignalInfo {
  return { accessNetworkProtocolId: protocol === Radio.UMTS ? 'ts3G-25413' : 'ts3G-48006', signalInfo };
}

export const bssApdu = (signalInfo: Buffer): ExternalSignalInfo => ({ protocolId: 'gsm-0806', signalInfo });

function protocolOf(apdu: AccessNetworkSignalInfo | ExternalSignalInfo): Radio | undefined {
  if ('protocolId' in apdu) return apdu.protocolId === 'gsm-0806' ? Radio.GSM : undefined;
  if (apdu.accessNetworkProtocolId === 'ts3G-48006') return Radio.GSM;
  return apdu.accessNetworkProtocolId === 'ts3G-25413' ? Radio.UMTS : undefined;
}

/** What cannot be cut up is read as one message, which gets the protocol's own answer to damage. */
function split(signalInfo: Buffer, protocol: Radio): Buffer[] {
  try {
    return protocol === Radio.UMTS ? splitRanap(signalInfo) : splitBssap(signalInfo);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return [signalInfo];
  }
}

/** A failure message becomes a neutral one, so that it can go in the operation's result. */
function replyBody(message: Buffer, radio: Radio, { config }: MapDialogueContext): RadioBody {
  if (radio === Radio.GSM) return { $case: 'relayed', value: { radio, name: 'confusion', message } };
  const reply = decodeRanap(message);
  if (reply.type !== 'relocationFailure' && reply.type !== 'securityModeReject') {
    return { $case: 'relayed', value: { radio, name: reply.type, message } };
  }
  const diagnostics = reply.criticalityDiagnostics;
  const value = {
    cause: fromRanapCause(reply.cause!, config),
    criticalityDiagnostics: diagnostics && ranapValues.criticalityDiagnostics.encode(diagnostics),
  };
  return { $case: reply.type === 'relocationFailure' ? 'handoverFailure' : 'securityReject', value };
}

/** An APDU holds one message, or two. More are not read, so that one invoke cannot start a flood. */
const MAX_MESSAGES = 2;

export function readApdu(
  apdu: AccessNetworkSignalInfo | ExternalSignalInfo | undefined,
  context: MapDialogueContext,
): MapReading {
  const { config, role, memory } = context;
  const protocol = apdu && protocolOf(apdu);
  const reading: MapReading = { signals: [], protocol };
  if (apdu && !protocol) reading.fault = 'unknown protocol';
  if (apdu && protocol) {
    const messages = split(apdu.signalInfo, protocol);
    if (messages.length > MAX_MESSAGES) reading.fault = 'too many messages';
    for (const bytes of messages.slice(0, MAX_MESSAGES)) {
      const read: Pick<RanapReading, 'body' | 'fault' | 'memory'> =
        protocol === Radio.UMTS
          ? fromRanap(bytes, { kind: 'E', role, memory }, config)
          : fromBssap(bytes, { kind: 'E', phase: 2, role }, config);
      const first = reading.signals[0]?.message?.body;
      if (first?.$case === 'handoverRequest' && read.body?.$case === 'invokeTrace') first.value.trace = read.body.value;
      else if (read.body) reading.signals.push(signalOf(read.body));
      if (read.memory) reading.memory = read.memory;
      if (read.fault) reading.fault ??= read.fault.reason;
      if (read.fault?.reply) reading.reply ??= signalOf(replyBody(read.fault.reply, protocol, context));
    }
  }
  if (reading.signals.length === 0) reading.signals.push({ numberRequired: false, numbers: [] });
  return reading;
}
