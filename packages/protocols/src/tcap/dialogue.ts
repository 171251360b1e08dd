// The dialogue portion: Q.773 §4.2.3.
import {
  abstractSyntaxOf,
  anyElement,
  application,
  bitString,
  choice,
  context,
  EXTERNAL,
  explicit,
  external,
  implicit,
  type Infer,
  namedInteger,
  objectIdentifier,
  optional,
  record,
  sequence,
  sequenceOf,
  tagged,
  type Type,
  union,
} from '@baton/asn1/ber';

const DIALOGUE_AS_ID = '0.0.17.773.1.1.1';
const UNIDIALOGUE_AS_ID = '0.0.17.773.1.2.1';

export const DIALOGUE_PORTION = application(11);

/** `'1'` is version 1, which is also the default. */
const protocolVersion = optional(0, bitString(0, 32));
const applicationContextName = explicit(context(1), objectIdentifier());
const wholeExternal: Type<Buffer> = { ...anyElement, tags: [EXTERNAL] };
const userInformation = optional(30, sequenceOf(wholeExternal));

const request = implicit(application(0), sequence({ protocolVersion, applicationContextName, userInformation }));

const diagnostic = choice({
  dialogueServiceUser: explicit(
    context(1),
    namedInteger(['null', 'noReasonGiven', 'applicationContextNameNotSupported']),
  ),
  dialogueServiceProvider: explicit(context(2), namedInteger(['null', 'noReasonGiven', 'noCommonDialoguePortion'])),
});

const structured = external(
  DIALOGUE_AS_ID,
  union({
    dialogueRequest: request,
    dialogueResponse: implicit(
      application(1),
      sequence({
        protocolVersion,
        applicationContextName,
        result: explicit(context(2), namedInteger(['accepted', 'rejectPermanent'])),
        resultSourceDiagnostic: explicit(context(3), diagnostic),
        userInformation,
      }),
    ),
    dialogueAbort: implicit(
      application(4),
      sequence({
        abortSource: tagged(0, namedInteger(['dialogueServiceUser', 'dialogueServiceProvider'])),
        userInformation,
      }),
    ),
  }),
);

/** AARQ, AARE or ABRT. Each item of `userInformation` is a whole EXTERNAL. */
export type DialoguePdu = Infer<typeof structured>;

/** An Abort may give its reason in the user's own abstract syntax instead (§4.2.1). */
export interface UserDefined {
  type: 'userDefined';
  external: Buffer;
}

const abortReason: Type<DialoguePdu | UserDefined> = {
  tags: [EXTERNAL],
  read: (cursor) =>
    abstractSyntaxOf(cursor) === DIALOGUE_AS_ID
      ? structured.read(cursor)
      : { type: 'userDefined', external: cursor.element() },
  write(out, value, field, tag) {
    const reason = record(value, field);
    if (reason.type === 'userDefined') wholeExternal.write(out, reason.external, `${field}.external`, tag);
    else structured.write(out, value, field, tag);
  },
};

/** Nearly half of a TC-BEGIN's elements are its AARQ, which is nearly always the last one again: so that is remembered. */
function rememberingRequests(type: Type<DialoguePdu>): Type<DialoguePdu> {
  let last: { octets: Uint8Array; pdu: DialoguePdu } | undefined;
  return {
    ...type,
    read(cursor) {
      const { bytes, start, next } = cursor;
      if (last && cursor.holds(last.octets, start, next)) return { ...last.pdu };
      const pdu = type.read(cursor);
      if (pdu.type === 'dialogueRequest' && !pdu.userInformation) {
        last = { octets: new Uint8Array(bytes.subarray(start, next)), pdu: { ...pdu } };
      }
      return pdu;
    },
  };
}

export const dialoguePortion = rememberingRequests(explicit(DIALOGUE_PORTION, structured));
export const abortPortion = explicit(DIALOGUE_PORTION, abortReason);
export const unidialoguePortion = explicit(
  DIALOGUE_PORTION,
  external(UNIDIALOGUE_AS_ID, union({ unidialoguePdu: request })),
);
