import { defineConfig } from '@baton/config';
import { BearerService, HandoverRequest } from '@baton/contracts';
import { decodeBssap, encodeBssap } from '@baton/protocols/bssap';
import { vectors } from '@baton/testkit/vectors';
import { fromBssap, toBssap } from '../src/bssap/index.ts';

export const configWith = (extra = {}) =>
  defineConfig({
    msc: { name: 'msc-a', number: '999010001', pointCode: '0.1.1', plmn: '001-01' },
    links: [],
    ...extra,
  });
export const config = configWith();

export const CIC = { kind: 'A', phase: 2, bearer: 'cic', callIdentifier: 77 };
export const AOIP = { ...CIC, bearer: 'aoip' };
export const PHASE_1 = { ...CIC, phase: 1 };
export const AT_MSC_A = { kind: 'E', phase: 2, role: 'mscA' };
export const AT_MSC_B = { kind: 'E', phase: 2, role: 'mscB' };

export const hex = (text) => Buffer.from(text, 'hex');
export const KC = hex('0102030405060708');
export const vector = (name) => hex(vectors('generated', 'bssap').find((each) => each.name === `bssap-${name}`).hex);

export const read = (message, side) =>
  fromBssap(Buffer.isBuffer(message) ? message : encodeBssap(message), side, config);
export const write = ($case, value, side) => toBssap({ $case, value }, side, config).map(decodeBssap);

export const SPEECH = { id: 1, service: BearerService.SPEECH };

export const request = (profile = {}, rest = {}) =>
  HandoverRequest.create({
    cause: { bssmap: 0x02 },
    serving: { plmn: '001-01', lac: 1, ci: 10 },
    target: { plmn: '001-01', lac: 2, ci: 20 },
    profile: { classmark2: hex('5058a6'), bearers: [SPEECH], ...profile },
    terminations: [{ bearer: 1, cic: 5, address: '192.0.2.1', port: 4000 }],
    ...rest,
  });
