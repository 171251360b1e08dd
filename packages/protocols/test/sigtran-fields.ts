import { decodeScmg } from '@baton/protocols/sccp';
import { hexReplacer } from '@baton/octets';

export const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
export const throughJson = (message) => JSON.parse(JSON.stringify(message, hexReplacer));

/** tshark prints some numbers in hex, and joins repeats with commas. */
export const printed = (text) => text.replace(/0x[0-9a-f]+/g, (number) => String(Number(number)));

const present = (fields: Record<string, string | number | number[] | undefined>) =>
  Object.fromEntries(
    Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
  );

// Written out from RFC 4666 §3.1.2 and §3.2, and Q.713 §2.1, apart from the codecs' own tables.
const M3UA_TYPES = [
  ['ERR', 'NTFY'],
  ['', 'DATA'],
  ['', 'DUNA', 'DAVA', 'DAUD', 'SCON', 'DUPU', 'DRST'],
  ['', 'ASPUP', 'ASPDN', 'BEAT', 'ASPUP_ACK', 'ASPDN_ACK', 'BEAT_ACK'],
  ['', 'ASPAC', 'ASPIA', 'ASPAC_ACK', 'ASPIA_ACK'],
  [],
  [],
  [],
  [],
  ['', 'REG_REQ', 'REG_RSP', 'DEREG_REQ', 'DEREG_RSP'],
];
const SCCP_TYPES = 'CR CC CREF RLSD RLC DT1 DT2 AK UDT UDTS ED EA RSR RSC ERR IT XUDT XUDTS LUDT LUDTS'.split(' ');

/** A decoded M3UA message under tshark's field names. */
export function m3uaFields(m) {
  const messageClass = M3UA_TYPES.findIndex((types) => types.includes(m.type));
  const all = [m, ...(m.routingKey ?? []), ...(m.registrationResult ?? []), ...(m.deregistrationResult ?? [])];
  const each = (pick) => {
    const values = all.flatMap((part) => pick(part) ?? []);
    return values.length > 0 ? values : undefined;
  };
  return present({
    'm3ua.message_class': messageClass,
    'm3ua.message_type': M3UA_TYPES[messageClass].indexOf(m.type),
    'm3ua.network_appearance': each((part) => part.networkAppearance),
    'm3ua.routing_context': each((part) => part.routingContext),
    'm3ua.traffic_mode_type': each((part) => part.trafficModeType),
    'm3ua.local_rk_identifier': each((part) => part.localRkIdentifier),
    'm3ua.dpc_pc': each((part) => part.destinationPointCode?.pointCode),
    'm3ua.si': each((part) => part.serviceIndicators),
    'm3ua.opc_list_pc': each((part) => part.originatingPointCodeList?.map(({ pointCode }) => pointCode)),
    'm3ua.registration_status': each((part) => part.registrationStatus),
    'm3ua.deregistration_status': each((part) => part.deregistrationStatus),
    ...Object.fromEntries(
      ['opc', 'dpc', 'si', 'ni', 'mp', 'sls'].map((name) => [`m3ua.protocol_data_${name}`, m.protocolData?.[name]]),
    ),
    'm3ua.correlation_identifier': m.correlationId,
    'm3ua.asp_identifier': m.aspIdentifier,
    'm3ua.info_string': m.infoString,
    'm3ua.status_type': m.status?.statusType,
    'm3ua.status_info': m.status?.statusInformation,
    'm3ua.affected_point_code_mask': m.affectedPointCode?.map(({ mask }) => mask),
    'm3ua.affected_point_code_pc': m.affectedPointCode?.map(({ pointCode }) => pointCode),
    'm3ua.error_code': m.errorCode,
    'm3ua.heartbeat_data': m.heartbeatData?.toString('hex'),
    'm3ua.diagnostic_information': m.diagnosticInformation?.toString('hex'),
    'm3ua.unavailability_cause': m.userCause?.cause,
    'm3ua.user_identity': m.userCause?.user,
    'm3ua.congestion_level': m.congestionIndications,
    'm3ua.concerned_dpc': m.concernedDestination,
  });
}

function addressFields(party, address) {
  if (!address) return {};
  const title = address.globalTitle;
  return {
    [`sccp.${party}.ri`]: Number(address.routingIndicator === 'ssn'),
    [`sccp.${party}.gti`]: title?.indicator ?? 0,
    [`sccp.${party}.pc`]: address.pointCode,
    [`sccp.${party}.ssn`]: address.ssn,
    [`sccp.${party}.tt`]: title?.translationType,
    [`sccp.${party}.np`]: title?.numberingPlan,
    [`sccp.${party}.nai`]: title?.natureOfAddress,
    [`sccp.${party}.digits`]: title?.digits,
  };
}

/** A decoded SCCP message under tshark's field names. */
export function sccpFields(m) {
  const scmg = m.calledPartyAddress?.ssn === 1 ? decodeScmg(m.data) : undefined;
  return present({
    'sccp.message_type': SCCP_TYPES.indexOf(m.type) + 1,
    'sccp.class': m.protocolClass?.class,
    'sccp.handling': m.protocolClass?.class < 2 ? (m.protocolClass.returnOnError ? 8 : 0) : undefined,
    ...addressFields('called', m.calledPartyAddress),
    ...addressFields('calling', m.callingPartyAddress),
    'sccp.dlr': m.destinationLocalReference,
    'sccp.slr': m.sourceLocalReference,
    'sccp.hops': m.hopCounter,
    'sccp.importance': m.importance,
    'sccp.return_cause': m.returnCause,
    'sccp.refusal_cause': m.refusalCause,
    'sccp.release_cause': m.releaseCause,
    'sccp.error_cause': m.errorCause,
    'sccp.more': m.type === 'DT1' ? Number(m.moreData) : undefined,
    'sccp.segmentation.first': m.segmentation && Number(m.segmentation.firstSegment),
    'sccp.segmentation.class': m.segmentation?.class,
    'sccp.segmentation.remaining': m.segmentation?.remainingSegments,
    'sccp.segmentation.slr': m.segmentation?.localReference,
    'sccpmg.message_type': scmg && ['SSA', 'SSP', 'SST', 'SOR', 'SOG', 'SSC'].indexOf(scmg.type) + 1,
    'sccpmg.ssn': scmg?.affectedSsn,
    'sccpmg.pc': scmg?.affectedPointCode,
    'sccpmg.smi': scmg?.subsystemMultiplicityIndicator,
    'sccpmg.congestion': scmg?.congestionLevel,
  });
}
