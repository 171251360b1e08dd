// Starting an MSC as an operator does, with the mistakes that operators make.
import { once } from 'node:events';
import { readFileSync, renameSync } from 'node:fs';
import { createServer } from 'node:net';
import { parseConfig } from '@baton/config';
import { BATON } from '@baton/testkit/baton';
import { Child } from '@baton/testkit/child';
import { freePort } from '@baton/testkit/servers';
import { expect, onTestFinished, test } from 'vitest';
import { program } from '../src/program.ts';
import { baton, batonJson, oneLine, scratch } from './command.ts';

const path = scratch();
const MSC = 'msc: { name: m, number: "999010001", pointCode: 0.1.1, plmn: 001-01 }\n';
const withLink = (end = 'listen: 127.0.0.1:0') => `${MSC}links:\n  - { name: edge, transport: tcp, ${end} }\n`;

async function run(file) {
  const child = new Child(BATON, ['run', '--config', file], { env: { BATON_LOG: 'info' } });
  onTestFinished(() => child.stop());
  const lines = () =>
    child.output
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  const said = (text) => child.until(text, () => lines().find(({ msg }) => msg.includes(text)));
  return { child, lines, said, ...(await said('started')) };
}

test('a wrong configuration is refused with its file, line, key and what was expected', async () => {
  const file = path('wrong.yaml', `${withLink('listen: 127.0.0.1:0, protocol: m2ua')}neighbors: []\n`);
  for (const { code, stdout, stderr } of await Promise.all([
    baton(['check', '-c', file]),
    baton(['run', '-c', file]),
  ])) {
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr.trimEnd().split('\n')).toEqual([
      `baton: ${file}:3: links[0].protocol: expected m3ua or ipa; found "m2ua"`,
      expect.stringMatching(/wrong.yaml:4: neighbors: .*neighbours/),
    ]);
  }
});

test('a wrong call exits with 2', async () => {
  const calls = [
    ['frobnicate'],
    ['run'],
    ['release', 'x'],
    ['block', 'bsc', '9-1'],
    ['serve', 'map', '-c', path('plain.yaml', withLink())],
  ];
  for (const { code, stdout, stderr } of await Promise.all(calls.map((args) => baton(args)))) {
    expect([code, stdout, stderr]).toEqual([2, '', expect.not.stringMatching(/\n\s+at /)]);
  }
});

test('every command has help, is in the manual, and has --json unless it runs an MSC', () => {
  const manual = readFileSync('docs/cli.md', 'utf8');
  for (const command of program().commands.flatMap((each) => (each.commands.length > 0 ? each.commands : each))) {
    const name = [command.parent.name(), command.name()].join(' ').replace(/^baton /, '');
    expect(command.helpInformation().includes('--json'), name).toBe(!['run', 'serve'].includes(name));
    expect(manual).toContain(`baton ${name}`);
  }
});

test('a busy port gives one line', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const busy = `127.0.0.1:${server.address().port}`;
  const texts = [
    withLink(`listen: ${busy}`),
    `${withLink()}api: { http: ${busy} }`,
    `${withLink()}api: { grpc: ${busy} }`,
  ];
  const results = await Promise.all(
    texts.map((text, i) => baton(['run', '-c', path(`busy${i}.yaml`, text)], { env: { BATON_LOG: 'warn' } })),
  );
  expect(results).toEqual(['edge', 'HTTP', 'gRPC'].map((what) => oneLine(1, new RegExp(`${what}.*${busy}.*in use`))));
});

test('an unreachable Redis, NATS and peer give one line each, and the process waits for them', async () => {
  const [redis, nats, peer] = [await freePort(), await freePort(), await freePort()];
  const text = `${withLink(`connect: 127.0.0.1:${peer}`)}redis: redis://:hunter2@127.0.0.1:${redis}\nnats: nats://127.0.0.1:${nats}\napi: { http: 0 }`;
  const { child, lines, said, http } = await run(path('alone.yaml', text));
  for (const each of ['Redis', 'NATS', 'link']) await said(each);
  const probes = await Promise.all(
    ['healthz', 'readyz', 'api/status'].map((route) => fetch(`http://${http}/${route}`)),
  );
  expect(probes.map(({ status }) => status)).toEqual([200, 503, 503]);
  expect(await probes[1].text()).toContain(`Redis at redis://127.0.0.1:${redis}`);
  expect(await baton(['status', '--grpc', peer])).toEqual(
    oneLine(1, new RegExp(`no MSC listens on 127.0.0.1:${peer}`)),
  );

  const complaints = lines().filter(({ level, msg }) => level !== 'info' && !msg.includes('HTTP request'));
  expect(
    [redis, nats, peer].map((port) => complaints.filter((line) => JSON.stringify(line).includes(`:${port}`)).length),
  ).toEqual([1, 1, 1]);
  expect(complaints).toHaveLength(3);
  expect(await child.stop('SIGTERM')).toBe(0);
  expect(child.output).not.toMatch(/hunter2|"stack"|\.m?js:\d+/);
});

