// MAP-DialoguePDU, the user information of TCAP's dialogue portion: 29.002 §17.4.
import {
  abstractSyntaxOf,
  choice,
  decode,
  encode,
  enumerated,
  extensible,
  external,
  flag,
  type Infer,
  objectIdentifier,
  optional,
  soleElement,
  tagged,
  union,
} from '@baton/asn1/ber';
import { extensionContainer } from './extensions.ts';
import { addressString } from './identities.ts';

const MAP_DIALOGUE_AS = '0.4.0.0.1.1.1.1';

const extensions = { extensionContainer: optional(extensionContainer) };

const mapUserAbortChoice = choice({
  userSpecificReason: tagged(0, flag),
  userResourceLimitation: tagged(1, flag),
  resourceUnavailable: tagged(2, enumerated(['shortTermResourceLimitation', 'longTermResourceLimitation'])),
  applicationProcedureCancellation: tagged(
    3,
    enumerated([
      'handoverCancellation',
      'radioChannelRelease',
      'networkPathRelease',
      'callRelease',
      'associatedProcedureFailure',
      'tandemDialogueRelease',
      'remoteOperationsFailure',
    ]),
  ),
});

const open = extensible({
  destinationReference: optional(0, addressString),
  originationReference: optional(1, addressString),
  ...extensions,
});

const refuse = extensible({
  reason: enumerated(['noReasonGiven', 'invalidDestinationReference', 'invalidOriginatingReference']),
  ...extensions,
  alternativeApplicationContext: optional(objectIdentifier()),
});

const providerAbort = extensible({
  mapProviderAbortReason: enumerated(['abnormalDialogue', 'invalidPDU']),
  ...extensions,
});

const mapDialogue = external(
  MAP_DIALOGUE_AS,
  union({
    mapOpen: tagged(0, open),
    mapAccept: tagged(1, extensible(extensions)),
    mapClose: tagged(2, extensible(extensions)),
    mapRefuse: tagged(3, refuse),
    mapUserAbort: tagged(4, extensible({ mapUserAbortChoice, ...extensions })),
    mapProviderAbort: tagged(5, providerAbort),
  }),
);

export type MapDialoguePdu = Infer<typeof mapDialogue>;
export type MapUserAbortChoice = Infer<typeof mapUserAbortChoice>;

/** Whether an item of `userInformation` is in MAP's abstract syntax. */
export function isMapDialogue(userInformation: Buffer): boolean {
  return abstractSyntaxOf(soleElement(userInformation, 'userInformation')) === MAP_DIALOGUE_AS;
}

/** Decodes one item of `userInformation`: a whole EXTERNAL. */
export function decodeMapDialogue(userInformation: Buffer): MapDialoguePdu {
  return decode(mapDialogue, userInformation, 'userInformation');
}

export function encodeMapDialogue(pdu: MapDialoguePdu): Buffer {
  return encode(mapDialogue, pdu, 'userInformation');
}
