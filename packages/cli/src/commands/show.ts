import { drawLadder } from '@baton/capture';
import { formatArea } from '@baton/contracts';
import type { ExplainedHandover, Inspection } from '@baton/contracts/grpc';
import { withFields } from '@baton/msc/json';
import { type Client, type ClientFlags, NotFound, withClient } from '../client.ts';
import { FAILING_MARK, print, printable, printJson, timeOf } from '../output.ts';

function unlessMissing(error: unknown): undefined {
  if (!(error instanceof NotFound)) throw error;
  return undefined;
}

/** Calls and handovers never share an id. Anything else finds its newest handover. */
async function find(client: Client, query: string): Promise<Inspection> {
  if (/^[1-9]\d*$/.test(query) && Number.isSafeInteger(Number(query))) {
    for (const method of ['getHandover', 'getCall'] as const) {
      const found = await client.ask(method, { id: Number(query) }).catch(unlessMissing);
      if (found) return found;
    }
  }
  const search = { query, outcome: '', neighbour: '', pageSize: 1, pageToken: '' };
  const [newest] = query.trim() ? (await client.ask('listHandovers', search)).handovers : [];
  if (!newest) throw new Error(`the history has no call or handover for ${JSON.stringify(query)}`);
  return client.ask('getHandover', { id: newest.id });
}

const facts = (entries: Record<string, string | number | undefined>): string =>
  Object.entries(entries)
    .flatMap(([name, value]) => (value ? `${name} ${value}` : []))
    .join(', ');

function summary({ handover, explanation }: ExplainedHandover): string[] {
  const { id, kind, call, imsi, from, startedAt, numbers, traceId } = handover!;
  return [
    `Handover ${id} (${kind}) at ${timeOf(startedAt)}`,
    `  ${explanation}`,
    `  ${facts({ call, IMSI: imsi, from: from && formatArea(from), number: numbers.join(' '), trace: traceId })}`,
  ];
}

export const show = (query: string, flags: ClientFlags): Promise<void> =>
  withClient(flags, async (client) => {
    const inspection = await find(client, query);
    if (flags.json) return printJson(withFields(inspection));
    const { call, handovers, arrows } = inspection;
    const now =
      call &&
      facts({
        state: call.state,
        role: call.role,
        'served by': call.serving,
        cell: call.cell && formatArea(call.cell),
      });
    const lines = [call ? `Call ${call.id}: ${now}` : 'The call has ended.', ...handovers.flatMap(summary)];
    const rows = arrows.map((arrow) => ({ ...arrow, mark: arrow.failed ? FAILING_MARK : undefined }));
    return print(
      `${lines.map(printable).join('\n')}\n\n${drawLadder({ rows }) || 'The history no longer holds its messages.'}`,
    );
  });
