import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ConfigError, parseConfig } from '../src/index.ts';

export const examples = fileURLToPath(new URL('../../../examples/', import.meta.url));
export const example = (name) => readFileSync(examples + name, 'utf8');

/** Lines 1 and 2 of a file. */
export const HEAD = `msc: { name: m, number: 999010002, pointCode: 0.2.2, plmn: 001-01 }
links: [{ name: edge, transport: tcp, listen: 2905 }]
`;

export const read = (rest, env = {}) => parseConfig(HEAD + rest, { env });

/** The lines of the error that `action` must throw. */
export function refusal(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof ConfigError) return error.message.split('\n');
    throw error;
  }
  throw new Error('the configuration was accepted');
}

export const problems = (input, env = {}) => refusal(() => parseConfig(input, { file: 'f', env }));
