import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { defineConfig, parseConfig } from '../src/index.ts';
import { example, HEAD, read } from './helpers.ts';

describe('normalising', () => {
  test('point codes, addresses, cells, ranges and durations become numbers and records', () => {
    expect(parseConfig(example('msc-a.yaml'))).toMatchObject({
      msc: { number: '999010001', pointCode: 9, plmn: '001-01', networkIndicator: 0 },
      links: [{ listen: [{ host: '127.0.0.1', port: 2905 }], connect: [], reaches: [10, 11] }, { listen: [] }],
      ran: [
        { bearer: 'cic', phase: 2, circuits: [{ first: 1, last: 31 }] },
        { rnc: { plmn: '001-01', lac: 400, rncId: 9 } },
      ],
      neighbours: [{ mapVersion: 3, cells: [{ plmn: '001-01', lac: 200 }], trunk: { pointCode: 18 } }],
      handoverNumbers: [{ first: '999018000', last: '999018099' }],
      timers: { T101: 6000, T5: 300_000 },
      handover: { onFailure: 'next-cell', directedRetry: { onReversion: 'assign' }, maxBearers: 7 },
      mediaAddress: { host: '127.0.0.1', ports: { first: 16000, last: 16999 } },
    });
  });

  test.each([
    ['7.255.7', 16383],
    ['1.0.0', 2048],
    ['0-23-1', 185],
    ['185', 185],
  ])('point code %s is %d (Q.708)', (typed, code) => {
    expect(parseConfig(HEAD.replace('0.2.2', typed)).msc.pointCode).toBe(code);
  });

  test('the national network indicator is 2 (Q.704 §14.2.2)', () => {
    expect(parseConfig(HEAD.replace('plmn', 'networkIndicator: National, plmn')).msc.networkIndicator).toBe(2);
  });

  test('unquoted digits keep their zeros, and 001-01 is not 001-001', () => {
    const config = read(`
anchor: { subscribers: [{ imsi: 001010000000001, msisdn: 0123, ki: 00000000000000000000000000001e10 }] }
ran: [{ name: b, type: bsc, pointCode: 1, cells: [001-01-1-1, 001-001-1-1] }]`);
    expect(config.anchor.subscribers).toEqual([
      {
        imsi: '001010000000001',
        msisdn: '0123',
        ki: '00000000000000000000000000001e10',
        opc: '0'.repeat(32),
        count: 1,
      },
    ]);
    expect(config.ran[0].cells.map((cell) => cell.plmn)).toEqual(['001-01', '001-001']);
  });

  test('a bare port is on loopback, and IPv6 loses its brackets', () => {
    expect(read(`api: { grpc: 50051, http: '[::1]:0' }`).api).toMatchObject({
      grpc: { host: '127.0.0.1', port: 50051 },
      http: { host: '::1', port: 0 },
    });
  });

  test('timer names and units are read in any case', () => {
    expect(read('timers: { t204: 1.5S, IDLECONNECTION: 2 m, T7: 20ms }').timers).toMatchObject({
      T204: 1500,
      idleConnection: 120_000,
      T7: 20,
    });
  });

  test('causes may be hexadecimal', () => {
    expect(read('causes: { bssmapToRanap: { 0x0C: 41 }, ranapToBssmap: { 17: 0x02 } }').causes).toEqual({
      bssmapToRanap: { 12: 41 },
      ranapToBssmap: { 17: 2 },
    });
  });

  test('a key with no value is left out, but a bare anchor turns call control on', () => {
    expect(read('ran:\nredis: ~\napi:\n  http: null\n')).toStrictEqual(read(''));
    expect(read('').anchor).toBeUndefined();
    expect(read('anchor:').anchor.subscribers).toEqual([]);
  });

  test('neighbours may have no circuits, or share a trunk through an alias', () => {
    const { neighbours } = read(`neighbours:
  - { name: a, number: 1, pointCode: 1 }
  - &b { name: b, number: 2, pointCode: 2, trunk: { pointCode: 9, circuits: '1-15, 17' } }
  - { <<: *b, name: c, number: 3, pointCode: 3 }`);
    const trunk = {
      pointCode: 9,
      circuits: [
        { first: 1, last: 15 },
        { first: 17, last: 17 },
      ],
    };
    expect(neighbours.map((each) => each.trunk)).toEqual([undefined, trunk, trunk]);
  });

  test('Redis and NATS URLs give up their credentials', () => {
    const config = read('redis: rediss://me:p%40ss@Db/2\nnats: nats://you:pw@one, tls://two:1');
    expect(config.redis).toMatchObject({
      url: 'rediss://db:6379/2',
      username: 'me',
      password: 'p@ss',
      tls: {},
      prefix: 'baton:m',
    });
    expect(config.nats).toEqual({ servers: ['nats://one:4222', 'tls://two:1'], user: 'you', password: 'pw', tls: {} });
    expect(read('nats: nats://t0ken@one').nats).toEqual({ servers: ['nats://one:4222'], token: 't0ken' });
  });

  test('Redis may be Sentinels or a cluster', () => {
    expect(read('redis: { sentinels: [a:1], name: main, tls: true }').redis).toMatchObject({
      sentinels: [{ host: 'a', port: 1 }],
      name: 'main',
      tls: {},
    });
    expect(read('redis: { cluster: [7000], tls: false, prefix: x }').redis).toStrictEqual({
      cluster: [{ host: '127.0.0.1', port: 7000 }],
      prefix: 'x',
      waitReplicas: 0,
    });
  });
});

