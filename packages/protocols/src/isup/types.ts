import type { UnknownParameter } from '../ss7/index.ts';
import type { INDICATORS } from './indicators.ts';

/** Every field is a number, as in Q.763 §3. One that is left out is sent as 0. */
type Indicators<Name extends keyof typeof INDICATORS> = Partial<
  Record<keyof (typeof INDICATORS)[Name]['fields'], number>
>;

interface AddressSignals {
  /** `b` and `c` are codes 11 and 12; a last `f` is the end of pulsing (ST). */
  digits: string;
}

/** Q.763 §3.9. */
export interface CalledPartyNumber extends AddressSignals {
  natureOfAddress: number;
  numberingPlan: number;
  internalNetworkNumber?: number;
  spare?: number;
}

/** §3.10. */
export interface CallingPartyNumber extends AddressSignals {
  natureOfAddress: number;
  numberingPlan: number;
  numberIncomplete?: number;
  presentationRestricted?: number;
  screening?: number;
}

/** §3.12 and Q.850 §2. */
export interface CauseIndicators {
  codingStandard?: number;
  spare?: number;
  location: number;
  recommendation?: number;
  cause: number;
  diagnostics?: Buffer;
}

/** §3.43. */
export interface RangeAndStatus {
  /** One less than the number of circuits. */
  range: number;
  /** A bit per circuit, from the low bit of the first octet. */
  status?: Buffer;
}

interface Header {
  cic: number;
  /** The four bits above the CIC, when they are not zero. */
  spare?: number;
}

interface Optional {
  unknownParameters?: UnknownParameter[];
  parameterCompatibilityInformation?: Buffer;
}

interface Backward extends Optional {
  backwardCallIndicators?: Indicators<'backwardCallIndicators'>;
  optionalBackwardCallIndicators?: Indicators<'optionalBackwardCallIndicators'>;
  causeIndicators?: CauseIndicators;
  redirectionNumber?: CalledPartyNumber;
}

interface InitialAddress extends Optional {
  type: 'IAM';
  natureOfConnectionIndicators: Indicators<'natureOfConnectionIndicators'>;
  forwardCallIndicators: Indicators<'forwardCallIndicators'>;
  callingPartysCategory: number;
  transmissionMediumRequirement: number;
  calledPartyNumber: CalledPartyNumber;
  callingPartyNumber?: CallingPartyNumber;
  originalCalledNumber?: CallingPartyNumber;
  redirectingNumber?: CallingPartyNumber;
  locationNumber?: CallingPartyNumber;
  userServiceInformation?: Buffer;
}

/** A type that baton does not know, with all that follows the type octet. */
export interface UnknownIsupMessage extends Header {
  type: 'unknown';
  messageType: number;
  body: Buffer;
}

export type IsupMessage =
  | UnknownIsupMessage
  | (Header &
      (
        | InitialAddress
        | ({ type: 'SAM'; subsequentNumber: AddressSignals & { spare?: number } } & Optional)
        | { type: 'COT'; continuityIndicators: Indicators<'continuityIndicators'> }
        | ({ type: 'ACM' | 'CON'; backwardCallIndicators: Indicators<'backwardCallIndicators'> } & Backward)
        | ({ type: 'ANM' } & Backward)
        | ({ type: 'CPG'; eventInformation: Indicators<'eventInformation'> } & Backward)
        | ({ type: 'REL' | 'CFN'; causeIndicators: CauseIndicators } & Optional)
        | ({ type: 'RLC'; causeIndicators?: CauseIndicators } & Optional)
        | ({ type: 'SUS' | 'RES'; suspendResumeIndicators: Indicators<'suspendResumeIndicators'> } & Optional)
        | { type: 'RSC' | 'BLO' | 'BLA' | 'UBL' | 'UBA' | 'UCIC' | 'CCR' }
        | { type: 'GRS' | 'GRA'; rangeAndStatus: RangeAndStatus }
        | {
            type: 'CGB' | 'CGBA' | 'CGU' | 'CGUA';
            circuitGroupSupervisionMessageType: Indicators<'circuitGroupSupervisionMessageType'>;
            rangeAndStatus: RangeAndStatus;
          }
      ));
