import { Closure, MapError } from '@baton/contracts';
import { decodeTcap } from '@baton/protocols/tcap';
import { dissect } from '@baton/testkit/tshark';
import { expect, test } from 'vitest';
import {
  acknowledge,
  assignment,
  carry,
  detect,
  dtap,
  established,
  failure,
  hex,
  Msc,
  operationsIn,
  performed,
  relocation,
  requested,
  serving,
  subsequent,
  trace,
} from './bench.ts';

/** tshark 4.0 knows neither version 2's form of operation 69, nor operations 28, 30, 35 and 52 of version 1. */
const MISREAD = { 1: /^(perform|noteInternal|traceSubscriber)/, 2: /^prepareSubsequent/, 3: /^$/ };

function collection() {
  const messages = [];
  const keep = (version, ...mscs) => {
    for (const msc of mscs) {
      msc.bytes();
      const readable = msc.history.filter(
        (bytes) => !operationsIn([decodeTcap(bytes)]).some((name) => MISREAD[version].test(name)),
      );
      messages.push(...readable);
    }
  };
  for (const options of [
    { mapVersion: 1 },
    { mapVersion: 2 },
    { mapVersion: 3, traceContext: true },
    { mapVersion: 3, signal: relocation() },
  ]) {
    const { a, b, toA } = serving(options);
    carry(b.signal(detect).signal(dtap()).signal(performed).signal(subsequent()), a);
    carry(a.signal(acknowledge()).signal(dtap()).signal(trace).signal(assignment), b);
    a.hear(toA({ type: 'invoke', invokeId: 50, operationCode: 99 })).close();
    const refused = requested(options).b.input('refuse', MapError.NO_HANDOVER_NUMBER_AVAILABLE).close();
    keep(options.mapVersion, a, b, refused, requested(options).b.signal(failure()));
  }
  for (const closure of Object.values(Closure)) keep(3, established().a.close(closure));
  const { begin } = requested();
  const b = new Msc('b').hear(begin, { peer: '' }).hear(hex('6209480101')).hear(hex('62074801016b022800'));
  for (const version of [1, 4])
    b.hear({
      ...begin,
      dialoguePortion: { ...begin.dialoguePortion, applicationContextName: `0.4.0.0.1.0.11.${version}` },
    });
  keep(3, b);
  return messages;
}

test('tshark finds nothing malformed in what the service sends, its known misreadings aside', () => {
  const messages = collection();
  const fields = ['gsm_old.localValue', 'gsm_map.dialogue.applicationProcedureCancellation'];
  const frames = dissect(
    messages.map((bytes) => ({ layer: 'tcap', bytes })),
    fields,
  );
  expect(frames.flatMap(({ fault }, i) => (fault ? [`${messages[i].toString('hex')}: ${fault}`] : []))).toEqual([]);
  const seen = (field) =>
    [...new Set(frames.map((frame) => frame.fields[field]))]
      .filter(Boolean)
      .map(Number)
      .sort((x, y) => x - y);
  expect(seen(fields[0])).toEqual([24, 25, 29, 33, 34, 68, 69]);
  expect(seen(fields[1])).toEqual([0, 1, 2, 3, 4]);
  expect(frames.flatMap(({ protocols }) => protocols)).toEqual(expect.arrayContaining(['gsm_a.bssmap', 'ranap']));
});
