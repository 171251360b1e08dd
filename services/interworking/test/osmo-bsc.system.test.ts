import { once } from 'node:events';
import { createServer } from 'node:net';
import {
  AssignmentRequest,
  calls,
  Carriage,
  connectionOpenings,
  connections,
  HandoverCommand,
  openingKey,
  references,
  SecurityCommand,
  signalling,
  signalOf,
} from '@baton/contracts';
import { decodeSccp, encodeSccp } from '@baton/protocols/sccp';
import { ipaLink, startBss } from '@baton/testkit/osmocom';
import { dissect } from '@baton/testkit/tshark';
import { until } from '@baton/testkit/until';
import { expect, onTestFinished, test } from 'vitest';
import { badInput } from '../src/measures.ts';
import { Bench, BSC, handoverRequest, hex } from './bsc.ts';

const CCM = 0xfe;
const SCCP = 0xfd;
const address = (pointCode) => ({ routingIndicator: 'ssn', pointCode, ssn: 254 });

/** Stands in for the gateway, between the service and one SCCPlite peer. */
async function bridge(bench) {
  const link = { sent: [], send: undefined, port: 0, flush };
  function flush() {
    for (const { carriage, data } of bench.h.take(signalling)) {
      const unitdata = {
        type: 'UDT',
        protocolClass: { class: 0 },
        calledPartyAddress: address(BSC),
        callingPartyAddress: address(185),
        data,
      };
      link.sent.push(carriage === Carriage.UNITDATA ? encodeSccp(unitdata) : data);
      link.send(SCCP, link.sent.at(-1));
    }
  }
  function receive(data) {
    const message = decodeSccp(data);
    const value = { data, opc: BSC, peer: 'bsc' };
    if (message.type === 'UDT') bench.unitdata(message.data);
    else if (message.type === 'CR')
      bench.h.inject(connectionOpenings, openingKey('bsc', message.sourceLocalReference), value);
    else bench.h.inject(references, message.destinationLocalReference, { body: { $case: 'received', value } });
    flush();
  }
  const server = createServer((socket) => {
    const send = ipaLink(
      socket.on('error', () => {}),
      (stream, message) => {
        if (stream === SCCP) receive(message);
        else if (stream === CCM && message[0] === 0x05) send(CCM, '06');
        else if (stream === CCM && message[0] === 0x06) link.send = send;
      },
    );
    send(CCM, '04 0101');
  });
  await once(server.listen(0, '127.0.90.1'), 'listening');
  onTestFinished(() => void server.close());
  link.port = server.address().port;
  return link;
}

test.each([2, 1])('a real osmo-bsc takes a ciphered call and its handover, in the forms of phase %i', async (phase) => {
  const bench = new Bench({ phase });
  const link = await bridge(bench);
  const neighbour = { cgi: '001-01-2-20', arfcn: 880 };
  const bss = await startBss({
    address: '127.0.90.2',
    pointCode: '0.23.3',
    msc: { host: '127.0.90.1', port: link.port, pointCode: '0.23.1' },
    cells: [{ cgi: '001-01-1-10', arfcn: 871 }],
    neighbours: [neighbour],
  });
  onTestFinished(bss.stop);

  const events = [];
  const next = async (name) => {
    const find = () => {
      for (const { body } of bench.h.take(calls)) events.push(body.value);
      return events.find(({ body }) => (body.value.message?.body.$case ?? body.$case) === name);
    };
    const { leg, body } = await until(name, find, 5000);
    return { leg, ...(body.value.message ?? body.value.signal.message).body.value };
  };
  const order = (leg, $case, value) => {
    bench.h.inject(connections, leg, { body: { $case, value } });
    link.flush();
  };
  const signal = (leg, $case, value) => order(leg, 'signal', signalOf({ $case, value }));

  await until('the link', async () => link.send && /ASP_ACTIVE/.test(await bss.bsc.vty('show cs7 instance 0 asp')));
  bench.network('reachable', true);
  link.flush();
  await until('the reset', () => bench.h.leftovers()[0].state.state === 'inStep');

  bss.bts.call();
  const { leg: old, profile } = await next('opened');
  const security = { gsmAlgorithms: 0x02, kc: hex('0123456789abcdef') };
  const bearers = [{ id: 1 }];
  signal(old, 'securityCommand', SecurityCommand.create({ security }));
  const { chosen } = (await next('securityComplete')).profile;
  expect(chosen.gsmAlgorithm).toBe(2);
  signal(
    old,
    'assignmentRequest',
    AssignmentRequest.create({ profile: { bearers }, terminations: [{ bearer: 1, cic: 1 }] }),
  );
  expect((await next('assignmentResult')).assigned).toHaveLength(1);

  await bss.handOver(neighbour);
  const { targets, containers } = await next('handoverRequired');
  expect(targets).toEqual([{ plmn: '001-01', lac: 2, ci: 20 }]);
  // The same BSC plays the target. In phase 2 the request is too long for a CR.
  const target = { plmn: '001-01', lac: 1, ci: 10 };
  const padded = { ...containers, oldBssToNewBss: Buffer.concat([hex('7f64'), Buffer.alloc(100)]) };
  bench.open(handoverRequest({ target, containers: padded, profile: { ...profile, security, chosen, bearers } }));
  link.flush();
  const acknowledge = await next('handoverAcknowledge');
  expect(acknowledge.profile.chosen.gsmAlgorithm).toBe(2);

  const commanded = once(bss.bts, 'handover-command');
  signal(old, 'handoverCommand', HandoverCommand.create({ target, containers: acknowledge.containers }));
  const channel = bss.bts.detect((await commanded)[1]);
  await next('handoverDetect');
  bss.bts.complete(channel);
  await next('handoverComplete');

  for (const leg of [old, acknowledge.leg]) order(leg, 'close', { cause: { bssmap: 0x0b }, closure: 0 });
  await until('both connections to end', () => bench.leftovers().length === 0, 5000);
  expect(bench.h.counted(badInput)).toBe(0);
  expect(dissect(link.sent.map((bytes) => ({ layer: 'sccp', bytes }))).filter(({ fault }) => fault)).toEqual([]);
});
