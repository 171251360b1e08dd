import type { Outlet } from '../address.ts';
import type { Backend, Host } from './backend.ts';
import { askRoute } from './routes.ts';

interface Question {
  resolve(answer: unknown): void;
  reject(error: Error): void;
  cancelTimeout(): void;
}

/** `Edge.ask`: one port for each outlet of answers, and a route of it for each question. */
export class Questions {
  readonly #host: Host;
  readonly #backend: Backend;
  readonly #outlets = new Set<string>();
  readonly #open = new Map<string, Question>();
  #count = 0;

  constructor(host: Host, backend: Backend) {
    this.#host = host;
    this.#backend = backend;
  }

  /** Gives up after the outlet's `ttlMs`. */
  ask<R>(replies: Outlet<R>, inject: (replyTo: string) => boolean): Promise<R> {
    return new Promise((resolve, reject) => {
      this.#listen(replies);
      const route = `${askRoute(this.#host.id)}/${++this.#count}`;
      if (!inject(route)) throw new Error('too many messages are waiting for the store');
      const cancelTimeout = this.#host.clock.after(replies.ttlMs, () =>
        this.#end(route)?.reject(new Error(`no answer on ${replies.name} within ${replies.ttlMs} ms`)),
      );
      this.#open.set(route, { resolve, reject, cancelTimeout });
    });
  }

  close(): void {
    for (const route of this.#open.keys()) this.#end(route)?.reject(new Error('the replica has stopped'));
  }

  #listen(outlet: Outlet<unknown>): void {
    if (this.#outlets.has(outlet.name)) return;
    this.#outlets.add(outlet.name);
    this.#backend
      .openPort({ outlet, name: 'answers', deliver: ({ route, message }) => this.#end(route)?.resolve(message) })
      .serve(new Map([[askRoute(this.#host.id), 0]]));
  }

  #end(route: string): Question | undefined {
    const question = this.#open.get(route);
    this.#open.delete(route);
    question?.cancelTimeout();
    return question;
  }
}
