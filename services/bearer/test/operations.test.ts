import { calls, devices, pointCodeRoute, signalling } from '@baton/contracts';
import { decodeIsup } from '@baton/protocols/isup';
import { startReplica } from '@baton/runtime/host';
import { VirtualClock } from '@baton/runtime/testing';
import { expect, onTestFinished, test } from 'vitest';
import {
  bearer,
  blockCircuits,
  listCircuitGroups,
  listCircuits,
  resetCircuits,
  unblockCircuits,
} from '../src/index.ts';
import { CALL, clearedConnection, configure, deviceInput, NEIGHBOUR, TARGET } from './bench.ts';

test('an operator lists, blocks, unblocks and resets circuits', async () => {
  const clock = new VirtualClock();
  const orchestrator = { name: 'orchestrator', actors: [{ mailbox: calls, receive: () => undefined }] };
  const interworking = { name: 'interworking', actors: [clearedConnection] };
  const config = configure({ circuits: '1-40' });
  const edge = await startReplica({ services: [bearer, orchestrator, interworking], config, clock, writeLog() {} });
  onTestFinished(() => edge.stop());
  const sent = [];
  const port = edge.openPort(signalling, 'link', ({ data }) => sent.push(decodeIsup(data)));
  port.serve(new Map([[pointCodeRoute(NEIGHBOUR), 0]]));

  await clock.until(blockCircuits(edge, 'next', 2, 40));
  await clock.until(blockCircuits(edge, 'cic', 1));
  edge.inject(devices, CALL, deviceInput('prepare', { ran: 'cic' }));
  edge.inject(devices, CALL, deviceInput('dial', { leg: TARGET }));
  await clock.run(1);
  expect(sent.map(({ type, cic, rangeAndStatus }) => [type, cic, rangeAndStatus?.range])).toEqual([
    ['CGB', 2, 31],
    ['CGB', 34, 6],
    ['IAM', 1, undefined],
  ]);
  expect(await listCircuitGroups(edge)).toMatchObject([
    { peer: 'cic', kind: 'bsc', idle: 0, busy: 1, blocked: 1 },
    { peer: 'next', kind: 'isup', idle: 0, busy: 1, blocked: 39 },
    { peer: '0.6.2', neighbours: ['far', 'farther'], idle: 2 },
  ]);
  expect((await listCircuits(edge, 'next'))[0]).toMatchObject({ cic: 1, state: 'waitForAcm', call: CALL });
  expect(await listCircuits(edge, 'cic')).toMatchObject([
    { cic: 1, state: 'idle', locallyBlocked: true },
    { cic: 2, state: 'busy', call: CALL },
  ]);
  expect(await edge.metrics()).toMatch(/baton_bearer_circuits\{.*peer="next".*state="blocked".*\} 39/);

  await clock.until(resetCircuits(edge, 'cic', 2));
  await clock.until(unblockCircuits(edge, 'cic', 1));
  expect((await listCircuitGroups(edge))[0]).toMatchObject({ idle: 2 });
  await expect(blockCircuits(edge, 'far', 2, 3)).rejects.toThrow('far does not have all of 2-3');
  await expect(listCircuits(edge, 'aoip')).rejects.toThrow('there are no circuits to aoip');
});
