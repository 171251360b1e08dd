import { startBaton } from '@baton/testkit/baton';
import { damaged, seeded } from '@baton/testkit/damage';
import { freePort } from '@baton/testkit/servers';
import { until } from '@baton/testkit/until';
import { vectors } from '@baton/testkit/vectors';
import * as fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Foreign, PC, vector } from './foreign.ts';

// The vectors' own numbers and cells.
const HOME = { number: '99970000001', cells: ['001-01-100-*'], rnc: '001-01-400-9' };
const ABROAD = { number: '99970000002', cells: ['001-01-200-*', '001-123-200-*'], rnc: '001-01-300-200' };
const KC = '10171e252c333a41';
/** The four halves of the CK and IK of ranap-security-mode-command, XORed. */
const C3 = 'e0e00020002000e0';
const CLEAR_COMPLETE = 'bssap-clear-complete';
const id = (hex) => Buffer.from(hex, 'hex');

async function start(own, other, timers = {}) {
  const port = await freePort();
  const baton = await startBaton(
    ['run'],
    {
      msc: { name: 'baton', number: own.number, pointCode: PC.baton, plmn: '001-01' },
      links: [
        {
          name: 'edge',
          protocol: 'm3ua',
          transport: 'tcp',
          listen: `127.0.0.1:${port}`,
          reaches: [PC.msc, PC.bsc, PC.rnc],
        },
      ],
      ran: [
        { name: 'bsc', type: 'bsc', pointCode: PC.bsc, circuits: '1-31', cells: own.cells },
        { name: 'rnc', type: 'rnc', pointCode: PC.rnc, rnc: own.rnc },
      ],
      neighbours: [
        {
          name: 'foreign',
          number: other.number,
          pointCode: PC.msc,
          cells: other.cells,
          rncs: [other.rnc],
          circuits: '1-63',
        },
      ],
      handoverNumbers: ['99970000101-99970000102'],
      anchor: { testNumber: '999000000', subscribers: [{ imsi: '001010000000001', msisdn: '999100001' }] },
      timers,
    },
    { BATON_LOG: 'debug' },
  );
  const peer = new Foreign(port, other.number, own.number);
  onTestFinished(async () => {
    const faults = await baton.metric('baton_faults_total');
    peer.close();
    await baton.stop();
    expect(faults, baton.child.output).toBe(0);
    expect(baton.child.output).not.toContain(KC);
  });
  await until('the link', () => baton.metric('baton_gateway_link_associations'));
  const nothingHeld = () =>
    until(
      'all to be free',
      async () =>
        (await baton.metric('baton_vlr_handover_numbers{state="free"')) === 2 &&
        !(await baton.metric('baton_records{mailbox="call"')),
    );
  return { peer, baton, nothingHeld };
}

