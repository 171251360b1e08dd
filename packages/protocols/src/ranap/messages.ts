// The messages: 25.413 §9.1, with the procedure codes and criticalities of §9.3.2 and the IE tables of §9.3.3.
import {
  bitField,
  enumerated,
  type Flat,
  integer,
  octetString,
  optional,
  rawContents,
  sequenceOf,
  type Value,
} from '@baton/asn1/per';
import * as causes from './cause.ts';
import { type Criticality, group, ie, mandatory } from './container.ts';
import { message, type MessageKind } from './definition.ts';
import * as ids from './identities.ts';
import { itemList } from './lists.ts';
import { areaIdentity, requestType } from './location.ts';
import * as rabs from './rabs.ts';
import { algorithm, keyInformation, keyStatus } from './security.ts';
import { relocationType } from './transparent.ts';

const octets = octetString();
const { extendedRncId } = ids;

// Rows that several messages share.
const cause = mandatory(4, 'ignore', causes.cause);
const criticalityDiagnostics = ie(9, 'ignore', causes.criticalityDiagnostics);
const cnDomainIndicator = mandatory(3, 'reject', ids.cnDomainIndicator);
const permanentNasUeId = mandatory(23, 'ignore', ids.permanentNasUeId);
const iuSigConId = mandatory(79, 'ignore', ids.iuSigConId);
const globalRncId = ie(86, 'ignore', ids.globalRncId);
const globalCnId = ie(96, 'ignore', ids.globalCnId);
const nasPdu = mandatory(16, 'ignore', octets);
const rac = ie(55, 'ignore', ids.rac);
const encryptionInformation = ie(11, 'ignore', keyInformation);
const chosenEncryptionAlgorithm = ie(5, 'ignore', algorithm);
const rabFailedList = ie(35, 'ignore', rabs.rabFailedList);
const snaAccessInformation = ie(105, 'ignore', ids.snaAccessInformation);
const uesbiIu = ie(118, 'ignore', ids.uesbiIu);
const selectedPlmnId = ie(127, 'ignore', ids.plmnIdentity);
const geranClassmark = ie(108, 'ignore', octets);
const newBssToOldBssInformation = ie(100, 'ignore', octets);
const interSystemInformationTransparentContainer = ie(99, 'ignore', rawContents);
const csgId = ie(203, 'reject', bitField(27));
const cellAccessMode = ie(235, 'reject', enumerated(['hybrid'], []));
const traceReference = mandatory(65, 'ignore', octetString(2, 3));
const triggerId = ie(68, 'ignore', octetString(3, 22));
const nodeExtensions = { globalCnId, extendedRncId };

const MAX_CONNECTIONS = 250;
const connection = { iuSigConId: ids.iuSigConId };
const toReset = group(connection, { iuSigConIdRangeEnd: ie(282, 'reject', ids.iuSigConId) });
const wasReset = group(connection, { iuSigConIdRangeEnd: ie(282, 'ignore', ids.iuSigConId) });

const pagingCause = enumerated(
  [
    'terminatingConversationalCall',
    'terminatingStreamingCall',
    'terminatingInteractiveCall',
    'terminatingBackgroundCall',
    'terminatingLowPrioritySignalling',
  ],
  ['terminatingHighPrioritySignalling'],
);

const tracePropagationParameters = group({
  traceRecordingSessionReference: integer(0, 65535),
  traceDepth: enumerated(['minimum', 'medium', 'maximum'], []),
  listOfInterfacesToTrace: optional(
    sequenceOf(group({ interface: enumerated(['iuCs', 'iuPs', 'iur', 'iub', 'uu'], []) }), 1, 16),
  ),
});

