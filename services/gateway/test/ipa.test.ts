import { decodeIpa, encodeIpa } from '@baton/protocols/ipa';
import { encodeSccp } from '@baton/protocols/sccp';
import { expect, test } from 'vitest';
import { connecting, cr, hex, listening, onSsn, PC, rlc, startBench } from './bench.ts';

const ccm = (type, more = {}) => encodeIpa({ protocol: 'ccm', type, ...more });
const sccp = (payload) => encodeIpa({ protocol: 'sccp', payload });
const heard = (peer) => peer.raw.splice(0).map(decodeIpa);
const server = (more) => startBench({ links: [listening(2905, { protocol: 'ipa', ...more })] });

test('a server asks who the client is, acknowledges once, and then carries SCCP', async () => {
  const bench = await server({ reaches: [PC.bsc], defaultRoute: true });
  const peer = await bench.dial();
  await bench.emit(`pc:${PC.bsc}`);
  expect(heard(peer)).toMatchObject([{ type: 'ID_GET' }]);
  for (const frame of [ccm('ID_RESP', { identities: [] }), ccm('ID_ACK'), ccm('PING'), sccp(rlc())])
    await peer.send(frame);
  expect(heard(peer)).toMatchObject([{ type: 'ID_ACK' }, { payload: rlc() }, { type: 'PONG' }]);
  expect(bench.got).toMatchObject([['reference', 0x010203, { opc: PC.bsc, peer: 'bsc' }]]);
});

test('a client gives its unit name, and also takes a server that sends only ID ACK', async () => {
  const bench = await startBench({ links: [connecting(2905, { protocol: 'ipa', unitName: 'as-msc' })] });
  const peer = await bench.answer();
  await peer.send(ccm('ID_ACK'));
  expect((await bench.links())[0].state).toBe('active');
  await peer.send(ccm('ID_GET', { tags: [1] }));
  expect(heard(peer)).toMatchObject([{ type: 'ID_ACK' }, { identities: [{ tag: 1, value: Buffer.from('as-msc\0') }] }]);
});

test('on a link to several point codes, each association is known by its calling address', async () => {
  const bench = await server({ reaches: [PC.bsc, PC.rnc] });
  const peers = [await bench.dial(), await bench.dial()];
  for (const [i, pointCode] of [PC.bsc, PC.rnc].entries()) {
    await peers[i].send(sccp(encodeSccp({ ...cr(), callingPartyAddress: onSsn(pointCode, 254) })));
  }
  await peers[0].send(sccp(rlc()));
  await bench.emit(`pc:${PC.bsc}`);
  expect(bench.got.map(([, , { peer }]) => peer)).toEqual(['bsc', 'rnc', 'bsc']);
  expect(peers.map((peer) => heard(peer).at(-1).protocol)).toEqual(['sccp', 'ccm']);
});

test('other streams and damaged frames are counted, and a handshake that stalls is closed', async () => {
  const bench = await server({});
  const peer = await bench.dial();
  await peer.send(hex('0002 ee 0041  0000 fe'));
  expect(await bench.counted('link_faults', 'in-2905')).toBe(2);
  expect(peer.closedBy).toBeUndefined();
  await bench.clock.run(10_000);
  expect(peer.closedBy).toBeDefined();
});
