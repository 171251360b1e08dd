// What tshark prints for a field, worked out from baton's decoding of the message.

/** Fields of other layers, inside an APDU or an identity, which their own codecs' tests compare. */
export const NOT_COMPARABLE = /^(gsm_a|ranap|e212|e164)\./;

/** The numbers that Q.773 and 29.002 give the names, written out apart from the schemas. */
const ENUMERATIONS = {
  result: 'accepted rejectPermanent',
  dialogueserviceuser: 'null noReasonGiven applicationContextNameNotSupported',
  dialogueserviceprovider: 'null noReasonGiven noCommonDialoguePortion',
  abortsource: 'dialogueServiceUser dialogueServiceProvider',
  pabortcause:
    'unrecognizedMessageType unrecognizedTransactionId badlyFormattedTransactionPortion incorrectTransactionPortion',
  generalproblem: 'unrecognizedComponent mistypedComponent badlyStructuredComponent',
  invokeproblem: 'duplicateInvokeId unrecognizedOperation mistypedParameter',
  returnresultproblem: 'unrecognizedInvokeId',
  returnerrorproblem: '- - - unexpectedError',
  problem: 'generalProblem invokeProblem returnResultProblem returnErrorProblem',
  mapuserabortchoice: 'userSpecificReason userResourceLimitation resourceUnavailable applicationProcedureCancellation',
  resourceunavailable: 'shortTermResourceLimitation longTermResourceLimitation',
  applicationprocedurecancellation:
    'handoverCancellation radioChannelRelease networkPathRelease callRelease associatedProcedureFailure tandemDialogueRelease remoteOperationsFailure',
  mapproviderabortreason: 'abnormalDialogue invalidPDU',
  reason: 'noReasonGiven invalidDestinationReference',
  accessnetworkprotocolid: '- ts3G-48006 ts3G-25413',
  protocolid: '- gsm-0408 gsm-0806',
  keystatus: 'old new',
  rnctracedepth: 'minimum medium maximum',
  networkresource: 'plmn hlr vlr',
};
const COMPONENTS = ['-', 'invoke', 'returnResultLast', 'returnError', 'reject'];
const DIALOGUE_PDUS = ['mapOpen', 'mapAccept', 'mapClose', 'mapRefuse', 'mapUserAbort', 'mapProviderAbort'];
const BIT_STRINGS = /^(uesbiiu[ab]|rncinterfacelist|lclsnegotiation|lclsconfigurationpreference|csgid)$/;

const fold = (name) =>
  name
    .replace(/_element$/, '')
    .replaceAll('_', '')
    .toLowerCase();
const tbcd = (digits) => (digits.length % 2 ? `${digits}f` : digits).replace(/(.)(.)/g, '$2$1');
const hex16 = (number) => number.toString(16).padStart(4, '0');

function valuesOf(node, name) {
  if (typeof node !== 'object' || node === null || Buffer.isBuffer(node)) return [];
  return Object.entries(node).flatMap(([key, value]) => (fold(key) === name ? [value] : valuesOf(value, name)));
}

function print(name, value) {
  if (name in ENUMERATIONS && typeof value !== 'number') {
    return ENUMERATIONS[name].split(' ').indexOf(typeof value === 'string' ? value : Object.keys(value)[0]);
  }
  if (BIT_STRINGS.test(name))
    return value.replace(/.{1,8}/g, (bits) => parseInt(bits.padEnd(8, '0'), 2).toString(16).padStart(2, '0'));
  if (['imsi', 'imeisv', 'ascicallreference'].includes(name)) return tbcd(value);
  if (Buffer.isBuffer(value)) return value.toString('hex');
  if (Array.isArray(value)) return value.length;
  if (value.digits) return (0x80 + value.natureOfAddress * 16 + value.numberingPlan).toString(16) + tbcd(value.digits);
  if (value.plmn)
    return (
      tbcd(value.plmn.slice(0, 3) + (value.plmn[6] ?? 'f') + value.plmn.slice(4, 6)) +
      hex16(value.lac) +
      hex16(value.ci ?? value.rncId)
    );
  return value === true ? 1 : value;
}

export function fieldOf(message, field) {
  const name = fold(field.split('.').at(-1));
  const components = message.components ?? [];
  const rejects = components.filter(({ type }) => type === 'reject');
  const special = {
    component: () => components.map(({ type }) => COMPONENTS.indexOf(type)),
    invokeid: () => components.filter(({ type }) => type !== 'reject').map(({ invokeId }) => invokeId),
    derivable: () => rejects.map(({ invokeId }) => invokeId),
    notderivable: () => rejects.map(({ invokeId }) => Number(invokeId === null)),
    localvalue: () => components.flatMap((each) => (each.result ?? each).operationCode ?? each.errorCode ?? []),
    result: () => [print('result', message.dialoguePortion.result)],
    mapdialoguepdu: () => message.dialoguePortion.userInformation.map(({ type }) => DIALOGUE_PDUS.indexOf(type)),
    zonecode: () => valuesOf(message, 'regionalsubscriptiondata')[0].map((code) => code.toString('hex')),
  };
  return (special[name]?.() ?? valuesOf(message, name).map((value) => print(name, value))).join(',');
}
