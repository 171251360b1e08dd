// baton as npm installs it outside the checkout, on the machine's own Node. By default from a tarball of what is
// built; with BATON_INSTALL_FROM=git, from a git URL and from `npm pack` in a fresh clone, which each build it anew.
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { Child } from '@baton/testkit/child';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const CHECKOUT = process.cwd();
const PATH = process.env.PATH.split(delimiter)
  .filter((directory) => !directory.startsWith(CHECKOUT))
  .join(delimiter);

async function run(cwd, program, ...args) {
  try {
    return (await promisify(execFile)(program, args, { cwd, env: { ...process.env, PATH, NODE_PATH: '' } })).stdout;
  } catch (error) {
    throw new Error(`${error.message}${error.stdout}`);
  }
}

async function pack(checkout, directory, ...flags) {
  const name = await run(checkout, 'npm', 'pack', '--silent', '--pack-destination', directory, ...flags);
  return join(directory, name.trim());
}

const FROM_BUILD = { 'a tarball': (directory) => pack(CHECKOUT, directory, '--ignore-scripts') };
const FROM_GIT = {
  'a git URL': () => `git+file://${CHECKOUT}`,
  async 'a tarball of a shallow clone'(directory) {
    await run(directory, 'git', 'clone', '--depth=1', `file://${CHECKOUT}`, 'clone');
    const tarball = await pack(join(directory, 'clone'), directory);
    rmSync(join(directory, 'clone'), { recursive: true });
    return tarball;
  },
};

describe.each(Object.entries(process.env.BATON_INSTALL_FROM === 'git' ? FROM_GIT : FROM_BUILD))(
  'installed from %s',
  (_, source) => {
    let home, baton;
    const installed = (path) => join(home, 'node_modules/baton', path);

    beforeAll(async () => {
      home = mkdtempSync(join(tmpdir(), 'baton-consumer-'));
      baton = join(home, 'node_modules/.bin/baton');
      writeFileSync(join(home, 'package.json'), '{ "private": true }');
      await run(home, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', await source(home));
    }, 600_000);
    afterAll(() => rmSync(home, { recursive: true, force: true }));

    test('baton demo hands a call over', async () => {
      expect(await run(tmpdir(), baton, 'demo')).toMatch(/prepareHandover[^]*sendEndSignal/);
      const { version } = JSON.parse(readFileSync(installed('package.json')));
      expect(await run(tmpdir(), baton, '--version')).toBe(`${version}\n`);
    });

    test('a program compiles against the exports, and calls an MSC with them', async ({ onTestFinished }) => {
      cpSync('test/consumer/consumer.mts', join(home, 'consumer.mts'));
      cpSync(installed('examples/call-control.ts'), join(home, 'call-control.mts'));
      const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--types', 'node'];
      await run(home, join(CHECKOUT, 'node_modules/.bin/tsc'), ...flags, 'consumer.mts', 'call-control.mts');

      const config = {
        msc: { name: 'packed', number: '999010001', pointCode: '0.1.1', plmn: '001-01' },
        links: [{ name: 'edge', transport: 'tcp', listen: 0 }],
        handoverNumbers: ['999019000-999019000'],
        api: { grpc: 0, http: 0 },
      };
      writeFileSync(join(home, 'msc.json'), JSON.stringify(config));
      const msc = new Child(baton, ['run', '--config', 'msc.json'], { cwd: home, env: { PATH, BATON_LOG: 'info' } });
      onTestFinished(() => msc.stop());
      const started = await msc.until('it to start', () => /^.*"msg":"started".*$/m.exec(msc.output)?.[0]);
      const { grpc, http } = JSON.parse(started);

      expect(JSON.parse(await run(home, 'node', 'consumer.mjs', grpc))).toEqual({
        bytes: '05000900',
        decoded: { type: 'ANM', cic: 5 },
        refused: true,
        msc: 'packed',
        numbers: ['999019000'],
        details: expect.stringContaining('attach'),
        proto: true,
      });
      expect((await fetch(`http://${http}/console.js`)).status).toBe(200);
    });

    test('it holds no path of the checkout', () => {
      const files = readdirSync(installed('dist'), { recursive: true, encoding: 'utf8' }).filter((name) =>
        /\.(mjs|ts|js)$/.test(name),
      );
      expect(files).toContain('baton.mjs');
      expect(
        files.filter((name) => readFileSync(installed(`dist/${name}`), 'utf8').includes(`${CHECKOUT}/packages`)),
      ).toEqual([]);
    });
  },
);
