import { type Config, formatPointCode, type NeighbourConfig, neighbourByPointCode } from '@baton/config';
import { inRanges } from './bits.ts';

/** A neighbour whose trunk has this circuit. Without one the circuit is unequipped. */
export const trunkUser = (config: Config, pointCode: number, cic: number): NeighbourConfig | undefined =>
  config.neighbours.find(({ trunk }) => trunk?.pointCode === pointCode && inRanges(trunk.circuits, cic));

export const isExchange = (config: Config, pointCode: number): boolean =>
  config.neighbours.some((neighbour) => neighbour.pointCode === pointCode || neighbour.trunk?.pointCode === pointCode);

/** A transit exchange has no name but its point code. */
export const exchangeName = (config: Config, pointCode: number): string =>
  neighbourByPointCode(config, pointCode)?.name ?? formatPointCode(pointCode);

/** Q.764 §2.9.1.4: the exchange with the higher point code controls the even circuits. */
export const controls = (config: Config, pointCode: number, cic: number): boolean =>
  config.msc.pointCode > pointCode === (cic % 2 === 0);
