// The operations of the handover context: 29.002 §17.6.1, GSM 09.02 §14.6.1.
import { optional } from '@baton/asn1/ber';
import { DecodeError, EncodeError } from '@baton/octets';
import type { MapVersion } from './contexts.ts';
import type { ErrorName } from './errors.ts';
import { decodeParameter, encodeParameter, type Parameter, type ValueOf } from './parameter.ts';
import * as v1 from './v1.ts';
import * as v2 from './v2.ts';
import * as v3 from './v3.ts';

export interface Operation {
  readonly code: number;
  readonly invoker: 'mscA' | 'mscB';
  /** Q.771: 1 reports success and failure, 3 success only, 4 neither. */
  readonly class: 1 | 3 | 4;
  /** 29.002 §17.1.2: s is 3 to 10 s, m is 15 to 30 s, l is 28 to 38 h. */
  readonly timer: 's' | 'm' | 'l';
  /** Those of every version; `errorName` knows which of them a version has. */
  readonly errors: readonly ErrorName[];
}

const operations = {
  prepareHandover: {
    code: 68,
    invoker: 'mscA',
    class: 1,
    timer: 'm',
    errors: [
      'systemFailure',
      'dataMissing',
      'unexpectedDataValue',
      'noHandoverNumberAvailable',
      'targetCellOutsideGroupCallArea',
    ],
  },
  sendEndSignal: { code: 29, invoker: 'mscB', class: 3, timer: 'l', errors: [] },
  processAccessSignalling: { code: 33, invoker: 'mscB', class: 4, timer: 's', errors: [] },
  forwardAccessSignalling: { code: 34, invoker: 'mscA', class: 4, timer: 's', errors: [] },
  prepareSubsequentHandover: {
    code: 69,
    invoker: 'mscB',
    class: 1,
    timer: 'm',
    errors: ['unexpectedDataValue', 'dataMissing', 'unknownMSC', 'subsequentHandoverFailure'],
  },
  performHandover: {
    code: 28,
    invoker: 'mscA',
    class: 1,
    timer: 's',
    errors: [
      'systemFailure',
      'unexpectedDataValue',
      'unknownBaseStation',
      'invalidTargetBaseStation',
      'noRadioResourceAvailable',
      'noHandoverNumberAvailable',
    ],
  },
  performSubsequentHandover: {
    code: 30,
    invoker: 'mscB',
    class: 1,
    timer: 'm',
    errors: [
      'unexpectedDataValue',
      'unknownBaseStation',
      'unknownMSC',
      'invalidTargetBaseStation',
      'subsequentHandoverFailure',
    ],
  },
  noteInternalHandover: { code: 35, invoker: 'mscB', class: 4, timer: 's', errors: [] },
  traceSubscriberActivity: { code: 52, invoker: 'mscA', class: 4, timer: 's', errors: [] },
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof operations;
export const OPERATIONS: Readonly<Record<OperationName, Operation>> = operations;

const accessSignalling = {
  processAccessSignalling: { argument: v2.bssApdu, result: null },
  forwardAccessSignalling: { argument: v2.bssApdu, result: null },
};

const SIGNATURES = {
  1: {
    performHandover: { argument: v1.performHoArg, result: v1.performHoRes },
    sendEndSignal: { argument: null, result: null },
    ...accessSignalling,
    performSubsequentHandover: { argument: v1.performSubsequentHoArg, result: v1.performSubsequentHoRes },
    noteInternalHandover: { argument: v1.noteInternalHoArg, result: null },
    traceSubscriberActivity: { argument: v1.traceSubscriberActivityArg, result: null },
  },
  2: {
    prepareHandover: { argument: v2.prepareHoArg, result: v2.prepareHoRes },
    sendEndSignal: { argument: v2.bssApdu, result: null },
    ...accessSignalling,
    prepareSubsequentHandover: { argument: v2.prepareSubsequentHoArg, result: v2.bssApdu },
  },
  3: {
    prepareHandover: { argument: v3.prepareHoArg, result: v3.prepareHoRes },
    sendEndSignal: { argument: v3.sendEndSignalArg, result: optional(v3.sendEndSignalRes) },
    processAccessSignalling: { argument: v3.processAccessSignallingArg, result: null },
    forwardAccessSignalling: { argument: v3.forwardAccessSignallingArg, result: null },
    prepareSubsequentHandover: { argument: v3.prepareSubsequentHoArg, result: v3.prepareSubsequentHoRes },
  },
};

type Part = 'argument' | 'result';
type Signature = Record<Part, Parameter>;
type Table = typeof SIGNATURES;
type Value<V extends MapVersion, N, P extends Part> = V extends unknown
  ? ValueOf<(Table[V][N & keyof Table[V]] & Record<P, unknown>)[P]>
  : never;

/** Such as `Argument<3, 'prepareHandover'>`. Several versions or names give a union. */
export type Argument<V extends MapVersion = MapVersion, N extends OperationName = OperationName> = Value<
  V,
  N,
  'argument'
>;
export type Result<V extends MapVersion = MapVersion, N extends OperationName = OperationName> = Value<V, N, 'result'>;

const NAMES = new Map<unknown, OperationName>(
  Object.entries(OPERATIONS).map(([name, { code }]) => [code, name as OperationName]),
);

const BY_VERSION = new Map(
  Object.entries(SIGNATURES).map(([version, table]) => [
    Number(version),
    new Map<string, Signature>(Object.entries(table)),
  ]),
);

const signature = (version: MapVersion, operation: OperationName): Signature | undefined =>
  BY_VERSION.get(version)?.get(operation);

/** The operation that has this code, if the version has it. */
export function operationName(version: MapVersion, operationCode: number | string): OperationName | undefined {
  const name = NAMES.get(operationCode);
  return name && signature(version, name) ? name : undefined;
}

function decodePart(version: MapVersion, operation: OperationName, part: Part, bytes: Buffer | undefined): unknown {
  const types = signature(version, operation);
  if (!types) throw new DecodeError(`MAP version ${version} has no operation ${operation}`, 0);
  return decodeParameter(types[part], bytes, operation);
}

function encodePart(version: MapVersion, operation: OperationName, part: Part, value: unknown): Buffer | undefined {
  const types = signature(version, operation);
  if (!types) throw new EncodeError('operation', `an operation of MAP version ${version}`);
  return encodeParameter(types[part], value, operation);
}

/** Decodes an Invoke's parameter. A `DecodeError` calls for a Reject with the problem mistypedParameter. */
export function decodeArgument<V extends MapVersion, N extends OperationName>(
  version: V,
  operation: N,
  parameter: Buffer | undefined,
): Argument<V, N> {
  return decodePart(version, operation, 'argument', parameter) as Argument<V, N>;
}

export function encodeArgument<V extends MapVersion, N extends OperationName>(
  version: V,
  operation: N,
  argument: Argument<V, N>,
): Buffer | undefined {
  return encodePart(version, operation, 'argument', argument);
}

export function decodeResult<V extends MapVersion, N extends OperationName>(
  version: V,
  operation: N,
  parameter: Buffer | undefined,
): Result<V, N> {
  return decodePart(version, operation, 'result', parameter) as Result<V, N>;
}

/** Undefined for an empty result, whose component carries the invoke id alone. */
export function encodeResult<V extends MapVersion, N extends OperationName>(
  version: V,
  operation: N,
  result: Result<V, N>,
): Buffer | undefined {
  return encodePart(version, operation, 'result', result);
}