describe("as MSC-B, to another implementation's bytes", () => {
  test.each([
    ['tcap-v3-prepare-handover-gsm', 'tcap-v3-send-end-signal-result'],
    ['tcap-v3-prepare-handover-gsm-indefinite-length', 'tcap-send-end-signal-result-empty'],
    ['tcap-v1-perform-handover', 'tcap-send-end-signal-result-empty'],
  ])('%s runs through to its clearing', async (begin, end) => {
    const { peer, nothingHeld } = await start(ABROAD, HOME);
    peer.tcap(begin);
    const bsc = await peer.accept(PC.bsc);
    await peer.next(PC.bsc, 'handoverRequest', KC);
    bsc('bssap-handover-request-acknowledge-cic');
    const { otid } = await peer.next('tcap', 'returnResultLast', '"99970000101"', '062b0a140ae0142a05');
    peer.isup('isup-iam');
    await peer.next('isup', 'ACM', '"cic":37');
    bsc('bssap-handover-detect');
    await peer.next('isup', 'ANM');
    bsc('bssap-handover-complete');
    const { components } = await peer.next('tcap', '"operationCode":29');
    const result = vector(end)
      .toString('hex')
      .replace(/(6c..a2..0201)../, `$1${id('00').fill(components.at(-1).invokeId).toString('hex')}`);
    peer.tcap(result, { dtid: id(otid) });
    peer.isup('isup-rel', 37);
    await peer.next('isup', 'RLC');
    await peer.next(PC.bsc, 'clearCommand', '"cause":9');
    bsc(CLEAR_COMPLETE);
    await peer.next(PC.bsc, 'RLSD');
    await nothingHeld();
  });

  test.each([
    ['tcap-v2-prepare-handover', PC.bsc, 'bssap-handover-request-acknowledge-cic', '0.4.0.0.1.0.11.2'],
    [
      'tcap-v3-prepare-handover-number-not-required',
      PC.bsc,
      'bssap-handover-request-acknowledge-cic',
      'handoverRequestAcknowledge',
    ],
    ['tcap-v3-prepare-handover-umts', PC.rnc, 'ranap-relocation-request-acknowledge', 'relocationNumberList'],
    [
      'tcap-v3-prepare-handover-multicall',
      PC.rnc,
      'ranap-relocation-request-acknowledge-partial-failure',
      'rabFailedList',
    ],
  ])('%s is answered, and an abort frees everything', async (begin, radio, acknowledge, text) => {
    const { peer, nothingHeld } = await start(ABROAD, HOME);
    peer.tcap(begin);
    const send = await peer.accept(radio);
    await peer.next(radio, radio === PC.bsc ? 'handoverRequest' : 'relocationRequest');
    send(acknowledge);
    const { otid } = await peer.next('tcap', 'returnResultLast', text);
    peer.tcap('tcap-u-abort-handover-cancellation', { dtid: id(otid) });
    await peer.next(radio, radio === PC.bsc ? 'clearCommand' : 'iuReleaseCommand');
    await nothingHeld();
  });

  /** A whole basic handover or relocation. Resolves with the dialogue's ids and the radio connection. */
  async function arrive(peer, begin, radio, acknowledge, complete) {
    peer.tcap(begin);
    const send = await peer.accept(radio);
    await peer.next(radio, 'Request"');
    send(acknowledge);
    const { otid, dtid } = await peer.next('tcap', 'returnResultLast');
    peer.isup('isup-iam');
    await peer.next('isup', 'ACM');
    send(complete);
    await peer.next('tcap', 'sendEndSignal');
    return { ids: { otid: id(dtid), dtid: id(otid) }, send };
  }

  test('29.010 §4.7.4: a BSSAP dialogue is translated for a mobile that has moved to an RNC', async () => {
    const { peer } = await start(ABROAD, HOME);
    const { ids, send: bsc } = await arrive(
      peer,
      'tcap-v3-prepare-handover-gsm',
      PC.bsc,
      'bssap-handover-request-acknowledge-cic',
      'bssap-handover-complete',
    );
    bsc('bssap-handover-required-utran-plmn-lac-rnc');
    const rnc = await peer.accept(PC.rnc);
    await peer.next(PC.rnc, 'relocationRequest', '"maxBitrate":[12200]', '"encryptionInformation"');
    rnc('ranap-relocation-request-acknowledge');
    await peer.next(PC.bsc, 'handoverCommand');
    rnc('ranap-relocation-complete');
    await peer.next('tcap', 'handoverPerformed', '"rncId":200', 'selectedUmtsAlgorithms');

    peer.forward('bssap-cipher-mode-command', ids);
    await peer.next(PC.rnc, 'securityModeCommand', `"key":"${KC}${KC}"`);
    rnc('ranap-security-mode-complete');
    await peer.next('tcap', 'cipherModeComplete', '"encryptionAlgorithm":"20"');
    peer.forward('bssap-cipher-mode-command', ids);
    await peer.next(PC.rnc, 'securityModeCommand');
    rnc('ranap-security-mode-reject');
    await peer.next('tcap', 'cipherModeReject', '"cause":64');

    peer.forward('bssap-assignment-request-cic', ids);
    await peer.next(PC.rnc, 'rabAssignmentRequest', '"priorityLevel":5', '"sourceStatisticsDescriptor":"speech"');
    rnc('ranap-rab-assignment-response');
    await peer.next('tcap', 'assignmentComplete');

    peer.forward('bssap-dtap-disconnect', ids);
    await peer.next(PC.rnc, 'directTransfer', 'disconnect', 'sapi0');
    rnc('ranap-direct-transfer');
    await peer.next('tcap', '"dtap"', 'disconnect');
  });

  test('29.010 §4.8.5.4: a RANAP dialogue is translated for a mobile that has moved to a BSC', async () => {
    const { peer } = await start(ABROAD, HOME);
    const { ids, send: rnc } = await arrive(
      peer,
      'tcap-v3-prepare-handover-umts',
      PC.rnc,
      'ranap-relocation-request-acknowledge',
      'ranap-relocation-complete',
    );
    rnc('ranap-relocation-required-to-gsm');
    const bsc = await peer.accept(PC.bsc);
    await peer.next(PC.bsc, 'handoverRequest', '"indicator":"speech"', '"discriminator":"sai"', '"key"');
    bsc('bssap-handover-request-acknowledge-cic');
    await peer.next(PC.rnc, 'relocationCommand', '062b0a140ae0142a05');
    bsc('bssap-handover-complete');
    await peer.next('tcap', 'handoverPerformed', '"ci":2');

    peer.forward('ranap-security-mode-command', ids);
    await peer.next(PC.bsc, 'cipherModeCommand', `"key":"${C3}"`);
    bsc('bssap-cipher-mode-complete');
    await peer.next('tcap', 'securityModeComplete', '"selectedGsmAlgorithm":"04"');

    peer.forward('ranap-rab-assignment-request', ids);
    await peer.next(PC.bsc, 'assignmentRequest', '"indicator":"speech"', 'circuitIdentityCode');
    bsc('bssap-assignment-failure');
    await peer.next('tcap', 'rabAssignmentResponse', '"rabFailedList":[{"rabId":1,"cause":114}]');

    peer.forward('ranap-direct-transfer', ids);
    await peer.next(PC.bsc, '"dtap"', 'disconnect');
    bsc('bssap-dtap-disconnect');
    await peer.next('tcap', 'directTransfer', 'disconnect');
  });

  test('thousands of damaged messages of every layer cause no fault, and leave nothing behind', async () => {
    const { peer, nothingHeld } = await start(ABROAD, HOME, { T201: '300ms', T210: '300ms' });
    const samples = (layer) => fc.sample(damaged(vectors('generated', layer).map(({ hex }) => id(hex))), seeded);
    for (const bytes of await samples('tcap')) if (bytes.length > 0) peer.tcap(bytes);
    for (const bytes of await samples('isup')) peer.send(PC.msc, 5, bytes);
    for (const bytes of await samples('sccp')) for (const from of [PC.msc, PC.bsc, PC.rnc]) peer.send(from, 3, bytes);
    const radios = {
      bssap: await peer.open(PC.bsc),
      ranap: await peer.open(PC.rnc, vector('ranap-initial-ue-message')),
    };
    for (const layer in radios)
      for (const bytes of await samples(layer))
        if (bytes.length > 0 && bytes.length < 256) radios[layer](bytes.toString('hex'));
    peer.tcap('tcap-v3-prepare-handover-gsm', { otid: id('77') });
    await peer.next('tcap', '"dtid":"77"');
    await nothingHeld();
  });
});

