import { writePcap } from '@baton/capture';
import { CaptureError, explainCapture } from '@baton/capture/explain';
import { roam, SCENARIOS } from '@baton/lab';
import { vectors } from '@baton/testkit/vectors';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ethernet, ipv4, m3ua, pcap, sctp, tcp } from './packets.ts';
import { record, recordScenario } from './traffic.ts';

const recorded = new Map();
const messagesOf = async (name) =>
  recorded.get(name) ?? recorded.set(name, await recordScenario(SCENARIOS.get(name))).get(name);
const explain = async (messages) => (await explainCapture([writePcap(messages)])).handovers;
const outcomes = async (messages) => (await explain(messages)).map(({ outcome }) => outcome).join(' ');
const between =
  (a, b) =>
  ({ from, to }) =>
    (a.test(from) && b.test(to)) || (a.test(to) && b.test(from));

const EXPECTED = {
  basic: 'completed',
  'no-circuit': 'completed',
  queuing: 'completed',
  'late-assignment': 'completed',
  'map-v2': 'completed',
  'map-v1': 'completed',
  relocation: 'completed',
  'gsm-to-umts': 'completed',
  'umts-to-gsm': 'completed',
  multicall: 'completed',
  handback: 'completed completed',
  'third-msc': 'completed completed',
  reversion: 'failed',
  'relocation-cancel': 'failed',
  attach: '',
};

test.each(Object.entries(EXPECTED))(
  '%s has the same outcomes seen whole, on the E interface alone, and at MSC-A',
  async (name, expected) => {
    const seen = await messagesOf(name);
    expect(await outcomes(seen)).toBe(expected);
    expect(await outcomes(seen.filter(between(/msc/, /msc/)))).toBe(expected);
    expect(await outcomes(seen.filter(between(/msc-a/, /./)))).toBe(expected);
  },
);

test.each([
  ['basic', /bsc-a/, 'completed'],
  ['basic', /bsc-b/, 'completed'],
  ['relocation', /rnc-a/, 'completed'],
  ['reversion', /bsc-a/, 'failed'],
  ['reversion', /bsc-b/, 'failed'],
])('%s, seen only at %s, has %s', async (name, radio, expected) => {
  expect(await outcomes((await messagesOf(name)).filter(between(radio, /msc/)))).toBe(expected);
});

test('a capture that stops early leaves the handover unfinished', async () => {
  const messages = await messagesOf('basic');
  const last = messages.findIndex(({ label }) => label === 'HANDOVER COMMAND') + 1;
  const [{ outcome, explanation }] = await explain(messages.slice(0, last));
  expect([outcome, explanation]).toEqual(['unfinished', expect.stringContaining(`stops at frame ${last}.`)]);
});

test('the handovers of many mobiles at once are told apart, as the mobiles themselves saw them', async () => {
  const truth = [];
  const messages = await record({}, async (stage, clock) => {
    stage.air.observer.onEvent = ({ imsi, handoverOutcome }, event) =>
      event === 'handoverEnded' &&
      truth.push({ imsi, outcome: handoverOutcome === 'completed' ? 'completed' : 'failed' });
    let seed = 7;
    const stop = roam(stage, {
      mobiles: 12,
      intervalMs: 8,
      random: () => (seed = (seed * 48_271) % 0x7fffffff) / 0x7fffffff,
    });
    await clock.run(6000);
    stop();
    await clock.run(2000);
  });
  const found = await explain(messages);
  const byMobile = (all) =>
    all.toSorted((a, b) => a.imsi.localeCompare(b.imsi)).map(({ imsi, outcome }) => `${imsi} ${outcome}`);
  expect(byMobile(found)).toEqual(byMobile(truth));
  const overlapping = found.filter(
    ({ messages: [first] }, i) => i > 0 && first.frame < found[i - 1].messages.at(-1).frame,
  );
  expect(overlapping.length).toBeGreaterThan(100);
  expect(truth.filter(({ outcome }) => outcome === 'failed').length).toBeGreaterThan(10);
});

