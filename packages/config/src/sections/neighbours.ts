import { cell, circuits, e164, pointCode, rnc } from '../identities.ts';
import { flag, list, name, refuse, scalar, section } from '../values.ts';
import { circuitEndpoints } from './media.ts';

// Q.763 §1.2: a CIC has 12 bits.
const HIGHEST_CIC = 4095;

const mapVersion = scalar('1, 2 or 3', (text) => ([1, 2, 3] as const).find((each) => String(each) === text));

export const trunk = section({
  pointCode: pointCode.describe("The transit exchange's point code."),
  circuits: circuits(HIGHEST_CIC, 1).describe('The ISUP circuits shared with it.'),
});

export const neighbour = section({
  name: name.describe('Names the neighbour in logs and metrics.'),
  number: e164.describe('Its MSC number and global title.'),
  pointCode: pointCode.describe('Its own point code, also when an STP lies between.'),
  links: list(name).prefault([]).describe('The only links that may carry its messages. By default, all that reach it.'),
  via: list(pointCode)
    .prefault([])
    .describe('Other point codes that its MAP messages may come from: STPs that translate global titles.'),
  mapVersion: mapVersion.prefault(3).describe('The highest MAP version offered to it.'),
  cells: list(cell).prefault([]).describe('The GSM cells that it serves.'),
  rncs: list(rnc).prefault([]).describe('The RNCs that it serves.'),
  circuits: circuits(HIGHEST_CIC).optional().describe('The ISUP circuits shared with it.'),
  trunk: trunk
    .optional()
    .describe('Circuits to a transit exchange, in place of `circuits`. Neighbours may share a trunk.'),
  circuitEndpoints,
  traceContext: flag
    .prefault(false)
    .describe('Exchange the OpenTelemetry trace context with it, in a MAP private extension.'),
  rabConfigurationIndicator: flag.prefault(false).describe('Send it the RAB configuration indicator.'),
}).transform(({ circuits: direct, ...entry }, context) => {
  if (!direct?.length) return entry;
  if (entry.trunk) refuse(context, ['trunk'], 'expected either circuits or trunk, not both');
  entry.trunk = { pointCode: entry.pointCode, circuits: direct };
  return entry;
});
