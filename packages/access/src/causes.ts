import type { Config } from '@baton/config';
import type { Cause } from '@baton/contracts';

export interface CauseRow {
  bssmap: number;
  ranap: number;
  direction: 'both' | 'toRanap' | 'toBssmap';
  /** `specification`: 09.10 §4.5 and 29.010 §4.8 give these two causes for one event. `baton`: matched by meaning. */
  source: 'specification' | 'baton';
}

const row = (
  bssmap: number,
  direction: CauseRow['direction'],
  ranap: number,
  source: CauseRow['source'] = 'baton',
): CauseRow => ({ bssmap, ranap, direction, source });

/** 48.008 §3.2.2.5 against 25.413 §9.2.1.4. The `causes` section of the configuration overrides any row. */
export const CAUSE_MAPPING: readonly CauseRow[] = [
  row(0x09, 'both', 83, 'specification'), // call control; normal release
  row(0x0b, 'both', 11, 'specification'), // handover successful
  row(0x20, 'both', 115, 'specification'), // equipment failure; unspecified failure

  row(0x02, 'both', 17), // uplink quality; time critical relocation
  row(0x03, 'toRanap', 17), // uplink strength
  row(0x04, 'toRanap', 17), // downlink quality
  row(0x05, 'toRanap', 17), // downlink strength
  row(0x06, 'toRanap', 17), // distance
  row(0x07, 'both', 113), // O&M intervention
  row(0x08, 'toRanap', 116), // response to MSC invocation; network optimisation
  row(0x0c, 'both', 43), // better cell; desirable for radio reasons
  row(0x0d, 'both', 45), // directed retry
  row(0x0f, 'both', 41), // traffic; resource optimisation
  row(0x10, 'both', 52), // reduce load in serving cell

  row(0x00, 'toRanap', 14), // radio interface message failure; failure in the radio interface procedure
  row(0x01, 'both', 46), // radio interface failure; radio connection lost
  row(0x01, 'toBssmap', 14),
  row(0x0a, 'both', 10), // reversion to old channel; relocation cancelled
  row(0x11, 'both', 57), // load in the target cell is higher
  row(0x12, 'both', 6), // relocation triggered
  row(0x21, 'both', 53), // no radio resource
  row(0x21, 'toBssmap', 114), // no resource available
  row(0x22, 'toRanap', 114), // terrestrial resource unavailable
  row(0x27, 'both', 9), // invalid cell; unknown target RNC
  row(0x29, 'both', 1), // pre-emption
  row(0x40, 'both', 12), // algorithms not supported
  row(0x42, 'both', 56), // PUESBINE
  row(0x43, 'both', 55), // shared network restriction
];

const EQUIPMENT_FAILURE = 0x20;
const UNSPECIFIED_FAILURE = 115;

const TO_RANAP = new Map(CAUSE_MAPPING.filter((r) => r.direction !== 'toBssmap').map((r) => [r.bssmap, r.ranap]));
const TO_BSSMAP = new Map(CAUSE_MAPPING.filter((r) => r.direction !== 'toRanap').map((r) => [r.ranap, r.bssmap]));

// `fallback` is for a cause without a row, and depends on the message: a reason to move is not a failure.

export function fromBssmapCause(bssmap: number, config: Config, fallback = UNSPECIFIED_FAILURE): Cause {
  return { bssmap, ranap: config.causes.bssmapToRanap[bssmap] ?? TO_RANAP.get(bssmap) ?? fallback };
}

export function fromRanapCause(ranap: number, config: Config, fallback = EQUIPMENT_FAILURE): Cause {
  return { bssmap: config.causes.ranapToBssmap[ranap] ?? TO_BSSMAP.get(ranap) ?? fallback, ranap };
}

export function toBssmapCause(cause: Cause | undefined, config: Config, fallback = EQUIPMENT_FAILURE): number {
  return (
    cause?.bssmap ?? (cause?.ranap === undefined ? fallback : fromRanapCause(cause.ranap, config, fallback).bssmap!)
  );
}

export function toRanapCause(cause: Cause | undefined, config: Config, fallback = UNSPECIFIED_FAILURE): number {
  return (
    cause?.ranap ?? (cause?.bssmap === undefined ? fallback : fromBssmapCause(cause.bssmap, config, fallback).ranap!)
  );
}
