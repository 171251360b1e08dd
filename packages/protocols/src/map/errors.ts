// The errors of the handover operations: 29.002 §17.6.6 and §17.7.7, GSM 09.02 §14.6.6.
import { choice, enumerated, extensible, flag, optional } from '@baton/asn1/ber';
import { DecodeError, EncodeError } from '@baton/octets';
import type { MapVersion } from './contexts.ts';
import { extensionContainer } from './extensions.ts';
import { decodeParameter, encodeParameter, type Parameter, type ValueOf } from './parameter.ts';

export const ERROR_CODES = {
  unknownBaseStation: 2,
  unknownMSC: 3,
  invalidTargetBaseStation: 23,
  noRadioResourceAvailable: 24,
  noHandoverNumberAvailable: 25,
  subsequentHandoverFailure: 26,
  systemFailure: 34,
  dataMissing: 35,
  unexpectedDataValue: 36,
  targetCellOutsideGroupCallArea: 42,
} as const;

export type ErrorName = keyof typeof ERROR_CODES;

const networkResource = enumerated(['plmn', 'hlr', 'vlr', 'pvlr', 'controllingMSC', 'vmsc', 'eir', 'rss']);
const extensions = { extensionContainer: optional(extensionContainer) };

const extensibleSystemFailureParam = extensible({
  networkResource: optional(networkResource),
  ...extensions,
  additionalNetworkResource: optional(0, enumerated(['sgsn', 'ggsn', 'gmlc', 'gsmSCF', 'nplr', 'auc', 'ue', 'mme'])),
  failureCauseParam: optional(1, enumerated(['limitReachedOnNumberOfConcurrentLocationRequests'])),
});

const common = {
  unknownMSC: null,
  noHandoverNumberAvailable: null,
  subsequentHandoverFailure: null,
  systemFailure: optional(choice({ networkResource })),
  unexpectedDataValue: null,
};

const PARAMETERS = {
  1: { ...common, unknownBaseStation: null, invalidTargetBaseStation: null, noRadioResourceAvailable: null },
  2: { ...common, dataMissing: null },
  3: {
    ...common,
    systemFailure: optional(choice({ networkResource, extensibleSystemFailureParam })),
    dataMissing: optional(extensible(extensions)),
    unexpectedDataValue: optional(extensible({ ...extensions, unexpectedSubscriber: optional(0, flag) })),
    targetCellOutsideGroupCallArea: optional(extensible(extensions)),
  },
};

type Table = typeof PARAMETERS;
export type ErrorParameter<V extends MapVersion = MapVersion, N extends ErrorName = ErrorName> = V extends unknown
  ? ValueOf<Table[V][N & keyof Table[V]]>
  : never;

const NAMES = new Map<unknown, ErrorName>(Object.entries(ERROR_CODES).map(([name, code]) => [code, name as ErrorName]));

function parameterOf(version: MapVersion, error: ErrorName): Parameter | undefined {
  const table: Partial<Record<ErrorName, Parameter>> | undefined = PARAMETERS[version];
  return table && Object.hasOwn(table, error) ? table[error] : undefined;
}

/** The error that has this code, if the version has it. */
export function errorName(version: MapVersion, errorCode: number | string): ErrorName | undefined {
  const name = NAMES.get(errorCode);
  return name && parameterOf(version, name) !== undefined ? name : undefined;
}

export function decodeErrorParameter<V extends MapVersion, N extends ErrorName>(
  version: V,
  error: N,
  parameter: Buffer | undefined,
): ErrorParameter<V, N> {
  const type = parameterOf(version, error);
  if (type === undefined) throw new DecodeError(`MAP version ${version} has no error ${error}`, 0);
  return decodeParameter(type, parameter, error) as ErrorParameter<V, N>;
}

export function encodeErrorParameter<V extends MapVersion, N extends ErrorName>(
  version: V,
  error: N,
  value: ErrorParameter<V, N>,
): Buffer | undefined {
  const type = parameterOf(version, error);
  if (type === undefined) throw new EncodeError('error', `an error of MAP version ${version}`);
  return encodeParameter(type, value, error);
}
