import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ConfigError, defineConfig, maskConfig, parseConfig } from '../src/index.ts';
import { example, HEAD, problems, read, refusal } from './helpers.ts';

const bsc = (rest) => `ran: [{ name: b, type: bsc, pointCode: 1, ${rest} }]`;
const neighbour = (rest) => `neighbours: [{ name: n, number: 2, pointCode: 2, ${rest} }]`;

test('all problems come at once, in order, with file, line, key and what was expected', () => {
  const text = example('msc-b.yaml')
    .replace('pointCode: 0.2.2', 'pointCode: 0.256.2')
    .replace('transport: tcp', 'trasnport: tcp')
    .replace('001-01-100-*', '001-01-200-*')
    .replace('T204: 10s', 't204: 10');
  expect(problems(text)).toEqual([
    'f:5: msc.pointCode: expected a point code, as 3-8-3 (0.2.2) or a number up to 16383; found "0.256.2"',
    'f:11: links[0].trasnport: unknown key; did you mean "transport"?',
    'f:25: ran[0].cells[0]: cell 001-01-200-21 overlaps cell 001-01-200-* (neighbours[0].cells[0], line 35)',
    'f:25: ran[0].cells[1]: cell 001-01-200-22 overlaps cell 001-01-200-* (neighbours[0].cells[0], line 35)',
    'f:41: timers.T204: expected a duration in ms, s, m or h, such as 10s (1ms to 500h); found "10"',
  ]);
});

test.each([
  ['neighbors: []', 'neighbors: unknown key; did you mean "neighbours"?'],
  ['handover_numbers:', 'did you mean "handoverNumbers"?'],
  ['timers: { T2044: 1s }', 'did you mean "T204"?'],
  ['history: { colour: red }', 'history.colour: unknown key; expected one of size, maxAge'],
  ['__proto__: { a: b }', '__proto__: unknown key'],
  ['timers: { T204: 1s, t204: 2s }', 'timers.t204: unknown key'],
  ['history: { size: 1, size: 2 }', 'history.size: given twice'],
  ['ran: [{ name: b, type: bsc }]', 'ran[0].pointCode: missing; expected a point code'],
  ['ran: [{ name: b, type: rnc, pointCode: 1 }]', 'ran[0].rnc: missing'],
  [bsc('bearer: cic'), 'ran[0].circuits: missing'],
  [bsc('bearer: tdm'), 'expected cic or aoip; found "tdm"'],
  [bsc('circuits: 31-1'), 'expected a rising range'],
  [bsc('cells: [001-1-1-1]'), 'expected MCC-MNC-LAC-CI'],
  [bsc('cells: [001-01-65536-1]'), 'expected MCC-MNC-LAC-CI'],
  [neighbour('circuits: 1-4096'), 'CICs up to 4095'],
  [neighbour('circuits: 1, trunk: { pointCode: 9, circuits: 1 }'), 'either circuits or trunk'],
  ['handoverNumbers: [99-100]', 'of one length'],
  ['handoverNumbers: [9.99019E+08]', 'E.164'],
  ['api: { http: 300.0.0.1:80 }', 'expected HOST:PORT'],
  ['api: { clients: [{ commonName: c }] }', 'api.tls.clientCa'],
  ['anchor: { subscribers: [{ imsi: 999999, count: 2 }] }', 'count: expected a count'],
  ['causes: { ranapToBssmap: { 0: 1 } }', 'a cause from 1 to 512'],
  ['redis: http://db', 'expected a URL, redis://'],
  ['redis: { url: db, cluster: [1] }', 'exactly one of url, sentinels and cluster'],
  ['redis: { sentinels: [1] }', 'redis.name: missing'],
  ['redis: ${URL}', 'redis: the environment variable URL is not set'],
  ['api: { tokens: [{ token: ${T} }] }', 'the environment variable T is not set'],
  ['redis: ${URL:?}', 'expected ${NAME} or ${NAME:-default}'],
  ['\thistory: {}', 'not tabs'],
  ['---\na: b', 'one document'],
  // Overlaps
  [bsc('circuits: [1-31, 31-40]'), 'CIC range 31-40 overlaps CIC range 1-31 (ran[0].circuits[0], line 3)'],
  [bsc('cells: [001-01-1-1, 001-01-1-1]'), 'cell 001-01-1-1 is a duplicate'],
  [neighbour('rncs: [001-01-1-1, 001-01-1-1]'), 'RNC 001-01-1-1 is a duplicate'],
  [
    neighbour('trunk: { pointCode: 18, circuits: 1 }'),
    'trunk.pointCode: point code 0.2.2 is a duplicate (msc.pointCode, line 1)',
  ],
  [
    'neighbours: [{ name: n, number: +999 010 002, pointCode: 2 }]',
    'MSC number 999010002 is a duplicate (msc.number, line 1)',
  ],
  ['ran: [{ name: X, type: bsc, pointCode: 1 }, { name: x, type: bsc, pointCode: 2 }]', 'name x overlaps name X'],
  ['handoverNumbers: [100-199, 150]', 'number 150 overlaps number range 100-199'],
  [
    'anchor: { subscribers: [{ imsi: 001010, count: 5 }, { imsi: 001014 }] }',
    'IMSI 001014 overlaps IMSI range 001010-001014',
  ],
  [
    'anchor: { testNumber: 5, subscribers: [{ imsi: 001010, msisdn: 5 }] }',
    'number 5 is a duplicate (anchor.testNumber',
  ],
  ['api: { http: 2905 }', 'tcp address 127.0.0.1:2905 is a duplicate (links[0].listen[0], line 2)'],
])('%j is refused', (line, expected) => {
  const found = problems(HEAD + line);
  expect(found).toEqual([expect.stringContaining(expected)]);
  expect(found[0]).toMatch(/^f:3: /);
});

