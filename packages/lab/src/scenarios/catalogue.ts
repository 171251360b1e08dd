import { ANCHOR_SCENARIOS } from './anchor.ts';
import { GSM_SCENARIOS } from './gsm.ts';
import type { Scenario } from './script.ts';
import { UMTS_SCENARIOS } from './umts.ts';

/** By name. */
export const SCENARIOS: ReadonlyMap<string, Scenario> = new Map(
  Object.entries({ ...GSM_SCENARIOS, ...UMTS_SCENARIOS, ...ANCHOR_SCENARIOS }),
);
