// Duplicate uplink messages (24.007 §11.2.3.2). After a change of channel the mobile sends again what layer 2 had
// not acknowledged, with the same N(SD): one message, or up to three where N(SD) counts modulo 4.
import type { Call, Profile } from '@baton/contracts';

/** CC, MM and call-independent SS share one send sequence. */
const NUMBERED = new Set([0x3, 0x5, 0xb]);
const RELEASE_99 = 2;

/** The revision level is in bits 7 and 6 of either classmark (24.008 §10.5.1.5). */
function window({ classmark1, classmark2 }: Profile): number {
  const revision = (((classmark2 ?? classmark1)?.[0] ?? 0) >> 5) & 3;
  return revision >= RELEASE_99 ? 3 : 1;
}

// The whole message is compared, N(SD) included, so that a mobile that numbers badly loses nothing.
function fingerprint(layer3: Buffer): number {
  let hash = 0x811c9dc5;
  for (const octet of layer3) hash = Math.imul(hash ^ octet, 0x01000193);
  return hash >>> 0;
}

/** Tells whether the anchor has had this message, and remembers it if not. */
export function isRepeat(call: Call, layer3: Buffer): boolean {
  if (layer3.length < 2 || !NUMBERED.has(layer3[0]! & 0xf)) return false;
  const print = fingerprint(layer3);
  if (call.channelChanged && call.uplink.includes(print)) return true;
  // While a change is under way, what arrives may still be from the old channel.
  if (!call.attempt && !call.assignment) call.channelChanged = false;
  call.uplink = [...call.uplink, print].slice(-window(call.profile!));
  return false;
}
