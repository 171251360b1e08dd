import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { connect } from 'node:net';
import { encodeM3ua } from '@baton/protocols/m3ua';
import { startDaemon } from '@baton/testkit/osmocom';
import { until } from '@baton/testkit/until';
import { expect, onTestFinished, test } from 'vitest';
import { openEndpoint } from '../src/index.ts';
import { configWith, connecting, data, listening, PC, rlc, startGateway } from './bench.ts';

async function start(links) {
  let port;
  const gateway = await startGateway(configWith({ links }), { listening: (_, real) => (port = real) });
  onTestFinished(() => gateway.replica.stop());
  return { ...gateway, port };
}

test.each(['m3ua', 'ipa'])('%s over TCP carries a burst both ways, in order', async (protocol) => {
  const gateway = await start([listening(0, { protocol, reaches: [PC.bsc], defaultRoute: true })]);
  const answers = [];
  const link = { protocol, connect: [{ host: '127.0.0.1', port: gateway.port }], reaches: [PC.own] };
  const peer = await openEndpoint({
    link,
    pointCodes: [PC.bsc],
    received: ({ userData }) => answers.push(userData.readUIntLE(1, 3)),
  });
  onTestFinished(() => peer.close());
  await peer.ready();
  const numbers = [...Array(5000).keys()];
  for (const i of numbers) {
    peer.send(data(PC.bsc, rlc(i)).protocolData);
    gateway.emit(`pc:${PC.bsc}`, { data: rlc(i) });
  }
  await until('all messages', () => answers.length === 5000 && gateway.got.length === 5000);
  expect(answers).toEqual(numbers);
  expect(gateway.got.map(([, key]) => key).toSorted((a, b) => a - b)).toEqual(numbers);
});

test('messages wait in the store while a peer does not read, and follow when it does', async () => {
  const gateway = await start([listening(0)]);
  const socket = connect(gateway.port, '127.0.0.1');
  onTestFinished(() => void socket.destroy());
  socket.write(Buffer.concat(['ASPUP', 'ASPAC'].map((type) => encodeM3ua({ type }))));
  await until('the association', async () => (await gateway.links())[0].state === 'active');
  const message = Buffer.alloc(4000);
  let emitted = 0;
  await until('back-pressure', async () => {
    const behind = emitted - (await gateway.counted('messages', 'out'));
    for (let i = 0; i < 200; i++, emitted++) gateway.emit(`pc:${PC.bsc}`, { data: message });
    return behind > 1000;
  });
  let octets = 0;
  socket.on('data', (chunk) => (octets += chunk.length));
  await until('the rest', () => octets > emitted * 4024);
  expect(await gateway.counted('messages', 'out')).toBe(emitted);
});

test('a busy port gives one clear line', async () => {
  const { port } = await start([listening(0)]);
  await expect(start([listening(port, { name: 'edge' })])).rejects.toThrow(
    `link edge cannot listen on 127.0.0.1:${port}: the address is already in use`,
  );
});

test('a link connects to a peer that starts later, and again when that restarts', async () => {
  const listen = (port) =>
    openEndpoint({ link: { listen: [{ host: '127.0.90.1', port }] }, pointCodes: [PC.a], received() {} });
  const probe = await listen(0);
  await probe.close();
  const gateway = await start([connecting(`127.0.90.1:${probe.port}`, { name: 'out' })]);
  expect(await until('a refusal', async () => (await gateway.links())[0].problem)).toBe('connection refused');
  for (let i = 0; i < 2; i++) {
    const peer = await listen(probe.port);
    await peer.ready();
    await peer.close();
  }
});

test('closing tells the peer, and frees the port', async () => {
  const gateway = await start([listening(0)]);
  const socket = connect(gateway.port, '127.0.0.1');
  const chunks = [];
  socket
    .on('data', (chunk) => chunks.push(chunk))
    .write(Buffer.concat(['ASPUP', 'ASPAC'].map((type) => encodeM3ua({ type }))));
  await until('the association', async () => (await gateway.links())[0].state === 'active');
  await Promise.all([gateway.replica.stop(), once(socket, 'close')]);
  expect(Buffer.concat(chunks).subarray(-8)).toEqual(encodeM3ua({ type: 'ASPIA_ACK' }));
  await start([listening(gateway.port)]);
});

test('as an IPA client it passes the handshake of osmo-stp', async () => {
  const config = [
    'line vty',
    ' no login',
    ' bind 127.0.90.2',
    'cs7 instance 0',
    ' as msc ipa',
    '  routing-key 0 0.12.4',
    ' listen ipa 5000',
    '  local-ip 127.0.90.2',
    '  accept-asp-connections dynamic-permitted',
    '',
  ];
  const stp = await startDaemon('osmo-stp', '127.0.90.2', config.join('\n'));
  onTestFinished(stp.stop);
  await start([connecting('127.0.90.2:5000', { name: 'msc', protocol: 'ipa' })]);
  const table = await until('an active AS', async () =>
    /^msc +AS_ACTIVE/m.exec(await stp.vty('show cs7 instance 0 as all')),
  );
  expect(table).toHaveLength(1);
});

test.skipIf(existsSync('/proc/net/sctp'))(
  'without SCTP in the kernel, a link that asks for it says so (skipped where it has)',
  async () => {
    await expect(start([{ name: 'stp', connect: 2905 }])).rejects.toThrow(
      /^link stp cannot start: this kernel has no SCTP .* use "transport: tcp"$/,
    );
  },
);
