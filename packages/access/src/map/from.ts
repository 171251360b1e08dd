// The arguments and results of MAP versions 2 and 3 as signals.
import type { Area, HandoverNumber, HandoverRequest } from '@baton/contracts';
import { type Argument, decodeArgument, decodeResult, type OperationName, type Result } from '@baton/protocols/map';
import { readApdu } from './apdu.ts';
import type { MapDialogueContext, MapReading } from './context.ts';
import { takeReport } from './reports.ts';
import { takeForwardAccessSignalling, takePrepareHandover, takeSubsequentHandover } from './requests.ts';

// Version 2 has a subset of version 3's fields under the same names, and its own name for the APDU.
type Fields<T> = T & Pick<Argument<2, 'prepareHandover'>, 'bssApdu'>;
type Carrier = Fields<Pick<Argument<3, 'prepareHandover'>, 'anApdu' | 'extensionContainer'>>;

function read(fields: Carrier, context: MapDialogueContext): MapReading {
  const reading = readApdu(fields.anApdu ?? fields.bssApdu, context);
  reading.extensionContainer = fields.extensionContainer;
  return reading;
}

/** The APDU may name its target in part or not at all, so MAP's name for it wins. */
function completeTarget(
  request: HandoverRequest,
  { targetCellId: cell, targetRncId: rnc }: Argument<3, 'prepareHandover'>,
): void {
  const target: Area | undefined =
    rnc ?? (cell && { plmn: cell.plmn, lac: cell.lac, ci: cell.ci ?? request.target?.ci });
  if (target) request.target = target;
}

/** A `DecodeError` concerns the MAP parameter, and calls for a Reject. Damage inside the APDU is a `fault`. */
export function fromMapArgument(
  operation: OperationName,
  parameter: Buffer | undefined,
  context: MapDialogueContext,
): MapReading {
  const fields = decodeArgument(context.version, operation, parameter) as Carrier;
  const reading = read(fields, context);
  const signal = reading.signals[0]!;
  const body = signal.message?.body;
  if (body?.$case === 'handoverRequest') {
    signal.protocol = reading.protocol;
    completeTarget(body.value, fields);
  }
  switch (operation) {
    case 'prepareHandover': {
      const prepare: Argument<3, 'prepareHandover'> = fields;
      signal.numberRequired = !prepare.hoNumberNotRequired;
      if (body) takePrepareHandover(prepare, body, reading, context);
      break;
    }
    case 'prepareSubsequentHandover': {
      const subsequent = fields as Argument<3, 'prepareSubsequentHandover'>;
      signal.targetMsc = subsequent.targetMscNumber.digits;
      if (body?.$case === 'handoverRequest') takeSubsequentHandover(subsequent, body.value, reading, context);
      break;
    }
    case 'forwardAccessSignalling':
      if (body) takeForwardAccessSignalling(fields as Argument<3, 'forwardAccessSignalling'>, body, reading, context);
      break;
    case 'processAccessSignalling':
      if (body) takeReport(fields as Argument<3, 'processAccessSignalling'>, body);
      break;
    default:
      // sendEndSignal itself says that the mobile has arrived, whatever it carries (29.002 §8.4.2.1).
      if (body?.$case !== 'handoverComplete')
        signal.message = { body: { $case: 'handoverComplete', value: { profile: { bearers: [] } } } };
  }
  return reading;
}

/** A handover number names no bearer: its id is 0, which stands for the one that was asked for. */
function numbersOf({ handoverNumber, relocationNumberList }: Result<3, 'prepareHandover'>): HandoverNumber[] {
  if (relocationNumberList)
    return relocationNumberList.map((each) => ({ bearer: each.rabId, digits: each.handoverNumber.digits }));
  return handoverNumber ? [{ bearer: 0, digits: handoverNumber.digits }] : [];
}

/** The same for the result of prepareHandover or prepareSubsequentHandover. */
export function fromMapResult(
  operation: OperationName,
  parameter: Buffer | undefined,
  context: MapDialogueContext,
): MapReading {
  // All of prepareHandover's result is optional, so some peers leave it out.
  const empty = operation === 'prepareHandover' && parameter === undefined;
  const fields = (empty ? {} : decodeResult(context.version, operation, parameter)) as Fields<
    Result<3, 'prepareHandover'>
  >;
  const reading = read(fields, context);
  const signal = reading.signals[0]!;
  signal.numbers = numbersOf(fields);
  signal.bearerLimit = fields.multipleBearerNotSupported ? 1 : fields.multicallBearerInfo;
  if (signal.message?.body) takeReport(fields, signal.message.body);
  return reading;
}
