/** A set of whole numbers as its rising edges: each even place starts a run, and the next is just past its end. */
export type Runs = number[];

/** How many edges are at or below `value`: an odd count means that it is in the set. */
function edgesUpTo(runs: Runs, value: number): number {
  let low = 0;
  for (let high = runs.length; low < high;) {
    const middle = (low + high) >> 1;
    if (runs[middle]! <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The first number from `value` on that is not in the set. */
export function nextOutside(runs: Runs, value: number): number {
  const at = edgesUpTo(runs, value);
  return at & 1 ? runs[at]! : value;
}

/** Adds a number that is not in the set, or removes one that is. */
export function toggle(runs: Runs, value: number): void {
  for (let edge = value; edge <= value + 1; edge++) {
    const at = edgesUpTo(runs, edge);
    if (runs[at - 1] === edge) runs.splice(at - 1, 1);
    else runs.splice(at, 0, edge);
  }
}

export function countWithin(runs: Runs, first: number, last: number): number {
  let count = 0;
  for (let i = 0; i < runs.length; i += 2)
    count += Math.max(0, Math.min(runs[i + 1]!, last + 1) - Math.max(runs[i]!, first));
  return count;
}
