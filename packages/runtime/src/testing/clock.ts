import { Agenda, type Scheduled } from '../engine/agenda.ts';
import type { Clock } from '../service.ts';

interface Task extends Scheduled {
  readonly run: () => void;
}

/** Resolves once every promise that can settle without I/O has done so. */
const settled = (): Promise<void> => new Promise((resolve) => queueMicrotask(() => process.nextTick(resolve)));

/** Time that moves only when told to. Tasks that fall due together run in the order in which they were set. */
export class VirtualClock implements Clock {
  readonly #agenda = new Agenda<Task>();
  #now: number;

  constructor(start = Date.UTC(2030, 0, 1)) {
    this.#now = start;
  }

  now(): number {
    return this.#now;
  }

  after(delayMs: number, run: () => void): () => void {
    const task = { run, due: 0, order: 0, slot: -1 };
    this.#agenda.schedule(task, this.#now + Math.max(0, delayMs));
    return () => this.#agenda.cancel(task);
  }

  /** Runs the tasks of the next `ms`. */
  advance(ms: number): void {
    const end = this.#now + ms;
    while (this.#runNext(end));
    this.#now = end;
  }

  /** As `advance`, and lets promises settle after each task: what replicas need. */
  async run(ms: number): Promise<void> {
    const end = this.#now + ms;
    do await settled();
    while (this.#runNext(end));
    this.#now = end;
  }

  /** Moves time on until the promise settles, or throws after `limitMs`. */
  async until<T>(promise: Promise<T>, limitMs = 60_000): Promise<T> {
    const end = this.#now + limitMs;
    let done = false;
    const finish = (): void => void (done = true);
    promise.then(finish, finish);
    do await settled();
    while (!done && this.#runNext(end));
    if (!done) throw new Error(`still waiting after ${limitMs} ms of virtual time`);
    return promise;
  }

  #runNext(end: number): boolean {
    const task = this.#agenda.first;
    if (task === undefined || task.due > end) return false;
    this.#agenda.cancel(task);
    this.#now = task.due;
    task.run();
    return true;
  }
}
