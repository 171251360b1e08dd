// A prepareHandover, decoded into typed fields, against a generic BER reader that only parses the same bytes.
import { decodeArgument } from '@baton/protocols/map';
import { type Begin, decodeTcap, type Invoke } from '@baton/protocols/tcap';
import { vectors } from '@baton/testkit/vectors';
import { BERElement } from 'asn1-ts';
import { median, round } from './rig/usage.ts';

const CONSTRUCTED = 1;
const REPEATS = 20_000;

function typed(bytes: Buffer): unknown {
  const [invoke] = (decodeTcap(bytes) as Begin).components as Invoke[];
  return decodeArgument(3, 'prepareHandover', invoke!.parameter);
}

/** asn1-ts reads an element's parts only when asked for them. */
const walk = (element: BERElement): unknown =>
  element.construction === CONSTRUCTED ? (element.sequence as BERElement[]).map(walk) : element.value;

function generic(bytes: Buffer): unknown {
  const element = new BERElement();
  element.fromBytes(bytes);
  return walk(element);
}

function microseconds(decode: (bytes: Buffer) => unknown, bytes: Buffer): number {
  const start = performance.now();
  for (let i = 0; i < REPEATS; i++) if (!decode(bytes)) throw new Error('nothing was decoded');
  return ((performance.now() - start) * 1000) / REPEATS;
}

export function decoding(): { name: string; octets: number; typedUs: number; genericUs: number; ratio: number }[] {
  return vectors('generated', 'tcap')
    .filter(({ name, hex }) => /^tcap-v3-prepare-handover/.test(name) && hex.startsWith('62'))
    .map(({ name, hex }) => {
      const bytes = Buffer.from(hex, 'hex');
      const rounds = Array.from(
        { length: 5 },
        () => [microseconds(typed, bytes), microseconds(generic, bytes)] as const,
      );
      const [typedUs, genericUs] = [median(rounds.map(([us]) => us)), median(rounds.map(([, us]) => us))];
      return {
        name,
        octets: bytes.length,
        typedUs: round(typedUs, 2),
        genericUs: round(genericUs, 2),
        ratio: round(genericUs / typedUs, 1),
      };
    });
}
