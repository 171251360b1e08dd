import {
  decodeArgument,
  decodeErrorParameter,
  decodeMapDialogue,
  decodeResult,
  encodeArgument,
  encodeErrorParameter,
  encodeMapDialogue,
  encodeResult,
  errorName,
  inferVersion,
  operationName,
} from '../src/map/index.ts';
import { decodeTcap, encodeTcap } from '../src/tcap/index.ts';

const DECODERS = {
  argument: decodeArgument,
  result: decodeResult,
  error: decodeErrorParameter,
  dialogue: decodeMapDialogue,
};
const ENCODERS = {
  argument: encodeArgument,
  result: encodeResult,
  error: encodeErrorParameter,
  dialogue: encodeMapDialogue,
};

function convert(message, version, codecs) {
  const pdu = message.dialoguePortion;
  if (pdu?.userInformation) pdu.userInformation = pdu.userInformation.map((item) => codecs.dialogue(item));
  for (const component of message.components ?? []) {
    const holder = component.result ?? component;
    const codec = component.result ? codecs.result : component.type === 'invoke' ? codecs.argument : codecs.error;
    const name =
      'errorCode' in holder ? errorName(version, holder.errorCode) : operationName(version, holder.operationCode);
    const parameter = name && codec(version, name, holder.parameter);
    if (parameter) holder.parameter = parameter;
  }
  return message;
}

/** A TCAP message with the MAP inside it decoded in place. */
export function decodeNested(bytes) {
  const message = decodeTcap(bytes);
  const version = inferVersion(message);
  return { version, message: version ? convert(message, version, DECODERS) : message };
}

export const encodeNested = ({ version, message }) =>
  encodeTcap(version ? convert(message, version, ENCODERS) : message);
