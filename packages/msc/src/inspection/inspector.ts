// All that operators may look at, for gRPC and the console alike. Records are read here and never handed on: each
// answer is built from named fields, so no key can leave.
import { listCircuits } from '@baton/bearer';
import { maskImsi } from '@baton/capture/mask';
import { subscriberByMsisdn } from '@baton/config';
import { Call, calls, type Edge, type Handover, type KeptMessage } from '@baton/contracts';
import type * as api from '@baton/contracts/grpc';
import { listLentNumbers, listVisitors } from '@baton/vlr';
import { NotFound } from '../errors.ts';
import { type History, recallHistory, recallMessages } from './history.ts';
import { arrowsOf, failingMessage, messagesOf } from './ladder.ts';
import { inOrder } from './order.ts';
import { ordinal, page } from './paging.ts';
import { explanationOf } from './reasons.ts';
import { linksOf, statusOf } from './status.ts';

const MAX_ARROWS = 500;
const OUTCOMES = ['in-progress', 'completed', 'failed'];

async function* where<T>(entries: AsyncIterable<T>, test: (entry: T) => boolean): AsyncIterable<T> {
  for await (const entry of entries) if (test(entry)) yield entry;
}

/** People write numbers with a plus sign and spaces, and trace ids in either case. */
const normalise = (query: string): string => query.replace(/[+\s]/g, '').toLowerCase();

export class Inspector {
  readonly #edge: Edge;

  constructor(edge: Edge) {
    this.#edge = edge;
  }

