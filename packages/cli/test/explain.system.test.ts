// Captures that Wireshark's tools made, or that tshark reads as we do.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { writePcap } from '@baton/capture';
import { explainCapture } from '@baton/capture/explain';
import { maskTransfers } from '@baton/capture/mask';
import { SCENARIOS } from '@baton/lab';
import { Writer } from '@baton/octets';
import { dissectCapture } from '@baton/testkit/tshark';
import { vectors } from '@baton/testkit/vectors';
import { expect, test } from 'vitest';
import { baton, batonJson, oneLine, scratch } from './command.ts';
import { ethernet, ipv4, m2pa, m2ua, m3ua, mtp2, mtp3, pcap, prefixed, sctp, tcp } from './packets.ts';
import { recordScenario } from './traffic.ts';

const path = scratch();
const messages = await recordScenario(SCENARIOS.get('relocation'));
const laddersOf = async (file) => {
  const { handovers, warnings } = await explainCapture([file]);
  expect(warnings).toEqual([]);
  return handovers.map(({ outcome, messages: all }) => [
    outcome,
    ...all.map(({ from, to, data }) => `${from} ${to} ${data.toString('hex')}`),
  ]);
};
const expected = await laddersOf(writePcap(messages));

const tool = (name, args, input?) => execFileSync(name, args, { input, stdio: 'pipe' });
function text2pcap(options, payloads) {
  const dump = payloads.map((bytes) => `0000 ${bytes.toString('hex').replace(/../g, '$& ')}\n`).join('');
  tool('text2pcap', ['-q', ...options.split(' '), '-', path('made')], dump);
  return readFileSync(path('made'));
}
const pieces = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size));

test('the reference has a whole handover, with segments', () => {
  expect(expected.map(([outcome]) => outcome)).toEqual(['completed']);
  expect(expected[0].length).toBeGreaterThan(15);
  expect(messages.map(({ label }) => label)).toContain('SCCP XUDT');
});

test.each([
  ['M3UA on SCTP, IPv4 and Ethernet in pcapng', '-S 2905,2905,3', messages.map(m3ua)],
  [
    'IPv6 in pcap, on other ports and without a payload identifier',
    '-F pcap -6 2001:db8::1,2001:db8::2 -S 7,8,0',
    messages.map(m3ua),
  ],
  ['M3UA on TCP, cut anywhere, on raw IP', '-E rawip -T 2905,2905', pieces(Buffer.concat(messages.map(m3ua)), 97)],
])("text2pcap's %s", async (_, options, payloads) => {
  expect(await laddersOf(text2pcap(options, payloads))).toEqual(expected);
});

const chunks = messages.flatMap((message, ssn) =>
  pieces(m3ua(message), 64).map((data, i, all) => ({
    ssn,
    data,
    flags: (i === 0 ? 2 : 0) | (i === all.length - 1 ? 1 : 0),
  })),
);
const bundles = (first) => {
  const numbered = chunks.map((chunk, i) => ({ ...chunk, tsn: first + i }));
  return Array.from({ length: Math.ceil(chunks.length / 3) }, (_, i) =>
    ipv4(1, 2, 132, sctp(numbered.slice(3 * i, 3 * i + 3))),
  );
};
const whole = messages.map((message, i) => sctp([{ tsn: i, flags: 3, data: m3ua(message) }]));
const packets = whole.map((packet) => ipv4(1, 2, 132, packet));
const fragments = whole.flatMap((packet, id) =>
  pieces(packet, 48)
    .map((part, i, all) => ipv4(1, 2, 132, part, { id, offset: 48 * i, more: i < all.length - 1 }))
    .reverse(),
);

