// The arguments and results of MAP version 1 as signals.
import { type Profile, Radio, type RadioBody, signalOf } from '@baton/contracts';
import { CodecError } from '@baton/octets';
import { BSSMAP_CAUSES, type BssmapElements, decodeChannelType, encodeBssap } from '@baton/protocols/bssap';
import {
  type Argument,
  decodeArgument,
  decodeResult,
  type ExternalSignalInfo,
  type OperationName,
} from '@baton/protocols/map';
import { cellIdentifierOf } from '../bssap/cells.ts';
import { fromBssap } from '../bssap/index.ts';
import { fromBssmapCause } from '../causes.ts';
import type { MapDialogueContext, MapReading } from '../map/context.ts';

const NO_ENCRYPTION = 0x01;
const A5_1 = 0x02;

const readingOf = (body: RadioBody): MapReading => ({ signals: [signalOf(body)], protocol: Radio.GSM });
const unusable = (fault: string, protocol?: Radio): MapReading => ({
  signals: [{ numberRequired: false, numbers: [] }],
  protocol,
  fault,
});

function readBssap(bytes: Buffer, { role, config }: MapDialogueContext): MapReading {
  const { body, fault } = fromBssap(bytes, { kind: 'E', phase: 1, role }, config);
  return body ? readingOf(body) : unusable(fault?.reason ?? 'unknown message', Radio.GSM);
}

/** A radio interface message may come bare; `wrap` says what it then stands for. */
function readSignalInfo(
  { protocolId, signalInfo }: ExternalSignalInfo,
  context: MapDialogueContext,
  wrap: (layer3: Buffer) => RadioBody,
): MapReading {
  if (protocolId === 'gsm-0806') return readBssap(signalInfo, context);
  return protocolId === 'gsm-0408' ? readingOf(wrap(signalInfo)) : unusable('unknown protocol');
}

function classmarks(info: Buffer | undefined): Profile {
  return info?.length === 1 ? { classmark1: info, bearers: [] } : { classmark2: info, bearers: [] };
}

function priorityOf(octet: number): BssmapElements['priority'] {
  const queuingAllowed = (octet & 0x02) !== 0;
  return {
    priorityLevel: (octet >> 2) & 0x0f,
    queuingAllowed,
    preemptionCapability: false,
    preemptionVulnerability: false,
  };
}

/** Builds the phase 1 HANDOVER REQUEST that the parameters stand for, so that it is read as any other is. */
function performHandover(fields: Argument<1, 'performHandover'>, context: MapDialogueContext): MapReading {
  const { kc, handoverPriority } = fields;
  const { classmark1, classmark2 } = classmarks(fields.classmarkInfo);
  let request: Buffer;
  try {
    request = encodeBssap({
      type: 'handoverRequest',
      channelType: decodeChannelType(fields.channelType),
      encryptionInformation: kc ? { permittedAlgorithms: A5_1, key: kc } : { permittedAlgorithms: NO_ENCRYPTION },
      classmarkInformationType1: classmark1,
      classmarkInformationType2: classmark2,
      cellIdentifierServing: cellIdentifierOf(fields.servingCellId),
      priority: handoverPriority && priorityOf(handoverPriority[0]!),
      cellIdentifierTarget: cellIdentifierOf(fields.targetCellId),
    });
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    return unusable('invalid channel type', Radio.GSM);
  }
  const reading = readBssap(request, context);
  reading.signals[0]!.numberRequired = true;
  return reading;
}

/** A `DecodeError` calls for a Reject. Version 1 gives no reason for a handover, so it is taken to be a better cell. */
export function fromMapV1Argument(
  operation: OperationName,
  parameter: Buffer | undefined,
  context: MapDialogueContext,
): MapReading {
  const cause = fromBssmapCause(BSSMAP_CAUSES.betterCell, context.config);
  switch (operation) {
    case 'performHandover':
      return performHandover(decodeArgument(1, operation, parameter), context);
    case 'performSubsequentHandover': {
      // MSC-A has the key and the channel type itself.
      const {
        servingCellId: serving,
        targetCellId: target,
        targetMscNumber,
        classmarkInfo,
      } = decodeArgument(1, operation, parameter);
      const value = { cause, serving, target, containers: {}, profile: classmarks(classmarkInfo), terminations: [] };
      const reading = readingOf({ $case: 'handoverRequest', value });
      reading.signals[0]!.targetMsc = targetMscNumber.digits;
      return reading;
    }
    case 'sendEndSignal':
      // An argument that a later phase's habit adds is no reason to lose the mobile.
      return readingOf({ $case: 'handoverComplete', value: { profile: { bearers: [] } } });
    case 'noteInternalHandover': {
      const cell = decodeArgument(1, operation, parameter).targetCellId;
      return readingOf({ $case: 'handoverPerformed', value: { cause, cell, profile: { bearers: [] } } });
    }
    case 'traceSubscriberActivity': {
      const { imsi, traceReference: reference, traceType: type } = decodeArgument(1, operation, parameter);
      return readingOf({ $case: 'invokeTrace', value: { type, reference, imsi, fromBss: false } });
    }
    default: {
      const { bssApdu } = decodeArgument(1, operation as 'processAccessSignalling', parameter);
      return readSignalInfo(bssApdu, context, (layer3) => ({ $case: 'dtap', value: { layer3, sapi: 0 } }));
    }
  }
}

const acknowledge = (targetToSource: Buffer): RadioBody => ({
  $case: 'handoverAcknowledge',
  value: { containers: { targetToSource }, profile: { bearers: [] }, terminations: [], failed: [] },
});

/** The result may hold the radio interface's HANDOVER COMMAND bare, or in a HANDOVER REQUEST ACKNOWLEDGE. */
export function fromMapV1Result(
  operation: OperationName,
  parameter: Buffer | undefined,
  context: MapDialogueContext,
): MapReading {
  if (operation !== 'performHandover') {
    return readSignalInfo(
      decodeResult(1, 'performSubsequentHandover', parameter).accessSignalInfo,
      context,
      acknowledge,
    );
  }
  const { handoverNumber, accessSignalInfo } = decodeResult(1, operation, parameter);
  const reading = readSignalInfo(accessSignalInfo, context, acknowledge);
  reading.signals[0]!.numbers = [{ bearer: 0, digits: handoverNumber.digits }];
  return reading;
}
