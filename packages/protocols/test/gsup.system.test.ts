import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { CnDomain, decodeGsup, encodeGsup, type GsupMessage } from '../src/gsup/index.ts';
import { answerChallenge } from '../src/security/index.ts';

// OsmoHLR's ports are fixed, so it gets a loopback address of its own.
const host = `127.42.${(process.pid >> 8) & 255}.${process.pid & 255}`;
const imsi = '001010000000001';
const card = { k: Buffer.alloc(16, 1), opc: Buffer.alloc(16, 2) };
const cnDomain = CnDomain.cs;
const received: Buffer[] = [];
let directory, hlr, link;

async function open(port) {
  const socket = connect(port, host);
  await once(socket, 'connect');
  return socket;
}

const ipa = (stream, payload) => link.write(Buffer.of(payload.length >> 8, payload.length, stream, ...payload));

async function ask(message: GsupMessage) {
  ipa(0xee, [5, ...encodeGsup(message)]);
  await vi.waitUntil(() => received.length > 0, { timeout: 10_000, interval: 5 });
  const bytes = received.shift()!;
  const answer = decodeGsup(bytes);
  expect(encodeGsup(answer)).toEqual(bytes);
  return answer;
}

beforeAll(async () => {
  directory = mkdtempSync(join(tmpdir(), 'baton-hlr-'));
  writeFileSync(
    join(directory, 'hlr.cfg'),
    `line vty\n bind ${host}\nctrl\n bind ${host}\nhlr\n gsup\n  bind ip ${host}\n`,
  );
  hlr = spawn('osmo-hlr', ['-c', 'hlr.cfg', '-l', 'hlr.db'], { cwd: directory, stdio: 'ignore' });
  const vty = await vi.waitFor(() => open(4258), 30_000);
  let shown = '';
  vty.on('data', (data) => (shown += data));
  const keys = `update aud3g milenage k ${card.k.toString('hex')} opc ${card.opc.toString('hex')}`;
  const commands = ['create', 'update msisdn 999100001', keys, 'show'].map(
    (each) => `subscriber imsi ${imsi} ${each}\n`,
  );
  vty.write(`enable\n${commands.join('')}`);
  await vi.waitUntil(() => shown.includes('3G auth'), 30_000);
  vty.destroy();

  link = await vi.waitFor(() => open(4222), 30_000);
  let pending = Buffer.alloc(0);
  link.on('data', (data) => {
    pending = Buffer.concat([pending, data]);
    while (pending.length >= 3 && pending.length >= 3 + pending.readUInt16BE()) {
      const end = 3 + pending.readUInt16BE();
      if (pending[2] === 0xee) received.push(pending.subarray(4, end));
      pending = pending.subarray(end);
    }
  });
  const tag = (code, text) => [0, text.length + 2, code, ...Buffer.from(text), 0];
  ipa(0xfe, [5, ...tag(8, '0/0/0'), ...tag(0, 'msc-test')]);
});

afterAll(async () => {
  link?.destroy();
  hlr.kill('SIGKILL');
  await once(hlr, 'close');
  rmSync(directory, { recursive: true });
});

it('gets vectors from OsmoHLR that a USIM accepts after resynchronisation', async () => {
  const request = { type: 'sendAuthInfoRequest', imsi, cnDomain, numberOfVectorsRequested: 2 } as const;
  const { authTuples } = await ask(request);
  expect(authTuples).toHaveLength(2);
  const { rand, autn } = authTuples![0];
  const refusal = answerChallenge(card, rand!, autn!, 1e6);
  if (refusal.outcome !== 'synchFailure') throw new Error(refusal.outcome);
  const [fresh] = (await ask({ ...request, rand, auts: refusal.auts })).authTuples!;
  const { res, ck, ik } = fresh;
  expect(answerChallenge(card, fresh.rand!, fresh.autn!, 1e6)).toMatchObject({ outcome: 'accepted', res, ck, ik });
});

it('updates a location, takes the subscriber data, and purges', async () => {
  expect(await ask({ type: 'updateLocationRequest', imsi, cnDomain })).toMatchObject({
    type: 'insertSubscriberDataRequest',
    imsi,
    msisdn: '999100001',
  });
  expect(await ask({ type: 'insertSubscriberDataResult', imsi })).toMatchObject({ type: 'updateLocationResult' });
  expect(await ask({ type: 'purgeMsRequest', imsi, cnDomain })).toMatchObject({ type: 'purgeMsResult' });
});

it('reads the cause for an unknown IMSI', async () => {
  expect(await ask({ type: 'sendAuthInfoRequest', imsi: '00101999' })).toMatchObject({
    type: 'sendAuthInfoError',
    cause: 2,
  });
});
