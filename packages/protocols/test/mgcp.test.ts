import { EncodeError } from '@baton/octets';
import { assertSurvivesDamage, seeded } from '@baton/testkit/damage';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeMgcp, encodeMgcp, splitDatagram } from '../src/mgcp/index.ts';

const amr = { payloadType: 112, encoding: 'AMR', clockRate: 8000, parameters: 'octet-align=1' };
const command = {
  verb: 'MDCX',
  transactionId: 7,
  endpoint: 'rtpbridge/1@mgw',
  callId: '2a',
  connectionId: 'F00',
  mode: 'sendrecv',
  otherParameters: [{ code: 'X-OSMO-IGN', value: 'C' }],
  sdp: { address: '2001:db8::1', port: 4000, formats: [amr, { payloadType: 3 }], ptime: 20 },
};
const lines = (message) =>
  encodeMgcp(message)
    .toString()
    .split(/\r\n|\r|\n/);

test('a command is a command line, parameter lines, an empty line and SDP (RFC 3435 §3.1)', () => {
  expect(lines(command)).toEqual([
    'MDCX 7 rtpbridge/1@mgw MGCP 1.0',
    'C: 2a',
    'I: F00',
    'M: sendrecv',
    'X-OSMO-IGN: C',
    '',
    'v=0',
    'o=- 0 0 IN IP6 2001:db8::1',
    's=-',
    'c=IN IP6 2001:db8::1',
    't=0 0',
    'm=audio 4000 RTP/AVP 112 3',
    'a=rtpmap:112 AMR/8000',
    'a=fmtp:112 octet-align=1',
    'a=ptime:20',
    '',
  ]);
  expect(decodeMgcp(encodeMgcp(command))).toEqual(command);
});

test('case, spacing and bare line feeds are tolerated (RFC 3435 §3.1)', () => {
  expect(decodeMgcp(Buffer.from('rsip  9\t*@gw mgcp 1.0 TGCP 1.0\nrm:restart'))).toEqual({
    verb: 'RSIP',
    transactionId: 9,
    endpoint: '*@gw',
    restartMethod: 'restart',
  });
});

test("a stream's own address wins over the session's (RFC 4566 §5.7)", () => {
  const text = '200 1 OK\n\nv=0\nc=IN IP4 192.0.2.1\nm=audio 6 RTP/AVP 0\nc=IN IP4 192.0.2.2\n';
  expect(decodeMgcp(Buffer.from(text)).sdp).toEqual({ address: '192.0.2.2', port: 6, formats: [{ payloadType: 0 }] });
});

test('piggybacked messages are taken apart (RFC 3435 §3.5.5)', () => {
  expect(splitDatagram(Buffer.from('200 1 OK.\r\n.\r\n250 2\r\n')).map(decodeMgcp)).toEqual([
    { code: 200, transactionId: 1, comment: 'OK.' },
    { code: 250, transactionId: 2 },
  ]);
});

test.each([
  ['HTTP/1.1 200 OK\r\n', 0],
  ['200 1 OK\r\nnonsense\r\n', 10],
  ['200 1 OK\r\n\r\nv=0\r\nm=audio 4000 RTP/AVP 3\r\n', 12],
  ['200 1 OK\r\n\r\nv=0\r\nc=IN IP4 192.0.2.1\r\nm=audio 70000 RTP/AVP 3\r\n', 12],
  ['200 1 '.padEnd(8001, 'x'), 8000],
])('text that is not MGCP is refused with its offset (%#)', (text, offset) => {
  expect(() => decodeMgcp(Buffer.from(text))).toThrow(expect.objectContaining({ name: 'DecodeError', offset }));
});

test('no value can add a line to a message', () => {
  const places = [
    ...['verb', 'endpoint', 'callId', 'connectionId', 'mode'].map((name) => (value) => ({ [name]: value })),
    (code) => ({ otherParameters: [{ code, value: 'C' }] }),
    (value) => ({ otherParameters: [{ code: 'X', value }] }),
    ...['address', 'port', 'ptime'].map((name) => (value) => ({ sdp: { ...command.sdp, [name]: value } })),
    ...Object.keys(amr).map((name) => (value) => ({ sdp: { ...command.sdp, formats: [{ ...amr, [name]: value }] } })),
  ];
  // U+010A would become a line feed in Latin-1.
  for (const value of ['MDCX\n', 'a\rM: loopback', 'a\r\n.\r\nDLCX 1 *@mgw MGCP 1.0', 'a\u010ab', 'a\0']) {
    for (const place of places) expect(() => encodeMgcp({ ...command, ...place(value) })).toThrow(EncodeError);
    expect(() => encodeMgcp({ code: 200, transactionId: 1, comment: value })).toThrow(EncodeError);
  }
});

test('responses survive a round trip', async () => {
  const word = fc.stringMatching(/^[!-~]{1,20}$/);
  const sdp = fc.record({
    address: fc.oneof(fc.ipV4(), fc.ipV6()),
    port: fc.nat(65535),
    formats: fc
      .uniqueArray(fc.nat(127), { minLength: 1 })
      .map((types) => types.map((payloadType) => ({ payloadType }))),
  });
  const response = fc.record(
    {
      code: fc.nat(999),
      transactionId: fc.integer({ min: 1, max: 999_999_999 }),
      comment: word,
      connectionId: word,
      sdp,
    },
    { requiredKeys: ['code', 'transactionId'] },
  );
  await fc.assert(
    fc.property(response, (message) => {
      expect(decodeMgcp(encodeMgcp(message))).toEqual(message);
    }),
    seeded,
  );
});

test('damaged messages give a DecodeError or decode', async () => {
  await assertSurvivesDamage(decodeMgcp, [
    encodeMgcp(command),
    encodeMgcp({ code: 200, transactionId: 1, sdp: command.sdp }),
  ]);
});
