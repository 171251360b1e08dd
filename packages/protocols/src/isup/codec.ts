import { EncodeError, octets, Reader, uint, Writer } from '@baton/octets';
import {
  decodeParts,
  encodeParts,
  type Fields,
  type Layout,
  octetParameter,
  opaqueParameter,
  record,
} from '../ss7/index.ts';
import { indicators } from './indicators.ts';
import {
  calledPartyNumber,
  callingPartyNumber,
  causeIndicators,
  locationNumber,
  originalCalledNumber,
  rangeAndStatus,
  redirectingNumber,
  redirectionNumber,
  subsequentNumber,
} from './parameters.ts';
import type { IsupMessage } from './types.ts';

/** Q.763 §1.2. */
export const MAX_CIC = 0xfff;

const backwardCallIndicators = indicators('backwardCallIndicators');
const optional = [opaqueParameter('parameterCompatibilityInformation', 0x39)];
const backward = [indicators('optionalBackwardCallIndicators'), causeIndicators, redirectionNumber, ...optional];
const suspension = { fixed: [indicators('suspendResumeIndicators')], optional };
const groupSupervision = { fixed: [indicators('circuitGroupSupervisionMessageType')], variable: [rangeAndStatus] };

/** Message type codes (Q.763 table 4) and formats (§4). */
const MESSAGES: Record<Exclude<IsupMessage['type'], 'unknown'>, Layout & { code: number }> = {
  IAM: {
    code: 0x01,
    fixed: [
      indicators('natureOfConnectionIndicators'),
      indicators('forwardCallIndicators'),
      octetParameter('callingPartysCategory', 0x09),
      octetParameter('transmissionMediumRequirement', 0x02),
    ],
    variable: [calledPartyNumber],
    optional: [
      callingPartyNumber,
      originalCalledNumber,
      redirectingNumber,
      locationNumber,
      opaqueParameter('userServiceInformation', 0x1d),
      ...optional,
    ],
  },
  SAM: { code: 0x02, variable: [subsequentNumber], optional },
  COT: { code: 0x05, fixed: [indicators('continuityIndicators')] },
  ACM: { code: 0x06, fixed: [backwardCallIndicators], optional: backward },
  CON: { code: 0x07, fixed: [backwardCallIndicators], optional: backward },
  ANM: { code: 0x09, optional: [backwardCallIndicators, ...backward] },
  REL: { code: 0x0c, variable: [causeIndicators], optional },
  SUS: { code: 0x0d, ...suspension },
  RES: { code: 0x0e, ...suspension },
  RLC: { code: 0x10, optional: [causeIndicators, ...optional] },
  CCR: { code: 0x11 },
  RSC: { code: 0x12 },
  BLO: { code: 0x13 },
  UBL: { code: 0x14 },
  BLA: { code: 0x15 },
  UBA: { code: 0x16 },
  GRS: { code: 0x17, variable: [rangeAndStatus] },
  CGB: { code: 0x18, ...groupSupervision },
  CGU: { code: 0x19, ...groupSupervision },
  CGBA: { code: 0x1a, ...groupSupervision },
  CGUA: { code: 0x1b, ...groupSupervision },
  GRA: { code: 0x29, variable: [rangeAndStatus] },
  CPG: { code: 0x2c, fixed: [indicators('eventInformation')], optional: [backwardCallIndicators, ...backward] },
  UCIC: { code: 0x2e },
  CFN: { code: 0x2f, variable: [causeIndicators], optional },
};

const BY_TYPE = new Map<unknown, Layout & { code: number }>(Object.entries(MESSAGES));
const TYPE_OF_CODE = new Map(Object.entries(MESSAGES).map(([type, { code }]) => [code, type]));

/** `bytes` starts at the CIC. */
export function decodeIsup(bytes: Buffer): IsupMessage {
  const reader = new Reader(bytes);
  const label = reader.u16le('the CIC');
  const code = reader.u8('the message type');
  const type = TYPE_OF_CODE.get(code);
  const message: Fields = { type: type ?? 'unknown', cic: label & MAX_CIC };
  if (label > MAX_CIC) message.spare = label >> 12;
  if (type) decodeParts(reader, BY_TYPE.get(type)!, message);
  else {
    message.messageType = code;
    message.body = reader.rest();
  }
  return message as unknown as IsupMessage;
}

export function encodeIsup(unchecked: IsupMessage): Buffer {
  const message = record(unchecked, 'message');
  const writer = new Writer(48).u16le(
    uint(message.cic, 'cic', MAX_CIC) | (uint(message.spare ?? 0, 'spare', 0xf) << 12),
  );
  const layout = BY_TYPE.get(message.type);
  if (layout) encodeParts(writer.u8(layout.code), layout, message);
  else if (message.type === 'unknown') {
    writer.u8(uint(message.messageType, 'messageType', 0xff)).bytes(octets(message.body, 'body'));
  } else throw new EncodeError('type', `one of ${[...BY_TYPE.keys()].join(', ')} or unknown`);
  return writer.finish();
}
