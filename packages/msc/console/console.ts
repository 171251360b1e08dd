// Asks the MSC once a second, and draws what has changed.
import type { ListHandoversResponse, MscStatus } from '@baton/contracts/grpc';
import { ApiError, get, hasToken, setToken } from './api.ts';
import { detail, type Inspected } from './detail.ts';
import { byId, draw } from './dom.ts';
import { listing } from './handovers.ts';
import { figures, links, network } from './network.ts';

const EVERY_MS = 1000;
const TYPING_MS = 200;
const ROWS = '50';
const UNAUTHORISED = 401;
const NOT_FOUND = 404;

const query = byId<HTMLInputElement>('query');
const outcome = byId<HTMLSelectElement>('outcome');
const main = document.querySelector('main')!;

let timer: number | undefined;
let round = 0;
/** A ladder that can no longer change. It stays on the page after the history has dropped it. */
let settled: { path: string; inspection: Inspected; since: number } | undefined;
const SETTLING_MS = 2000;

async function inspect(path: string): Promise<Inspected | string> {
  if (!path) return 'Choose a handover to see its ladder. Each arrow opens into its decoded fields.';
  const known = settled?.path === path ? settled : undefined;
  if (known && Date.now() - known.since > SETTLING_MS) return known.inspection;
  try {
    const inspection = await get<Inspected>(path);
    const isOver = path.startsWith('calls')
      ? !inspection.call
      : inspection.handovers[0]!.handover!.endedAt !== undefined;
    if (isOver) settled = { path, inspection, since: known?.since ?? Date.now() };
    return inspection;
  } catch (error) {
    if (error instanceof ApiError && error.status === NOT_FOUND) return 'The history does not hold this any more.';
    throw error;
  }
}

function complain(text: string): void {
  Object.assign(byId('problem'), { textContent: text, hidden: !text });
  main.classList.toggle('stale', text !== '');
}

async function refresh(): Promise<void> {
  const mine = ++round;
  const path = /^#((?:handovers|calls)\/\d+)$/.exec(location.hash)?.[1] ?? '';
  const filter = { query: query.value.trim(), outcome: outcome.value };
  try {
    const status = await get<MscStatus>('status');
    const [{ handovers }, inspection] = await Promise.all([
      get<ListHandoversResponse>('handovers', { ...filter, pageSize: ROWS }),
      inspect(path),
    ]);
    if (mine !== round) return;
    document.title = `${status.name} · baton`;
    byId('name').textContent = status.name;
    draw('figures', status, figures);
    draw('network', status, network);
    draw('links', status.links, links);
    draw(
      'handovers',
      { handovers, selected: location.hash, filtered: Boolean(filter.query || filter.outcome) },
      listing,
    );
    draw('detail', { path, self: status.name, inspection }, detail);
    complain('');
    main.hidden = false;
    byId('login').hidden = true;
  } catch (error) {
    if (mine !== round) return;
    if (error instanceof ApiError && error.status === UNAUTHORISED) {
      complain(hasToken() ? 'That token was refused.' : '');
      main.hidden = true;
      byId('login').hidden = false;
      return;
    }
    complain(`The MSC does not answer, so this page is out of date: ${(error as Error).message}`);
  }
  schedule(EVERY_MS);
}

function schedule(delayMs: number): void {
  clearTimeout(timer);
  if (!document.hidden) timer = window.setTimeout(() => void refresh(), delayMs);
}

query.addEventListener('input', () => schedule(TYPING_MS));
outcome.addEventListener('change', () => schedule(0));
window.addEventListener('hashchange', () => schedule(0));
document.addEventListener('visibilitychange', () => schedule(0));
// On the press, since the list may move before the click is over.
byId('handovers').addEventListener('mousedown', ({ target, button }) => {
  const link = (target as Element).closest('tr')?.querySelector('a');
  if (link && button === 0) location.hash = link.hash;
});
byId('login').addEventListener('submit', (event) => {
  event.preventDefault();
  setToken(byId<HTMLInputElement>('token').value.trim());
  schedule(0);
});
void refresh();
