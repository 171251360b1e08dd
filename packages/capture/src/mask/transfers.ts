import { DecodeError } from '@baton/octets';
import { ServiceIndicator } from '@baton/protocols/m3ua';
import { decodeSccp } from '@baton/protocols/sccp';
import { Reassembler, type Transfer } from '../explain/reassembler.ts';
import { maskMessage, type MaskOptions } from './message.ts';

/**
 * Copies of the messages of a capture, with zeros in place of keys. A key may be split over XUDT or DT1 segments, so
 * all data is blanked at first, and written back once its message is whole and masked.
 */
export function maskTransfers<T extends Transfer>(transfers: readonly T[], options?: MaskOptions): T[] {
  const reassembler = new Reassembler();
  const places = new Map<Buffer, Buffer>();
  return transfers.map((transfer) => {
    const userData = Buffer.from(transfer.userData);
    const copy = { ...transfer, userData };
    if (transfer.si === ServiceIndicator.isup) return copy;
    if (transfer.si !== ServiceIndicator.sccp) return { ...copy, userData: userData.fill(0) };
    try {
      const message = decodeSccp(transfer.userData);
      if (message.type === 'unknown') userData.fill(0, 1);
      if (!('data' in message) || !message.data) return copy;
      const start = message.data.byteOffset - transfer.userData.byteOffset;
      places.set(message.data, userData.subarray(start, start + message.data.length).fill(0));

      const whole = reassembler.add(transfer, message);
      if (!whole) return copy;
      let masked = whole.layer === 'scmg' ? whole.data : maskMessage(whole.layer, whole.data, options).data;
      for (const part of whole.parts) masked = masked.subarray(masked.copy(places.get(part)!));
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      userData.fill(0, 1);
    }
    return copy;
  });
}
