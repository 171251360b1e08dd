// The handovers in anybody's capture.
import { DecodeError } from '@baton/octets';
import { Conversations } from './conversations.ts';
import { formatPlace } from './places.ts';
import { CaptureError, CaptureFile, type Frame } from './read/file.ts';
import { readsLinkType, TransferReader } from './read/transfers.ts';
import { type Step, type Tracked, Tracker } from './tracker.ts';

export interface CapturedMessage extends Omit<Step, 'from' | 'to'> {
  readonly from: string;
  readonly to: string;
  readonly failed: boolean;
}

export interface CapturedHandover {
  readonly outcome: 'completed' | 'failed' | 'unfinished';
  readonly explanation: string;
  readonly imsi: string | undefined;
  readonly target: string | undefined;
  /** Not masked. */
  readonly messages: CapturedMessage[];
}

export interface ExplainedCapture {
  readonly frames: number;
  /** Of BSSAP, RANAP, TCAP and ISUP, in a handover or not. */
  readonly messages: number;
  /** What could not be read. */
  readonly warnings: string[];
  readonly handovers: CapturedHandover[];
}

function tell({ steps, imsi, targets, performed, end }: Tracked, nameOf: (node: number) => string): CapturedHandover {
  const target = (targets[0] && formatPlace(targets[0])) || undefined;
  const subject = `The handover${target ? ` to ${target}` : ''}`;
  const took = end && `${Math.round(end.step.at - steps[0]!.at)} ms`;
  const failing = end?.setback === undefined ? undefined : end.step;
  let explanation = `${subject} completed in ${took}.`;
  if (!end) explanation = `${subject} has no outcome in the capture: it stops at frame ${steps.at(-1)!.frame}.`;
  else if (failing) explanation = `${subject} failed after ${took} because ${nameOf(failing.from)} ${end.setback}.`;
  else if (performed) explanation = `${subject} was made by ${nameOf(end.step.from)} itself.`;
  return {
    outcome: !end ? 'unfinished' : failing ? 'failed' : 'completed',
    explanation,
    imsi,
    target,
    messages: steps.map((step) => ({
      ...step,
      from: nameOf(step.from),
      to: nameOf(step.to),
      failed: step === failing,
    })),
  };
}

/** Rejects with a `CaptureError` only if not one frame can be read. */
export async function explainCapture(chunks: AsyncIterable<Buffer> | Iterable<Buffer>): Promise<ExplainedCapture> {
  const [transfers, conversations, tracker] = [new TransferReader(), new Conversations(), new Tracker()];
  const warnings = new Set<string>();
  let messages = 0;
  let damaged = 0;
  let firstDamage = '';

  const tolerate = (frame: Frame, read: () => void): void => {
    try {
      read();
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      if (damaged++ === 0) firstDamage = `frame ${frame.number}: ${error.message}`;
    }
  };
  const file = new CaptureFile((frame) => {
    if (!readsLinkType(frame.linkType)) warnings.add(`frames of link type ${frame.linkType} were skipped`);
    tolerate(frame, () => {
      for (const transfer of transfers.read(frame)) {
        tolerate(frame, () => {
          const heard = conversations.hear(transfer);
          if (!heard) return;
          if (heard.layer !== 'sccp') messages++;
          tracker.add({ ...heard, frame: frame.number, at: frame.at, from: transfer.opc, to: transfer.dpc });
        });
      }
    });
  });
  try {
    for await (const chunk of chunks) file.push(chunk);
    file.end();
  } catch (error) {
    if (!(error instanceof CaptureError) || file.frames === 0) throw error;
    warnings.add(error.message);
  }
  if (damaged > 0) warnings.add(`${damaged} damaged or truncated, the first in ${firstDamage}`);
  const handovers = tracker.handovers.map((each) => tell(each, (node) => transfers.nameOf(node)));
  return { frames: file.frames, messages, warnings: [...warnings], handovers };
}
