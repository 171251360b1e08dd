import { type Reader, uint, type Writer } from '@baton/octets';
import { type Fields, type Parameter, record } from '../ss7/index.ts';

/** Field widths in bits, from bit A of the first octet upward: the order in which Q.763 §3 lists them. */
export type Widths = Readonly<Record<string, number>>;

export const INDICATORS = {
  natureOfConnectionIndicators: {
    code: 0x06,
    fields: { satellite: 2, continuityCheck: 2, echoControlDevice: 1, spare: 3 },
  },
  forwardCallIndicators: {
    code: 0x07,
    fields: {
      internationalCall: 1,
      endToEndMethod: 2,
      interworking: 1,
      endToEndInformation: 1,
      isdnUserPart: 1,
      isdnUserPartPreference: 2,
      isdnAccess: 1,
      sccpMethod: 2,
      spare: 5,
    },
  },
  continuityIndicators: { code: 0x10, fields: { continuity: 1, spare: 7 } },
  backwardCallIndicators: {
    code: 0x11,
    fields: {
      charge: 2,
      calledPartysStatus: 2,
      calledPartysCategory: 2,
      endToEndMethod: 2,
      interworking: 1,
      endToEndInformation: 1,
      isdnUserPart: 1,
      holding: 1,
      isdnAccess: 1,
      echoControlDevice: 1,
      sccpMethod: 2,
    },
  },
  circuitGroupSupervisionMessageType: { code: 0x15, fields: { hardwareFailure: 2, spare: 6 } },
  suspendResumeIndicators: { code: 0x22, fields: { networkInitiated: 1, spare: 7 } },
  eventInformation: { code: 0x24, fields: { event: 7, presentationRestricted: 1 } },
  optionalBackwardCallIndicators: {
    code: 0x29,
    fields: { inBandInformation: 1, callDiversionMayOccur: 1, simpleSegmentation: 1, mlppUser: 1, spare: 4 },
  },
} as const satisfies Record<string, { code: number; fields: Widths }>;

export interface BitFields {
  /** Spare bits are shown only when set. */
  decode(reader: Reader, what: string): Fields;
  /** A field that is left out is 0. */
  encode(writer: Writer, value: Fields, field: string): void;
}

/** One or two octets of fields. */
export function bitFields(widths: Widths): BitFields {
  const fields = Object.entries(widths);
  const long = fields.reduce((sum, [, width]) => sum + width, 0) > 8;
  return {
    decode(reader, what) {
      let bits = long ? reader.u16le(what) : reader.u8(what);
      const value: Fields = {};
      for (const [name, width] of fields) {
        const part = bits & ((1 << width) - 1);
        if (part !== 0 || name !== 'spare') value[name] = part;
        bits >>= width;
      }
      return value;
    },
    encode(writer, value, field) {
      let bits = 0;
      let shift = 0;
      for (const [name, width] of fields) {
        if (value[name] !== undefined) bits |= uint(value[name], `${field}.${name}`, (1 << width) - 1) << shift;
        shift += width;
      }
      if (long) writer.u16le(bits);
      else writer.u8(bits);
    },
  };
}

export function indicators(name: keyof typeof INDICATORS): Parameter {
  const bits = bitFields(INDICATORS[name].fields);
  return {
    name,
    code: INDICATORS[name].code,
    decode: (reader) => bits.decode(reader, name),
    encode: (writer, value) => bits.encode(writer, record(value, name), name),
  };
}
