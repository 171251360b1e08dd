import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';

const root = join(import.meta.dirname, '../../..');
let seen;

// Emulation is slow, so there is one boot, and one file to load. The first use also fetches the guest's kernel.
beforeAll(async () => {
  const directory = mkdtempSync(join(tmpdir(), 'baton-sctp-'));
  const outfile = join(directory, 'in-guest.mjs');
  try {
    symlinkSync(join(root, 'services/gateway/node_modules'), join(directory, 'node_modules'));
    await build({
      entryPoints: [join(import.meta.dirname, 'in-guest.ts')],
      outfile,
      bundle: true,
      minify: true,
      format: 'esm',
      platform: 'node',
      external: ['koffi'],
      banner: { js: "import { createRequire as c } from 'node:module'; const require = c(import.meta.url);" },
    });
    const env = { ...process.env, IN_GUEST_TIMEOUT: '300' };
    const { stdout, stderr } = await promisify(execFile)('scripts/in-guest', [process.execPath, outfile], {
      cwd: root,
      env,
    });
    process.stderr.write(stderr);
    seen = JSON.parse(stdout);
  } finally {
    rmSync(directory, { recursive: true });
  }
}, 500_000);

const upTo = (count) => [...Array(count).keys()];

test('a listening SCTP link uses all its streams, and pushes back without loss', () => {
  expect(seen.server).toEqual({ pushedBack: true, inOrder: true, streams: 16 });
});

test('a busy SCTP port gives one clear line', () => {
  expect(seen.busyPort).toBe('link in cannot listen on 127.0.4.2:PORT: the address is already in use');
});

test('osmo-stp takes configured and registered routing contexts, and passes XUDT segments on', () => {
  expect(seen.segmented).toEqual({ peer: 'a', whole: true });
  expect(seen.faults).toBe(0);
});

test('with one path of a multi-homed association cut, nothing is lost or reordered', () => {
  expect(seen.acrossCut).toEqual(upTo(100));
  expect(seen.afterCut).toEqual({ states: 'active,active', byBackup: 0 });
});

test("after osmo-stp's DUNA and DAVA, and with the first STP killed, the second carries the traffic", () => {
  expect(seen.byBackup).toEqual(upTo(10));
});
