// A message sequence chart as text.

export interface Arrow {
  /** In milliseconds. The first arrow's is shown as 0. */
  readonly at: number;
  readonly from: string;
  readonly to: string;
  readonly label: string;
  /** Written after the row, to draw the eye to it. */
  readonly mark?: string;
}

/** A line of prose between arrows. */
export interface Note {
  readonly note: string;
}

export interface Ladder {
  /** Left to right. Those without an arrow are left out, and any others follow in the order in which they appear. */
  readonly columns?: readonly string[];
  readonly rows: readonly (Arrow | Note)[];
  /** Labels stand on their arrows if the ladder then fits this many characters, and else beside it. By default 110. */
  readonly width?: number;
}

/** Around a label on its arrow: the head, two spaces, a stroke, and the next rail. */
const LABEL_MARGIN = 5;
const NARROWEST_GAP = 4;

const isArrow = (row: Arrow | Note): row is Arrow => 'label' in row;

/** Names may come from a capture, and must not steer a terminal. */
const printable = (text: string): string => text.replace(/\p{C}/gu, '?');

/** Where each rail stands, so that the names have room, and so have the labels of these arrows. */
function railsFor(columns: readonly string[], labelled: readonly Arrow[]): number[] {
  const rails: number[] = [];
  columns.forEach((name, index) => {
    const half = Math.floor((name.length - 1) / 2);
    const previous = columns[index - 1];
    let rail =
      previous === undefined
        ? half
        : rails[index - 1]! + Math.max(Math.floor(previous.length / 2) + half + 2, NARROWEST_GAP);
    for (const { from, to, label } of labelled) {
      const other = from === name ? to : to === name ? from : name;
      const start = rails[columns.indexOf(other)];
      if (start !== undefined) rail = Math.max(rail, start + label.length + LABEL_MARGIN);
    }
    rails.push(rail);
  });
  return rails;
}

const overwrite = (line: string, at: number, text: string): string =>
  line.padEnd(at).slice(0, at) + text + line.slice(at + text.length);

function withArrow(line: string, from: number, to: number, label: string): string {
  if (from === to) return overwrite(line, from, '◆');
  const length = Math.abs(to - from) - 2;
  const text = label && ` ${label} `;
  const shaft = text.padStart((length + text.length) >> 1, '─').padEnd(length, '─');
  return from < to ? overwrite(line, from, `├${shaft}>`) : overwrite(line, to + 1, `<${shaft}┤`);
}

export function drawLadder({ columns: order = [], rows, width = 110 }: Ladder): string {
  const arrows = rows.filter(isArrow);
  const used = new Set(arrows.flatMap(({ from, to }) => [from, to]));
  const columns = [...new Set([...order, ...used])].filter((name) => used.has(name));
  const timeOf = ({ at }: Arrow): string => String(Math.round(at - arrows[0]!.at));
  const timeWidth = arrows.reduce((widest, arrow) => Math.max(widest, timeOf(arrow).length), 'ms'.length);
  const line = (time: string, text: string): string => printable(`${time.padStart(timeWidth)} ${text}`).trimEnd();
  const headingOf = (rails: readonly number[]): string =>
    columns.reduce((text, name, index) => overwrite(text, rails[index]! - Math.floor((name.length - 1) / 2), name), '');

  const wide = railsFor(columns, arrows);
  const inline = line('', headingOf(wide)).length <= width && arrows.every(({ from, to }) => from !== to);
  const rails = inline ? wide : railsFor(columns, []);
  const blank = rails.reduce((text, rail) => overwrite(text, rail, '│'), '');
  const railOf = (name: string): number => rails[columns.indexOf(name)]!;

  const lines = rows.map((row) => {
    if (!isArrow(row)) return line('', `${' '.repeat(rails[0] ?? 0)}· ${row.note}`);
    const drawn = withArrow(blank, railOf(row.from), railOf(row.to), inline ? row.label : '');
    return line(timeOf(row), [drawn, !inline && row.label, row.mark].filter(Boolean).join('  '));
  });
  return [...(arrows.length > 0 ? [line('ms', headingOf(rails))] : []), ...lines].join('\n');
}