test.each([
  ['tcap-error-no-handover-number-available', 'answered with a MAP error (noHandoverNumberAvailable)'],
  ['tcap-reject-invoke-mistyped-parameter', 'rejected a MAP component (mistypedParameter)'],
  ['tcap-refuse-context-not-supported-offers-v2', 'aborted the MAP dialogue (applicationContextNameNotSupported)'],
  ['tcap-p-abort-unrecognised-transaction-id', 'aborted the MAP dialogue (unrecognizedTransactionId)'],
  ['tcap-v3-prepare-handover-result-handover-failure', 'refused it (no radio resource available, BSSMAP cause 33)'],
])("another encoder's %s is put in words", async (name, words) => {
  const unitdata = (which, opc, dpc) => {
    const data = Buffer.from(vectors('generated').find((each) => each.name === which).hex, 'hex');
    const userData = Buffer.concat([Buffer.from('0901030507024208024208', 'hex'), Buffer.of(data.length), data]);
    return { at: 0, opc, dpc, si: 3, ni: 0, mp: 0, sls: 0, userData };
  };
  const [{ explanation, messages }] = await explain([unitdata('tcap-v2-prepare-handover', 1, 2), unitdata(name, 2, 1)]);
  expect(explanation).toBe(`The handover to 001-01-200-2 failed after 0 ms because 0.0.2 ${words}.`);
  expect(messages.map(({ failed }) => failed)).toEqual([false, true]);
});

test('a message that is seen on both sides of a transfer point counts once', async () => {
  const messages = await messagesOf('basic');
  const hop = (message, tsn, from, to) =>
    ethernet(ipv4(from, to, 132, sctp([{ tsn, flags: 3, data: m3ua(message) }], from * 256 + to)));
  const file = pcap(
    1,
    messages.flatMap((each, i) => [hop(each, i, each.opc, 99), hop(each, i, 99, each.dpc)]),
  );
  const [twice] = (await explainCapture([file])).handovers;
  expect(twice.messages.map(({ data }) => data)).toEqual((await explain(messages))[0].messages.map(({ data }) => data));
});

test('a TCP stream is picked up again after a segment that the capture missed', async () => {
  const stream = (await messagesOf('basic')).map(m3ua);
  const frames = [];
  let sequence = 0;
  for (const [i, data] of stream.entries()) {
    frames.push(
      tcp(sequence, i === 3 ? data.subarray(0, 10) : data),
      tcp(0, Buffer.alloc(0), (sequence += data.length)),
    );
  }
  const file = pcap(
    101,
    frames.map((each, i) => (i % 2 ? ipv4(2, 1, 6, each) : ipv4(1, 2, 6, each))),
  );
  expect((await explainCapture([file])).handovers).toMatchObject([{ outcome: 'completed' }]);
});

test('a file is read the same in pieces of any size, and one that is cut short gives what it has', async () => {
  const file = writePcap(await messagesOf('basic'));
  const pieces = Array.from({ length: Math.ceil(file.length / 7) }, (_, i) => file.subarray(7 * i, 7 * i + 7));
  expect(await explainCapture(pieces)).toEqual(await explainCapture([file]));
  expect(await explainCapture([file.subarray(0, -5)])).toMatchObject({
    warnings: [expect.stringContaining('cut short')],
    handovers: [{ outcome: 'completed' }],
  });
});

test('a damaged capture gives a result or a CaptureError, and never a crash', async () => {
  const messages = [...(await messagesOf('third-msc')), ...(await messagesOf('multicall'))].slice(30);
  const files = [
    writePcap(messages),
    pcap(
      1,
      messages.map((each, tsn) => ethernet(ipv4(1, 2, 132, sctp([{ tsn, flags: 3, data: m3ua(each) }])))),
    ),
  ];
  const damage = fc.array(fc.tuple(fc.nat(1 << 20), fc.nat(255)), { minLength: 20, maxLength: 60 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(0, 1), damage, async (which, changes) => {
      const file = Buffer.from(files[which]);
      for (const [at, value] of changes) file[at % file.length] = value;
      const result = await explainCapture([file]).catch((error) => error);
      expect(result instanceof CaptureError || result.frames >= 0, result.stack).toBe(true);
    }),
    { seed: 1, numRuns: 300 },
  );
});
