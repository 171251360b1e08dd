import { type Cause, Causes, MapError, type Setback } from '@baton/contracts';

/** Every reason for which a try fails, and the cause that the source is given unless the target gave one. */
export const REASONS = {
  'unknown-cell': Causes.invalidCell,
  'unknown-msc': Causes.equipmentFailure,
  'no-number': Causes.equipmentFailure,
  'no-path': Causes.noTerrestrialResource,
  'no-circuit': Causes.equipmentFailure,
  'radio-refused': Causes.noRadioResource,
  'map-error': Causes.equipmentFailure,
  'target-lost': Causes.equipmentFailure,
  'multicall-unsupported': Causes.equipmentFailure,
  'ciphering-lost': Causes.algorithmUnsupported,
  timeout: Causes.equipmentFailure,
  reversion: Causes.reversion,
  cancelled: Causes.reversion,
  'call-released': Causes.callControl,
} as const satisfies Record<string, Cause>;

export type Reason = keyof typeof REASONS;

export const setback = (reason: Reason, detail?: string, more?: Partial<Setback>): Setback => ({
  reason,
  detail,
  ...more,
  cause: more?.cause ?? REASONS[reason],
});

/** NO_HANDOVER_NUMBER_AVAILABLE as noHandoverNumberAvailable. */
const errorName = (error: MapError): string | undefined =>
  Object.entries(MapError)
    .find(([, code]) => code === error)?.[0]
    .toLowerCase()
    .replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

/** Every MAP error is an equipment failure to the radio network (09.10 §4.5.1, §4.5.2). */
export function mapSetback(error: MapError): Setback {
  const reason =
    error === MapError.NO_HANDOVER_NUMBER_AVAILABLE
      ? 'no-number'
      : error === MapError.NO_RESPONSE
        ? 'timeout'
        : 'map-error';
  return setback(reason, errorName(error), { error: MapError.SUBSEQUENT_HANDOVER_FAILURE });
}
