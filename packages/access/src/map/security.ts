// Keys and algorithms that the APDU's protocol cannot carry: 29.002 §8.4.1.3, §8.4.4.3.
import { type Chosen, Radio, type Security } from '@baton/contracts';
import type { Argument } from '@baton/protocols/map';
import { ranapValues } from '@baton/protocols/ranap';
import { gsmSecurity, securityOfUmts, umtsAlgorithms } from '../keys.ts';
import type { MapContext } from './context.ts';

type Fields = Pick<
  Argument<3, 'prepareHandover'>,
  'integrityProtectionInfo' | 'encryptionInfo' | 'allowedGsmAlgorithms' | 'allowedUmtsAlgorithms'
>;

const { keyInformation, permittedAlgorithms } = ranapValues;

export function putSecurity(
  fields: Fields,
  security: Security | undefined,
  chosen: Chosen | undefined,
  { protocol, config }: MapContext,
): void {
  if (!security || !(security.kc || security.ck || security.ik)) return;
  if (protocol === Radio.UMTS) {
    fields.allowedGsmAlgorithms = Buffer.of(gsmSecurity(security, chosen, config).algorithms);
    return;
  }
  const { ck, ik } = security;
  const { integrity, encryption } = umtsAlgorithms(security, chosen, config);
  if (ik) fields.integrityProtectionInfo = keyInformation.encode({ permittedAlgorithms: integrity, key: ik });
  if (ck) fields.encryptionInfo = keyInformation.encode({ permittedAlgorithms: encryption, key: ck });
  if (ik || ck) return;
  fields.allowedUmtsAlgorithms = {
    integrityProtectionAlgorithms: permittedAlgorithms.encode(integrity),
    encryptionAlgorithms: permittedAlgorithms.encode(encryption),
  };
}

/** `security`, which is the APDU's, with what MAP adds. Damaged keys throw: to go on would stop the ciphering. */
export function takeSecurity(fields: Fields, security: Security | undefined): Security | undefined {
  const { integrityProtectionInfo, encryptionInfo, allowedGsmAlgorithms, allowedUmtsAlgorithms: allowed } = fields;
  if (!integrityProtectionInfo && !encryptionInfo && !allowedGsmAlgorithms && !allowed) return security;
  const given = securityOfUmts({
    integrity: integrityProtectionInfo && keyInformation.decode(integrityProtectionInfo),
    encryption: encryptionInfo && keyInformation.decode(encryptionInfo),
  });
  const merged = security ?? given;
  merged.ik ??= given.ik;
  merged.ck ??= given.ck;
  merged.gsmAlgorithms ??= allowedGsmAlgorithms?.[0];
  merged.umtsIntegrity = firstKnown(merged.umtsIntegrity, given.umtsIntegrity, allowed?.integrityProtectionAlgorithms);
  merged.umtsEncryption = firstKnown(merged.umtsEncryption, given.umtsEncryption, allowed?.encryptionAlgorithms);
  return merged;
}

function firstKnown(inApdu: number[], withKey: number[], allowed: Buffer | undefined): number[] {
  if (inApdu.length > 0) return inApdu;
  return withKey.length > 0 || !allowed ? withKey : permittedAlgorithms.decode(allowed);
}
