// No real RNC or neighbour runs in the tests, so the lab must object where they would. Each test damages one message of
// a run that otherwise passes.
import { decodeNested, encodeNested } from '@baton/protocols/nested';
import { expect, test } from 'vitest';
import { leftovers, SCENARIOS } from '../src/index.ts';
import { Monitor } from '../src/stage/monitor.ts';
import { virtualStage } from './virtual.ts';

/** `change` gets each message of this type on its way to a radio network, and gives the one to deliver in its place. */
async function failureWith(name, radio, type, change) {
  const scenario = SCENARIOS.get(name);
  const { stage, play } = await virtualStage({ network: scenario.network });
  const target = stage.air.network(radio);
  const layer = radio.startsWith('rnc') ? 'ranap' : 'bssap';
  const read = target.read.bind(target);
  target.read = (data) => {
    const message = decodeNested(layer, data);
    return read(message.type === type ? encodeNested(layer, change(message)) : data);
  };
  return (await play(scenario)).failure;
}

const without = (field) => (message) => ({ ...message, [field]: undefined });
const withKey = (field) => (message) => ({
  ...message,
  [field]: { ...message[field], key: Buffer.alloc(message[field].key.length, 7) },
});

test.each([
  ['basic', 'bsc-b', 'handoverRequest', (message) => message, undefined],
  ['basic', 'bsc-b', 'handoverRequest', without('channelType'), 'element: handoverRequest lacks channelType'],
  ['basic', 'bsc-b', 'handoverRequest', without('circuitIdentityCode'), 'element: handoverRequest must have a circuit'],
  [
    'basic',
    'bsc-b',
    'handoverRequest',
    (message) => ({ ...message, circuitIdentityCode: 32 }),
    'element: circuit 32 does not exist',
  ],
  [
    'intra-msc',
    'bsc-a2',
    'handoverRequest',
    without('callIdentifier'),
    'element: handoverRequest must have an AoIP address',
  ],
  ['map-v1', 'bsc-b', 'handoverRequest', (message) => ({ ...message, cause: 12 }), 'element: phase 1 has no cause'],
  [
    'relocation',
    'rnc-b',
    'relocationRequest',
    (message) => ({ ...message, cause: undefined, missingIes: [4] }),
    'element: relocationRequest',
  ],
  [
    'basic',
    'bsc-b',
    'handoverRequest',
    () => ({ type: 'classmarkRequest' }),
    'order: classmarkRequest on a channel that is new',
  ],
  [
    'basic',
    'bsc-a',
    'handoverCommand',
    () => ({ type: 'clearCommand', cause: 0x0b }),
    'order: cleared for a handover that has not happened',
  ],
  [
    'basic',
    'bsc-a',
    'commonId',
    () => ({ type: 'handoverRequiredReject', cause: 0x21 }),
    'order: handoverRequiredReject without HANDOVER REQUIRED',
  ],
  ['basic', 'bsc-b', 'handoverRequest', withKey('encryptionInformation'), "key: the network's Kc is not the mobile's"],
  [
    'relocation',
    'rnc-b',
    'relocationRequest',
    withKey('encryptionInformation'),
    "key: the network's CK is not the mobile's",
  ],
  [
    'gsm-to-umts',
    'rnc-b',
    'relocationRequest',
    withKey('integrityProtectionInformation'),
    "key: the network's IK is not the mobile's",
  ],
  [
    'relocation',
    'rnc-b',
    'relocationRequest',
    without('encryptionInformation'),
    'key: the handover turned ciphering off',
  ],
  [
    'basic',
    'bsc-b',
    'handoverRequest',
    (message) => ({ ...message, imsi: '001019999999999' }),
    'identity: 001011000000001 was called',
  ],
  [
    'basic',
    'bsc-a',
    'handoverCommand',
    (message) => ({ ...message, layer3Information: Buffer.of(6, 0x2b) }),
    'command: 062b is no handover command',
  ],
])('%s, with a changed message to %s (%s, case %#), is reported', async (name, radio, type, change, report) => {
  expect(await failureWith(name, radio, type, change)).toEqual(
    report && expect.stringContaining(`saw a fault of ${report}`),
  );
});

test('a scenario fails if its handover is refused', async () => {
  const basic = SCENARIOS.get('basic');
  const { stage, play } = await virtualStage({ network: basic.network });
  stage.air.network('bsc-b').admitNext({ refuse: true });
  expect((await play(basic)).failure).toBe('expected the handover to be completed, and not rejected');
});

test('a scenario fails if it leaves anything behind', async () => {
  const { network } = SCENARIOS.get('basic');
  const { stage, play } = await virtualStage({ network });
  const run = await play({ network, play: async (lab) => lab.handOver(await lab.call('bsc-a'), 'bsc-b') });
  expect(run.failure).toMatch(
    /MAP dialogue \w+ of msc-a; ISUP circuit \d+ between msc-a and msc-b, after ANM; 1 connections at bsc-b/,
  );
  const recordsOnly = { air: { networks: [] }, monitor: { open: [] }, mscs: stage.mscs };
  expect(await leftovers(recordsOnly)).toEqual(
    expect.arrayContaining(['1 call records at msc-a', '1 circuit records at msc-b']),
  );
});

test('the monitor reports ISUP out of order, and MAP that cannot be read', () => {
  const seen = [];
  const monitor = new Monitor(({ kind, text }) => seen.push(`${kind}: ${text}`));
  const read = (si, hex) => monitor.read({ opc: 1, dpc: 2, si, userData: Buffer.from(hex, 'hex') }, 'msc-a', 'msc-b');
  read(5, '01000900');
  // A BEGIN with prepareHandover, whose argument is an INTEGER.
  read(3, '090103050702420802420812' + '62104801016c0ba109020101020144020100');
  expect(seen).toEqual([
    'order: ANM on circuit 1, whose state is idle',
    expect.stringMatching(/^syntax: not mapArgument/),
  ]);
});