export const MESSAGES = {
  rabAssignmentRequest: message('initiatingMessage', 0, 'reject', {
    rabSetupOrModifyList: ie(54, 'ignore', rabs.rabSetupOrModifyList),
    rabReleaseList: ie(41, 'ignore', rabs.rabReleaseList),
  }),
  rabAssignmentResponse: message('outcome', 0, 'reject', {
    rabSetupOrModifiedList: ie(52, 'ignore', rabs.rabSetupOrModifiedList),
    rabReleasedList: ie(43, 'ignore', rabs.rabReleasedList),
    rabQueuedList: ie(38, 'ignore', rabs.rabQueuedList),
    rabFailedList,
    rabReleaseFailedList: ie(39, 'ignore', rabs.rabFailedList),
    criticalityDiagnostics,
  }),
  rabReleaseRequest: message('initiatingMessage', 10, 'ignore', {
    rabReleaseList: mandatory(41, 'ignore', rabs.rabReleaseList),
  }),

  iuReleaseRequest: message('initiatingMessage', 11, 'ignore', { cause }),
  iuReleaseCommand: message('initiatingMessage', 1, 'reject', { cause }),
  iuReleaseComplete: message('successfulOutcome', 1, 'reject', { criticalityDiagnostics }),

  // IEs 61 and 63 hold the target system's own encoding, with no OCTET STRING length (§9.2.1.30a, §9.2.1.30b).
  relocationRequired: message(
    'initiatingMessage',
    2,
    'reject',
    {
      relocationType: mandatory(56, 'reject', relocationType),
      cause,
      sourceId: mandatory(60, 'ignore', ids.sourceId),
      targetId: mandatory(62, 'reject', ids.targetId),
      classmarkInformation2: ie(7, 'reject', octets),
      classmarkInformation3: ie(8, 'ignore', octets),
      sourceToTargetTransparentContainer: ie(61, 'reject', rawContents),
      oldBssToNewBssInformation: ie(20, 'ignore', octets),
    },
    { geranClassmark, sourceBssToTargetBssTransparentContainer: ie(161, 'ignore', octets), csgId, cellAccessMode },
  ),
  relocationCommand: message(
    'successfulOutcome',
    2,
    'reject',
    {
      targetToSourceTransparentContainer: ie(63, 'reject', rawContents),
      l3Information: ie(14, 'ignore', octets),
      rabRelocationReleaseList: ie(46, 'ignore', rabs.rabRelocationReleaseList),
      criticalityDiagnostics,
    },
    { interSystemInformationTransparentContainer },
  ),
  relocationPreparationFailure: message(
    'unsuccessfulOutcome',
    2,
    'reject',
    { cause, criticalityDiagnostics },
    { interSystemInformationTransparentContainer },
  ),
  relocationRequest: message(
    'initiatingMessage',
    3,
    'reject',
    {
      permanentNasUeId: ie(23, 'ignore', ids.permanentNasUeId),
      cause,
      cnDomainIndicator,
      sourceToTargetTransparentContainer: mandatory(61, 'reject', rawContents),
      rabSetupList: ie(49, 'reject', rabs.rabSetupListRelocReq),
      integrityProtectionInformation: ie(12, 'ignore', keyInformation),
      encryptionInformation,
      iuSigConId,
    },
    { globalCnId: ie(96, 'reject', ids.globalCnId), snaAccessInformation, uesbiIu, selectedPlmnId, csgId },
  ),
  relocationRequestAcknowledge: message(
    'successfulOutcome',
    3,
    'reject',
    {
      targetToSourceTransparentContainer: ie(63, 'ignore', rawContents),
      rabSetupList: ie(50, 'ignore', rabs.rabSetupListRelocReqAck),
      rabFailedList,
      chosenIntegrityProtectionAlgorithm: ie(6, 'ignore', algorithm),
      chosenEncryptionAlgorithm,
      criticalityDiagnostics,
    },
    { newBssToOldBssInformation },
  ),
  relocationFailure: message(
    'unsuccessfulOutcome',
    3,
    'reject',
    { cause, criticalityDiagnostics },
    { newBssToOldBssInformation, geranClassmark },
  ),
  relocationCancel: message('initiatingMessage', 4, 'reject', { cause }),
  relocationCancelAcknowledge: message('successfulOutcome', 4, 'reject', { criticalityDiagnostics }),
  relocationDetect: message('initiatingMessage', 12, 'ignore', {}),
  relocationComplete: message('initiatingMessage', 13, 'ignore', {}),

  securityModeCommand: message('initiatingMessage', 6, 'reject', {
    integrityProtectionInformation: mandatory(12, 'reject', keyInformation),
    encryptionInformation,
    keyStatus: mandatory(75, 'reject', keyStatus),
  }),
  securityModeComplete: message('successfulOutcome', 6, 'reject', {
    chosenIntegrityProtectionAlgorithm: mandatory(6, 'reject', algorithm),
    chosenEncryptionAlgorithm,
    criticalityDiagnostics,
  }),
  securityModeReject: message('unsuccessfulOutcome', 6, 'reject', { cause, criticalityDiagnostics }),

  paging: message(
    'initiatingMessage',
    14,
    'ignore',
    {
      cnDomainIndicator: mandatory(3, 'ignore', ids.cnDomainIndicator),
      permanentNasUeId,
      temporaryUeId: ie(64, 'ignore', ids.temporaryUeId),
      pagingAreaId: ie(21, 'ignore', ids.pagingAreaId),
      pagingCause: ie(22, 'ignore', pagingCause),
      nonSearchingIndication: ie(17, 'ignore', enumerated(['nonSearching', 'searching'])),
      drxCycleLengthCoefficient: ie(76, 'ignore', integer(6, 9)),
    },
    { globalCnId },
  ),
  commonId: message(
    'initiatingMessage',
    15,
    'ignore',
    { permanentNasUeId },
    { snaAccessInformation, uesbiIu, selectedPlmnId },
  ),
  ueSpecificInformationIndication: message('initiatingMessage', 32, 'ignore', { uesbiIu }),
  initialUeMessage: message(
    'initiatingMessage',
    19,
    'ignore',
    {
      cnDomainIndicator: mandatory(3, 'ignore', ids.cnDomainIndicator),
      lai: mandatory(15, 'ignore', ids.lai),
      rac,
      sai: mandatory(58, 'ignore', ids.sai),
      nasPdu,
      iuSigConId,
      globalRncId: mandatory(86, 'ignore', ids.globalRncId),
    },
    {
      geranClassmark,
      selectedPlmnId,
      permanentNasUeId: ie(23, 'ignore', ids.permanentNasUeId),
      extendedRncId,
      csgId,
      cellAccessMode,
    },
  ),
  directTransfer: message('initiatingMessage', 20, 'ignore', {
    nasPdu,
    lai: ie(15, 'ignore', ids.lai),
    rac,
    sai: ie(58, 'ignore', ids.sai),
    sapi: ie(59, 'ignore', enumerated(['sapi0', 'sapi3'], [])),
  }),

  cnInvokeTrace: message(
    'initiatingMessage',
    16,
    'ignore',
    {
      traceType: ie(66, 'ignore', bitField(8)),
      traceReference,
      triggerId,
      ueId: ie(69, 'ignore', ids.ueId),
      omcId: ie(19, 'ignore', octetString(3, 22)),
    },
    { tracePropagationParameters: ie(125, 'ignore', tracePropagationParameters) },
  ),
  cnDeactivateTrace: message('initiatingMessage', 26, 'ignore', { traceReference, triggerId }),

  locationReportingControl: message('initiatingMessage', 17, 'ignore', {
    requestType: mandatory(57, 'ignore', requestType),
  }),
  locationReport: message('initiatingMessage', 18, 'ignore', {
    areaIdentity: ie(0, 'ignore', areaIdentity),
    cause: ie(4, 'ignore', causes.cause),
    requestType: ie(57, 'ignore', requestType),
  }),

  reset: message('initiatingMessage', 9, 'reject', { cause, cnDomainIndicator, globalRncId }, nodeExtensions),
  resetAcknowledge: message(
    'successfulOutcome',
    9,
    'reject',
    { cnDomainIndicator, criticalityDiagnostics, globalRncId },
    nodeExtensions,
  ),
  resetResource: message(
    'initiatingMessage',
    27,
    'reject',
    {
      cnDomainIndicator,
      cause,
      iuSigConIdList: mandatory(77, 'ignore', itemList(78, 'reject', toReset, MAX_CONNECTIONS)),
      globalRncId,
    },
    nodeExtensions,
  ),
  resetResourceAcknowledge: message(
    'successfulOutcome',
    27,
    'reject',
    {
      cnDomainIndicator,
      iuSigConIdList: mandatory(77, 'ignore', itemList(78, 'reject', wasReset, MAX_CONNECTIONS)),
      globalRncId,
      criticalityDiagnostics,
    },
    nodeExtensions,
  ),
  errorIndication: message(
    'initiatingMessage',
    22,
    'ignore',
    {
      cause: ie(4, 'ignore', causes.cause),
      criticalityDiagnostics,
      cnDomainIndicator: ie(3, 'ignore', ids.cnDomainIndicator),
      globalRncId,
    },
    nodeExtensions,
  ),
};

export type RanapMessageType = keyof typeof MESSAGES;

/** The message of one type, or the union of several. */
export type RanapMessageOf<T extends RanapMessageType> = {
  [K in T]: Flat<{ type: K } & Value<(typeof MESSAGES)[K]['body']>>;
}[T];

/** A message of a procedure that is not in the table. */
export interface UnknownRanapMessage {
  type: 'unknown';
  kind: MessageKind;
  procedureCode: number;
  criticality: Criticality;
  value: Buffer;
}

/**
 * A field is required where its IE is mandatory with criticality reject. A decoded message is sure to have those
 * fields only once `judgeRanap` has let it proceed.
 */
export type RanapMessage = RanapMessageOf<RanapMessageType> | UnknownRanapMessage;
