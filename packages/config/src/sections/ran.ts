import { cell, circuits, pointCode, rnc } from '../identities.ts';
import { flag, list, name, oneOf, refuse, scalar, section } from '../values.ts';
import { circuitEndpoints } from './media.ts';

const phase = scalar('1 or 2', (text) => ([1, 2] as const).find((each) => String(each) === text));

export const ran = section({
  name: name.describe('Names the BSC or RNC in logs and metrics.'),
  type: oneOf('bsc', 'rnc').describe('A BSC speaks BSSAP, an RNC RANAP.'),
  pointCode: pointCode.describe('Its signalling point code.'),
  phase: phase.prefault(2).describe('The GSM phase of a BSS.'),
  bearer: oneOf('cic', 'aoip')
    .optional()
    .describe('How a BSC carries speech. By default `cic` if it has `circuits`, else `aoip`.'),
  circuits: circuits(0xffff).prefault([]).describe("A BSC's A-interface circuits, as plain 16-bit numbers."),
  circuitEndpoints,
  cells: list(cell).prefault([]).describe('The cells that it serves.'),
  rnc: rnc.optional().describe("An RNC's identity. Required for an RNC."),
  addressForm: oneOf('nsap', 'shortNsap', 'raw')
    .prefault('nsap')
    .describe('How an RNC is given an IP address: as an NSAP of 20 octets, as one without its padding, or bare.'),
  reset: flag.prefault(true).describe('Send RESET until it has once been in step with this deployment.'),
}).transform((entry, context) => {
  const hasCircuits = entry.circuits.length > 0;
  const bearer = entry.bearer ?? (hasCircuits ? 'cic' : 'aoip');
  if (entry.type === 'rnc') {
    if (!entry.rnc) refuse(context, ['rnc'], 'expected MCC-MNC-LAC-RNC id, since the type is rnc');
    if (hasCircuits) refuse(context, ['circuits'], 'expected no circuits, since the type is rnc');
  } else {
    if (entry.rnc) refuse(context, ['rnc'], 'expected no rnc, since the type is bsc');
    if (bearer === 'cic' && !hasCircuits)
      refuse(context, ['circuits'], 'expected CICs such as 1-31, since the bearer is cic');
  }
  return { ...entry, bearer };
});