test("as MSC-A, to another implementation's bytes, a call goes abroad and comes back", async () => {
  const { peer, nothingHeld } = await start(HOME, ABROAD);
  const old = await peer.open(PC.bsc, id('001d5705080000f110006400011710052401035058a6080910100000000010'));
  await peer.next(PC.bsc, 'cmServiceAccept');
  old('01000d03450401a05e069199090000f0');
  await peer.next(PC.bsc, 'assignmentRequest');
  old('000102');
  await peer.next(PC.bsc, '"connect"');
  old('010002038f');

  old('bssap-handover-required-cgi-list');
  const { otid, components } = await peer.next('tcap', 'prepareHandover', '"lac":200,"ci":2');
  expect(components[0].invokeId).toBe(1);
  const ours = { dtid: id(otid) };
  peer.tcap('tcap-v3-prepare-handover-result-with-number', ours);
  const { cic } = await peer.next('isup', 'IAM', '"99970000101');
  expect(JSON.stringify(peer.inbox)).not.toContain('handoverCommand');
  peer.isup('isup-con', cic);
  await peer.next(PC.bsc, 'handoverCommand', '062b0a140ae0142a05');
  peer.tcap('tcap-v3-detect-and-send-end-signal-together', ours);
  await peer.next(PC.bsc, 'clearCommand', '"cause":11');
  old(CLEAR_COMPLETE);

  peer.tcap('tcap-v3-prepare-subsequent-handover-gsm', ours);
  const back = await peer.accept(PC.bsc);
  back('bssap-handover-request-acknowledge-cic');
  await peer.next('tcap', 'returnResultLast', 'handoverRequestAcknowledge');
  back('bssap-handover-complete');
  await peer.next('tcap', '"end"', 'returnResultLast');
  await peer.next('isup', 'REL');
  peer.isup('isup-rlc', cic);
  back('bssap-clear-request');
  await peer.next(PC.bsc, 'clearCommand');
  await nothingHeld();
});
