// Who gets in, and what nobody gets to see.
import { readFileSync } from 'node:fs';
import { get as getPlain } from 'node:http';
import { get as getSecure } from 'node:https';
import { defineConfig, formatAddress } from '@baton/config';
import { CallControlClient, NumberAllocatorClient, OperationsClient, OperationsService } from '@baton/contracts/grpc';
import { inProcess, settingsOf } from '@baton/lab';
import { startMsc } from '@baton/msc';
import { freePort } from '@baton/testkit/servers';
import { dissectCapture } from '@baton/testkit/tshark';
import { writePcap } from '@baton/capture';
import { credentials, Metadata, status } from '@grpc/grpc-js';
import { expect, onTestFinished, test } from 'vitest';
import { certificates } from './certificates.ts';
import { ask, baton, oneLine, scratch } from './command.ts';
import { OPEN, openWorld } from './world.ts';

const path = scratch();
const { ca, issue } = certificates(path);
const server = issue('localhost');
const tokens = [{ token: 'reader' }, { token: 'boss', rights: 'operate' }];

async function open(api) {
  const config = defineConfig(settingsOf('a', { overrides: () => ({ api: { ...OPEN, ...api } }) }));
  const msc = await startMsc({ config, services: ['vlr', 'bearer'], writeLog() {} });
  onTestFinished(() => msc.stop());
  return { ...msc, http: formatAddress(msc.http), grpc: formatAddress(msc.grpc) };
}

const statusOf = (url, { cert, key, ...options } = {}) =>
  new Promise((resolve, reject) => {
    const tls = { ca: readFileSync(ca), ...(cert && { cert: readFileSync(cert), key: readFileSync(key) }) };
    (url.startsWith('https') ? getSecure : getPlain)(url, { ...tls, ...options, agent: false }, (response) =>
      resolve(response.resume().statusCode),
    ).on('error', reject);
  });

test('over TLS, a token gives the right to read or to operate, and only probes and the empty page need none', async () => {
  const { http, grpc, replica } = await open({ tls: server, tokens });
  const routes = ['healthz', 'readyz', '', 'metrics', 'api/status', 'api/handovers/1', 'api/calls?pageSize=x'];
  const visit = (token) =>
    Promise.all(
      routes.map((route) =>
        statusOf(`https://${http}/${route}`, { headers: token ? { authorization: `Bearer ${token}` } : {} }),
      ),
    );
  for (const token of [undefined, 'guess']) expect(await visit(token)).toEqual([200, 200, 200, 401, 401, 401, 401]);
  expect(await visit('reader')).toEqual([200, 200, 200, 200, 200, 404, 400]);

  const channel = credentials.createSsl(readFileSync(ca));
  const [operations, numbers, control] = [OperationsClient, NumberAllocatorClient, CallControlClient].map(
    (Client) => new Client(grpc.replace('127.0.0.1', 'localhost'), channel),
  );
  onTestFinished(() => [operations, numbers, control].forEach((each) => each.close()));
  const as = (token) => Metadata.fromHttp2Headers({ authorization: `Bearer ${token}` });
  const request = {
    query: '',
    outcome: '',
    neighbour: '',
    pageSize: 0,
    pageToken: '',
    peer: 'bsc-a',
    first: 1,
    id: 1,
    imsi: '001019',
    reference: 0,
    type: 0,
    omcId: Buffer.alloc(0),
    requestId: 'a',
    count: 1,
  };
  const refused = async (token, code) => {
    const methods = [...Object.keys(OperationsService).filter((name) => name !== 'watchEvents'), 'allocate', 'release'];
    const codes = await Promise.all(
      methods.map((name) =>
        ask(name in numbers ? numbers : operations, name, request, as(token)).catch((error) => error.code),
      ),
    );
    return methods.filter((_, i) => codes[i] === code);
  };
  expect(await refused('guess', status.UNAUTHENTICATED)).toHaveLength(Object.keys(OperationsService).length + 1);
  expect(await refused('reader', status.PERMISSION_DENIED)).toEqual([
    'releaseCall',
    'blockCircuits',
    'unblockCircuits',
    'resetCircuits',
    'startTrace',
    'stopTrace',
    'allocate',
    'release',
  ]);
  expect(await refused('boss', status.PERMISSION_DENIED)).toEqual([]);
  await expect(control.control(as('reader')).toArray()).rejects.toMatchObject({ code: status.PERMISSION_DENIED });
  await expect(operations.watchEvents({}).toArray()).rejects.toMatchObject({ code: status.UNAUTHENTICATED });
  expect(await replica.metrics()).toContain('baton_api_refusals_total{api="grpc",reason="forbidden"} 9');

  const [byFile, anonymous, plain] = await Promise.all([
    baton(['numbers', '--grpc', grpc, '--ca', ca, '--token-file', path('token', 'reader\n')]),
    baton(['numbers', '--grpc', grpc, '--ca', ca]),
    baton(['numbers', '--grpc', grpc], { env: { BATON_TOKEN: 'reader' } }),
  ]);
  expect(byFile).toMatchObject({ code: 0, stderr: '' });
  expect([anonymous, plain]).toEqual([oneLine(1, /BATON_TOKEN/), oneLine(1, /api.tls/)]);
});

