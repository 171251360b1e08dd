/** A parameter that the message does not have in RFC 4666, or a repeat of one that it has once. */
export interface UnknownM3uaParameter {
  tag: number;
  value: Buffer;
  /** How many parameters come before it. Without this, it goes last. */
  position?: number;
}

interface Extensible {
  unknownParameters?: UnknownM3uaParameter[];
}

/** The MTP3 routing label and its user's message (§3.3.1). */
export interface ProtocolData {
  opc: number;
  dpc: number;
  /** Service indicator. */
  si: number;
  /** Network indicator. */
  ni: number;
  /** Message priority. */
  mp: number;
  sls: number;
  userData: Buffer;
}

/** `mask` is the number of low bits that may have any value (§3.4.1). */
export interface MaskedPointCode {
  mask: number;
  pointCode: number;
}

/** §3.6.1 */
export interface RoutingKey extends Extensible {
  localRkIdentifier: number;
  routingContext?: number[];
  trafficModeType?: number;
  destinationPointCode: MaskedPointCode;
  networkAppearance?: number;
  serviceIndicators?: number[];
  originatingPointCodeList?: MaskedPointCode[];
}

/** §3.6.2 */
export interface RegistrationResult extends Extensible {
  localRkIdentifier: number;
  registrationStatus: number;
  routingContext: number[];
}

/** §3.6.4 */
export interface DeregistrationResult extends Extensible {
  routingContext: number[];
  deregistrationStatus: number;
}

export interface M3uaData extends Extensible {
  type: 'DATA';
  networkAppearance?: number;
  routingContext?: number[];
  protocolData: ProtocolData;
  correlationId?: number;
}

interface AboutDestinations {
  networkAppearance?: number;
  routingContext?: number[];
  affectedPointCode: MaskedPointCode[];
  infoString?: string;
}

type Management =
  | {
      type: 'ERR';
      errorCode: number;
      routingContext?: number[];
      networkAppearance?: number;
      affectedPointCode?: MaskedPointCode[];
      diagnosticInformation?: Buffer;
    }
  | {
      type: 'NTFY';
      status: { statusType: number; statusInformation: number };
      aspIdentifier?: number;
      routingContext?: number[];
      infoString?: string;
    }
  | ({ type: 'DUNA' | 'DAVA' | 'DAUD' | 'DRST' } & AboutDestinations)
  | ({ type: 'SCON'; concernedDestination?: number; congestionIndications?: number } & AboutDestinations)
  | ({ type: 'DUPU'; userCause: { cause: number; user: number } } & AboutDestinations)
  | { type: 'ASPUP' | 'ASPUP_ACK'; aspIdentifier?: number; infoString?: string }
  | { type: 'ASPDN' | 'ASPDN_ACK'; infoString?: string }
  | { type: 'BEAT' | 'BEAT_ACK'; heartbeatData?: Buffer }
  | { type: 'ASPAC' | 'ASPAC_ACK'; trafficModeType?: number; routingContext?: number[]; infoString?: string }
  | { type: 'ASPIA' | 'ASPIA_ACK'; routingContext?: number[]; infoString?: string }
  | { type: 'REG_REQ'; routingKey: RoutingKey[] }
  | { type: 'REG_RSP'; registrationResult: RegistrationResult[] }
  | { type: 'DEREG_REQ'; routingContext: number[] }
  | { type: 'DEREG_RSP'; deregistrationResult: DeregistrationResult[] };

export interface UnknownM3uaMessage {
  type: 'unknown';
  messageClass: number;
  messageType: number;
  body: Buffer;
}

/** Parameters go out in the order of the fields: write them in the order shown, which is the RFC's. */
export type M3uaMessage = M3uaData | (Management & Extensible) | UnknownM3uaMessage;
