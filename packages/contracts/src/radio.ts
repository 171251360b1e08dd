import type { Signal } from './gen/baton/v1/leg.ts';
import { type Area, type Bearer, BearerService, Radio, type RadioMessage } from './gen/baton/v1/radio.ts';

export type RadioBody = NonNullable<RadioMessage['body']>;

/** A signal that is only a radio message. */
export const signalOf = (body: RadioBody): Signal => ({ message: { body }, numberRequired: false, numbers: [] });

export const radioOf = (area: Area): Radio =>
  area.rncId === undefined && area.sac === undefined ? Radio.GSM : Radio.UMTS;

/** Whether a bearer needs a circuit or an RTP stream. */
export const carriesTraffic = (bearer: Bearer): boolean => bearer.service !== BearerService.SIGNALLING;

/** The causes that baton gives of its own accord (48.008 §3.2.2.5, 25.413 §9.2.1.4). */
export const Causes = {
  radioFailure: { bssmap: 0x01, ranap: 46 },
  operatorIntervention: { bssmap: 0x07, ranap: 113 },
  callControl: { bssmap: 0x09, ranap: 83 },
  reversion: { bssmap: 0x0a, ranap: 10 },
  handoverSuccessful: { bssmap: 0x0b, ranap: 11 },
  betterCell: { bssmap: 0x0c, ranap: 43 },
  directedRetry: { bssmap: 0x0d, ranap: 45 },
  equipmentFailure: { bssmap: 0x20, ranap: 115 },
  noRadioResource: { bssmap: 0x21, ranap: 53 },
  noTerrestrialResource: { bssmap: 0x22, ranap: 114 },
  invalidCell: { bssmap: 0x27, ranap: 9 },
  algorithmUnsupported: { bssmap: 0x40, ranap: 12 },
} as const;
