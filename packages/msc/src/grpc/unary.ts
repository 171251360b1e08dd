import type { Edge } from '@baton/contracts';
import { type handleUnaryCall, status } from '@grpc/grpc-js';
import { NotFound } from '../errors.ts';

/** A refusal with a code of its own. */
export class Refusal extends Error {
  readonly code: status;

  constructor(code: status, message: string) {
    super(message);
    this.code = code;
  }
}

function codeOf(error: Error): status {
  if (error instanceof Refusal) return error.code;
  if (error instanceof NotFound) return status.NOT_FOUND;
  return error instanceof RangeError ? status.INVALID_ARGUMENT : status.UNAVAILABLE;
}

/** The edge, with all that is injected or asked through it in the caller's trace. */
function inTrace(edge: Edge, traceparent: string): Edge {
  const traced: Pick<Edge, 'inject' | 'ask'> = {
    inject: (to, key, message) => edge.inject(to, key, message, traceparent),
    ask: (to, key, replies, message) => edge.ask(to, key, replies, message, traceparent),
  };
  return new Proxy(edge, {
    get(_, name) {
      const value: unknown = Reflect.get(Object.hasOwn(traced, name) ? traced : edge, name);
      return typeof value === 'function' ? value.bind(edge) : value;
    },
  });
}

/** Makes handlers of unary calls from plain functions. */
export const unary =
  (edge: Edge) =>
  <Request, Response>(
    answer: (request: Request, edge: Edge) => Response | Promise<Response>,
  ): handleUnaryCall<Request, Response> =>
  ({ request, metadata }, done) => {
    const traceparent = metadata.get('traceparent')[0]?.toString();
    new Promise<Response>((resolve) => resolve(answer(request, traceparent ? inTrace(edge, traceparent) : edge))).then(
      (response) => done(null, response),
      (error: Error) => done({ code: codeOf(error), details: error.message }),
    );
  };
