// Arguments and results of version 2: GSM 09.02 §14.7.
import { choice, enumerated, extensible, flag, type Infer, octetString, optional } from '@baton/asn1/ber';
import { globalCellId, isdnAddressString } from './identities.ts';

/** Protocol 2 is BSSAP here, whereas in version 3 it is RANAP. */
export const externalSignalInfo = extensible({
  protocolId: enumerated(['gsm-0408', 'gsm-0806', 'gsm-BSSMAP', 'ets-300102-1'], 1),
  signalInfo: octetString(1, 200),
});
export type ExternalSignalInfo = Infer<typeof externalSignalInfo>;

/** A parameter that is a bare ExternalSignalInfo on the wire, under the name that its operation gives it. */
export const bssApdu = choice({ bssApdu: externalSignalInfo });

export const prepareHoArg = extensible({
  targetCellId: optional(globalCellId),
  hoNumberNotRequired: optional(flag),
  bssApdu: optional(externalSignalInfo),
});

export const prepareHoRes = extensible({
  handoverNumber: optional(isdnAddressString),
  bssApdu: optional(externalSignalInfo),
});

export const prepareSubsequentHoArg = extensible({
  targetCellId: globalCellId,
  targetMscNumber: isdnAddressString,
  bssApdu: externalSignalInfo,
});
