import { calls, dialogues, Radio } from '@baton/contracts';
import { decodeArgument } from '@baton/protocols/map';
import { expect, test } from 'vitest';
import { carry, Msc, request, serving, subsequent } from './bench.ts';

const TRACE = '0af7651916cd43dd8448eb211c80319c';
const PARENT = `00-${TRACE}-b7ad6b7169203331-01`;
const traceOf = (msc) => msc.h.sent(calls).at(-1).traceparent.slice(3, 35);

function handOver(sends, trusts) {
  const [a, b] = [new Msc('a', { traceContext: sends }), new Msc('b', { traceContext: trusts })];
  a.h.inject(
    dialogues,
    a.leg,
    { body: { $case: 'open', value: { call: 69, peer: 'b', signal: request(), radio: Radio.GSM } } },
    PARENT,
  );
  const [{ components }] = carry(a, b);
  return {
    trace: traceOf(b),
    container: decodeArgument(3, 'prepareHandover', components[0].parameter).extensionContainer,
  };
}

test('the trace context crosses in a private extension between neighbours that enable it', () => {
  const { trace, container } = handOver(true, true);
  expect(trace).toBe(TRACE);
  expect(container.privateExtensionList).toEqual([
    { extId: '2.999.23009.1', extType: Buffer.from(`\x04\x37${PARENT}`) },
  ]);
});

test('the trace context is neither sent nor trusted by default', () => {
  expect(handOver(false, true).container).toBeUndefined();
  expect(handOver(true, false).trace).not.toBe(TRACE);
});

test("a subsequent handover continues MSC-B's trace", () => {
  const { a, b } = serving({ traceContext: true });
  b.h.inject(dialogues, b.leg, { body: { $case: 'signal', value: subsequent() } }, PARENT);
  carry(b, a);
  expect(traceOf(a)).toBe(TRACE);
});
