import { Causes } from '@baton/contracts';
import { encodeRanap } from '@baton/protocols/ranap';
import { dissect } from '@baton/testkit/tshark';
import { expect, test } from 'vitest';
import { hex } from './bsc.ts';
import { IuBench, KEYS, ranap, relocationRequest, unknownIes } from './rnc.ts';

const IMSI = '001010123456789';
const terminations = [{ bearer: 1, address: '192.0.2.1', port: 16002 }];

test('tshark finds in all that an RNC is sent the values that were meant', () => {
  const b = new IuBench();
  const expected = [];
  const sends = (procedureCode, fields = {}) => {
    b.wire();
    expected.push({ 'ranap.procedureCode': String(procedureCode), ...fields });
  };
  b.network('reachable', true);
  sends(9, { 'ranap.misc': '115', 'ranap.CN_DomainIndicator': '0' });
  b.global(ranap('reset'));
  sends(9, { 'ranap.RANAP_PDU': '1', 'ranap.CN_DomainIndicator': '0' });
  b.global(
    encodeRanap({
      type: 'resetResource',
      cnDomainIndicator: 'csDomain',
      cause: 65,
      iuSigConIdList: [{ iuSigConId: 0x0102 }],
    }),
  );
  sends(27, { 'ranap.RANAP_PDU': '1', 'ranap.iuSigConId': '000102' });
  b.global(ranap('reset', { unknownIes: unknownIes('reject') }));
  sends('22,9', { 'ranap.protocol': '100', 'ranap.iE_ID': '999', 'ranap.CN_DomainIndicator': '0' });
  b.network('page', { imsi: IMSI, tmsi: 0xc0ffee01, locationArea: { lac: 300 } });
  sends(14, { 'e212.imsi': IMSI, 'ranap.tMSI': 'c0ffee01', 'ranap.lAC': '300' });
  b.network('page', { imsi: IMSI });
  sends(14, { 'e212.imsi': IMSI, 'ranap.tMSI': '', 'ranap.lAC': '' });

  b.open(relocationRequest({ cause: Causes.betterCell, containers: { sourceToTarget: hex('0000010000') } }));
  b.wire();
  b.sccp('CC');
  sends(3, {
    'ranap.radioNetwork': '43',
    'ranap.key': `${KEYS.ik.toString('hex')},${KEYS.ck.toString('hex')}`,
    'ranap.EncryptionAlgorithm': '2,1',
    'ranap.IuSignallingConnectionIdentifier': (0x800000 + b.ours).toString(16),
    'ranap.bindingID': '3e800000',
    'nsap.ipv4_addr': '192.0.2.1',
  });
  b.signal('securityCommand', { security: { ...KEYS, newKeys: false }, imeisvRequested: false });
  sends(6, { 'ranap.KeyStatus': '0', 'ranap.IntegrityProtectionAlgorithm': '1' });
  b.signal('assignmentRequest', { profile: { bearers: [{ id: 1, service: 1 }] }, release: [2], terminations });
  sends(0, { 'ranap.rAB_ID': '01,02', 'ranap.MaxBitrate': '12200', 'ranap.bindingID': '3e820000' });
  b.signal('dtap', { layer3: hex('8904'), sapi: 3 });
  sends(20, { 'ranap.SAPI': '1' });
  b.signal('commonId', { profile: { imsi: IMSI, bearers: [] } });
  sends(15, { 'e212.imsi': IMSI });
  const command = {
    target: { lac: 2, ci: 20 },
    containers: { targetToSource: hex('062b0a140ae0142a05') },
    released: [2],
  };
  b.signal('handoverCommand', command);
  sends(2, { 'ranap.RANAP_PDU': '1', 'ranap.L3_Information': '062b0a140ae0142a05', 'ranap.rAB_ID': '02' });
  b.signal('handoverReject', { cause: Causes.invalidCell });
  sends(2, { 'ranap.RANAP_PDU': '2', 'ranap.radioNetwork': '9' });
  b.signal('handoverCancelAcknowledge', {});
  sends(4, { 'ranap.RANAP_PDU': '1' });
  b.order('close', { closure: 0 });
  sends(1, { 'ranap.nAS': '83' });

  const messages = b.sent.map((bytes) => ({ layer: 'ranap', bytes }));
  const frames = dissect(messages, expected.flatMap(Object.keys));
  expect(frames).toMatchObject(expected.map((fields) => ({ fault: '', fields })));
});