test('other links and layers give the same ladder, and tshark finds the same messages in them', async () => {
  const files = [
    pcap(1, bundles(1000).map(prefixed('020000000002 020000000001 88a8 0001 8100 0002 0800'))),
    pcap(113, fragments.map(prefixed('0000 0001 0006 0200000000010000 0800'))),
    pcap(276, packets.map(prefixed('0800 0000 00000001 0001 00 06 0200000000010000'))),
    pcap(0, packets.map(prefixed('00000002'))),
    pcap(141, messages.map(mtp3)),
    pcap(140, messages.map(mtp2)),
    text2pcap('-S 3565,3565,5', messages.map(m2pa)),
    text2pcap('-S 2904,2904,2', messages.map(m2ua)),
  ];
  for (const file of files) expect(await laddersOf(file)).toEqual(expected);

  // One pcapng with an interface for each. Every one has the same TSNs, which tshark would take for repeats.
  tool('mergecap', ['-a', '-w', path('all'), ...files.map((file, i) => path(`part${i}`, file))]);
  const read = tool('tshark', [
    '-n',
    '-r',
    path('all'),
    '-o',
    'sctp.tsn_analysis:false',
    '-o',
    'sctp.reassembly:true',
    '-T',
    'fields',
    '-e',
    'sccp.message_type',
    '-e',
    'isup.message_type',
  ]);
  const types = read
    .toString()
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(Number);
  const sent = files.flatMap(() => messages.map(({ si, userData }) => userData[si === 3 ? 0 : 2]));
  expect(types.sort((a, b) => a - b)).toEqual(sent.sort((a, b) => a - b));
  expect((await explainCapture([readFileSync(path('all'))])).handovers.length).toBeGreaterThan(1);
});

test('SCTP packets and TCP segments may be repeated or swapped, and their numbers may wrap', async () => {
  expect(
    await laddersOf(
      pcap(
        101,
        bundles(2 ** 32 - 90).flatMap((packet) => [packet, packet]),
      ),
    ),
  ).toEqual(expected);
  const segments = pieces(Buffer.concat(messages.map(m3ua)), 50).map((data, i) =>
    ipv4(1, 2, 6, tcp(-1000 + 50 * i, data)),
  );
  const swapped = segments.flatMap((each, i) => (i % 3 === 1 ? [segments[i + 1] ?? each, each] : [each]));
  expect(await laddersOf(pcap(101, swapped))).toEqual(expected);
});

test('SCCPlite, which has no routing label, is drawn between the point codes of its SCCP addresses', async () => {
  const sent = new Map();
  const frames = (await recordScenario(SCENARIOS.get('intra-msc'))).map(({ opc, dpc, userData }) => {
    const data = new Writer().u16(userData.length).u8(0xfd).bytes(userData).finish();
    const sequence = sent.get(`${opc}/${dpc}`) ?? 0;
    sent.set(`${opc}/${dpc}`, sequence + data.length);
    return ethernet(ipv4(opc, dpc, 6, tcp(sequence, data, undefined, [5000, 5000])));
  });
  expect(dissectCapture(pcap(1, frames)).filter(({ protocols }) => !protocols.includes('sccp'))).toEqual([]);
  const [first] = await laddersOf(pcap(1, frames));
  expect(first.slice(0, 3)).toEqual([
    'completed',
    expect.stringMatching(/^0.1.2 0.1.1 /),
    expect.stringMatching(/^0.1.1 0.1.3 /),
  ]);
});

test("the command reads editcap's forms with their times, gzipped and from a pipe, and marks the failing frame", async () => {
  const failing = await recordScenario(SCENARIOS.get('reversion'));
  const frame = failing.findIndex(({ label }) => label === 'HANDOVER FAILURE') + 1;
  const file = path('reversion.pcap', writePcap(failing));
  tool('editcap', ['-F', 'nsecpcap', file, path('nano')]);
  tool('editcap', ['-F', 'pcapng', '-a', '1:a comment', path('nano'), path('ng')]);
  const [plain, ...others] = await Promise.all([
    baton(['explain', file]),
    baton(['explain', path('nano')]),
    baton(['explain', '-'], { input: gzipSync(readFileSync(path('ng'))) }),
  ]);
  expect(plain).toMatchObject({ code: 0, stderr: '' });
  expect(plain.stdout).toMatch(
    /failed after \d+ ms because 0.1.2 reported that the mobile went back to its old channel/,
  );
  expect(plain.stdout).toMatch(new RegExp(`HANDOVER FAILURE.*✕ failed here \\(frame ${frame}\\)`));
  expect(others).toEqual([plain, plain]);
});

