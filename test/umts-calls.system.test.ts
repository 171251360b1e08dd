// The anchor on UMTS radio, between whole MSCs and the lab's radio networks, which check each key against the card's.
import { OperationsClient, StartTraceRequest } from '@baton/contracts/grpc';
import { captureOf, openStage, playScenario } from '@baton/lab';
import { dissectCapture } from '@baton/testkit/tshark';
import { credentials } from '@grpc/grpc-js';
import { expect, onTestFinished, test } from 'vitest';

test('on UMTS radio a card is resynchronised, both parties move at once, and a trace follows to GSM and back', async () => {
  const network = { radios: ['rnc-a', 'rnc-b', 'bsc-b'], overrides: () => ({ api: { grpc: '127.0.0.1:0' } }) };
  const stage = await openStage({ network });
  onTestFinished(() => stage.close());
  const { grpc } = stage.mscs.get('msc-a');
  const operations = new OperationsClient(grpc, credentials.createInsecure());
  onTestFinished(() => operations.close());

  const run = await playScenario(stage, {
    network,
    async play(lab) {
      const [caller, called] = [await lab.attach('rnc-a'), await lab.attach('rnc-a')];
      const trace = StartTraceRequest.create({ imsi: caller.imsi, reference: 7 });
      await new Promise((resolve, reject) =>
        operations.startTrace(trace, (error) => (error ? reject(error) : resolve())),
      );
      called.usim.sqn = 2 ** 32;
      await lab.dial(caller, lab.numberOf(called));
      expect(called.usim.sqn).toBeGreaterThan(2 ** 32);
      for (const [one, other] of [
        ['rnc-b', 'bsc-b'],
        ['bsc-b', 'rnc-b'],
        ['rnc-a', 'rnc-a'],
      ])
        await Promise.all([lab.handOver(caller, one), lab.handOver(called, other)]);
      await lab.hangUp(called);
      await lab.released(caller);
    },
  });
  expect(run.failure).toBeUndefined();
  const traces = run.lines.filter(({ label, to }) => /INVOKE TRACE/.test(label) && !to.startsWith('msc'));
  expect(traces.map(({ to }) => to)).toEqual(['rnc-a', 'rnc-b', 'bsc-b', 'rnc-a']);
  const dtap = dissectCapture(captureOf(run)).filter(({ protocols }) => protocols.includes('gsm_a.dtap'));
  expect(dtap.length).toBeGreaterThan(30);
  expect(dtap.filter(({ fault }) => fault)).toEqual([]);
});
