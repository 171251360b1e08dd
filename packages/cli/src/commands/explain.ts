import { createReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { Describer, drawLadder } from '@baton/capture';
import { type CapturedHandover, explainCapture } from '@baton/capture/explain';
import { maskImsi, maskMessage } from '@baton/capture/mask';
import { decodeSccp } from '@baton/protocols/sccp';
import { systemReason, UsageError } from '../errors.ts';
import { complain, FAILING_MARK, print, printJson, timeOf } from '../output.ts';

interface Flags {
  json?: boolean;
  failed?: boolean;
  maskImsi?: boolean;
}

const GZIP = Buffer.from([0x1f, 0x8b]);
/** A damaged time stamp may lie beyond what a Date holds. */
const LAST_DATE = 8.64e15;

async function* contentsOf(file: string): AsyncIterable<Buffer> {
  const chunks = ((file === '-' ? process.stdin : createReadStream(file)) as AsyncIterable<Buffer>)[
    Symbol.asyncIterator
  ]();
  const first = await chunks.next().catch((error: Error) => {
    throw new UsageError(`cannot be read: ${systemReason(error)}`);
  });
  if (first.done) return;
  const all = (async function* () {
    yield first.value;
    yield* { [Symbol.asyncIterator]: () => chunks };
  })();
  // An error in the pipeline reaches the reader of its last stream.
  yield* first.value.subarray(0, GZIP.length).equals(GZIP)
    ? pipeline(Readable.from(all), createGunzip(), () => {})
    : all;
}

interface Shown extends Omit<CapturedHandover, 'messages'> {
  arrows: (Omit<CapturedHandover['messages'][number], 'data'> & { label: string; data?: Buffer; fields?: object })[];
}

function toShow({ messages, imsi, ...handover }: CapturedHandover, describer: Describer, flags: Flags): Shown {
  const options = { imsis: flags.maskImsi ? (imsi ? [imsi] : []) : undefined };
  const arrows = messages.map(({ data, ...message }) => {
    const { layer, from, to } = message;
    if (layer === 'sccp') return { ...message, label: `SCCP ${decodeSccp(data).type}` };
    return {
      ...message,
      label: describer.describe(layer, data, from, to),
      ...(flags.json && maskMessage(layer, data, options)),
    };
  });
  return { ...handover, imsi: imsi && flags.maskImsi ? maskImsi(imsi) : imsi, arrows };
}

function textOf({ imsi, explanation, arrows }: Shown): string {
  const [first, last] = [arrows[0]!, arrows.at(-1)!];
  const rows = arrows.map((arrow) => ({
    ...arrow,
    mark: arrow.failed ? `${FAILING_MARK} (frame ${arrow.frame})` : undefined,
  }));
  const heading = `Frames ${first.frame}-${last.frame}, ${timeOf(Math.min(first.at, LAST_DATE))}${imsi ? `, IMSI ${imsi}` : ''}`;
  return `${heading}\n${explanation}\n\n${drawLadder({ rows })}\n`;
}

export async function explain(file: string, flags: Flags): Promise<void> {
  const { frames, messages, warnings, handovers } = await explainCapture(contentsOf(file)).catch((error: Error) => {
    throw Object.assign(error, { message: `${file}: ${error.message}` });
  });
  const describer = new Describer();
  const shown = handovers
    .map((each) => toShow(each, describer, flags))
    .filter(({ outcome }) => !flags.failed || outcome === 'failed');
  for (const warning of warnings) complain(`${file}: ${warning}`);
  if (flags.json) return printJson({ frames, messages, warnings, handovers: shown });
  for (const handover of shown) await print(textOf(handover));
  const counts = ['completed', 'failed', 'unfinished'].map(
    (outcome) => `${handovers.filter((each) => each.outcome === outcome).length} ${outcome}`,
  );
  await print(
    `Handovers: ${handovers.length > 0 ? counts.join(', ') : 'none'}. Frames: ${frames}. BSSAP, RANAP, TCAP and ISUP messages: ${messages}.`,
  );
}
