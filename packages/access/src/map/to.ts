// Signals as the arguments and results of MAP versions 2 and 3.
import { type HandoverRequest, Radio, type RadioBody, type Signal } from '@baton/contracts';
import { CodecError, EncodeError } from '@baton/octets';
import {
  type Argument,
  encodeArgument,
  encodeResult,
  internationalNumber,
  type OperationName,
  type Result,
} from '@baton/protocols/map';
import { anApdu, bssApdu, toSignalInfo } from './apdu.ts';
import type { MapContext } from './context.ts';
import { putReport } from './reports.ts';
import { isUmts, putForwardAccessSignalling, putPrepareHandover, putSubsequentHandover } from './requests.ts';

type Target = Pick<Argument<3, 'prepareHandover'>, 'targetCellId' | 'targetRncId'>;

/** An RNC is named by its identity alone, which only version 3 can carry. */
function targetOf({ target }: HandoverRequest, { config, version }: MapContext): Target {
  const { plmn = config.msc.plmn, lac, ci, rncId } = target ?? {};
  if (lac === undefined) throw new EncodeError('target', 'a location area');
  if (!isUmts(target)) return { targetCellId: { plmn, lac, ci } };
  if (version < 3 || rncId === undefined) throw new EncodeError('target', 'an RNC, in MAP version 3');
  return { targetRncId: { plmn, lac, rncId } };
}

function prepareHandover(
  signal: Signal,
  body: RadioBody | undefined,
  apdu: Buffer | undefined,
  context: MapContext,
): Buffer | undefined {
  const target = body?.$case === 'handoverRequest' ? targetOf(body.value, context) : undefined;
  const targetCellId = context.opening ? target?.targetCellId : undefined;
  const hoNumberNotRequired = signal.numberRequired ? undefined : true;
  if (context.version === 2) {
    return encodeArgument(2, 'prepareHandover', { targetCellId, hoNumberNotRequired, bssApdu: apdu && bssApdu(apdu) });
  }
  const fields: Argument<3, 'prepareHandover'> = {
    targetCellId,
    hoNumberNotRequired,
    targetRncId: target?.targetRncId,
    anApdu: apdu && anApdu(apdu, context),
    extensionContainer: context.extensionContainer,
  };
  if (body) putPrepareHandover(fields, body, context);
  return encodeArgument(3, 'prepareHandover', fields);
}

function prepareSubsequentHandover(
  signal: Signal,
  body: RadioBody,
  apdu: Buffer,
  context: MapContext,
): Buffer | undefined {
  if (body.$case !== 'handoverRequest' || signal.targetMsc === undefined) return undefined;
  const { targetCellId, targetRncId } = targetOf(body.value, context);
  const targetMscNumber = internationalNumber(signal.targetMsc);
  if (context.version === 2) {
    return encodeArgument(2, 'prepareSubsequentHandover', {
      targetCellId: targetCellId!,
      targetMscNumber,
      bssApdu: bssApdu(apdu),
    });
  }
  const fields = {
    targetCellId,
    targetMscNumber,
    targetRncId,
    anApdu: anApdu(apdu, context),
    extensionContainer: context.extensionContainer,
  };
  putSubsequentHandover(fields, body.value, context);
  return encodeArgument(3, 'prepareSubsequentHandover', fields);
}

/** UESBI-Iu has no BSSMAP message of its own, so it goes beside COMMON ID. */
function carrierOf(body: RadioBody | undefined, { protocol }: MapContext): RadioBody | undefined {
  return body?.$case === 'ueInformation' && protocol !== Radio.UMTS ? { $case: 'commonId', value: body.value } : body;
}

function argumentOf(operation: OperationName, signal: Signal, context: MapContext): Buffer | undefined {
  const body = carrierOf(signal.message?.body, context);
  const apdu = toSignalInfo(body, context);
  if (body && !apdu) return undefined;
  if (operation === 'prepareHandover') return prepareHandover(signal, body, apdu, context);
  if (!body || !apdu) return undefined;
  if (operation === 'prepareSubsequentHandover') return prepareSubsequentHandover(signal, body, apdu, context);
  if (context.version === 2) return encodeArgument(2, operation, { bssApdu: bssApdu(apdu) });
  const fields: Argument<3, 'processAccessSignalling'> & Argument<3, 'forwardAccessSignalling'> = {
    anApdu: anApdu(apdu, context),
    extensionContainer: context.extensionContainer,
  };
  if (operation === 'forwardAccessSignalling') putForwardAccessSignalling(fields, body, context);
  if (operation === 'processAccessSignalling') putReport(fields, body, context);
  return encodeArgument(3, operation, fields);
}

function prepareHandoverResult(
  { numbers, bearerLimit }: Signal,
  body: RadioBody | undefined,
  apdu: Buffer | undefined,
  context: MapContext,
): Buffer | undefined {
  if (body && !apdu && numbers.length === 0) return undefined;
  const handoverNumber = numbers[0] && internationalNumber(numbers[0].digits);
  if (context.version === 2)
    return encodeResult(2, 'prepareHandover', { handoverNumber, bssApdu: apdu && bssApdu(apdu) });
  const fields: Result<3, 'prepareHandover'> = {
    anApdu: apdu && anApdu(apdu, context),
    extensionContainer: context.extensionContainer,
  };
  if (context.protocol === Radio.UMTS) {
    if (numbers.length > 0) {
      fields.relocationNumberList = numbers.map(({ bearer, digits }) => ({
        handoverNumber: internationalNumber(digits),
        rabId: bearer || 1,
      }));
    }
    const limit = bearerLimit ?? context.config.handover.maxBearers;
    if (limit > 1) fields.multicallBearerInfo = limit;
  } else fields.handoverNumber = handoverNumber;
  if (bearerLimit === 1) fields.multipleBearerNotSupported = true;
  if (body && apdu) putReport(fields, body, context);
  return encodeResult(3, 'prepareHandover', fields);
}

function resultOf(operation: OperationName, signal: Signal, context: MapContext): Buffer | undefined {
  const body = signal.message?.body;
  const apdu = toSignalInfo(body, context);
  if (operation === 'prepareHandover') return prepareHandoverResult(signal, body, apdu, context);
  if (!apdu) return undefined;
  if (context.version === 2) return encodeResult(2, 'prepareSubsequentHandover', { bssApdu: bssApdu(apdu) });
  return encodeResult(3, 'prepareSubsequentHandover', {
    anApdu: anApdu(apdu, context),
    extensionContainer: context.extensionContainer,
  });
}

type Translation = (operation: OperationName, signal: Signal, context: MapContext) => Buffer | undefined;

function orNothing(translate: Translation): Translation {
  return (operation, signal, context) => {
    try {
      return translate(operation, signal, context);
    } catch (error) {
      if (error instanceof CodecError) return undefined;
      throw error;
    }
  };
}

/** The encoded argument, or undefined where the signal has no form in that protocol, version and direction. */
export const toMapArgument: Translation = orNothing(argumentOf);

/** The same for the result of prepareHandover or prepareSubsequentHandover. Numbers go even without their message. */
export const toMapResult: Translation = orNothing(resultOf);
