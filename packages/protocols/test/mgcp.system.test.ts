import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { startMgw } from '@baton/testkit/osmocom';
import { expect, onTestFinished, test } from 'vitest';
import { decodeMgcp, encodeMgcp } from '../src/mgcp/index.ts';

test('osmo-mgw takes the commands that baton writes, and baton reads its responses (RFC 3435 §2.3.5-2.3.10)', async () => {
  const mgw = await startMgw({ address: '127.0.71.1' });
  onTestFinished(mgw.stop);
  const socket = createSocket('udp4');
  await once(socket.bind(0, '127.0.71.2'), 'listening');
  onTestFinished(() => void socket.close());
  let transactionId = 0;
  const ask = async (verb, endpoint, rest) => {
    socket.send(encodeMgcp({ verb, transactionId: ++transactionId, endpoint, ...rest }), 2427, mgw.address);
    const response = decodeMgcp((await once(socket, 'message'))[0]);
    expect(response.transactionId).toBe(transactionId);
    return response;
  };

  const callId = '2a';
  const created = await ask('CRCX', 'rtpbridge/*@mgw', {
    callId,
    mode: 'recvonly',
    localConnectionOptions: 'p:20, a:GSM',
  });
  expect(created).toMatchObject({
    code: 200,
    specificEndpointId: 'rtpbridge/1@mgw',
    sdp: { address: mgw.address, port: 4002, formats: [{ payloadType: 3 }], ptime: 20 },
  });

  const { specificEndpointId: endpoint, connectionId } = created;
  const amr = { payloadType: 112, encoding: 'AMR', clockRate: 8000, parameters: 'octet-align=1' };
  const sdp = { address: '127.0.71.2', port: 30000, formats: [amr], ptime: 20 };
  const modified = await ask('MDCX', endpoint, { callId, connectionId, mode: 'sendrecv', sdp });
  expect(modified).toMatchObject({ code: 200, sdp: { port: 4002, formats: [amr] } });
  expect(await mgw.vty('show mgcp')).toMatch(new RegExp(`id:0x${connectionId}.*rtp:30000`));

  expect(await ask('AUEP', endpoint)).toMatchObject({ code: 200 });
  expect(await ask('MDCX', endpoint, { callId, connectionId: 'ABC', mode: 'sendrecv' })).toMatchObject({ code: 515 });
  expect(await ask('DLCX', endpoint, { callId, connectionId })).toMatchObject({
    code: 250,
    connectionParameters: expect.stringContaining('PS=0'),
  });
});
