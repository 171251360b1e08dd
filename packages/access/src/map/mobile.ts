// What MAP says of the mobile itself: its UESBI-Iu, its IMEISV and its trace (29.002 §8.4.1.3, §8.4.4.3).
import { type InvokeTrace, type Profile, Radio } from '@baton/contracts';
import type { Argument } from '@baton/protocols/map';
import { ranapValues, type UesbiIu } from '@baton/protocols/ranap';
import { TRACE_DEPTHS } from '../ranap/trace.ts';
import type { MapContext } from './context.ts';

type Fields = Pick<Argument<3, 'prepareHandover'>, 'uesbiIu' | 'imeisv' | 'tracePropagationList'>;
type Bits = UesbiIu['uesbiIuA'];

const IMEISV_DIGITS = 16;

function toBinary(bits: Bits): string | undefined {
  return (
    bits &&
    [...bits.value]
      .map((octet) => octet.toString(2).padStart(8, '0'))
      .join('')
      .slice(0, bits.length)
  );
}

function fromBinary(binary: string | undefined): Bits {
  if (binary === undefined) return undefined;
  const octets = binary.match(/.{1,8}/g)!.map((octet) => parseInt(octet.padEnd(8, '0'), 2));
  return { length: binary.length, value: Buffer.from(octets) };
}

export function putMobile(fields: Fields, profile: Profile | undefined, { protocol }: MapContext): void {
  if (profile?.imeisv?.length === IMEISV_DIGITS) fields.imeisv = profile.imeisv;
  if (!profile?.uesbiIu || protocol === Radio.UMTS) return;
  const { uesbiIuA, uesbiIuB } = ranapValues.uesbiIu.decode(profile.uesbiIu);
  fields.uesbiIu = { uesbiIuA: toBinary(uesbiIuA), uesbiIuB: toBinary(uesbiIuB) };
}

export function takeMobile({ imeisv, uesbiIu }: Fields, profile: Profile): void {
  profile.imeisv ??= imeisv;
  profile.uesbiIu ??=
    uesbiIu &&
    ranapValues.uesbiIu.encode({ uesbiIuA: fromBinary(uesbiIu.uesbiIuA), uesbiIuB: fromBinary(uesbiIu.uesbiIuB) });
}

export function putTrace(fields: Fields, trace: InvokeTrace | undefined): void {
  if (!trace || trace.fromBss) return;
  const { reference, recordingSession: session, depth } = trace;
  fields.tracePropagationList = {
    traceReference: reference.length < 3 ? reference : undefined,
    traceType: trace.type,
    traceReference2: reference.length === 3 ? reference : undefined,
    traceRecordingSessionReference: session === undefined ? undefined : Buffer.of(session >> 8, session & 0xff),
    rncTraceDepth: depth === undefined ? undefined : TRACE_DEPTHS[depth],
  };
}

/** `trace`, which is the APDU's, with what MAP adds. The list alone also invokes a trace. */
export function takeTrace(
  { tracePropagationList: list }: Fields,
  trace: InvokeTrace | undefined,
): InvokeTrace | undefined {
  const reference = list?.traceReference2 ?? list?.traceReference;
  if (!list || !reference) return trace;
  const merged: InvokeTrace = trace ?? { reference, type: list.traceType, fromBss: false };
  const depth = TRACE_DEPTHS.findIndex((name) => name === list.rncTraceDepth);
  merged.recordingSession ??= list.traceRecordingSessionReference?.readUInt16BE(0);
  if (depth >= 0) merged.depth ??= depth;
  return merged;
}
