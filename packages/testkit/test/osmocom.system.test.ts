import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { Child } from '../src/child.ts';
import { bytes, ipaLink, startBss, startMgw } from '../src/osmocom.ts';
import { until } from '../src/until.ts';

const BSC = '04 43 1b18 fe'; // 3.3.3
const MSC = '04 43 0908 fe'; // 1.1.1

/** Just enough of an MSC: it resets the BSC over SCCPlite, and keeps the SCCP messages that come, as hex. */
async function startMsc() {
  const msc = { received: [], send: undefined, port: 0 };
  const server = createServer((socket) => {
    const send = ipaLink(
      socket.on('error', () => {}),
      (stream, message) => {
        if (stream === 0xfd) msc.received.push(message.toString('hex'));
        else if (message[0] === 0x05) send(0xfe, '06');
        else if (message[0] === 0x06) msc.send = (...parts) => send(0xfd, ...parts);
      },
    );
    send(0xfe, '04 0101');
  });
  await once(server.listen(0, '127.0.70.1'), 'listening');
  onTestFinished(() => void server.close());
  msc.port = server.address().port;
  return msc;
}

test('a real BSS takes its point codes, cells and neighbours from the options', async () => {
  const msc = await startMsc();
  const next = (what, pattern) => until(what, () => msc.received.find((hex) => pattern.test(hex)));
  const neighbour = { cgi: '262-042-9-90', arfcn: 600, bsic: 7 };
  const bss = await startBss({
    address: '127.0.70.2',
    pointCode: '3.3.3',
    msc: { host: '127.0.70.1', port: msc.port, pointCode: '1.1.1' },
    cells: [
      { cgi: '262-042-5-50', arfcn: 700 },
      { cgi: '262-042-6-60', arfcn: 710 },
    ],
    neighbours: [neighbour],
  });
  onTestFinished(bss.stop);
  await until('the link', async () => msc.send && /ASP_ACTIVE/.test(await bss.bsc.vty('show cs7 instance 0 asp')));
  msc.send('09 00 03 07 0b', BSC, MSC, '06 0004 30 040120');
  await next('RESET ACKNOWLEDGE', /^09.*000131$/);

  const bts = bss.btss[1];
  bts.call();
  const request = await next('a connection request', /^01/);
  expect(request).toContain('05080062224000' + '06003c'); // Cell Identifier of the second cell
  const reference = request.slice(2, 8);
  const data = (hex) => msc.send('06', reference, '00 01', bytes(hex).length, hex);
  msc.send('02', reference, '000001 02 00');

  const ciphered = once(bts, 'ciphered');
  data('000c 53 0a09 02 0123456789abcdef');
  expect((await ciphered).slice(1)).toEqual([1, bytes('0123456789abcdef')]);
  await next('CIPHER MODE COMPLETE', /^06.{12}00..55/);
  const assigned = once(bts, 'assigned');
  data('0009 01 0b03010801 010001');
  const [channel] = await assigned;
  await next('ASSIGNMENT COMPLETE', /^06.{12}00..02/);
  const l3 = once(bts, 'l3');
  data('010002 8334');
  expect(await l3).toEqual([channel, bytes('8334')]);

  await bss.handOver(neighbour);
  expect(await next('HANDOVER REQUIRED', /^06.{12}00..11/)).toContain('622240' + '0009005a');

  await bss.stop();
  expect([bss.bsc.child.running, bss.mgw.child.running]).toEqual([false, false]);
});

test('a peer that cannot start fails at once, with what it printed', async () => {
  const edits = [['number endpoints', 'no such setting']];
  await expect(startMgw({ address: '127.0.70.3', edits })).rejects.toThrow(/exited[^]*no such setting/);
  const missing = new Child('baton-no-such-program', []);
  await expect(missing.until('output', () => false)).rejects.toThrow(/No such file/);
});
