// A call's messages as a ladder: those that belong to a handover, and the one at which it failed.
import { Describer } from '@baton/capture';
import { asksForHandover, type Facts, factsOf, says } from '@baton/capture/explain';
import { type Masked, maskMessage, type MaskOptions } from '@baton/capture/mask';
import type { Handover, KeptMessage } from '@baton/contracts';
import type { LadderArrow } from '@baton/contracts/grpc';
import { hexReplacer } from '@baton/octets';
import { tellingOf } from './reasons.ts';

type WireLayer = Parameters<typeof maskMessage>[0] | 'mgcp';

/** How long after a handover's end the clearing of the other side still belongs to it. */
const AFTERMATH_MS = 1000;

function facts({ record }: KeptMessage): Facts {
  const layer = record!.layer as WireLayer;
  return layer === 'mgcp' ? { names: new Set(), invoked: new Set(), fields: new Map() } : factsOf(layer, record!.data);
}

const isRequest = (message: KeptMessage): boolean => !message.record!.sent && asksForHandover(facts(message));

/** From the request for a handover until its aftermath is over, or the next request comes. */
export function messagesOf(
  { startedAt, endedAt = Infinity, kind }: Handover,
  all: readonly KeptMessage[],
): KeptMessage[] {
  const request = kind === 'performed' ? -1 : all.findLastIndex((each) => each.at <= startedAt && isRequest(each));
  const since = request >= 0 ? all.slice(request) : all.filter(({ at }) => at >= startedAt - AFTERMATH_MS);
  const end = since.findIndex((each) => each.at > endedAt + AFTERMATH_MS || (each.at > endedAt && isRequest(each)));
  return end < 0 ? since : since.slice(0, end);
}

/** The message that brought a failure or, for a timeout, went unanswered. Failing those, the request itself. */
export function failingMessage(handover: Handover, all: readonly KeptMessage[]): KeptMessage | undefined {
  const { failure, startedAt, endedAt = Infinity } = handover;
  if (!failure) return undefined;
  const own = messagesOf(handover, all);
  const during = own.filter(({ at }) => at >= startedAt && at <= endedAt);
  const { signs = [] } = tellingOf(failure.reason);
  const found =
    failure.reason === 'timeout'
      ? during.findLast(({ at, record }) => record!.sent && at < endedAt)
      : during.findLast((each) => !each.record!.sent && says(facts(each), ...signs));
  return found ?? own.find(isRequest);
}

/** MGCP's text has neither keys nor IMSIs, unless a gateway offers SRTP. */
function maskMgcp(bytes: Buffer): Masked & { label: string } {
  const text = bytes.toString('latin1').replace(/(?<=^(?:k=|a=crypto:)).*/gim, (key) => '0'.repeat(key.length));
  const label = `MGCP ${/^\w*/.exec(text)![0]}`;
  return { label, data: Buffer.from(text, 'latin1'), fields: { lines: text.trimEnd().split(/\r?\n/) } };
}

/** For a call's messages in order, since a result is named after its invoke. */
export function arrowsOf(
  messages: readonly KeptMessage[],
  self: string,
  failing: ReadonlySet<KeptMessage | undefined>,
  options: MaskOptions,
): LadderArrow[] {
  const describer = new Describer();
  return messages.map((message) => {
    const { peer, sent, data: bytes } = message.record!;
    const layer = message.record!.layer as WireLayer;
    const [from, to] = sent ? [self, peer] : [peer, self];
    const { label, data, fields } =
      layer === 'mgcp'
        ? maskMgcp(bytes)
        : { label: describer.describe(layer, bytes, from, to), ...maskMessage(layer, bytes, options) };
    const failed = failing.has(message);
    return { at: message.at, from, to, layer, label, failed, data, fields: JSON.stringify(fields, hexReplacer) };
  });
}
