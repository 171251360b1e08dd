import { defineConfig } from '@baton/config';
import { BearerService, Causes, Radio, signalOf } from '@baton/contracts';
import { decodeArgument, decodeResult } from '@baton/protocols/map';
import { vectors } from '@baton/testkit/vectors';
import { fromMapArgument, fromMapResult, toMapArgument, toMapResult } from '../src/index.ts';

export const bytes = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex');
export const vector = (name) => bytes(vectors('generated').find((each) => each.name === name).hex);
export const body = ($case, value = {}) => ({ $case, value });

export const configWith = (more = {}) =>
  defineConfig({ msc: { name: 'msc', number: '99910001', pointCode: 1, plmn: '001-01' }, links: [], ...more });
export const config = configWith();

// A set of keys and its conversions, as libosmocore computes them.
export const CK = bytes('b40ba9a3c58b2a05bbf0d987b21bf8cb');
export const IK = bytes('f769bcd751044604127672711c6d3441');
export const KC = bytes('eae4be823af9a08b');
export const KC128 = bytes('83b0c45a8ea35d53aa3b21a9b1af409e');
export const C4 = bytes('eae4be823af9a08beae4be823af9a08b');
export const C5 = bytes('d01d1e09eae4be823af9a08bd01d1e09');

export const umtsKeys = { ck: CK, ik: IK, umtsEncryption: [2, 1], umtsIntegrity: [1, 0] };
export const gsmKeys = { kc: KC, gsmAlgorithms: 0x0a, umtsEncryption: [], umtsIntegrity: [] };

export const IMSI = '001010123456789';
export const UESBI = bytes('4040a0');
export const CONTAINER = bytes('01000601080f161d24900fffff');
export const RNC = { plmn: '001-01', lac: 300, rncId: 200 };
export const SERVICE_AREA = { plmn: '001-01', lac: 100, sac: 7 };
export const CELL = { plmn: '001-01', lac: 2, ci: 20 };
export const speech = { id: 1, service: BearerService.SPEECH };
export const data = { id: 2, service: BearerService.DATA };

export const request = (serving, target, profile = {}, more = {}) =>
  body('handoverRequest', {
    cause: Causes.betterCell,
    serving,
    target,
    containers: target.rncId ? { sourceToTarget: CONTAINER } : {},
    profile: { imsi: IMSI, classmark2: bytes('5359a6'), security: umtsKeys, bearers: [speech], ...profile },
    terminations: [],
    ...more,
  });
export const assignment = (bearers, profile = {}) =>
  body('assignmentRequest', { profile: { bearers, ...profile }, release: [], terminations: [] });
export const assigned = (chosen, bearer = 0) =>
  body('assignmentResult', {
    assigned: [{ bearer }],
    failed: [],
    released: [],
    queued: [],
    profile: { chosen, bearers: [] },
  });
export const acknowledge = (chosen, more = {}) =>
  body('handoverAcknowledge', {
    containers: { targetToSource: bytes('40020910004d') },
    profile: { chosen, bearers: [] },
    terminations: [],
    failed: [],
    ...more,
  });

export const BSSAP = { protocol: Radio.GSM };
export const RANAP = { protocol: Radio.UMTS };

const SENT_BY_A = { argument: ['prepareHandover', 'forwardAccessSignalling'], result: ['prepareSubsequentHandover'] };
const PARTS = {
  argument: [toMapArgument, decodeArgument, fromMapArgument],
  result: [toMapResult, decodeResult, fromMapResult],
};

/** Sends a message over the E interface: its MAP fields, and what the other MSC reads. */
function cross(part, operation, message, options, extras = {}) {
  const [encode, decode, read] = PARTS[part];
  const [role, peer] = SENT_BY_A[part].includes(operation) ? ['mscA', 'mscB'] : ['mscB', 'mscA'];
  const context = { config, version: 3, role, opening: true, ...options };
  const parameter = encode(operation, { ...(message ? signalOf(message) : { numbers: [] }), ...extras }, context);
  if (!parameter) return undefined;
  const reading = read(operation, parameter, { config, version: context.version, role: peer });
  const [signal] = reading.signals;
  return {
    operation,
    part,
    parameter,
    fields: decode(context.version, operation, parameter),
    reading,
    signal,
    value: signal.message?.body.value,
  };
}

export const prepare = (...rest) => cross('argument', 'prepareHandover', ...rest);
export const prepared = (...rest) => cross('result', 'prepareHandover', ...rest);
export const forward = (...rest) => cross('argument', 'forwardAccessSignalling', ...rest);
export const report = (...rest) => cross('argument', 'processAccessSignalling', ...rest);
export const endSignal = (...rest) => cross('argument', 'sendEndSignal', ...rest);
export const subsequent = (message, options) =>
  cross('argument', 'prepareSubsequentHandover', message, options, { targetMsc: '99910003' });
export const subsequentResult = (...rest) => cross('result', 'prepareSubsequentHandover', ...rest);