test('a link needs listen or connect, and IPA needs TCP', () => {
  expect(problems(HEAD.replace(', listen: 2905', ''))).toEqual(['f:2: links[0]: expected either listen or connect']);
  expect(problems(HEAD.replace('listen', 'connect: 1, listen'))[0]).toContain('not both');
  expect(problems(HEAD.replace('tcp', 'sctp, protocol: ipa'))[0]).toContain('expected tcp');
});

test('a radio network must be reached by a link, but a neighbour may lie behind an STP', () => {
  const head = HEAD.replace('listen', 'reaches: [7], listen');
  expect(problems(head + bsc(''))).toEqual([expect.stringContaining('f:3: ran[0].pointCode: no link reaches 0.0.1')]);
  expect(parseConfig(head + neighbour('')).neighbours).toHaveLength(1);
});

test('a plain object gets the same checks', () => {
  expect(refusal(() => defineConfig({ msc: { name: 'm', number: '1', pointCode: 1 }, links: [] }))).toEqual([
    'configuration: msc.plmn: missing; expected MCC-MNC, such as 001-01',
  ]);
});

test('a tab or a Markdown fence is named as the cause', () => {
  const text = example('minimal.yaml');
  expect(problems(text.replace('  plmn', '\tplmn'))).toEqual([expect.stringMatching(/^f:6: .*not tabs/)]);
  expect(problems(`\`\`\`yaml\n${text}\`\`\`\n`)[0]).toMatch(/^f:1: .*Markdown fence/);
});

test('an empty file names the keys that it needs', () => {
  expect(problems('# nothing\n')).toEqual([
    expect.stringMatching(/^f:1: msc: missing/),
    expect.stringMatching(/^f:1: links: missing/),
  ]);
});

describe('limits', () => {
  const laughs = Array.from({ length: 20 }, (_, i) => `a${i + 1}: &a${i + 1} [${`*a${i},`.repeat(9)}]`).join('\n');
  test.each([
    ['size', '#'.repeat(5 << 20), 'at most 4 MiB'],
    ['nested aliases', `a0: &a0 [x]\n${laughs}`, 'aliases that expand at most'],
    ['many aliases', `a: &a x\nb: [${'*a,'.repeat(1001)}]`, 'at most 1000 aliases'],
    ['an alias that holds itself', 'a: &a [*a, *a]', 'no loop'],
    ['depth', `a: ${'['.repeat(5000)}${']'.repeat(5000)}`, 'levels of nesting'],
    ['a binary file', Buffer.from([0x7f, 0x45, 0, 0]), 'not text'],
    [
      'a value in another encoding',
      Buffer.from(`${HEAD}redis: { url: db, password: süß }`, 'latin1'),
      'expected UTF-8',
    ],
  ])('%s', (_, input, expected) => {
    expect(problems(input)).toEqual([expect.stringContaining(expected)]);
  });

  test('a damaged file loads or gives a ConfigError', async () => {
    const clean = example('msc-a.yaml');
    const edit = fc.tuple(
      fc.nat(clean.length),
      fc.nat(8),
      fc.constantFrom('', '<<: ', '${', '? ', ...'\n\t :-,[]{}*&!|"\'#%0x'.split('')),
    );
    const loads = (edits) => {
      try {
        parseConfig(edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), clean));
        return true;
      } catch (error) {
        return error instanceof ConfigError && error.problems.length > 0;
      }
    };
    await fc.assert(fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), loads), { seed: 309, numRuns: 200 });
  });
});

describe('secrets', () => {
  test.each([
    'anchor: { subscribers: [{ imsi: 001010, ki: hunter }] }',
    'anchor: { subscribers: [{ imsi: 001010, ki:hunter }] }',
    'anchor: { subscribers: [{ imsi: 001010, ki hunter }] }',
    'anchor: { subscribers: [{ imsi: hunter }] }',
    'redis: redis://u:hunter@db:port',
    'redis: redis://db?password=hunter',
    'redis: { url: db, password: a,hunter }',
    'redis: { url: db, pasword: hunter }',
    'redis: { url: db, password: *hunter }',
    'redis: { url: db, password: !hunter }',
    'redis: { url: db, password: &hunter }',
    'redis: { url: db, password: "hunter }',
    'redis:\n  password: |hunter',
    'api: { tokens: [hunter] }',
    'api: { tokens: [{ token: hunter }, { token: hunter }] }',
    'api: { http: redis://u:hunter@db }',
    'api: { http: ${SECRET} }',
    'links2: ${SECRET}',
  ])('the error for %j does not repeat one', (line) => {
    expect(problems(HEAD + line, { SECRET: 'hunter' }).join()).not.toContain('hunter');
  });

  test('maskConfig hides keys, passwords and tokens, also those of URLs, and nothing else', () => {
    const key = 'ab'.repeat(16);
    const config = read(`anchor: { subscribers: [{ imsi: 001010, ki: ${key}, opc: ${key} }] }
redis: redis://u:hunter@db
nats: [nats://hunter@one, nats://hunter@two]
api: { tokens: [{ token: hunter, rights: operate }] }`);
    const masked = maskConfig(config);
    expect(JSON.stringify(masked)).toBe(JSON.stringify(config).replaceAll(key, '***').replaceAll('"hunter"', '"***"'));
    expect(JSON.stringify(masked)).not.toContain('hunter');
    expect(config.redis.password).toBe('hunter');
  });
});
