import { type ChildProcess, spawn } from 'node:child_process';
import { type Condition, until } from './until.ts';

const KEPT_OUTPUT = 1 << 20;

// The kernel then ends the program with this process, even when a test's worker is killed outright.
const TIED_TO_PARENT = ['--pdeathsig', 'KILL'];

/** A program that a test started. It ends with `stop`, or at the latest when this process exits. */
export class Child {
  /** The last megabyte of stdout and stderr, interleaved. */
  output = '';
  running = true;
  /** Resolves with the exit code, or with null if a signal ended the program. */
  readonly exited: Promise<number | null>;
  readonly #program: string;
  readonly #process: ChildProcess;

  /** `env` adds to this process's environment. */
  constructor(program: string, args: readonly string[], options: { cwd?: string; env?: NodeJS.ProcessEnv } = {}) {
    const env = { ...process.env, ...options.env };
    const child = spawn('setpriv', [...TIED_TO_PARENT, program, ...args], {
      cwd: options.cwd,
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const keep = (text: string): void => {
      this.output += text;
      if (this.output.length > 2 * KEPT_OUTPUT) this.output = this.output.slice(-KEPT_OUTPUT);
    };
    child.stdout.setEncoding('utf8').on('data', keep);
    child.stderr.setEncoding('utf8').on('data', keep);
    child.on('error', (error) => keep(`${error.message}\n`));
    this.#program = program;
    this.#process = child;
    this.exited = new Promise((resolve) => {
      child.on('close', (code) => {
        this.running = false;
        resolve(code);
      });
    });
  }

  get pid(): number | undefined {
    return this.#process.pid;
  }

  signal(signal: NodeJS.Signals): void {
    this.#process.kill(signal);
  }

  stop(signal: NodeJS.Signals = 'SIGKILL'): Promise<number | null> {
    this.signal(signal);
    return this.exited;
  }

  /** Like `until`, but fails at once if the program exits, and quotes the end of its output. */
  async until<T>(what: string, test: Condition<T>, timeoutMs?: number): Promise<T> {
    const check: Condition<T> = async () => {
      const result = await test();
      if (!result && !this.running) throw new Error(`it exited while we waited for ${what}`);
      return result;
    };
    try {
      return await until<T>(what, check, timeoutMs);
    } catch (cause) {
      throw new Error(`${this.#program}: ${(cause as Error).message}\n${this.output.slice(-2000)}`, { cause });
    }
  }
}