test('a client certificate gives the rights of its name, if the authority signed it', async () => {
  const clients = [{ commonName: 'viewer' }, { commonName: 'admin', rights: 'operate' }];
  const { http, grpc } = await open({ tls: { ...server, clientCa: ca }, clients });
  const holders = [issue('admin'), issue('viewer'), issue('nobody'), certificates(path, 'other').issue('admin')];
  expect(await Promise.all([...holders, {}].map((each) => statusOf(`https://${http}/api/status`, each)))).toEqual([
    200, 200, 401, 401, 401,
  ]);
  const block = ({ cert, key }) =>
    baton(['block', 'bsc-a', 1, '--grpc', grpc, '--ca', ca, '--cert', cert, '--key', key]);
  expect(await Promise.all(holders.map(block))).toEqual([
    { code: 0, stdout: 'blocking circuit 1 to bsc-a\n', stderr: '' },
    oneLine(1, /needs the right to operate/),
    oneLine(1, /a token or a client certificate is needed/),
    oneLine(1, /cannot connect/),
  ]);
});

test('the command refuses a server whose certificate is for another address', async () => {
  const { grpc } = await open({ tls: server, grpc: '127.0.0.2:0' });
  expect(await baton(['numbers', '--grpc', grpc, '--ca', ca])).toEqual(
    oneLine(1, /127.0.0.2 is not in the cert's list/),
  );
});

test('TLS files that are missing or do not match are named', async () => {
  await expect(open({ tls: { ...server, key: path('absent') } })).rejects.toThrow(/^api.tls.key: cannot read/);
  await expect(open({ tls: { ...server, key: issue('else').key } })).rejects.toThrow(
    /^api.tls: expected a certificate and its own key/,
  );
  const redis = { url: `redis://127.0.0.1:${await freePort()}`, tls: { ca: path('absent') } };
  const config = defineConfig(settingsOf('a', { overrides: () => ({ redis }) }));
  await expect(startMsc({ config, services: ['map'] })).rejects.toMatchObject({
    name: 'SetupError',
    message: expect.stringMatching(/^redis.tls.ca: cannot read/),
  });
});

test('an open API on loopback answers to no other name', async () => {
  const { http } = await open({});
  const hosts = ['localhost:1', '[::1]:1', '127.0.0.1', 'elsewhere.example'];
  expect(await Promise.all(hosts.map((host) => statusOf(`http://${http}/api/status`, { headers: { host } })))).toEqual([
    200, 200, 200, 403,
  ]);
});

test('no key, and with maskImsi no IMSI, is in the debug log or in any answer', async () => {
  let shown = '';
  const launch = inProcess({ env: { BATON_LOG: 'debug' }, writeLog: (line) => (shown += line) });
  const world = await openWorld(() => ({ api: { ...OPEN, maskImsi: true } }), launch);
  onTestFinished(() => world.stage.close());
  const wire = [];
  world.stage.listeners.add((message) => wire.push(message));
  const mobile = await world.call();
  await world.move(mobile, 'bsc-b', { mobile: 'revert' });
  await world.move(mobile, 'bsc-b');
  expect(shown).toContain('"level":"debug"');

  for (const { http, grpc } of world.stage.mscs.values()) {
    const get = async (route) => (await fetch(`http://${http}/api/${route}`)).json();
    const lists = [await get(`handovers?query=${mobile.imsi}`), await get('calls')];
    const routes = lists[0].handovers.flatMap(({ id, call }) => [`handovers/${id}`, `calls/${call}`]);
    const client = new OperationsClient(grpc, credentials.createInsecure());
    const visitors = await ask(client, 'listVisitors', { query: '', pageSize: 0, pageToken: '' }).finally(() =>
      client.close(),
    );
    expect(routes).toHaveLength(4);
    shown += JSON.stringify([lists, visitors, await Promise.all(routes.map(get))]);
  }
  const [key] = dissectCapture(writePcap(wire), ['gsm_a_bssmap.enc_info_key'])
    .map(({ fields }) => fields['gsm_a_bssmap.enc_info_key'])
    .filter(Boolean);
  const swapped = (digits) => digits.replace(/(.)(.)/g, '$2$1');
  const secrets = [
    key,
    '000102030405060708090a0b0c0d0e0f',
    mobile.imsi,
    swapped(mobile.imsi.slice(1)),
    swapped(`${mobile.imsi}f`),
  ];
  expect(key).toMatch(/^[\da-f]{16}$/);
  expect(secrets.filter((each) => shown.includes(each))).toEqual([]);
  expect(shown).toMatch(/"key":"\(masked\)"/);
  expect(shown).toContain('00101**********');
});
