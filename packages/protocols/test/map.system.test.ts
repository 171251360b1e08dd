import { dissect } from '@baton/testkit/tshark';
import { expect, test } from 'vitest';
import { encodeNested } from './map-messages.ts';

const ids = { otid: '01', dtid: '02' };
const invoke = (operationCode, parameter) => ({
  type: 'continue',
  ...ids,
  components: [{ type: 'invoke', invokeId: 1, operationCode, parameter }],
});
const error = (errorCode, parameter) => ({
  type: 'end',
  dtid: '02',
  components: [{ type: 'returnError', invokeId: 1, errorCode, parameter }],
});
const dialogue = (pdu) => ({
  type: 'abort',
  dtid: '02',
  dialoguePortion: { type: 'dialogueAbort', abortSource: 0, userInformation: [pdu] },
});

const tracePropagationList = {
  mscSTraceDepth: 1,
  mscSInterfaceList: '1000000001',
  mscSEventList: '00010',
  mgwTraceDepth: 2,
  mgwInterfaceList: '010',
  mgwEventList: '1',
  mgwTraceDepthExtension: 1,
};
const csg = { csgId: '1'.repeat(27), expirationDate: '01020304', lipaAllowedApnList: ['012a'], plmnId: '00f110' };

/** Messages that no vector covers, and what tshark must read in each. */
const CASES = [
  [
    invoke(68, { tracePropagationList }),
    {
      'gsm_map.om.msc_s_TraceDepth': '1',
      'gsm_map.om.msc_s_InterfaceList': '8040',
      'gsm_map.om.msc_s_EventList': '10',
      'gsm_map.om.mgw_TraceDepth': '2',
      'gsm_map.om.mgw_InterfaceList': '40',
      'gsm_map.om.mgw_EventList': '80',
      'gsm_map.om.mgw_TraceDepthExtension': '1',
    },
  ],
  [
    invoke(68, { csgSubscriptionDataList: [csg] }),
    { 'gsm_map.ms.expirationDate': '01020304', 'gsm_map.ms.lipa_AllowedAPNList': '1', 'gsm_map.ms.plmn_Id': '00f110' },
  ],
  [invoke(68, { imsi: '310260123456789' }), { 'e212.imsi': '310260123456789' }],
  [
    error(34, { extensibleSystemFailureParam: { networkResource: 'rss', additionalNetworkResource: 'mme' } }),
    { 'gsm_map.er.networkResource': '7', 'gsm_map.er.additionalNetworkResource': '7' },
  ],
  [error(36, { unexpectedSubscriber: true }), { 'gsm_map.er.unexpectedSubscriber_element': '1' }],
  [dialogue({ type: 'mapAccept' }), { 'gsm_map.dialogue.MAP_DialoguePDU': '1' }],
  [dialogue({ type: 'mapClose' }), { 'gsm_map.dialogue.MAP_DialoguePDU': '2' }],
  [
    dialogue({ type: 'mapRefuse', reason: 0, alternativeApplicationContext: '0.4.0.0.1.0.11.2' }),
    { 'gsm_map.dialogue.alternativeApplicationContext': '0.4.0.0.1.0.11.2' },
  ],
  [
    {
      type: 'continue',
      ...ids,
      components: [
        { type: 'invoke', invokeId: 2, linkedId: 1, operationCode: 29 },
        { type: 'returnResultNotLast', invokeId: 3 },
      ],
    },
    { 'gsm_old.linkedID': '1', 'gsm_map.old.Component': '1,7' },
    1,
  ],
  [
    {
      type: 'unidirectional',
      dialoguePortion: { type: 'unidialoguePdu', applicationContextName: '0.4.0.0.1.0.11.3' },
      components: [{ type: 'returnResultLast', invokeId: 3 }],
    },
    { 'tcap.oid': '0.0.17.773.1.2.1', 'tcap.unidirectional_element': '1' },
  ],
];

test('tshark reads what the encoders build for messages that no vector covers', () => {
  const messages = CASES.map(([message, , version = 3]) => ({
    layer: 'tcap',
    bytes: encodeNested({ version, message }),
  }));
  const frames = dissect(
    messages,
    CASES.flatMap(([, fields]) => Object.keys(fields)),
  );
  expect(frames).toMatchObject(CASES.map(([, fields]) => ({ fault: '', fields })));
});
