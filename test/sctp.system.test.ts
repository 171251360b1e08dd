import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');
/** To run only some of guest/main.ts. */
const scenarios = process.env.GUEST_SCENARIOS?.split(',') ?? [];
let seen;

// Emulation is slow, so there is one boot, and one file to load. The first use also fetches the guest's kernel.
beforeAll(async () => {
  const directory = mkdtempSync(join(tmpdir(), 'baton-sctp-'));
  const outfile = join(directory, 'main.mjs');
  try {
    symlinkSync(join(root, 'services/gateway/node_modules'), join(directory, 'node_modules'));
    await build({
      entryPoints: [join(import.meta.dirname, 'guest/main.ts')],
      outfile,
      bundle: true,
      minify: true,
      format: 'esm',
      platform: 'node',
      external: ['koffi'],
      // The testkit finds infra/ from its own place.
      define: { 'import.meta.url': JSON.stringify(pathToFileURL(join(root, 'packages/testkit/src/osmocom.ts'))) },
      banner: { js: "import { createRequire as c } from 'node:module'; const require = c(import.meta.url);" },
    });
    const env = { ...process.env, IN_GUEST_TIMEOUT: '450' };
    const { stdout, stderr } = await promisify(execFile)(
      'scripts/in-guest',
      [process.execPath, outfile, ...scenarios],
      { cwd: root, env },
    );
    process.stderr.write(stderr);
    seen = JSON.parse(stdout);
  } finally {
    rmSync(directory, { recursive: true });
  }
}, 600_000);

const upTo = (count) => [...Array(count).keys()];

test('a listening SCTP link uses all its streams, and pushes back without loss', () => {
  expect(seen.server).toEqual({ pushedBack: true, inOrder: true, streams: 16 });
});

test('a busy SCTP port gives one clear line', () => {
  expect(seen.busyPort).toBe('link in cannot listen on 127.0.4.2:PORT: the address is already in use');
});

test('with one path of a multi-homed association cut, nothing is lost or reordered', () => {
  expect(seen.acrossCut).toEqual([upTo(100), upTo(100)]);
  expect(seen.afterCut).toEqual({ retransmitted: true, byBackup: 0 });
});

test("after osmo-stp's DUNA and DAVA, and with the first STP killed, the second carries the traffic", () => {
  expect(seen.troubles).toEqual([]);
  expect(seen.byBackup).toEqual([upTo(10), upTo(10)]);
});

test('two replicas share the load of one application server at osmo-stp, which deals them the segments in turn', () => {
  expect(seen.loadshare).toMatchObject({ whole: true, afterStop: true });
  expect(seen.loadshare.segments.toSorted((a, b) => a - b)).toEqual([2, 3]);
});

test('a replica that osmo-stp has overridden takes the traffic back when the other leaves', () => {
  expect(seen.override).toEqual({ whole: true, segments: [0, 5], afterStop: true });
});

test('two batons hand a call over and back through osmo-stp, between osmo-bsc on AoIP, with speech', () => {
  expect(seen.tour).toEqual({ echoes: ['home', 'abroad', 'home'], completed: [1, 1] });
});

test('a handover completes though a path is cut while the mobile is between cells', () => {
  expect(seen.tourAcrossCut).toEqual({
    echoes: ['home', 'abroad'],
    completed: [2, 1],
    retransmitted: true,
    closed: false,
  });
});

test('with one of two STPs killed no established call drops, and a handback follows', () => {
  expect(seen.otherCall).toBe('home');
  expect(seen.tourAfterKill).toEqual({ echoes: ['abroad', 'home'], completed: [2, 2] });
  expect(seen.troublesOfCalls).toEqual({ failures: 0, resets: 0 });
});
