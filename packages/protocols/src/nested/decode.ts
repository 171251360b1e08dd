import { CodecError, DecodeError } from '@baton/octets';
import { decodeBssap, splitBssap } from '../bssap/index.ts';
import { decodeIsup } from '../isup/index.ts';
import { decodeLayer3, encodeLayer3 } from '../layer3/index.ts';
import { decodeM3ua, ServiceIndicator } from '../m3ua/index.ts';
import {
  decodeArgument,
  decodeErrorParameter,
  decodeMapDialogue,
  decodeResult,
  errorName,
  inferVersion,
  isMapDialogue,
  type MapVersion,
  operationName,
} from '../map/index.ts';
import { decodeRanap, splitRanap } from '../ranap/index.ts';
import { decodeSccp, decodeScmg, type SccpMessage, Ssn } from '../sccp/index.ts';
import { type Component, decodeTcap } from '../tcap/index.ts';
import { isTree, type Layer, type Tree } from './layers.ts';

/** A damaged payload does not spoil the message that carries it. */
function inner(name: string, bytes: Buffer, decode: (bytes: Buffer) => unknown): Tree {
  try {
    return { [name]: decode(bytes) };
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return { undecoded: { octets: bytes, reason: `not ${name}: ${error.message}` } };
  }
}

/** Layer 3 is the mobile's business, so what baton does not read, or would write otherwise, stays octets. */
function layer3(bytes: Buffer): Tree | Buffer {
  try {
    const message = decodeLayer3(bytes);
    return message.type !== 'unknown' && encodeLayer3(message).equals(bytes) ? { layer3: message } : bytes;
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    return bytes;
  }
}

function bssap(bytes: Buffer): object {
  const message = decodeBssap(bytes);
  if (message.type === 'dtap') return { ...message, layer3Message: layer3(message.layer3Message) };
  if (message.type !== 'completeLayer3Information' || !message.layer3Information) return message;
  return { ...message, layer3Information: layer3(message.layer3Information) };
}

function ranap(bytes: Buffer): object {
  const message = decodeRanap(bytes);
  return 'nasPdu' in message && message.nasPdu ? { ...message, nasPdu: layer3(message.nasPdu) } : message;
}

/** An APDU may hold two messages, so it decodes to a list. */
const APDUS: Record<string, [string, (bytes: Buffer) => object[]]> = {
  'gsm-0806': ['bssap', (bytes) => splitBssap(bytes).map(bssap)],
  'ts3G-48006': ['bssap', (bytes) => splitBssap(bytes).map(bssap)],
  'ts3G-25413': ['ranap', (bytes) => splitRanap(bytes).map(ranap)],
};

function withApdus(parameter: unknown): unknown {
  if (!isTree(parameter)) return parameter;
  return Object.fromEntries(
    Object.entries(parameter).map(([field, value]) => {
      if (!isTree(value) || !Buffer.isBuffer(value.signalInfo)) return [field, value];
      const apdu = APDUS[String(value.accessNetworkProtocolId ?? value.protocolId)];
      return [field, apdu ? { ...value, signalInfo: inner(apdu[0], value.signalInfo, apdu[1]) } : value];
    }),
  );
}

function component(version: MapVersion, part: Component): object {
  if (part.type === 'reject') return part;
  if (part.type === 'returnError') {
    const name = errorName(version, part.errorCode);
    if (!name || !part.parameter) return part;
    return {
      ...part,
      parameter: inner('mapError', part.parameter, (bytes) => ({
        version,
        name,
        value: decodeErrorParameter(version, name, bytes),
      })),
    };
  }
  const operation = part.type === 'invoke' ? part : part.result;
  const name = operation && operationName(version, operation.operationCode);
  if (!name || !operation.parameter) return part;
  const [role, decode] =
    part.type === 'invoke' ? (['mapArgument', decodeArgument] as const) : (['mapResult', decodeResult] as const);
  const parameter = inner(role, operation.parameter, (bytes) => ({
    version,
    name,
    value: withApdus(decode(version, name, bytes)),
  }));
  return part.type === 'invoke' ? { ...part, parameter } : { ...part, result: { ...operation, parameter } };
}

function tcap(bytes: Buffer): object {
  const message = decodeTcap(bytes);
  if (message.type === 'unknown') return message;
  const tree: Tree = { ...message };
  const pdu = message.dialoguePortion;
  if (pdu && 'userInformation' in pdu && pdu.userInformation) {
    const userInformation = pdu.userInformation.map((item) =>
      isMapDialogue(item) ? inner('mapDialogue', item, decodeMapDialogue) : item,
    );
    tree.dialoguePortion = { ...pdu, userInformation };
  }
  const version = inferVersion(message);
  if (version && message.type !== 'abort' && message.components)
    tree.components = message.components.map((part) => component(version, part));
  return tree;
}

/** Which user an SCCP message's data belongs to. Connection messages name none, so their data has to show it. */
function userOf(message: SccpMessage, data: Buffer): 'scmg' | 'tcap' | 'bssap' | 'ranap' | undefined {
  const ssn = 'calledPartyAddress' in message ? message.calledPartyAddress?.ssn : undefined;
  if (ssn === Ssn.scmg) return 'scmg';
  if (ssn === Ssn.bssap) return 'bssap';
  if (ssn === Ssn.ranap) return 'ranap';
  if (message.type.includes('UDT')) return data[0]! >> 3 === 0x60 >> 3 ? 'tcap' : undefined;
  const header = data[0] === 0 ? 2 : 3;
  return data[0]! <= 1 && data[header - 1] === data.length - header ? 'bssap' : 'ranap';
}

function sccp(bytes: Buffer): object {
  const message = decodeSccp(bytes);
  if (!('data' in message) || !message.data || ('moreData' in message && message.moreData)) return message;
  const part = 'segmentation' in message ? message.segmentation : undefined;
  if (part && (!part.firstSegment || part.remainingSegments > 0)) return message;
  const user = userOf(message, message.data);
  return user
    ? { ...message, data: inner(user, message.data, user === 'scmg' ? decodeScmg : DECODERS[user]) }
    : message;
}

function m3ua(bytes: Buffer): object {
  const message = decodeM3ua(bytes);
  if (!('protocolData' in message) || !message.protocolData) return message;
  const { si, userData } = message.protocolData;
  const user = si === ServiceIndicator.sccp ? 'sccp' : si === ServiceIndicator.isup ? 'isup' : undefined;
  return user
    ? { ...message, protocolData: { ...message.protocolData, userData: inner(user, userData, DECODERS[user]) } }
    : message;
}

const DECODERS: Record<Layer, (bytes: Buffer) => object> = { m3ua, sccp, tcap, bssap, ranap, isup: decodeIsup };

/** Throws a `DecodeError` only for damage to the outermost layer. Damage inside becomes `{ undecoded }`. */
export const decodeNested = (layer: Layer, bytes: Buffer): object => DECODERS[layer](bytes);
