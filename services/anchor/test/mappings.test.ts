import { AccessPurpose, BasicService, MapOutcome, Radio, visitorAliases, visitors } from '@baton/contracts';
import { encodeCugInfo } from '@baton/protocols/layer3';
import { describe, expect, it } from 'vitest';
import { CM_SERVICE, INCOMING_CALL, LOCATION_UPDATING, OUTGOING_CALL } from '../src/mappings.ts';
import { anchor } from '../src/index.ts';
import { carol, dave, HERE, Mobile, Network, TEST_NUMBER } from './network.ts';

const ENDINGS = ['ABORT', 'NOTICE', 'CLOSE'];
const rows = (table: object) => Object.entries(table);

/** The test plays the VLR. */
const alone = () => new Mobile(new Network({}, [anchor]), carol);
const fromVlr = (mobile, $case, value) => mobile.input('vlr', { imsi: carol.imsi, body: { $case, value } });

describe('the negative results of 09.10', () => {
  const locationUpdating = rows({
    UNKNOWN_SUBSCRIBER: 2,
    UNKNOWN_LOCATION_AREA: 17,
    PLMN_NOT_ALLOWED: 11,
    LOCATION_AREA_NOT_ALLOWED: 12,
    NATIONAL_ROAMING_NOT_ALLOWED: 13,
    OPERATOR_DETERMINED_BARRING: 11,
    ILLEGAL_SUBSCRIBER: 3,
    ILLEGAL_EQUIPMENT: 6,
    SYSTEM_FAILURE: 17,
    UNEXPECTED_DATA_VALUE: 17,
  }).concat(ENDINGS.map((name) => [name, 17]));
  const service = rows({
    UNIDENTIFIED_SUBSCRIBER: 4,
    SERVICE_NOT_SUBSCRIBED: 33,
    ILLEGAL_EQUIPMENT: 6,
    SYSTEM_FAILURE: 17,
  }).concat(ENDINGS.map((name) => [name, 17]));
  const outgoing = rows({
    BARRING_SERVICE_ACTIVE: 21,
    OPERATOR_DETERMINED_BARRING: 8,
    DATA_MISSING: 38,
    UNEXPECTED_DATA_VALUE: 38,
    SYSTEM_FAILURE: 38,
    BEARER_SERVICE_NOT_PROVISIONED: 57,
    TELESERVICE_NOT_PROVISIONED: 57,
    CUG_REJECT: 87,
  }).concat(ENDINGS.map((name) => [name, 38]));

  const incoming = rows({
    UNKNOWN_SUBSCRIBER: 1,
    ABSENT_SUBSCRIBER: 20,
    BUSY_SUBSCRIBER: 17,
    BARRING_SERVICE_ACTIVE: 21,
    TELESERVICE_NOT_PROVISIONED: 57,
    CUG_REJECT: 87,
  });

  it('has a case here for every row', () => {
    const sizes = [LOCATION_UPDATING, CM_SERVICE, OUTGOING_CALL, INCOMING_CALL].map((table) => rows(table.rows).length);
    expect(sizes).toEqual([locationUpdating.length, service.length, outgoing.length, incoming.length]);
  });

  it.each(locationUpdating)('§3.2: %s gives LOCATION UPDATING REJECT %d', (name, cause) => {
    const mobile = alone().open('locationUpdatingRequest');
    expect(fromVlr(mobile, 'refused', MapOutcome[name]).run().slice(-2)).toEqual(['locationUpdatingReject', 'clear']);
    expect(mobile.cause('locationUpdatingReject')).toBe(cause);
  });

  it.each(service)('§4.2: %s gives CM SERVICE REJECT %d', (name, cause) => {
    const mobile = alone().open('cmServiceRequest');
    expect(fromVlr(mobile, 'refused', MapOutcome[name]).run()).toEqual(['cmServiceReject', 'clear']);
    expect(mobile.cause('cmServiceReject')).toBe(cause);
  });

  it('§4.2: an illegal subscriber gives AUTHENTICATION REJECT', () => {
    const mobile = alone().open('cmServiceRequest');
    expect(fromVlr(mobile, 'refused', MapOutcome.ILLEGAL_SUBSCRIBER).run()).toEqual(['authenticationReject', 'clear']);
  });

  it.each(outgoing)('§4.2: %s gives RELEASE COMPLETE %d', (name, cause) => {
    const mobile = fromVlr(alone().open('cmServiceRequest'), 'accepted', {}).dial(TEST_NUMBER);
    fromVlr(mobile, 'outgoingCallRefused', { transaction: 1, outcome: MapOutcome[name] });
    expect(mobile.run().slice(-2)).toEqual(['releaseComplete', 'clear']);
    expect(mobile.cause('releaseComplete')).toBe(cause);
  });

  it.each(incoming)('§4.3: %s gives the caller DISCONNECT %d', (name, cause) => {
    const mobile = fromVlr(alone().open('cmServiceRequest'), 'accepted', {}).dial(dave.msisdn);
    fromVlr(mobile, 'completeOutgoingCall', { transaction: 1 }).run();
    fromVlr(mobile, 'incomingCallRefused', { transaction: 1, outcome: MapOutcome[name] }).run();
    expect(mobile.cause('disconnect')).toBe(cause);
  });

  it('takes a silent VLR for one that aborted', () => {
    const mobile = alone().open('locationUpdatingRequest');
    mobile.network.advance(30_000);
    expect(mobile.run()).toEqual(['locationUpdatingReject', 'clear']);
    expect(mobile.cause('locationUpdatingReject')).toBe(17);
  });
});

