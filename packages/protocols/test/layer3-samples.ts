import { encodeCugInfo } from '../src/layer3/index.ts';

const hex = (text) => Buffer.from(text, 'hex');
const imsi = { imsi: '001010000000001' };
const lai = { plmn: '001-01', lac: 300 };
const classmark2 = hex('5758a6');
const rand = hex('000102030405060708090a0b0c0d0e0f');
const up = { transactionIdentifier: { flag: false, value: 2 } };
const down = { transactionIdentifier: { flag: true, value: 2 } };
const cause = { location: 2, value: 29 };
const speech = { radioChannelRequirement: 3, informationTransferCapability: 0, speechVersions: [4, 2, 0] };
const number = (digits) => ({ typeOfNumber: 1, numberingPlan: 1, digits });
const facility = encodeCugInfo({ cugIndex: 300, suppressOa: true });

/** A message of every type, with tshark's name for it and what tshark must read in it (`.` for `gsm_a.dtap.`). */
export const samples: [string, object, Record<string, string>?][] = [
  [
    'IMSI Detach Indication',
    { type: 'imsiDetachIndication', classmark1: 0x57, mobileIdentity: { tmsi: 0xfedcba98 } },
    { '3gpp.tmsi': '4275878552' },
  ],
  [
    'Location Updating Accept',
    {
      type: 'locationUpdatingAccept',
      locationAreaIdentification: lai,
      mobileIdentity: { tmsi: 7 },
      followOnProceed: true,
    },
    { 'gsm_a.lac': '0x012c', '3gpp.tmsi': '7' },
  ],
  ['Location Updating Reject', { type: 'locationUpdatingReject', rejectCause: 13 }, { '.rej_cause': '13' }],
  [
    'Location Updating Request',
    {
      type: 'locationUpdatingRequest',
      sendSequenceNumber: 3,
      locationUpdatingType: 2,
      followOnRequest: true,
      cipheringKeySequenceNumber: 5,
      locationAreaIdentification: lai,
      classmark1: 0x57,
      mobileIdentity: imsi,
      classmark2,
    },
    {
      '.seq_no': '3',
      '.updating_type': '2',
      '.follow_on_request': '1',
      '.ciphering_key_sequence_number': '5',
      'e212.imsi': imsi.imsi,
    },
  ],
  ['Authentication Reject', { type: 'authenticationReject' }],
  [
    'Authentication Request',
    { type: 'authenticationRequest', cipheringKeySequenceNumber: 3, rand, autn: Buffer.alloc(16, 0xab) },
    { '.rand': rand.toString('hex'), '.autn': 'ab'.repeat(16) },
  ],
  [
    'Authentication Response',
    { type: 'authenticationResponse', sres: hex('01020304'), resExtension: hex('05060708') },
    { '.sres': '01020304', '.xres': '05060708' },
  ],
  [
    'Authentication Failure',
    { type: 'authenticationFailure', rejectCause: 21, auts: Buffer.alloc(14, 0xcd) },
    { '.rej_cause': '21', '.auts': 'cd'.repeat(14) },
  ],
  ['Identity Request', { type: 'identityRequest', identityType: 2 }, { '.type_of_identity': '2' }],
  [
    'Identity Response',
    { type: 'identityResponse', mobileIdentity: { imei: '490154203237518' } },
    { 'gsm_a.imei': '490154203237518' },
  ],
  [
    'Identity Response',
    { type: 'identityResponse', mobileIdentity: { imeisv: '4901542032375101' } },
    { 'gsm_a.imeisv': '4901542032375101' },
  ],
  [
    'TMSI Reallocation Command',
    { type: 'tmsiReallocationCommand', locationAreaIdentification: lai, mobileIdentity: { tmsi: 9 } },
    { '3gpp.tmsi': '9' },
  ],
  ['TMSI Reallocation Complete', { type: 'tmsiReallocationComplete' }],
  ['CM Service Accept', { type: 'cmServiceAccept' }],
  ['CM Service Reject', { type: 'cmServiceReject', rejectCause: 32 }, { '.rej_cause': '32' }],
  ['CM Service Abort', { type: 'cmServiceAbort' }],
  [
    'CM Service Request',
    {
      type: 'cmServiceRequest',
      cmServiceType: 2,
      cipheringKeySequenceNumber: 7,
      classmark2,
      mobileIdentity: { imsi: '00101000000001' },
      priority: 3,
    },
    { '.service_type': '2', '.ciphering_key_sequence_number': '7', 'e212.imsi': '00101000000001' },
  ],
  [
    'CM Re-establishment Request',
    {
      type: 'cmReestablishmentRequest',
      cipheringKeySequenceNumber: 1,
      classmark2,
      mobileIdentity: { tmsi: 5 },
      locationAreaIdentification: lai,
    },
    { 'gsm_a.lac': '0x012c' },
  ],
  ['Abort', { type: 'abort', rejectCause: 6 }, { '.rej_cause': '6' }],
  ['MM Null', { type: 'mmNull' }],
  ['MM Status', { type: 'mmStatus', rejectCause: 97 }, { '.rej_cause': '97' }],
  [
    'Paging Response',
    { type: 'pagingResponse', cipheringKeySequenceNumber: 4, classmark2, mobileIdentity: imsi },
    { 'gsm_a.rr.ciphering_key_seq_num': '4', 'e212.imsi': imsi.imsi },
  ],
  [
    'Setup',
    {
      type: 'setup',
      ...up,
      sendSequenceNumber: 1,
      bearerCapability: speech,
      facility,
      calledPartyBcdNumber: number('999100002'),
      clirInvocation: true,
      callControlCapabilities: hex('0100'),
      streamIdentifier: 2,
      supportedCodecs: hex('04026000'),
    },
    {
      '.ti_flag': '0',
      '.tio': '2',
      '.seq_no': '1',
      '.speech_vers_ind': '0x04,0x02,0x00',
      '.cld_party_bcd_num': '999100002',
      '.stream_identifier': '0x02',
      'gsm_ss.cug_Index': '300',
      'gsm_ss.suppressOA_element': '1',
    },
  ],
  [
    'Setup',
    {
      type: 'setup',
      transactionIdentifier: { flag: false, value: 9 },
      signal: 1,
      callingPartyBcdNumber: { ...number('9991'), presentationIndicator: 1, screeningIndicator: 3 },
      networkCallControlCapabilities: 1,
    },
    { '.tie': '9', '.clg_party_bcd_num': '9991', '.present_ind': '0x01', '.signal_value': '0x01' },
  ],
  [
    'Emergency Setup',
    { type: 'emergencySetup', ...up, bearerCapability: speech, streamIdentifier: 1, emergencyCategory: 1 },
    { '.stream_identifier': '0x01' },
  ],
  ['Call Proceeding', { type: 'callProceeding', ...down, networkCallControlCapabilities: 1 }, { '.ti_flag': '1' }],
  [
    'Call Confirmed',
    {
      type: 'callConfirmed',
      ...down,
      bearerCapability: speech,
      cause: { location: 0, value: 17 },
      streamIdentifier: 1,
    },
    { '.cause': '0x11' },
  ],
  [
    'Alerting',
    { type: 'alerting', ...down, progressIndicator: { location: 2, description: 8 } },
    { '.progress_description': '8' },
  ],
  [
    'Progress',
    { type: 'progress', ...down, progressIndicator: { location: 2, description: 1 } },
    { '.progress_description': '1' },
  ],
  [
    'Connect',
    { type: 'connect', ...down, connectedNumber: number('12'), streamIdentifier: 3 },
    { '.stream_identifier': '0x03' },
  ],
  ['Connect Acknowledge', { type: 'connectAcknowledge', ...up }],
  ['Modify', { type: 'modify', ...up, bearerCapability: speech }],
  ['Modify Reject', { type: 'modifyReject', ...down, bearerCapability: speech, cause }, { '.cause': '0x1d' }],
  ['Hold', { type: 'hold', ...up }],
  ['Hold Acknowledge', { type: 'holdAcknowledge', ...down }],
  ['Hold Reject', { type: 'holdReject', ...down, cause }, { '.cause': '0x1d' }],
  ['Retrieve', { type: 'retrieve', ...up }],
  ['Retrieve Acknowledge', { type: 'retrieveAcknowledge', ...down }],
  ['Retrieve Reject', { type: 'retrieveReject', ...down, cause }],
  [
    'Disconnect',
    { type: 'disconnect', ...down, cause: { ...cause, diagnostics: hex('81') } },
    { '.cause': '0x1d', '.location': '0x02' },
  ],
  ['Release', { type: 'release', ...up, cause }, { '.cause': '0x1d' }],
  ['Release Complete', { type: 'releaseComplete', ...down, cause }, { '.cause': '0x1d' }],
  ['Start DTMF', { type: 'startDtmf', ...up, keypadFacility: 0x35 }, { '.keypad_information': "'5'" }],
  ['Start DTMF Acknowledge', { type: 'startDtmfAcknowledge', ...down, keypadFacility: 0x35 }],
  ['Start DTMF Reject', { type: 'startDtmfReject', ...down, cause }],
  ['Stop DTMF', { type: 'stopDtmf', ...up }],
  ['Stop DTMF Acknowledge', { type: 'stopDtmfAcknowledge', ...down }],
  ['Facility', { type: 'facility', ...up, facility }, { 'gsm_ss.cug_Index': '300' }],
  ['Status Enquiry', { type: 'statusEnquiry', ...up }],
  ['Status', { type: 'status', ...down, cause, callState: 10 }, { '.call_state': '10' }],
  ['CP-DATA', { type: 'cpData', ...up, cpUserData: hex('0601') }],
  ['CP-ACK', { type: 'cpAck', ...down }],
  ['CP-ERROR', { type: 'cpError', ...down, cpCause: 17 }, { '.cp_cause': '17' }],
  ['Register', { type: 'ssRegister', ...up, facility }, { '.msg_ss_type': '0x3b' }],
  ['Facility', { type: 'ssFacility', ...up, facility }, { '.msg_ss_type': '0x3a' }],
  ['Release Complete', { type: 'ssReleaseComplete', ...down, cause }, { '.msg_ss_type': '0x2a' }],
];
