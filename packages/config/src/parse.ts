import {
  type Document,
  type ErrorCode,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type Scalar,
} from 'yaml';
import { type Environment, expand, hasReference, shieldReferences } from './environment.ts';
import { ConfigError, type ConfigProblem, type Finding, type Path } from './errors.ts';
import type { Config } from './schema.ts';
import { fold } from './suggest.ts';
import { decodeText } from './text.ts';
import { validate } from './validate.ts';
import { isMapping } from './values.ts';

export interface ParseOptions {
  /** The name that errors give. */
  file?: string;
  /** Where `${NAME}` is looked up. Empty by default. */
  env?: Environment;
}

const MOST_ALIASES = 1000;
const MOST_DEPTH = 32;
const QUOTES = 'put the value in quotes if it starts with or holds one of : # , [ ] { } * & ! | > % @';

// The library's own messages repeat the text, which may be a secret.
const SYNTAX: Partial<Record<ErrorCode, string>> = {
  TAB_AS_INDENT: 'expected spaces for indentation, not tabs',
  BAD_INDENT: 'expected the indentation of the entries beside it, and every [ or { closed',
  BLOCK_AS_IMPLICIT_KEY: 'expected one "key: value" a line, indented like the keys beside it',
  MULTILINE_IMPLICIT_KEY: 'expected "key: value", with a space after the colon',
  MISSING_CHAR: 'expected a closing quote or bracket, a comma, a "-", or a colon and a space',
  BAD_DQ_ESCAPE: 'expected a known escape after the backslash; single quotes keep backslashes',
  MULTIPLE_DOCS: 'expected one document, since one file describes one MSC',
  RESOURCE_EXHAUSTION: `expected at most ${MOST_DEPTH} levels of nesting`,
};

function syntaxMessage(code: ErrorCode, text: string, offset: number): string {
  // These two confuse the parser into other complaints, some of them on the line before.
  const lineStart = text.lastIndexOf('\n', offset - 1) + 1;
  if (text.startsWith('```', lineStart)) return 'expected no Markdown fence (```)';
  const tabbed = /^(?:.*\n)? *\t/.test(text.slice(lineStart, lineStart + 400)) && code.includes('IMPLICIT_KEY');
  return SYNTAX[tabbed ? 'TAB_AS_INDENT' : code] ?? `expected a key, a value or a list entry; ${QUOTES}`;
}

/** Expands and tidies the scalars of a document in place, and notes what cannot be read. */
class Reading {
  readonly findings: Finding[] = [];
  readonly syntax: [offset: number, message: string][] = [];
  readonly expanded = new Set<unknown>();
  readonly #anchors = new Set<string>();
  readonly #env: Environment;
  #aliases = 0;

  constructor(env: Environment) {
    this.#env = env;
  }

