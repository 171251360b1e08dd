// Imports point down. pnpm lets a package import only what it depends on, so the manifests are the import graph.
import { spawnSync } from 'node:child_process';
import { cpSync, globSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const SERVICES = ['gateway', 'map', 'interworking', 'orchestrator', 'vlr', 'bearer', 'anchor'];
/** A package may depend only on those of the layers before its own. */
const LAYERS = [
  ['octets', 'runtime', 'config'],
  ['asn1', 'contracts'],
  ['protocols'],
  ['access', 'capture', 'sdk', 'testkit'],
  SERVICES,
  ['msc'],
  ['lab'],
  ['cli'],
];
const layerOf = (name) => LAYERS.findIndex((layer) => layer.includes(name.replace('@baton/', '')));

const manifests = globSync('{packages,services}/*/package.json').map((file) => JSON.parse(readFileSync(file, 'utf8')));
const dependenciesOf = (name) =>
  Object.keys(manifests.find((each) => each.name === name).dependencies ?? {}).filter((each) =>
    each.startsWith('@baton/'),
  );

test.each(manifests.map(({ name }) => name))(
  '%s depends only on lower layers, and so no service on another',
  (name) => {
    expect(layerOf(name)).not.toBe(-1);
    expect(dependenciesOf(name).filter((each) => layerOf(each) >= layerOf(name))).toEqual([]);
  },
);

test('the orchestrator can reach no codec', () => {
  expect(dependenciesOf('@baton/orchestrator')).toEqual(['@baton/config', '@baton/contracts', '@baton/runtime']);
});

test("the linter refuses I/O and clocks in pure code, and a way round a package's exports", () => {
  const root = mkdtempSync(join(tmpdir(), 'baton-layers-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  cpSync('.oxlintrc.json', join(root, '.oxlintrc.json'));
  const files = {
    'packages/protocols/src/socket.ts': "export { connect } from 'node:net';",
    'services/map/src/clock.ts': 'export const now = Date.now();',
    'services/map/src/io/sideways.ts': "export { vlr } from '../../../vlr/src/index.ts';",
    'services/map/src/io/allowed.ts': "export { connect } from 'node:net';",
  };
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  const { stdout } = spawnSync('oxlint', ['-f', 'unix', '.'], { cwd: root, encoding: 'utf8' });
  expect(Object.keys(files).map((file) => stdout.includes(file))).toEqual([true, true, true, false]);
});
