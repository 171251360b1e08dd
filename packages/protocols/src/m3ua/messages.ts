import * as formats from './formats.ts';
import { type Format, opaque, type Parameter } from './tlv.ts';
import type { M3uaMessage } from './types.ts';

const { halves, listOf, lowBits, maskedPointCode, nested, octet, pointCode, text, u32 } = formats;

function parameter(tag: number, name: string, format: Format): Parameter {
  return { name, tag, format, mandatory: false, repeats: false };
}

const mandatory = (optional: Parameter): Parameter => ({ ...optional, mandatory: true });
const oneOrMore = (optional: Parameter): Parameter => ({ ...optional, mandatory: true, repeats: true });

// RFC 4666 §3.2
const infoString = parameter(0x0004, 'infoString', text);
const routingContext = parameter(0x0006, 'routingContext', listOf(u32));
const diagnosticInformation = parameter(0x0007, 'diagnosticInformation', opaque);
const heartbeatData = parameter(0x0009, 'heartbeatData', opaque);
const trafficModeType = parameter(0x000b, 'trafficModeType', u32);
const errorCode = parameter(0x000c, 'errorCode', u32);
const status = parameter(0x000d, 'status', halves('statusType', 'statusInformation'));
const aspIdentifier = parameter(0x0011, 'aspIdentifier', u32);
const affectedPointCode = parameter(0x0012, 'affectedPointCode', listOf(maskedPointCode));
const correlationId = parameter(0x0013, 'correlationId', u32);
const networkAppearance = parameter(0x0200, 'networkAppearance', u32);
const userCause = parameter(0x0204, 'userCause', halves('cause', 'user'));
const congestionIndications = parameter(0x0205, 'congestionIndications', lowBits(0xff));
const concernedDestination = parameter(0x0206, 'concernedDestination', pointCode);
const localRkIdentifier = parameter(0x020a, 'localRkIdentifier', u32);
const destinationPointCode = parameter(0x020b, 'destinationPointCode', maskedPointCode);
const serviceIndicators = parameter(0x020c, 'serviceIndicators', listOf(octet));
const originatingPointCodeList = parameter(0x020e, 'originatingPointCodeList', listOf(maskedPointCode));
const protocolData = parameter(0x0210, 'protocolData', formats.protocolData);
const registrationStatus = parameter(0x0212, 'registrationStatus', u32);
const deregistrationStatus = parameter(0x0213, 'deregistrationStatus', u32);

// A key's second and later groups of DPC, service indicators and OPCs are kept as unknown parameters.
const routingKey = parameter(
  0x0207,
  'routingKey',
  nested([
    mandatory(localRkIdentifier),
    routingContext,
    trafficModeType,
    mandatory(destinationPointCode),
    networkAppearance,
    serviceIndicators,
    originatingPointCodeList,
  ]),
);
const registrationResult = parameter(
  0x0208,
  'registrationResult',
  nested([localRkIdentifier, registrationStatus, routingContext].map(mandatory)),
);
const deregistrationResult = parameter(
  0x0209,
  'deregistrationResult',
  nested([routingContext, deregistrationStatus].map(mandatory)),
);

const aboutDestinations = [networkAppearance, routingContext, mandatory(affectedPointCode), infoString];

type Definition = readonly [messageClass: number, messageType: number, parameters: readonly Parameter[]];

/** §3.1.2, and §3.3 to §3.8. */
export const MESSAGES: Record<Exclude<M3uaMessage['type'], 'unknown'>, Definition> = {
  ERR: [0, 0, [mandatory(errorCode), routingContext, networkAppearance, affectedPointCode, diagnosticInformation]],
  NTFY: [0, 1, [mandatory(status), aspIdentifier, routingContext, infoString]],
  DATA: [1, 1, [networkAppearance, routingContext, mandatory(protocolData), correlationId]],
  DUNA: [2, 1, aboutDestinations],
  DAVA: [2, 2, aboutDestinations],
  DAUD: [2, 3, aboutDestinations],
  SCON: [2, 4, [...aboutDestinations, concernedDestination, congestionIndications]],
  DUPU: [2, 5, [...aboutDestinations, mandatory(userCause)]],
  DRST: [2, 6, aboutDestinations],
  ASPUP: [3, 1, [aspIdentifier, infoString]],
  ASPDN: [3, 2, [infoString]],
  BEAT: [3, 3, [heartbeatData]],
  ASPUP_ACK: [3, 4, [aspIdentifier, infoString]],
  ASPDN_ACK: [3, 5, [infoString]],
  BEAT_ACK: [3, 6, [heartbeatData]],
  ASPAC: [4, 1, [trafficModeType, routingContext, infoString]],
  ASPIA: [4, 2, [routingContext, infoString]],
  ASPAC_ACK: [4, 3, [trafficModeType, routingContext, infoString]],
  ASPIA_ACK: [4, 4, [routingContext, infoString]],
  REG_REQ: [9, 1, [oneOrMore(routingKey)]],
  REG_RSP: [9, 2, [oneOrMore(registrationResult)]],
  DEREG_REQ: [9, 3, [mandatory(routingContext)]],
  DEREG_RSP: [9, 4, [oneOrMore(deregistrationResult)]],
};
