import { defineConfig } from '@baton/config';
import { Handover } from '@baton/contracts';
import { VirtualClock } from '@baton/runtime/testing';
import { expect, test } from 'vitest';
import { failureJournal, startMsc } from '../src/index.ts';
import { Inspector } from '../src/inspection/inspector.ts';
import { keptFailures } from '../src/inspection/keeper.ts';
import { inOrder } from '../src/inspection/order.ts';

const ISUP = { IAM: 1, ACM: 6 };
/** `>` was sent, and `<` received. All in one millisecond. */
const order = (text) =>
  inOrder(
    text.split(' ').map((name) => {
      const type = ISUP[name.slice(1)];
      return {
        name,
        at: 0,
        record: { sent: name[0] === '>', layer: type ? 'isup' : 'bssap', data: Buffer.of(0, 0, type) },
      };
    }),
  )
    .map(({ name }) => name)
    .join(' ');

test("a circuit's messages take their place among a call's within one millisecond", () => {
  for (const lanes of ['<result >COMMAND >IAM <ACM', '>IAM <ACM <result >COMMAND'])
    expect(order(lanes)).toBe('<result >IAM <ACM >COMMAND');
  expect(order('<IAM >ACM <ACK >result')).toBe('<ACK >result <IAM >ACM');
});

test('the history is bounded in size and age', async () => {
  const clock = new VirtualClock();
  const config = defineConfig({
    msc: { name: 'm', number: '999010001', pointCode: '0.1.1', plmn: '001-01' },
    links: [{ name: 'edge', transport: 'tcp', listen: 0 }],
    history: { size: 128, maxAge: '1m' },
  });
  const msc = await clock.until(startMsc({ config, clock, services: ['orchestrator'] }));
  const { replica } = msc;
  for (let id = 1; id <= 640; id++) {
    replica.inject(keptFailures, id, { handover: Handover.create({ id, call: id, outcome: 'failed' }), messages: [] });
  }
  const request = { query: '', outcome: '', neighbour: '', pageSize: 1000, pageToken: '' };
  const ids = async () =>
    (await clock.until(new Inspector(replica).listHandovers(request))).handovers.map(({ id }) => id);
  await clock.run(59_000);
  expect(await ids()).toEqual(Array.from({ length: 128 }, (_, i) => 640 - i));
  await clock.run(2000);
  expect([await ids(), await clock.until(replica.recall(failureJournal))]).toEqual([[], []]);
  await clock.until(msc.stop());
});