  visit(node: unknown, path: Path): void {
    if (!isNode(node)) return;
    const fault = (message: string, at = node): number => this.syntax.push([at.range?.[0] ?? 0, message]);
    if (node.anchor) this.#anchors.add(node.anchor);
    if (path.length > MOST_DEPTH) fault(SYNTAX.RESOURCE_EXHAUSTION!);
    else if (isAlias(node)) {
      if (!this.#anchors.has(node.source)) fault(`expected an anchor for this alias; ${QUOTES}`);
      if (++this.#aliases === MOST_ALIASES + 1) fault(`expected at most ${MOST_ALIASES} aliases`);
    } else if (isScalar(node)) this.#scalar(node, path);
    else if (isSeq(node)) node.items.forEach((item, i) => this.visit(item, [...path, i]));
    else if (isMap(node)) {
      const seen = new Set<string>();
      for (const { key, value } of node.items) {
        const name = isScalar(key) ? (key.source ?? '') : '';
        if (name === '') fault(`expected a word as the key; ${QUOTES}`, isNode(key) ? key : node);
        if (seen.has(name))
          this.findings.push({ path: [...path, name], message: 'given twice; expected each key once' });
        seen.add(name);
        this.visit(value, [...path, name]);
      }
    }
  }

  #scalar(node: Scalar, path: Path): void {
    const typed = String(node.value);
    const report = (message: string): void => {
      this.findings.push({ path, message });
      this.expanded.add(node);
    };
    if (hasReference(typed)) this.expanded.add(node);
    if (typed.includes('\uFFFD')) report('holds a character of another encoding; expected UTF-8 or UTF-16');
    if (node.anchor && typed === '') report(`expected a value after the anchor; ${QUOTES}`);
    const text = expand(typed, this.#env, report);
    const isNull = node.type === 'PLAIN' && /^(~|null)$/i.test(typed);
    node.value = isNull || text === '' ? null : text;
  }
}

/** The node at `path`, or the nearest above it, and the offset of its key. */
function find(document: Document, path: Path): { node: unknown; offset: number } {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const step of path) {
    if (isAlias(node)) node = node.resolve(document);
    let marker: unknown;
    if (isSeq(node) && typeof step === 'number') marker = node = node.items[step];
    else if (isMap(node) && typeof step === 'string') {
      const pair =
        node.items.findLast(({ key }) => isScalar(key) && key.source === step) ??
        node.items.find(({ key }) => path[0] === 'timers' && fold(String(key)) === fold(step));
      [marker, node] = [pair?.key, pair?.value];
    }
    if (isNode(marker)) offset = marker.range?.[0] ?? offset;
  }
  return { node: isAlias(node) ? node.resolve(document) : node, offset };
}

/** A key with no value counts as left out. */
function blanksLeftOut(value: unknown, depth = 0): unknown {
  // An alias can hold itself.
  if (depth > MOST_DEPTH) throw new RangeError('too deep');
  if (Array.isArray(value)) return value.map((item) => blanksLeftOut(item, depth + 1));
  if (!isMapping(value)) return value ?? undefined;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, blanksLeftOut(item, depth + 1)]));
}

function toPlain(document: Document, file: string): unknown {
  try {
    const value = blanksLeftOut(document.toJS({ maxAliasCount: MOST_ALIASES })) ?? {};
    // This section switches a service on by being there, and has no required key.
    if (isMapping(value) && 'anchor' in value) value.anchor ??= {};
    return value;
  } catch {
    const message = `expected aliases that expand at most ${MOST_ALIASES} times, hold no loop, and merge only mappings`;
    throw new ConfigError(file, [{ key: '', message }]);
  }
}

/** Reads YAML or JSON. Throws a `ConfigError` with every problem, or with the first of broken syntax. */
export function parseConfig(
  input: Uint8Array | string,
  { file = 'configuration', env = {} }: ParseOptions = {},
): Config {
  const text = shieldReferences(decodeText(input, file));
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line || 1;
  // The failsafe schema reads every scalar as text, so 001010000000001 and 0.2.2 arrive as typed.
  const document = parseDocument(text, {
    schema: 'failsafe',
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    lineCounter,
  });
  const reading = new Reading(env);
  // What the parser says after its first complaint mostly follows from that one.
  const [first] = [...document.errors, ...document.warnings].sort((a, b) => a.pos[0] - b.pos[0]);
  if (first) reading.syntax.push([first.pos[0], syntaxMessage(first.code, text, first.pos[0])]);
  else reading.visit(document.contents, []);
  if (reading.syntax.length > 0) {
    const problems = new Map<number, ConfigProblem>();
    for (const [offset, message] of reading.syntax) {
      const line = lineAt(offset);
      if (!problems.has(line)) problems.set(line, { line, key: '', message: `not valid YAML or JSON; ${message}` });
    }
    throw new ConfigError(file, [...problems.values()]);
  }
  return validate({
    file,
    value: toPlain(document, file),
    findings: reading.findings,
    lineOf: (path) => lineAt(find(document, path).offset),
    isFromEnvironment: (path) => reading.expanded.has(find(document, path).node),
  });
}
