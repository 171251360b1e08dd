import { uint, type Writer } from '@baton/octets';
import { type Fields, list, record } from './values.ts';

const NONE: readonly unknown[] = [];

/**
 * Writes parameters whose order is free: the known ones in the order of `message`'s fields, and each of its
 * `unknownParameters` at its `position`. So a decoded message goes out as it came in.
 */
export function encodeInOrder<P extends { readonly name: string }>(
  writer: Writer,
  known: readonly P[],
  message: Fields,
  encodeKnown: (writer: Writer, parameter: P, value: unknown) => void,
  encodeUnknown: (writer: Writer, parameter: unknown) => void,
): void {
  const unknown = message.unknownParameters === undefined ? NONE : list(message.unknownParameters, 'unknownParameters');
  let next = 0;
  let position = 0;
  for (const name in message) {
    const parameter = known.find((candidate) => candidate.name === name);
    if (!parameter || message[name] === undefined) continue;
    for (; next < unknown.length && positionOf(unknown[next]) <= position; position++) {
      encodeUnknown(writer, unknown[next++]);
    }
    encodeKnown(writer, parameter, message[name]);
    position++;
  }
  while (next < unknown.length) encodeUnknown(writer, unknown[next++]);
}

function positionOf(parameter: unknown): number {
  const { position } = record(parameter, 'unknownParameters');
  return position === undefined ? Infinity : uint(position, 'unknownParameters.position', 0xffff);
}
