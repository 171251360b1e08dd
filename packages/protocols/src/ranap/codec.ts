// RANAP-PDU: 25.413 §9.3.2.
import { BitReader, BitWriter, codec, enumerated, rawContents, readComplete, record, writeOpen } from '@baton/asn1/per';
import { EncodeError } from '@baton/octets';
import { cause, criticalityDiagnostics, MESSAGE_KINDS, procedureCode } from './cause.ts';
import { criticality, noteCriticality, writeCriticality } from './container.ts';
import type { Definition } from './definition.ts';
import { snaAccessInformation, uesbiIu } from './identities.ts';
import { MESSAGES, type RanapMessage } from './messages.ts';
import { allocationOrRetentionPriority, rabParameters } from './rab-parameters.ts';
import { serviceHandover } from './rabs.ts';
import { algorithm, keyInformation, permittedAlgorithms } from './security.ts';
import { sourceToTargetContainer, targetToSourceContainer } from './transparent.ts';

// The alternatives of RANAP-PDU have one shape, so their index reads as an enumeration does.
const messageKind = enumerated(MESSAGE_KINDS, []);

const BY_TYPE = new Map<unknown, Definition>(Object.entries(MESSAGES));
const BY_CODE: Partial<Record<string, Definition & { type: string }>>[] = [];
for (const [type, definition] of Object.entries(MESSAGES)) {
  (BY_CODE[definition.procedureCode] ??= {})[definition.kind] = { ...definition, type };
}

function readMessage(reader: BitReader): RanapMessage {
  const kind = messageKind.read(reader, 'the type of message');
  const code = procedureCode.read(reader, 'procedureCode');
  const received = criticality.read(reader, 'criticality');
  const contents = reader.open('the message');
  const known = BY_CODE[code]?.[kind];
  if (known) {
    const fields = readComplete(known.body, contents, known.type) as object;
    noteCriticality(fields, 'procedure', received, known.criticality);
    return Object.assign({ type: known.type }, fields) as RanapMessage;
  }
  return {
    type: 'unknown',
    kind,
    procedureCode: code,
    criticality: received,
    value: rawContents.read(contents, 'value'),
  };
}

/** A `DecodeError` is a transfer syntax error (§10.2). For abstract syntax errors, ask `judgeRanap`. */
export function decodeRanap(bytes: Buffer): RanapMessage {
  const reader = new BitReader(bytes);
  const message = readMessage(reader);
  reader.finish('the message');
  return message;
}

/** Cuts an AN-APDU into its messages: a trace invocation may follow RELOCATION REQUEST (29.002 §7.6.9.1). */
export function splitRanap(bytes: Buffer): Buffer[] {
  const reader = new BitReader(bytes);
  const messages: Buffer[] = [];
  do {
    const start = reader.offset;
    reader.octets(3, 'the header');
    reader.open('the message');
    messages.push(bytes.subarray(start, reader.offset));
  } while (reader.remaining > 0);
  return messages;
}

export function encodeRanap(message: RanapMessage): Buffer {
  const fields = record(message, 'message');
  const known = BY_TYPE.get(fields.type);
  if (!known && fields.type !== 'unknown') throw new EncodeError('type', 'the name of a RANAP message');
  const header = known ?? fields;
  const writer = new BitWriter();
  messageKind.write(writer, header.kind, 'kind');
  procedureCode.write(writer, header.procedureCode, 'procedureCode');
  if (known) writeCriticality(writer, fields, 'procedure', known.criticality);
  else criticality.write(writer, fields.criticality, 'criticality');
  if (known) writeOpen(known.body, writer, fields, message.type);
  else writeOpen(rawContents, writer, fields.value, 'value');
  return writer.finish();
}

/** Codecs of single values: those that MAP and BSSMAP carry as octets (29.002 §17.7.1), and those worth storing. */
export const ranapValues = {
  /** Integrity Protection Information or Encryption Information. */
  keyInformation: codec('keyInformation', keyInformation),
  /** Permitted Integrity Protection Algorithms or Permitted Encryption Algorithms. */
  permittedAlgorithms: codec('permittedAlgorithms', permittedAlgorithms),
  /** Chosen Integrity Protection Algorithm or Chosen Encryption Algorithm. */
  chosenAlgorithm: codec('chosenAlgorithm', algorithm),
  serviceHandover: codec('serviceHandover', serviceHandover),
  allocationOrRetentionPriority: codec('allocationOrRetentionPriority', allocationOrRetentionPriority),
  rabParameters: codec('rabParameters', rabParameters),
  cause: codec('cause', cause),
  criticalityDiagnostics: codec('criticalityDiagnostics', criticalityDiagnostics),
  uesbiIu: codec('uesbiIu', uesbiIu),
  snaAccessInformation: codec('snaAccessInformation', snaAccessInformation),
  sourceToTargetContainer: codec('sourceToTargetContainer', sourceToTargetContainer),
  targetToSourceContainer: codec('targetToSourceContainer', targetToSourceContainer),
};
