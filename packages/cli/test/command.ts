import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BATON } from '@baton/testkit/baton';
import { afterAll, expect } from 'vitest';

/** Runs the built command to its end. */
export function baton(args, { input = '' as string | Buffer, env = {} } = {}) {
  const options = { env: { ...process.env, BATON_LOG: 'info', ...env }, maxBuffer: 1 << 26, timeout: 60_000 };
  return new Promise((resolve) => {
    const child = execFile(BATON, args.map(String), options, (_, stdout, stderr) =>
      resolve({ code: child.exitCode, stdout, stderr }),
    );
    child.stdin.on('error', () => {}).end(input);
  });
}

export async function batonJson(args, options?) {
  const { code, stdout, stderr } = await baton([...args, '--json'], options);
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** What a failure leaves: one line, and no result. */
export const oneLine = (code, text) => ({
  code,
  stdout: '',
  stderr: expect.stringMatching(new RegExp(`^.*${text.source}.*\\n$`)),
});

/** A directory for this test file. The function gives a file's path, after writing the contents if there are any. */
export function scratch() {
  const directory = mkdtempSync(join(tmpdir(), 'baton-cli-'));
  afterAll(() => rmSync(directory, { recursive: true, force: true }));
  return (name, contents?) => {
    if (contents !== undefined) writeFileSync(join(directory, name), contents);
    return join(directory, name);
  };
}

/** Calls a method of a generated gRPC client. */
export const ask = (client, method, request = {}, ...more) =>
  new Promise((resolve, reject) =>
    client[method](request, ...more, (error, answer) => (error ? reject(error) : resolve(answer))),
  );
