// Signals as the arguments and results of MAP version 1 (GSM 09.02 §14.6.1, 03.09 §8.6 and §9.6). A request goes as
// separate parameters, which are the elements of a phase 1 HANDOVER REQUEST.
import type { Config } from '@baton/config';
import {
  type Area,
  type Cause,
  type HandoverRequest,
  type InvokeTrace,
  MapError,
  Radio,
  type RadioBody,
  type Signal,
} from '@baton/contracts';
import { CodecError, EncodeError } from '@baton/octets';
import { type Bssmap, BSSMAP_CAUSES, decodeBssap, encodeChannelType } from '@baton/protocols/bssap';
import {
  encodeArgument,
  encodeResult,
  type GlobalCellId,
  internationalNumber,
  type OperationName,
} from '@baton/protocols/map';
import { toBssap } from '../bssap/index.ts';
import { toBssmapCause } from '../causes.ts';
import { bssApdu } from '../map/apdu.ts';
import type { MapContext } from '../map/context.ts';

/** Phase 1's classmark 2 is the first two octets of the later one. */
const CLASSMARK_OCTETS = 2;

function cellOf(area: Area | undefined, config: Config): GlobalCellId {
  if (area?.lac === undefined || area.rncId !== undefined || area.sac !== undefined)
    throw new EncodeError('cell', 'a GSM cell');
  return { plmn: area.plmn ?? config.msc.plmn, lac: area.lac, ci: area.ci };
}

function phase1(body: RadioBody, { config, role }: MapContext): Buffer | undefined {
  return toBssap(body, { kind: 'E', phase: 1, role, maxOctets: 200 }, config)[0];
}

function performHandover(value: HandoverRequest, context: MapContext): Buffer | undefined {
  const request = decodeBssap(phase1({ $case: 'handoverRequest', value }, context)!) as Bssmap<'handoverRequest'>;
  const { priority } = request;
  return encodeArgument(1, 'performHandover', {
    targetCellId: cellOf(value.target, context.config),
    servingCellId: cellOf(value.serving, context.config),
    channelType: encodeChannelType(request.channelType!),
    classmarkInfo: (request.classmarkInformationType2 ?? request.classmarkInformationType1!).subarray(
      0,
      CLASSMARK_OCTETS,
    ),
    handoverPriority: priority && Buffer.of((priority.priorityLevel << 2) | (priority.queuingAllowed ? 0x02 : 0)),
    kc: request.encryptionInformation!.key,
  });
}

function performSubsequentHandover(
  { serving, target, profile }: HandoverRequest,
  targetMsc: string,
  config: Config,
): Buffer | undefined {
  return encodeArgument(1, 'performSubsequentHandover', {
    targetCellId: cellOf(target, config),
    servingCellId: cellOf(serving, config),
    targetMscNumber: internationalNumber(targetMsc),
    classmarkInfo: (profile?.classmark2 ?? profile?.classmark1)?.subarray(0, CLASSMARK_OCTETS),
  });
}

function traceSubscriberActivity({ imsi, reference, type }: InvokeTrace): Buffer | undefined {
  return encodeArgument(1, 'traceSubscriberActivity', {
    imsi,
    traceReference: reference.subarray(-2),
    traceType: type ?? 0,
  });
}

function argumentOf(operation: OperationName, { message, targetMsc }: Signal, context: MapContext): Buffer | undefined {
  const body = message?.body;
  if (!body || operation === 'sendEndSignal') return undefined;
  if (body.$case === 'handoverRequest') {
    if (context.protocol === Radio.UMTS) return undefined;
    if (operation === 'performHandover') return performHandover(body.value, context);
    return targetMsc === undefined ? undefined : performSubsequentHandover(body.value, targetMsc, context.config);
  }
  if (operation === 'traceSubscriberActivity' && body.$case === 'invokeTrace')
    return traceSubscriberActivity(body.value);
  if (operation === 'noteInternalHandover' && body.$case === 'handoverPerformed') {
    // The neutral message does not say whether the BSS changed, and MSC-A does the same in both cases.
    const { cell } = body.value;
    const targetCellId = cell?.lac === undefined ? undefined : cellOf(cell, context.config);
    return encodeArgument(1, operation, { handoverType: 'interBSS', targetCellId });
  }
  const signalInfo = phase1(body, context);
  return signalInfo && encodeArgument(1, operation, { bssApdu: bssApdu(signalInfo) });
}

/** 09.02 version 4 does not say what `accessSignalInfo` holds. baton sends the radio interface's HANDOVER COMMAND. */
function resultOf(operation: OperationName, { message, numbers }: Signal): Buffer | undefined {
  const body = message?.body;
  const signalInfo = body?.$case === 'handoverAcknowledge' ? body.value.containers?.targetToSource : undefined;
  if (!signalInfo) return undefined;
  const accessSignalInfo = { protocolId: 'gsm-0408', signalInfo } as const;
  if (operation !== 'performHandover') return encodeResult(1, 'performSubsequentHandover', { accessSignalInfo });
  return (
    numbers[0] &&
    encodeResult(1, operation, { handoverNumber: internationalNumber(numbers[0].digits), accessSignalInfo })
  );
}

function ifItFits(encode: () => Buffer | undefined): Buffer | undefined {
  try {
    return encode();
  } catch (error) {
    if (error instanceof CodecError) return undefined;
    throw error;
  }
}

/** The encoded argument, or undefined where the signal has no form in version 1. sendEndSignal has none. */
export function toMapV1Argument(operation: OperationName, signal: Signal, context: MapContext): Buffer | undefined {
  return ifItFits(() => argumentOf(operation, signal, context));
}

/** The same for the result of performHandover or performSubsequentHandover, which only an acknowledgement has. */
export function toMapV1Result(operation: OperationName, signal: Signal): Buffer | undefined {
  return ifItFits(() => resultOf(operation, signal));
}

/** Version 1 has no HANDOVER FAILURE in a result: a radio refusal is a MAP error. */
export function mapV1Error(cause: Cause | undefined, config: Config): MapError {
  switch (toBssmapCause(cause, config)) {
    case BSSMAP_CAUSES.invalidCell:
      return MapError.UNKNOWN_BASE_STATION;
    case BSSMAP_CAUSES.equipmentFailure:
      return MapError.SYSTEM_FAILURE;
    default:
      return MapError.NO_RADIO_RESOURCE_AVAILABLE;
  }
}
