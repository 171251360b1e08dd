import { BearerService } from '@baton/contracts';
import { dissect } from '@baton/testkit/tshark';
import { expect, test } from 'vitest';
import { bssmapPaging, toBssap } from '../src/bssap/index.ts';
import { AOIP, config, hex, KC, read, request, SPEECH } from './bssap-helpers.ts';

const requestWith = (profile) => toBssap({ $case: 'handoverRequest', value: request(profile) }, AOIP, config)[0];

const CASES = [
  [
    requestWith({ bearers: [{ ...SPEECH, channelType: hex('010ac2c1c6c5a5a1918501') }] }),
    { speech_codec: '9,12,13,11,4,3,2,1,0', callid: '77', aoip_trans_ipv4: '192.0.2.1', aoip_trans_port: '4000' },
  ],
  [requestWith({ bearers: [{ id: 1, service: BearerService.DATA }] }), { speech_data_ind: '2', speech_codec: '15' }],
  [
    requestWith({ security: { gsmAlgorithms: 0x10, kc: KC, kc128: Buffer.alloc(16, 7) } }),
    { enc_info_key: KC.toString('hex'), kc128: '07'.repeat(16), gsm_a5_4: '1', gsm_a5_1: '0' },
  ],
  [
    bssmapPaging({ imsi: '001010000000001', tmsi: 1, locationArea: { lac: 7 } }),
    { elem_id: '0x08,0x09,0x1a', cell_lac: '0x0007' },
  ],
  [read(hex('000411040102'), AOIP).fault.reply, { msgtype: '0x26' }],
];

// tshark 4.0 has two prefixes for this protocol.
const fieldName = (name) => `${/^(enc_info|gsm_a5)/.test(name) ? 'gsm_a_bssmap' : 'gsm_a.bssmap'}.${name}`;

test('tshark finds in AoIP requests, PAGING and CONFUSION the values that were meant', () => {
  const named = CASES.map(([, fields]) =>
    Object.fromEntries(Object.entries(fields).map(([name, value]) => [fieldName(name), value])),
  );
  const frames = dissect(
    CASES.map(([bytes]) => ({ layer: 'bssap', bytes })),
    named.flatMap(Object.keys),
  );
  expect(frames).toMatchObject(named.map((fields) => ({ fault: '', fields })));
});
