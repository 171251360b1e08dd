// Arguments and results of version 1: GSM 09.02 §14.7. None has an extension marker, but an element that an old
// switch adds is no reason to refuse a handover, so unknown ones are kept here too.
import { choice, enumerated, extensible, octetString, optional, tagged } from '@baton/asn1/ber';
import { addressString, globalCellId, imsi, isdnAddressString } from './identities.ts';
import { externalSignalInfo } from './v2.ts';
import { octet, traceReference, traceType } from './v3-elements.ts';

const classmarkInfo = octetString(1, 2);

export const performHoArg = extensible({
  targetCellId: globalCellId,
  servingCellId: globalCellId,
  channelType: octetString(1, 10),
  classmarkInfo,
  handoverPriority: optional(11, octet),
  kc: optional(12, octetString(8)),
});

export const performHoRes = extensible({ handoverNumber: isdnAddressString, accessSignalInfo: externalSignalInfo });

export const performSubsequentHoArg = extensible({
  targetCellId: globalCellId,
  servingCellId: globalCellId,
  targetMscNumber: isdnAddressString,
  classmarkInfo: optional(10, classmarkInfo),
});

export const performSubsequentHoRes = choice({ accessSignalInfo: externalSignalInfo });

export const noteInternalHoArg = extensible({
  handoverType: enumerated(['interBSS', 'intraBSS']),
  targetCellId: optional(1, globalCellId),
  channelId: optional(2, externalSignalInfo),
});

export const traceSubscriberActivityArg = extensible({
  imsi: optional(0, imsi),
  traceReference: tagged(1, traceReference),
  traceType: tagged(2, traceType),
  omcId: optional(3, addressString),
  callReference: optional(4, octetString(1, 3)),
});
