import { expect, test } from 'vitest';
import { fromTargetContainer, toTargetContainer } from '../src/ranap/container.ts';

const hex = (text) => Buffer.from(text, 'hex');
// Two octets of RRC, and a d-RNTI.
const CONTAINER = hex('40020910004d');

test('BSSMAP gets the bare RRC command of a target RNC (48.008 §3.2.2.24), and a source RNC the whole container', () => {
  const containers = fromTargetContainer(CONTAINER);
  expect(containers.targetToSource).toEqual(hex('0910'));
  expect(toTargetContainer(containers)).toEqual(CONTAINER);
});

test('a command that came in BSSMAP is wrapped for a source RNC', () => {
  expect(toTargetContainer({ targetToSource: hex('0910') })).toEqual(hex('00020910'));
});

test('a container that cannot be read still passes between RNCs', () => {
  expect(fromTargetContainer(hex('0005'))).toEqual({ targetRncContainer: hex('0005') });
});
