import type { KeptMessage } from '@baton/contracts';

const IAM = 0x01;

/** Of two messages in one millisecond, whether the circuit's came first. What was received causes what is sent. */
function leads({ record: isup }: KeptMessage, { record: other }: KeptMessage): boolean {
  // A received IAM answers the number that was sent.
  return other!.sent && (isup!.sent || isup!.data[2] !== IAM);
}

/** Oldest first. A circuit's messages are noted in another lane than its call's, so only their times relate them. */
export function inOrder(messages: readonly KeptMessage[]): KeptMessage[] {
  const sorted = messages.toSorted((a, b) => a.at - b.at);
  const isup = sorted.filter(({ record }) => record!.layer === 'isup');
  const ordered: KeptMessage[] = [];
  for (const other of sorted.filter(({ record }) => record!.layer !== 'isup')) {
    while (isup[0] && (isup[0].at < other.at || (isup[0].at === other.at && leads(isup[0], other))))
      ordered.push(isup.shift()!);
    ordered.push(other);
  }
  return [...ordered, ...isup];
}
