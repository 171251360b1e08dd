import { octets, uint } from '@baton/octets';
import { record } from '../ss7/values.ts';
import { type Value } from './value.ts';

/** 48.008 §3.2.2.31. */
export interface CircuitIdentityCodeList {
  /** The number of circuits, less one. */
  range: number;
  /** A bit for each circuit: bit 1 of the first octet is the message's own circuit identity code. */
  status: Buffer;
}

export const circuitIdentityCodeList: Value<CircuitIdentityCodeList> = {
  read: (reader, field) => ({ range: reader.u8(field), status: reader.rest() }),
  write(writer, value, field) {
    const { range, status } = record(value, field);
    writer.u8(uint(range, 'range', 0xff)).bytes(octets(status, 'status'));
  },
};

/** 48.008 §3.2.2.32. */
export interface Diagnostics {
  /** The faulty octet, counted from 1 at the message type; 0 when not known. */
  errorPointer: number;
  bitPointer: number;
  /** May hold whatever keys that message held. */
  messageReceived: Buffer;
}

export const diagnostics: Value<Diagnostics> = {
  read: (reader, field) => ({
    errorPointer: reader.u8(field),
    bitPointer: reader.u8(field),
    messageReceived: reader.rest(),
  }),
  write(writer, value, field) {
    const { errorPointer, bitPointer, messageReceived } = record(value, field);
    writer.u8(uint(errorPointer, 'errorPointer', 0xff)).u8(uint(bitPointer, 'bitPointer', 0xff));
    writer.bytes(octets(messageReceived, 'messageReceived'));
  },
};
