import type { UnknownParameter } from '../ss7/parts.ts';
import type { SccpAddress } from './address.ts';

/** Q.713 §3.6 */
export interface ProtocolClass {
  class: number;
  returnOnError?: boolean;
}

/** §3.17 */
export interface Segmentation {
  firstSegment: boolean;
  /** The class that the user asked for. The segments themselves always travel as class 1. */
  class: number;
  remainingSegments: number;
  localReference: number;
}

interface OptionalPart {
  importance?: number;
  unknownParameters?: UnknownParameter[];
}

interface Addressed {
  calledPartyAddress: SccpAddress;
  callingPartyAddress: SccpAddress;
  data: Buffer;
}

interface Extended extends Addressed, OptionalPart {
  hopCounter: number;
  segmentation?: Segmentation;
}

export interface Udt extends Addressed {
  type: 'UDT';
  protocolClass: ProtocolClass;
}

export interface Udts extends Addressed {
  type: 'UDTS';
  returnCause: number;
}

export interface Xudt extends Extended {
  type: 'XUDT' | 'LUDT';
  protocolClass: ProtocolClass;
}

export interface Xudts extends Extended {
  type: 'XUDTS' | 'LUDTS';
  returnCause: number;
}

/** Local references are 24-bit numbers, low octet first on the wire, as Wireshark shows them. */
interface References {
  destinationLocalReference: number;
  sourceLocalReference: number;
}

export interface Cr extends OptionalPart {
  type: 'CR';
  sourceLocalReference: number;
  protocolClass: ProtocolClass;
  calledPartyAddress: SccpAddress;
  credit?: number;
  callingPartyAddress?: SccpAddress;
  data?: Buffer;
  hopCounter?: number;
}

export interface Cc extends References, OptionalPart {
  type: 'CC';
  protocolClass: ProtocolClass;
  credit?: number;
  calledPartyAddress?: SccpAddress;
  data?: Buffer;
}

export interface Cref extends OptionalPart {
  type: 'CREF';
  destinationLocalReference: number;
  refusalCause: number;
  calledPartyAddress?: SccpAddress;
  data?: Buffer;
}

export interface Rlsd extends References, OptionalPart {
  type: 'RLSD';
  releaseCause: number;
  data?: Buffer;
}

export interface Rlc extends References {
  type: 'RLC';
}

export interface Dt1 {
  type: 'DT1';
  destinationLocalReference: number;
  /** The M bit of the segmenting/reassembling parameter (§3.7). */
  moreData: boolean;
  data: Buffer;
}

export interface Err {
  type: 'ERR';
  destinationLocalReference: number;
  errorCause: number;
}

export interface It extends References {
  type: 'IT';
  protocolClass: ProtocolClass;
  /** Its two octets as one number. Like `credit`, it means nothing in class 2: send 0. */
  sequencingSegmenting: number;
  credit: number;
}

/** The messages of class 3 are among these. */
export interface UnknownSccpMessage {
  type: 'unknown';
  messageType: number;
  body: Buffer;
}

export type Unitdata = Udt | Xudt;
export type UnitdataService = Udts | Xudts;
export type ConnectionMessage = Cr | Cc | Cref | Rlsd | Rlc | Dt1 | Err | It;
export type SccpMessage = Unitdata | UnitdataService | ConnectionMessage | UnknownSccpMessage;