  getStatus(): Promise<api.MscStatus> {
    return statusOf(this.#edge);
  }

  async listLinks(): Promise<api.ListLinksResponse> {
    return { links: linksOf(this.#edge, await this.#edge.replicas()) };
  }

  async listCalls(request: api.ListCallsRequest): Promise<api.ListCallsResponse> {
    const matches = await this.#matcher(request.query);
    const wanted = where(this.#edge.scan(calls, Call), ({ key, state }) => matches(state.profile?.imsi, key));
    const [found, nextPageToken] = await page(wanted, ({ key }) => ordinal(Number(key)), request);
    return { calls: found.map(({ key, state }) => this.#call(Number(key), state)), nextPageToken };
  }

  async listHandovers(request: api.ListHandoversRequest): Promise<api.ListHandoversResponse> {
    const { outcome, neighbour } = request;
    if (outcome && !OUTCOMES.includes(outcome)) throw new RangeError(`an outcome is one of ${OUTCOMES.join(', ')}`);
    const matches = await this.#matcher(request.query);
    const wanted = (await recallHistory(this.#edge)).handovers.filter(
      (each) =>
        (!outcome || each.outcome === outcome) &&
        (!neighbour || each.neighbour === neighbour) &&
        matches(each.imsi, each.id, each.call, each.traceId, ...each.numbers),
    );
    const newestFirst = ({ startedAt, id }: Handover): string =>
      [startedAt, id].map((value) => ordinal(Number.MAX_SAFE_INTEGER - value)).join('');
    const [found, nextPageToken] = await page(wanted, newestFirst, request);
    return { handovers: found.map((each) => this.explain(each).handover!), nextPageToken };
  }

  async getCall({ id }: api.GetCallRequest): Promise<api.Inspection> {
    const history = await recallHistory(this.#edge, id);
    const inspection = await this.#inspect(id, history, undefined);
    if (!inspection.call && inspection.handovers.length + inspection.arrows.length === 0)
      throw new NotFound(`call ${id}`);
    return inspection;
  }

  async getHandover({ id }: api.GetHandoverRequest): Promise<api.Inspection> {
    const history = await recallHistory(this.#edge);
    const handover = history.handovers.find((each) => each.id === id);
    if (!handover) throw new NotFound(`handover ${id}`);
    return this.#inspect(handover.call, history, handover);
  }

  async listCircuits(request: api.ListCircuitsRequest): Promise<api.ListCircuitsResponse> {
    const all = await listCircuits(this.#edge, request.peer);
    const [circuits, nextPageToken] = await page(all, ({ cic }) => ordinal(cic), request);
    return { circuits, nextPageToken };
  }

  async listNumbers(request: api.ListNumbersRequest): Promise<api.ListNumbersResponse> {
    const [numbers, nextPageToken] = await page(await listLentNumbers(this.#edge), ({ digits }) => digits, request);
    return { numbers, nextPageToken };
  }

  async listVisitors(request: api.ListVisitorsRequest): Promise<api.ListVisitorsResponse> {
    const query = normalise(request.query);
    const wanted = where(listVisitors(this.#edge), ({ imsi, msisdn }) => !query || imsi === query || msisdn === query);
    // The token is shown too, so it may say no more of the IMSI than an entry does.
    const [found, nextPageToken] = await page(
      wanted,
      ({ imsi, msisdn = '', tmsi = '' }) => `${this.#imsi(imsi)}/${msisdn}/${tmsi}`,
      request,
    );
    return { visitors: found.map((each) => ({ ...each, imsi: this.#imsi(each.imsi)! })), nextPageToken };
  }

  explain(handover: Handover): api.ExplainedHandover {
    return { handover: { ...handover, imsi: this.#imsi(handover.imsi) }, explanation: explanationOf(handover) };
  }

  #imsi(imsi: string | undefined): string | undefined {
    return imsi && this.#edge.config.api.maskImsi ? maskImsi(imsi) : imsi;
  }

  /** Only whole values match, so that a masked IMSI cannot be guessed digit by digit. */
  async #matcher(text: string): Promise<(...values: (string | number | undefined)[]) => boolean> {
    const query = normalise(text);
    if (!query) return () => true;
    const { config } = this.#edge;
    const wanted = [query, subscriberByMsisdn(config, query)?.imsi];
    if (config.anchor?.hlr) {
      for await (const { imsi, msisdn } of listVisitors(this.#edge)) if (msisdn === query) wanted.push(imsi);
    }
    return (...values) => values.some((value) => value !== undefined && wanted.includes(String(value)));
  }

  #call(id: number, { state, startedAt, serving, anchor, cell, profile, handovers, attempt }: Call): api.CallStatus {
    return {
      id,
      state,
      role: anchor ? 'msc-b' : 'msc-a',
      imsi: this.#imsi(profile?.imsi),
      cell,
      serving: serving?.peer,
      anchor: anchor?.peer,
      startedAt,
      handovers,
      handoverStep: attempt?.state,
    };
  }

  /** The whole call, or only one of its handovers. */
  async #inspect(id: number, history: History, only: Handover | undefined): Promise<api.Inspection> {
    const { config } = this.#edge;
    const [stored, recalled] = await Promise.all([this.#edge.read(calls, Call, id), recallMessages(this.#edge, [id])]);
    const handovers = only ? [only] : history.handovers.toSorted((a, b) => a.startedAt - b.startedAt);
    const kept = history.failures.filter(({ handover }) => handover!.call === id).map(({ messages }) => messages);
    const all = merge([...kept, recalled.get(id)!]);
    const failing = new Set(handovers.map((handover) => failingMessage(handover, all)));
    const known = [stored?.state.profile, ...handovers].flatMap((each) => each?.imsi ?? []);
    const options = { imsis: config.api.maskImsi ? known : undefined };
    return {
      call: stored && this.#call(id, stored.state),
      handovers: handovers.map((handover) => this.explain(handover)),
      arrows: arrowsOf((only ? messagesOf(only, all) : all).slice(-MAX_ARROWS), config.msc.name, failing, options),
    };
  }
}

/** Joins lists of messages that overlap. */
function merge(lists: readonly KeptMessage[][]): KeptMessage[] {
  const keyOf = ({ at, record }: KeptMessage): string =>
    `${at}/${record!.peer}/${record!.sent}/${record!.data.toString('hex')}`;
  return inOrder([...new Map(lists.flat().map((message) => [keyOf(message), message])).values()]);
}
