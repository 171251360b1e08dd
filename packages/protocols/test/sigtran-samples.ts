import { e164Address, encodeScmg } from '@baton/protocols/sccp';

const affectedPointCode = [{ mask: 0, pointCode: 16383 }];

/** One of each message that no generated vector has. */
export const m3uaSamples = [
  { type: 'ERR', errorCode: 7, networkAppearance: 2, affectedPointCode, diagnosticInformation: Buffer.from([1, 2, 3]) },
  ...['DAVA', 'DAUD', 'DRST'].map((type) => ({ type, routingContext: [0], affectedPointCode })),
  { type: 'SCON', affectedPointCode, concernedDestination: 300, congestionIndications: 2 },
  { type: 'DUPU', affectedPointCode, userCause: { cause: 1, user: 3 } },
  ...['ASPDN', 'ASPDN_ACK'].map((type) => ({ type, infoString: 'bye' })),
  { type: 'BEAT_ACK', heartbeatData: Buffer.from([9]) },
  ...['ASPIA', 'ASPIA_ACK', 'DEREG_REQ'].map((type) => ({ type, routingContext: [1, 0xffffffff] })),
  {
    type: 'REG_REQ',
    routingKey: [
      {
        localRkIdentifier: 1,
        routingContext: [7],
        trafficModeType: 2,
        destinationPointCode: { mask: 0, pointCode: 185 },
        networkAppearance: 4,
        serviceIndicators: [3, 5],
        originatingPointCodeList: affectedPointCode,
      },
      { localRkIdentifier: 2, destinationPointCode: { mask: 0, pointCode: 186 } },
    ],
  },
  { type: 'REG_RSP', registrationResult: [{ localRkIdentifier: 1, registrationStatus: 5, routingContext: [7] }] },
  { type: 'DEREG_RSP', deregistrationResult: [{ routingContext: [7], deregistrationStatus: 4 }] },
];

const data = Buffer.from([0, 0, 0]);
const addresses = {
  calledPartyAddress: e164Address('999010002', 99),
  callingPartyAddress: e164Address('99901001', 99),
};
const references = { destinationLocalReference: 0xfffffe, sourceLocalReference: 0x010203 };
const management = { routingIndicator: 'ssn', ssn: 1 };
const affected = { affectedSsn: 254, affectedPointCode: 12345, subsystemMultiplicityIndicator: 0 };
const udt = (fields) => ({ type: 'UDT', protocolClass: { class: 0 }, ...addresses, data, ...fields });

export const sccpSamples = [
  ...[
    { indicator: 1, natureOfAddress: 4, digits: '12345' },
    { indicator: 1, natureOfAddress: 3, digits: '1234' },
    { indicator: 2, translationType: 9, digits: '123456' },
    { indicator: 3, translationType: 9, numberingPlan: 7, digits: '123' },
  ].map((globalTitle) =>
    udt({ calledPartyAddress: { routingIndicator: 'gt', pointCode: 9000, ssn: 99, globalTitle } }),
  ),
  ...[...['SSA', 'SSP', 'SST', 'SOR', 'SOG'].map((type) => ({ type })), { type: 'SSC', congestionLevel: 3 }].map(
    (scmg) =>
      udt({
        calledPartyAddress: management,
        callingPartyAddress: management,
        data: encodeScmg({ ...scmg, ...affected }),
      }),
  ),
  { type: 'XUDTS', returnCause: 12, hopCounter: 15, ...addresses, data, importance: 3 },
  { type: 'LUDT', protocolClass: { class: 1 }, hopCounter: 9, ...addresses, data: Buffer.alloc(600), importance: 2 },
  { type: 'LUDTS', returnCause: 3, hopCounter: 9, ...addresses, data: Buffer.alloc(300) },
  { type: 'CR', sourceLocalReference: 5, protocolClass: { class: 2 }, ...addresses, hopCounter: 4, importance: 2 },
  { type: 'CC', ...references, protocolClass: { class: 2 }, calledPartyAddress: addresses.calledPartyAddress },
  { type: 'RLSD', ...references, releaseCause: 13, importance: 6 },
  { type: 'DT1', destinationLocalReference: 7, moreData: true, data },
  { type: 'ERR', destinationLocalReference: 7, errorCause: 1 },
  { type: 'IT', ...references, protocolClass: { class: 2 }, sequencingSegmenting: 0, credit: 0 },
];
