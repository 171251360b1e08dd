import { defineConfig } from '@baton/config';
import {
  calls,
  circuitGroups,
  circuitKey,
  circuits,
  connections,
  devices,
  groupKey,
  lentNumbers,
  signalling,
} from '@baton/contracts';
import { decodeIsup, encodeIsup } from '@baton/protocols/isup';
import { Harness, VirtualClock } from '@baton/runtime/testing';
import { bearer } from '../src/index.ts';

export const [BSC, NEIGHBOUR, TRANSIT] = [30, 10, 50];
export const [CALL, LEG, TARGET] = [65, 129, 193];
export const NUMBER = '99901900005';
export const speech = (...ids) => (ids.length > 0 ? ids : [1]).map((id) => ({ id, service: 1 }));

/** This MSC has the higher point code, so it controls the even circuits to its neighbour. */
export function configure({ circuits: trunk = '1-4', neighbour = {}, bsc = {}, ...rest } = {}) {
  const transit = { pointCode: TRANSIT, circuits: '1-2' };
  return defineConfig({
    msc: { name: 'msc', number: '999010002', pointCode: 20, plmn: '001-01' },
    links: [],
    ran: [
      { name: 'cic', type: 'bsc', pointCode: BSC, circuits: '1-2', ...bsc },
      { name: 'aoip', type: 'bsc', pointCode: 31 },
      { name: 'rnc', type: 'rnc', pointCode: 32, rnc: '001-01-3-7' },
    ],
    neighbours: [
      { name: 'next', number: '999010001', pointCode: NEIGHBOUR, circuits: trunk, ...neighbour },
      { name: 'far', number: '999010003', pointCode: 11, trunk: transit },
      { name: 'farther', number: '999010004', pointCode: 12, trunk: transit },
    ],
    handoverNumbers: ['99901900000-99901900099'],
    ...rest,
  });
}

/** Stands in for a VLR that has lent NUMBER to CALL. */
export const lendingVlr = {
  mailbox: lentNumbers,
  receive(_, { body: { value: claim } }, step) {
    const holder = { loan: '', allocation: 7, call: CALL, leg: LEG, bearer: 1, neighbour: 'next' };
    const value = { path: claim.path, holder: claim.digits === NUMBER ? holder : undefined };
    step.send(circuits, circuitKey(claim.pointCode, claim.cic), { body: { $case: 'claimAnswer', value } });
  },
};

/** Stands in for a connection that has been cleared. */
export const clearedConnection = {
  mailbox: connections,
  receive(_, { body: { value } }, step) {
    step.send(circuitGroups, groupKey(value.pointCode), { body: { $case: 'idle', value: value.cic } });
  },
};

export const iam = (digits = NUMBER, natureOfAddress = 4, continuityCheck = 0) => ({
  type: 'IAM',
  natureOfConnectionIndicators: { continuityCheck },
  forwardCallIndicators: {},
  callingPartysCategory: 10,
  transmissionMediumRequirement: 0,
  calledPartyNumber: { natureOfAddress, numberingPlan: 1, digits },
});
export const ACM = { type: 'ACM', backwardCallIndicators: {} };
export const rel = (cause = 16) => ({ type: 'REL', causeIndicators: { location: 2, cause } });

const DEFAULTS = {
  prepare: { leg: LEG, bearers: speech() },
  complete: { leg: LEG, terminations: [] },
  dial: { leg: LEG, neighbour: 'next', numbers: [{ bearer: 1, digits: NUMBER }], bearers: speech() },
  accept: { leg: LEG, answer: false },
  release: { bearers: [], cause: 16 },
};
export const deviceInput = ($case, value) => ({ body: { $case, value: { ...DEFAULTS[$case], ...value } } });

/** The service between a scripted orchestrator and a scripted exchange. */
export class Bench extends Harness {
  constructor(
    options = {},
    { actors = [lendingVlr, clearedConnection, ...bearer.actors], seed = 1, clock = new VirtualClock() } = {},
  ) {
    super({ actors, config: configure(options), seed, clock });
  }

  device($case, value = {}, call = CALL) {
    this.inject(devices, call, deviceInput($case, value));
  }

  group(pointCode, $case, value) {
    this.inject(circuitGroups, groupKey(pointCode), { body: { $case, value } });
  }

  /** A message is a type, an object or octets. */
  hear(cic, message, opc = NEIGHBOUR) {
    const data = Buffer.isBuffer(message)
      ? message
      : encodeIsup({ cic, ...(message.type ? message : { type: message }) });
    this.inject(circuits, circuitKey(opc, cic), { body: { $case: 'received', value: { data, opc, peer: '' } } });
  }

  isup() {
    return this.take(signalling).map(({ data }) => decodeIsup(data));
  }

  /** What was sent since the last look, as "REL 2 16": type, CIC and cause. */
  said() {
    return this.isup().map(({ type, cic, causeIndicators }) =>
      [type, cic, causeIndicators?.cause].filter(Boolean).join(' '),
    );
  }

  events() {
    return this.take(calls).map(({ body: { value } }) => ({
      is: value.body.$case,
      leg: value.leg,
      ...value.body.value,
    }));
  }

  /** Dials, and gives the circuit that was chosen. */
  dial(value = {}, call = CALL) {
    this.device('dial', value, call);
    return this.isup()[0].cic;
  }
}
