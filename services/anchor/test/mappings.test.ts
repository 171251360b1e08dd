import { MapOutcome } from '@baton/contracts';
import { describe, expect, it } from 'vitest';
import { CM_SERVICE, LOCATION_UPDATING, OUTGOING_CALL } from '../src/mappings.ts';
import { anchor } from '../src/index.ts';
import { carol, Mobile, Network, TEST_NUMBER } from './network.ts';

const ENDINGS = ['ABORT', 'NOTICE', 'CLOSE'];
const rows = (table: object) => Object.entries(table);

/** The test plays the VLR. */
const alone = () => new Mobile(new Network({}, [anchor]), carol);
const fromVlr = (mobile, $case, value) => mobile.event('vlr', { imsi: carol.imsi, body: { $case, value } });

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

  it('has a case here for every row', () => {
    const sizes = [LOCATION_UPDATING, CM_SERVICE, OUTGOING_CALL].map((table) => rows(table.rows).length);
    expect(sizes).toEqual([locationUpdating.length, service.length, outgoing.length]);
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

  it('takes a silent VLR for one that aborted', () => {
    const mobile = alone().open('locationUpdatingRequest');
    mobile.network.advance(30_000);
    expect(mobile.run()).toEqual(['locationUpdatingReject', 'clear']);
    expect(mobile.cause('locationUpdatingReject')).toBe(17);
  });
});
