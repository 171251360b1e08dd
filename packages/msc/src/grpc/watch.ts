import { type Edge, handoverJournal } from '@baton/contracts';
import type { LinkStatus, MscEvent, OperationsServer, WatchEventsRequest } from '@baton/contracts/grpc';
import { Metadata, type ServerWritableStream, status } from '@grpc/grpc-js';
import type { Inspector } from '../inspection/inspector.ts';

type Stream = ServerWritableStream<WatchEventsRequest, MscEvent>;

const MAX_WATCHERS = 32;
/** Events that may wait for one slow client. */
const MAX_BACKLOG = 1000;
const LINKS_EVERY_MS = 500;

/** Returns the function that ends it. */
function watch(edge: Edge, inspector: Inspector, stream: Stream): () => void {
  let missed = 0;
  const write = (at: number, body: MscEvent['body']): void => {
    if (stream.writableLength >= MAX_BACKLOG) missed++;
    else stream.write({ at, body });
  };
  stream.on('drain', () => {
    if (missed > 0) stream.write({ at: edge.clock.now(), body: { $case: 'missed', value: missed } });
    missed = 0;
  });

  let states: Map<string, string> | undefined;
  const keyOf = ({ name, replica }: LinkStatus): string => `${name}/${replica}`;
  const compareLinks = async (): Promise<void> => {
    const { links } = await inspector.listLinks();
    const changed = links.filter((link) => states && states.get(keyOf(link)) !== link.state);
    for (const value of changed) write(edge.clock.now(), { $case: 'link', value });
    states = new Map(links.map((link) => [keyOf(link), link.state]));
  };
  // While the store is away there is nothing to compare, and the replica's own logs say so.
  const poll = (): Promise<void> => compareLinks().catch(() => {});
  const timer = setInterval(() => void poll(), LINKS_EVERY_MS);

  const unfollow = edge.follow(handoverJournal, ({ at, entry }) =>
    write(at, { $case: 'handover', value: inspector.explain(entry) }),
  );
  void poll().then(() => stream.sendMetadata(new Metadata()));
  return () => {
    clearInterval(timer);
    unfollow();
  };
}

export function watchEvents(edge: Edge, inspector: Inspector): OperationsServer['watchEvents'] {
  let watchers = 0;
  return (stream) => {
    if (watchers >= MAX_WATCHERS) {
      stream.emit('error', {
        code: status.RESOURCE_EXHAUSTED,
        details: `a replica serves ${MAX_WATCHERS} watchers at most`,
      });
      return;
    }
    watchers++;
    const end = watch(edge, inspector, stream);
    stream.once('close', () => {
      watchers--;
      end();
    });
  };
}
