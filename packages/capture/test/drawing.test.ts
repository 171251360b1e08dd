import { expect, test } from 'vitest';
import { describe, Describer, drawLadder } from '../src/index.ts';

const hex = (text) => Buffer.from(text, 'hex');

test.each([
  ['bssap', '000420040109', 'CLEAR COMMAND'],
  ['bssap', '0100020334', 'DTAP STATUS ENQUIRY'],
  ['bssap', '0009', 'malformed BSSAP'],
  ['ranap', '20010003000000', 'IU RELEASE COMPLETE'],
  ['isup', '01001000', 'ISUP RLC'],
  ['tcap', '6403490101', 'TCAP END'],
  ['tcap', '67064901014a0101', 'TCAP ABORT (unrecognizedTransactionId)'],
  ['tcap', '640d4901016c08a306020101020119', 'MAP error noHandoverNumberAvailable'],
])('%s %s is labelled %s', (layer, bytes, label) => {
  expect(describe(layer, hex(bytes))).toBe(label);
});

test('a bare result is named after the invoke that it answers', () => {
  const describer = new Describer();
  const invoke = hex('651e4801024901016c16a11402010502011da30c300a0a010104050003141500');
  const result = hex('640a4901026c05a203020105');
  expect(describer.describe('tcap', invoke, 'b', 'a')).toBe('MAP sendEndSignal (HANDOVER COMPLETE)');
  expect(describer.describe('tcap', result, 'a', 'b')).toBe('MAP sendEndSignal result');
  expect(describer.describe('tcap', result, 'a', 'c')).toBe('MAP result');
});

const rows = [
  { at: 1000, from: 'bsc', to: 'msc', label: 'ASK' },
  { note: 'A while later' },
  { at: 1120.4, from: 'peer', to: 'bsc', label: 'ANSWER', mark: '<- here' },
];

test('labels stand on their arrows, and unused columns are left out', () => {
  expect(drawLadder({ columns: ['bsc', 'unused', 'msc'], rows }).split('\n')).toEqual([
    ' ms bsc     msc peer',
    '  0  ├ ASK ─>│   │',
    '     · A while later',
    '120  │<─ ANSWER ─┤  <- here',
  ]);
});

test('labels stand beside a ladder that would be too wide', () => {
  expect(drawLadder({ rows, width: 16 }).split('\n')).toEqual([
    ' ms bsc msc peer',
    '  0  ├──>│   │  ASK',
    '     · A while later',
    '120  │<──────┤  ANSWER  <- here',
  ]);
});

test('control characters do not reach the terminal', () => {
  expect(drawLadder({ rows: [{ at: 0, from: 'a\x1b[2J', to: 'b', label: 'x\ny' }] })).toMatch(
    /^ms a\?\[2J.*\n.* x\?y .*$/,
  );
});