test('the command says what is wrong with a file', async () => {
  tool('editcap', ['-s', '90', path('whole', pcap(1, packets.map(ethernet))), path('snapped')]);
  const files = [
    path('absent'),
    path('text', 'this is not a capture\n'),
    path('empty', ''),
    path('snapped'),
    path('wlan', pcap(105, packets)),
  ];
  const [absent, text, empty, snapped, wlan] = await Promise.all(files.map((file) => baton(['explain', file])));
  expect(absent).toEqual(oneLine(2, /absent: cannot be read: no such file/));
  expect([text, empty]).toEqual([oneLine(1, /not a pcap or pcapng file/), oneLine(1, /not a pcap or pcapng file/)]);
  expect(snapped.stderr).toMatch(/\d+ damaged or truncated, the first in frame \d+: the IP packet is cut short/);
  expect(wlan).toMatchObject({
    stderr: expect.stringContaining('link type 105'),
    stdout: expect.stringContaining('Handovers: none'),
  });
});

const KEY_FIELDS = [
  'gsm_a_bssmap.enc_info_key',
  'gsm_a.bssmap.kc128',
  'ranap.key',
  'ranap.cipheringKey',
  'ranap.integrityProtectionKey',
  'gsm_old.kc',
];
const found = (frames, names) =>
  [...new Set(frames.flatMap(({ fields }) => names.flatMap((name) => fields[name].split(','))))].filter(Boolean);

test('every key that tshark finds is masked in captures and in JSON, and IMSIs on request', async () => {
  const others = vectors('generated', 'tcap').map(({ name, hex }, i) => {
    const data = Buffer.from(hex, 'hex');
    const userData = new Writer()
      .bytes(Buffer.from('13010f0700080009000000024208024208', 'hex'))
      .u16le(data.length)
      .bytes(data)
      .finish();
    return { ...messages[0], label: name, si: 3, opc: 1000 + i, userData };
  });
  const all = [...messages, ...(await recordScenario(SCENARIOS.get('umts-to-gsm'))), ...others];
  const before = dissectCapture(writePcap(all), [...KEY_FIELDS, 'e212.imsi']);
  const keys = found(before, KEY_FIELDS);
  expect(keys.length).toBeGreaterThan(6);

  const masked = writePcap(maskTransfers(all, { imsis: [] }));
  const after = dissectCapture(masked, [...KEY_FIELDS, 'e212.imsi']);
  expect(found(after, KEY_FIELDS).filter((key) => /[^0]/.test(key))).toEqual([]);
  expect(found(after, ['e212.imsi'])).toEqual(['001010000000000', '001120000000000']);
  const shape = ({ protocols, fault }) => `${protocols} ${fault}`;
  expect(all.filter((_, i) => shape(after[i]) !== shape(before[i])).map(({ label }) => label)).toEqual([]);

  const json = JSON.stringify(await batonJson(['explain', '--mask-imsi', path('keys', writePcap(all))]));
  expect(json).toContain('(masked)');
  // The vectors' keys are cut from the same filler as their RRC containers, so only the lab's can be searched for.
  const own = found(before.slice(0, -others.length), KEY_FIELDS);
  expect(own.length).toBeGreaterThan(2);
  const secrets = [...own, ...found(before, ['e212.imsi'])];
  expect(secrets.filter((each) => json.includes(each) || masked.toString('hex').includes(each))).toEqual([]);
});
