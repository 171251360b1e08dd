import { LAYERS } from '@baton/protocols/nested';
import { vectors } from '@baton/testkit/vectors';
import { expect, test } from 'vitest';
import { baton, oneLine } from './command.ts';

const linesOf = (text) => text.trimEnd().split('\n');

// The third-party vectors join in where they are present. They need not be canonical.
test.concurrent.each(LAYERS)(
  'every %s vector decodes through the command, and canonical ones encode back',
  async (layer) => {
    const own = [...vectors('generated', layer), ...vectors('osmo-bsc', layer)];
    const all = [...own, ...vectors('public', layer)];
    const decoded = await baton(['decode', '--layer', layer, '--json', '-'], {
      input: all.map(({ hex }) => hex).join('\r\n'),
    });
    expect([decoded.code, linesOf(decoded.stdout).length]).toEqual([0, all.length]);
    const encoded = await baton(['encode', '--layer', layer], { input: decoded.stdout });
    expect([encoded.code, encoded.stderr]).toEqual([0, '']);
    const changed = own.filter(({ hex }, i) => linesOf(encoded.stdout)[i] !== hex);
    expect(changed).toEqual(own.filter(({ note }) => note?.includes('not canonical')));
  },
);

test.concurrent('hex is taken as people paste it, and a bad line fails alone', async () => {
  const forms = [
    '000420040109',
    '00 04 20 04 01 09',
    '00:04:20:04:01:09',
    '0x000420040109',
    '0x0, 0x4, 0X20, 0x04, 0x01, 0x09',
    '\uFEFF0004 2004\u00A00109\t',
  ];
  const { code, stdout } = await baton(['decode', '-l', 'bssap', '--json', '-'], {
    input: [...forms, '00042004010B', '0004zz', '00042', '0004'].join('\n'),
  });
  expect(linesOf(stdout).map((line) => JSON.parse(line))).toEqual([
    ...forms.map(() => ({ type: 'clearCommand', cause: 9 })),
    { type: 'clearCommand', cause: 11 },
    { error: 'not hex: "z" at offset 2' },
    { error: 'not hex: half an octet at offset 2' },
    { error: expect.stringMatching(/offset \d/) },
  ]);
  expect(code).toBe(1);
  expect((await baton(['decode', '-l', 'bssap', '00', '04', '20', '04', '01', '09'])).stdout).toBe(
    'type: clearCommand\ncause: 9\n',
  );
});

test.concurrent('encode names the field that is wrong', async () => {
  expect(await baton(['encode', '-l', 'bssap'], { input: '{"type":"clearCommand","cause":"x"}' })).toEqual(
    oneLine(1, /message 1: .*cause/),
  );
});
