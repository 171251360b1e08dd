import type { MscEvent } from '@baton/contracts/grpc';
import { type ServiceError, status } from '@grpc/grpc-js';
import { type ClientFlags, withClient } from '../client.ts';
import { complain, print, printable, printJson, timeOf } from '../output.ts';

function lineOf(body: NonNullable<MscEvent['body']>): string {
  switch (body.$case) {
    case 'handover': {
      const { id, imsi = '-' } = body.value.handover!;
      return `handover ${id}  ${imsi}  ${body.value.explanation}`;
    }
    case 'link': {
      const { name, state, problem } = body.value;
      return `link ${name} is ${state}${problem ? `: ${problem}` : ''}`;
    }
    case 'missed':
      return `${body.value} events were missed`;
  }
}

export const watch = (flags: ClientFlags): Promise<void> =>
  withClient(flags, async (client) => {
    const stream = client.stub.watchEvents({}, client.metadata);
    let interrupted = false;
    for (const signal of ['SIGINT', 'SIGTERM']) {
      process.once(signal, () => {
        interrupted = true;
        stream.cancel();
      });
    }
    stream.once('metadata', () => complain('watching handovers and links until interrupted'));
    try {
      for await (const { at, body } of stream as AsyncIterable<MscEvent>) {
        if (body)
          await (flags.json
            ? printJson({ at, [body.$case]: body.value })
            : print(printable(`${timeOf(at)}  ${lineOf(body)}`)));
      }
    } catch (error) {
      if (interrupted) return;
      const failure = error as ServiceError;
      throw failure.code === status.CANCELLED ? new Error('the replica has stopped') : client.explain(failure);
    }
  });
