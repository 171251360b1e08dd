// What RNCs put in the transparent containers: 25.413 §9.2.1.28, §9.2.1.30. The core network passes them as octets.
import { enumerated, integer, octetString, optional, sequenceOf, type Value } from '@baton/asn1/per';
import { group, ie } from './container.ts';
import { cnDomainIndicator } from './identities.ts';
import { MAX_RABS } from './lists.ts';
import { rabId } from './rabs.ts';
import { algorithm, key } from './security.ts';

export const relocationType = enumerated(['ueNotInvolved', 'ueInvolved'], []);

const rrcContainer = octetString();
const dRnti = optional(integer(0, 1048575));
const channelId = optional(integer(0, 255));

const rabTrChMapping = group(
  { rabId, trChIdList: sequenceOf(group({ dchId: channelId, dschId: channelId, uschId: channelId }), 1, 7) },
  { cnDomainIndicator: ie(3, 'ignore', cnDomainIndicator) },
);

export const sourceToTargetContainer = group({
  rrcContainer,
  numberOfIuInstances: integer(1, 2),
  relocationType,
  chosenIntegrityProtectionAlgorithm: optional(algorithm),
  integrityProtectionKey: optional(key),
  chosenEncryptionAlgorithmForSignalling: optional(algorithm),
  cipheringKey: optional(key),
  chosenEncryptionAlgorithmForCs: optional(algorithm),
  chosenEncryptionAlgorithmForPs: optional(algorithm),
  dRnti,
  targetCellId: optional(integer(0, 268435455)),
  rabTrChMapping: optional(sequenceOf(rabTrChMapping, 1, MAX_RABS)),
});

export const targetToSourceContainer = group({ rrcContainer, dRnti });

export type SourceToTargetContainer = Value<typeof sourceToTargetContainer>;
export type TargetToSourceContainer = Value<typeof targetToSourceContainer>;
