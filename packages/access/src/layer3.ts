import type { Profile } from '@baton/contracts';
import { DecodeError } from '@baton/octets';
import { decodeLayer3, type MobileIdentity } from '@baton/protocols/layer3';

interface Introduction {
  type: string;
  classmark1?: number;
  classmark2?: Buffer;
  mobileIdentity?: MobileIdentity;
}

/** What a mobile's first message says of it. A damaged one says nothing: refusing it is call control's affair. */
export function profileInLayer3(layer3: Buffer): Profile {
  try {
    const { classmark1, classmark2, mobileIdentity } = decodeLayer3(layer3) as Introduction;
    return {
      imsi: mobileIdentity?.imsi,
      classmark1: classmark1 === undefined ? undefined : Buffer.of(classmark1),
      classmark2,
      bearers: [],
    };
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return { bearers: [] };
  }
}
