// Draws the reference tables of docs/configuration.md from the schema.
import { schema } from '../src/schema.ts';
import { timerGroups } from '../src/sections/timers.ts';

/** Peels the wrappers off a key's schema. */
function inspect(type, found = {}) {
  const { def } = type;
  found.description ??= type.description;
  found.expected ??= type.meta()?.expected;
  if (def.type === 'optional') found.optional = true;
  if (def.type === 'array') found.list = true;
  if (def.type === 'object') found.shape = def.shape;
  if (def.type === 'prefault' || def.type === 'default') found.fallback ??= def.defaultValue;
  const inner =
    def.innerType ?? def.element ?? (def.type === 'pipe' && (def.in.def.type === 'transform' ? def.out : def.in));
  return inner ? inspect(inner, found) : found;
}

/** Every key of the file, with the path of the mapping that holds it. */
export function keys(shape = schema.shape, parent = '') {
  const own = Object.entries(shape).map(([key, type]) => ({ parent, key, ...inspect(type) }));
  const below = own
    .filter((row) => row.shape && row.key !== 'timers')
    .flatMap((row) => keys(row.shape, (parent ? `${parent}.` : '') + row.key + (row.list ? '[]' : '')));
  return [...own, ...below];
}

function table(title, head, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [`### ${title}`, '', line(head), `|${'---|'.repeat(head.length)}`, ...rows.map(line)].join('\n');
}

function keyRow({ key, description = '', expected, list, fallback, optional }) {
  const value = list ? `list${expected ? `: ${expected}` : ''}` : (expected ?? 'mapping');
  const unset = optional || fallback !== undefined ? '' : 'required';
  const shown = fallback === undefined || typeof fallback === 'object' ? unset : `\`${fallback}\``;
  return [`\`${key}\``, value, shown, description];
}

function keyTables() {
  const rows = keys();
  return [...new Set<string>(rows.map((row) => row.parent))].map((parent) =>
    table(
      parent ? `\`${parent}\`` : 'Top level',
      ['Key', 'Value', 'Default', 'Meaning'],
      rows.filter((row) => row.parent === parent).map(keyRow),
    ),
  );
}

function timerTables() {
  return Object.entries(timerGroups)
    .map(([title, group]) => [title, Object.entries(group).map(([name, row]) => [`\`${name}\``, ...row])])
    .filter(([, rows]) => rows.length > 0)
    .map(([title, rows]) => table(title, ['Timer', 'Default', 'Meaning'], rows));
}

export function withFreshTables(page) {
  const tables = { keys: keyTables(), timers: timerTables() };
  return page.replace(/(<!-- (keys|timers): .*-->)[^]*?(<!-- end -->)/g, (_, start, name, end) =>
    [start, ...tables[name], end].join('\n\n'),
  );
}