describe('a file as people save it', () => {
  const clean = example('msc-b.yaml');
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.each([
    ['a byte-order mark', Buffer.from(`\uFEFF${clean}`)],
    ['UTF-16LE', utf16(`\uFEFF${clean}`)],
    ['UTF-16BE', utf16(`\uFEFF${clean}`).swap16()],
    ['UTF-16 without a mark', utf16(clean)],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['Latin-1 in a comment', Buffer.from(`# Zürich\n${clean}`, 'latin1')],
    ['no-break spaces', clean.replace(/^ +(- )?|(?<=:) /gm, (spaces) => spaces.replaceAll(' ', '\u00A0'))],
    ['no quotes', clean.replaceAll("'", '')],
    ['+ and spaces in numbers', clean.replace(/'?\b999(\d{3})(\d{3})'?/g, '+999 $1 $2')],
    ['upper-case values', clean.replace(/: (m3ua|tcp|bsc|rnc|aoip|10s)(?=\s)/g, (value) => value.toUpperCase())],
    ['JSON with tabs and bare numbers', JSON.stringify(parse(clean), null, '\t').replace('"999010002"', '999010002')],
  ])('%s gives the same result', (_, input) => {
    expect(input).not.toEqual(clean);
    expect(parseConfig(input)).toStrictEqual(parseConfig(clean));
  });

  test('a plain object gives the same result', () => {
    expect(defineConfig(parse(clean))).toStrictEqual(parseConfig(clean));
  });
});

describe('the environment', () => {
  test.each([
    ['${A}', 'x'],
    ['a${A}b${A}', 'axbx'],
    ['${A:-d}', 'x'],
    ['${UNSET:-d:1}', 'd:1'],
    ['${EMPTY:-d}', 'd'],
    ['${UNSET:-}', undefined],
    ['$${A}', '${A}'],
    ['pa$$word', 'pa$$word'],
    ['${YAML}', '}, #${A}: ['],
  ])('%s gives %s, also without quotes inside braces', (typed, value) => {
    const env = { A: 'x', EMPTY: '', YAML: '}, #${A}: [' };
    expect(read(`redis: { url: db, password: ${typed} } # \${UNSET}`, env).redis.password).toBe(value);
  });

  test('a secret keeps its case and spaces, but not the line end of the file that it came from', () => {
    expect(read('redis: { url: db, password: "${P}" }', { P: ' a B \n' }).redis.password).toBe(' a B ');
  });
});
