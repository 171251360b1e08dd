// The commands that print one of an MSC's lists.
import { type Area, formatArea } from '@baton/contracts';
import { type Client, type ClientFlags, withClient } from '../client.ts';
import { type Cell, complain, print, printJson, table, timeOf } from '../output.ts';

interface Flags extends ClientFlags {
  limit: number;
}

interface Page {
  pageSize: number;
  pageToken: string;
}

const PAGE_SIZE = 1000;

const area = (value: Area | undefined): Cell => value && formatArea(value);

/** `fetch` gives a page, whose entries are under `name`. */
function list<Name extends string, Entry>(
  flags: Flags,
  name: Name,
  fetch: (client: Client, page: Page) => Promise<Record<Name, Entry[]> & { nextPageToken: string }>,
  columns: NoInfer<Record<string, (entry: Entry) => Cell>>,
): Promise<void> {
  return withClient(flags, async (client) => {
    const entries: Entry[] = [];
    let pageToken = '';
    do {
      const page = await fetch(client, { pageSize: Math.min(PAGE_SIZE, flags.limit - entries.length), pageToken });
      entries.push(...page[name]);
      pageToken = page.nextPageToken;
    } while (pageToken && entries.length < flags.limit);
    if (flags.json) await printJson(entries);
    else if (entries.length === 0) await print(`no ${name}`);
    else
      await print(
        table(
          Object.keys(columns),
          entries.map((entry) => Object.values(columns).map((cell) => cell(entry))),
        ),
      );
    if (pageToken) complain(`there are more than these ${flags.limit}; raise --limit to see them`);
  });
}

export const calls = (query: string, flags: Flags): Promise<void> =>
  list(flags, 'calls', (client, page) => client.ask('listCalls', { ...page, query }), {
    CALL: (call) => call.id,
    STARTED: (call) => timeOf(call.startedAt),
    IMSI: (call) => call.imsi,
    ROLE: (call) => call.role,
    STATE: (call) => (call.handoverStep ? `handover: ${call.handoverStep}` : call.state),
    SERVING: (call) => call.serving,
    CELL: (call) => area(call.cell),
    HANDOVERS: (call) => call.handovers,
  });

export function handovers(query: string, flags: Flags & { outcome?: string; neighbour?: string }): Promise<void> {
  const { outcome = '', neighbour = '' } = flags;
  return list(
    flags,
    'handovers',
    (client, page) => client.ask('listHandovers', { ...page, query, outcome, neighbour }),
    {
      HANDOVER: (handover) => handover.id,
      STARTED: (handover) => timeOf(handover.startedAt),
      IMSI: (handover) => handover.imsi,
      KIND: (handover) => handover.kind,
      NEIGHBOUR: (handover) => handover.neighbour,
      TARGET: (handover) => area(handover.to),
      OUTCOME: (handover) => (handover.failure ? `failed: ${handover.failure.reason}` : handover.outcome),
    },
  );
}

export const circuits = (peer: string, flags: Flags): Promise<void> =>
  list(flags, 'circuits', (client, page) => client.ask('listCircuits', { ...page, peer }), {
    CIC: (circuit) => circuit.cic,
    STATE: (circuit) => circuit.state,
    CALL: (circuit) => circuit.call,
    BLOCKED: (circuit) =>
      [circuit.locallyBlocked && 'locally', circuit.remotelyBlocked && 'remotely'].filter(Boolean).join(', ') ||
      undefined,
  });

export const numbers = (flags: Flags): Promise<void> =>
  list(flags, 'numbers', (client, page) => client.ask('listNumbers', page), {
    NUMBER: (number) => number.digits,
    CALL: (number) => number.call,
    NEIGHBOUR: (number) => number.neighbour,
    REQUEST: (number) => number.requestId,
  });

export const visitors = (query: string, flags: Flags): Promise<void> =>
  list(flags, 'visitors', (client, page) => client.ask('listVisitors', { ...page, query }), {
    IMSI: (visitor) => visitor.imsi,
    MSISDN: (visitor) => visitor.msisdn,
    STATUS: (visitor) => visitor.status,
    AREA: (visitor) => visitor.locationArea,
    CALL: (visitor) => visitor.call,
    TRACED: (visitor) => (visitor.traced ? 'yes' : 'no'),
  });
