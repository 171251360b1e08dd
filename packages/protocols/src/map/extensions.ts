// 29.002 §17.7.11.
import { anyElement, extensible, type Infer, objectIdentifier, optional, sequence, sequenceOf } from '@baton/asn1/ber';

const privateExtension = sequence({ extId: objectIdentifier(), extType: optional(anyElement) });

export const extensionContainer = extensible({
  privateExtensionList: optional(0, sequenceOf(privateExtension, 1, 10)),
  pcsExtensions: optional(1, extensible({})),
});

/** `extType` is one whole BER element, of the type that `extId` stands for. */
export type PrivateExtension = Infer<typeof privateExtension>;
export type ExtensionContainer = Infer<typeof extensionContainer>;
