import { destination, pino, type Logger } from 'pino';
import type { Attributes, Level } from '../actor.ts';
import type { Clock } from '../service.ts';

const LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];
const WINDOW_MS = 5000;
const LINES_PER_WINDOW = 20;

interface Window {
  until: number;
  lines: number;
  cancel: (() => void) | undefined;
}

/** JSON lines. Beyond a few in a window, repeats of one text above `debug` become one line with a count. */
export class Logs {
  readonly #pino: Logger;
  readonly #clock: Clock;
  readonly #threshold: number;
  readonly #windows = new Map<string, Window & { readonly level: Level }>();

  constructor(clock: Clock, level: string, base: Attributes, write: ((line: string) => void) | undefined) {
    const known = LEVELS.indexOf(level.toLowerCase());
    this.#threshold = known < 0 ? LEVELS.indexOf('info') : known;
    this.#clock = clock;
    this.#pino = pino(
      {
        level: 'debug',
        base,
        formatters: { level: (name) => ({ level: name }) },
        timestamp: () => `,"time":"${new Date(clock.now()).toISOString()}"`,
      },
      write === undefined ? destination({ fd: 2, sync: true }) : { write },
    );
    if (known < 0) this.write('warn', `BATON_LOG is not one of ${LEVELS.join(', ')}; using info`);
  }

  enabled(level: Level): boolean {
    return LEVELS.indexOf(level) >= this.#threshold;
  }

  /** Whether a line is to be printed. If it is held back, it is counted. */
  admit(level: Level, text: string): boolean {
    if (!this.enabled(level)) return false;
    if (level === 'debug') return true;
    const now = this.#clock.now();
    let window = this.#windows.get(text);
    if (window === undefined || (window.until <= now && window.cancel === undefined)) {
      if (this.#windows.size >= 1000) this.flush(); // Someone's texts are not constant.
      this.#windows.set(text, (window = { level, until: now + WINDOW_MS, lines: 0, cancel: undefined }));
    }
    if (++window.lines <= LINES_PER_WINDOW) return true;
    window.cancel ??= this.#clock.after(window.until - now, () => this.#close(text));
    return false;
  }

  print(level: Level, text: string, fields: Attributes = {}): void {
    this.#pino[level](fields, text);
  }

  write(level: Level, text: string, fields?: Attributes): void {
    if (this.admit(level, text)) this.print(level, text, fields);
  }

  flush(): void {
    for (const text of this.#windows.keys()) this.#close(text);
  }

  #close(text: string): void {
    const { level, lines, cancel } = this.#windows.get(text)!;
    this.#windows.delete(text);
    cancel?.();
    if (lines > LINES_PER_WINDOW) this.print(level, text, { repeats: lines - LINES_PER_WINDOW });
  }
}
