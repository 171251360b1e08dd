// Picks the translation between signals and parameters by the dialogue's version.
import {
  fromMapArgument,
  fromMapResult,
  fromMapV1Argument,
  fromMapV1Result,
  type MapContext,
  type MapReading,
  toMapArgument,
  toMapResult,
  toMapV1Argument,
  toMapV1Result,
} from '@baton/access';
import type { Signal } from '@baton/contracts';
import type { MapVersion, OperationName } from '@baton/protocols/map';

/** Undefined if the signal has no such form. */
type Write = (operation: OperationName, signal: Signal, context: MapContext) => Buffer | undefined;
/** Throws `DecodeError` if the parameter is mistyped. */
type Read = (operation: OperationName, parameter: Buffer | undefined, context: MapContext) => MapReading;

export interface Translation {
  toArgument: Write;
  toResult: Write;
  fromArgument: Read;
  fromResult: Read;
}

const PHASE_1: Translation = {
  toArgument: toMapV1Argument,
  toResult: toMapV1Result,
  fromArgument: fromMapV1Argument,
  fromResult: fromMapV1Result,
};
const LATER: Translation = {
  toArgument: toMapArgument,
  toResult: toMapResult,
  fromArgument: fromMapArgument,
  fromResult: fromMapResult,
};

export const translationOf = (version: MapVersion): Translation => (version === 1 ? PHASE_1 : LATER);