describe('the information elements of 09.10', () => {
  const lastToVlr = (mobile) => mobile.network.sent(visitors).at(-1).message.body;
  const elsewhere = { plmn: '001-02', lac: 7 };

  it.each([
    [
      '§3.2',
      'locationUpdatingRequest',
      { locationUpdatingType: 1, locationAreaIdentification: elsewhere },
      'updateLocationArea',
      { locationArea: HERE, previousLocationArea: elsewhere, locationUpdateType: 1 },
    ],
    ['§3.3', 'imsiDetachIndication', {}, 'detachImsi', {}],
    [
      '§4.2',
      'cmServiceRequest',
      {},
      'processAccessRequest',
      { purpose: AccessPurpose.OUTGOING_CALL, locationArea: HERE },
    ],
    [
      '§4.2',
      'cmServiceRequest',
      { cmServiceType: 2 },
      'processAccessRequest',
      { purpose: AccessPurpose.EMERGENCY_CALL },
    ],
    [
      '§4.3',
      'pagingResponse',
      {},
      'processAccessRequest',
      { purpose: AccessPurpose.INCOMING_CALL, locationArea: HERE },
    ],
  ])('%s: %s %j becomes %s, under the IMSI or the TMSI', (_, type, fields, $case, value) => {
    const mobile = alone()
      .open(type, fields)
      .open(type, { ...fields, mobileIdentity: { tmsi: 77 } });
    const message = { body: { $case, value } };
    expect(mobile.network.sent(visitors)).toMatchObject([{ key: carol.imsi, message }]);
    expect(mobile.network.sent(visitorAliases)).toMatchObject([{ key: 77, message }]);
  });

  it('§3.4: RAND and CKSN go down, and SRES comes up', () => {
    const [rand, sres] = [Buffer.alloc(16, 3), Buffer.alloc(4, 5)];
    const mobile = fromVlr(alone().open('cmServiceRequest'), 'authenticate', { rand, cksn: 2 });
    mobile.heard();
    expect(mobile.last.authenticationRequest).toMatchObject({ rand, cipheringKeySequenceNumber: 2 });
    expect(lastToVlr(mobile.send('authenticationResponse', { sres }))).toEqual({
      $case: 'authenticateResponse',
      value: { radio: Radio.GSM, res: sres },
    });
  });

  it.each([
    ['§3.5', 'provideImsi', 1, { $case: 'updateLocationArea' }],
    ['§3.7', 'obtainImei', 2, { $case: 'obtainImeiResponse', value: '490154203237510' }],
  ])('%s: %s asks for identity type %d', (_, service, identityType, answer) => {
    const mobile = fromVlr(alone().open('locationUpdatingRequest', { mobileIdentity: { tmsi: 77 } }), service, {});
    mobile.run();
    expect(mobile.last.identityRequest.identityType).toBe(identityType);
    expect(lastToVlr(mobile)).toMatchObject(answer);
  });

  it('§3.4, §3.7: a request for a connection that has ended is aborted', () => {
    const mobile = fromVlr(alone().open('cmServiceRequest').lose(), 'obtainImei', {});
    expect([mobile.heard(), lastToVlr(mobile).$case]).toEqual([[], 'close']);
  });

  it('§3.6, §4.4: Kc goes to the radio network, and the new TMSI follows under ciphering', () => {
    const kc = Buffer.alloc(8, 4);
    const mobile = alone()
      .open('cmServiceRequest')
      .input('vlr', {
        imsi: carol.imsi,
        setCipheringMode: { kc, umtsEncryption: [], umtsIntegrity: [] },
        forwardNewTmsi: 99,
        body: { $case: 'accepted', value: {} },
      });
    expect(mobile.run()).toEqual(['identify', 'secure', 'tmsiReallocationCommand']);
    expect(mobile.last).toMatchObject({
      secure: { security: { kc } },
      tmsiReallocationCommand: { locationAreaIdentification: HERE, mobileIdentity: { tmsi: 99 } },
    });
    expect(lastToVlr(mobile)).toEqual({ $case: 'forwardNewTmsiResponse', value: 99 });
  });

  it('§4.2: SETUP gives the called number, the basic service and the CUG information', () => {
    const facility = encodeCugInfo({ cugIndex: 5, suppressPrefCug: true, suppressOa: true });
    const mobile = fromVlr(alone().open('cmServiceRequest'), 'accepted', {}).dial(dave.msisdn, { facility });
    expect(lastToVlr(mobile).value).toEqual({
      transaction: 1,
      calledNumber: dave.msisdn,
      service: BasicService.TELEPHONY,
      cugIndex: 5,
      suppressPreferentialCug: true,
      suppressOutgoingAccess: true,
    });
  });
});