test('an API beyond loopback without authentication is refused', async () => {
  const open = (name, more = '') => path(name, `${withLink()}api: { http: '192.0.2.1:8080'${more} }`);
  const [checked, started, flagged, ...allowed] = await Promise.all([
    baton(['check', '-c', open('open.yaml')]),
    baton(['run', '-c', path('open.yaml')]),
    baton(['run', '-c', path('closed.yaml', withLink()), '--grpc', '192.0.2.1:50051']),
    baton(['check', '-c', open('told.yaml', ', allowUnauthenticated: true')]),
    baton(['check', '-c', open('token.yaml', ', tokens: [{ token: abc }]')]),
  ]);
  expect([checked, started, flagged]).toEqual(
    ['HTTP', 'HTTP', 'gRPC'].map((api) =>
      oneLine(2, new RegExp(`${api} API would listen on 192.0.2.1.* without authentication`)),
    ),
  );
  expect(allowed.map(({ code }) => code)).toEqual([0, 0]);
});

test("init's file is valid, also with its commented keys, and replaces nothing unasked", async () => {
  const file = path('new.yaml');
  expect((await baton(['init', file])).code).toBe(0);
  const [again, printed, config] = await Promise.all([
    baton(['init', file]),
    baton(['init']),
    batonJson(['check', '-c', file]),
  ]);
  expect(again).toEqual(oneLine(1, /exists; --force/));
  expect([printed.stdout, config.msc.name]).toEqual([readFileSync(file, 'utf8'), 'msc-a']);
  const full = parseConfig(printed.stdout.replace(/^( *)# (?=\w+: )/gm, '$1'), { file, env: { BATON_TOKEN: 't' } });
  expect(full).toMatchObject({ timers: { T204: 10_000 }, api: { maskImsi: true, tokens: [{ token: 't' }] }, nats: {} });
});

test('a reload takes effect without a restart, and a bad one keeps the old configuration', async () => {
  const first = `${withLink()}api: { http: 0 }\nhandoverNumbers: [999000-999009]\n`;
  const second = `${first.replace('999009', '999049')}timers: { T204: 3s }\nneighbours:\n  - { name: n, number: "999010002", pointCode: 0.2.2, cells: [001-01-2-*], circuits: 1-7 }\n`;
  const file = path('live.yaml', first);
  const { child, lines, said, http } = await run(file);
  const get = (route) => fetch(`http://${http}/${route}`);
  const status = async () => (await get('api/status')).json();
  const save = (text) => renameSync(path('next.yaml', text), file);
  expect(await status()).toMatchObject({ numbersFree: 10, peers: [] });

  save(second);
  await said('reloaded');
  const reloaded = { numbersFree: 50, peers: [{ name: 'n' }], circuitGroups: [{ peer: 'n' }] };
  expect(await status()).toMatchObject(reloaded);

  for (const [text, cause] of [
    [first.replace('999009', 'oops'), /live.yaml:5: handoverNumbers/],
    [first.replace('0.1.1', '0.1.7'), /msc.pointCode cannot change without a restart/],
  ]) {
    save(text);
    child.signal('SIGHUP');
    await child.until('the refusal', () =>
      lines().some((line) => line.msg === 'kept the old configuration' && cause.test(line.cause)),
    );
    expect(await status()).toMatchObject(reloaded);
  }
  const metrics = await (await get('metrics')).text();
  expect(metrics).toMatch(/baton_config_reloads_total{outcome="refused"} [2-4]/);
  expect(metrics).toContain('baton_handover_attempts_total{kind="basic",neighbour="n"} 0');
});
