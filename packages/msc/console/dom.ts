// The page is built from nodes and never from markup, so text stays text. The CSP forbids the other way.
export type Child = Node | string | number | undefined | false;
type Attributes = Record<string, string | number | undefined>;

function fill<E extends Element>(element: E, attributes: Attributes, children: Child[]): E {
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) element.setAttribute(name, String(value));
  for (const child of children)
    if (child !== undefined && child !== false) element.append(child instanceof Node ? child : String(child));
  return element;
}

export const html = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] => fill(document.createElement(tag), attributes, children);

export const svg = (tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

export const byId = <E extends HTMLElement>(id: string): E => document.getElementById(id) as E;

export const terms = (entries: [string, Child][]): HTMLElement[] =>
  entries.flatMap(([name, value]) =>
    value === undefined ? [] : html('div', {}, html('dt', {}, name), html('dd', {}, value)),
  );

const drawn = new Map<string, string>();

/** Redraws only when the data has changed, and keeps the focus and what is open on elements with a `data-key`. */
export function draw<T>(id: string, data: T, view: (data: T) => Node | Node[]): void {
  const text = JSON.stringify([data]);
  if (drawn.get(id) === text) return;
  drawn.set(id, text);
  const root = byId(id);
  const keyOf = (element: Element | null): string | undefined =>
    element?.closest<HTMLElement>('[data-key]')?.dataset.key;
  const focused = keyOf(document.activeElement);
  const open = new Set([...root.querySelectorAll('[open]')].map(keyOf));
  root.replaceChildren(...[view(data)].flat());
  for (const element of root.querySelectorAll<HTMLElement>('[data-key]')) {
    if (open.has(keyOf(element))) element.setAttribute('open', '');
    if (keyOf(element) === focused) (element.querySelector('summary') ?? element).focus({ preventScroll: true });
  }
}
