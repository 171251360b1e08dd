export interface Scheduled {
  due: number;
  /** Breaks ties: what was scheduled first comes first. */
  order: number;
  /** The position in the agenda, or -1. */
  slot: number;
}

const precedes = (a: Scheduled, b: Scheduled): boolean => a.due < b.due || (a.due === b.due && a.order < b.order);

/** A binary heap whose items know their position, so that moving or cancelling one leaves nothing behind. */
export class Agenda<T extends Scheduled> {
  readonly #heap: T[] = [];
  #order = 0;

  get first(): T | undefined {
    return this.#heap[0];
  }

  schedule(item: T, due: number): void {
    if (item.slot >= 0 && item.due === due) return;
    item.due = due;
    item.order = this.#order++;
    this.#place(item, item.slot < 0 ? this.#heap.push(item) - 1 : item.slot);
  }

  cancel(item: T): void {
    if (item.slot < 0) return;
    const last = this.#heap.pop()!;
    if (last !== item) this.#place(last, item.slot);
    item.slot = -1;
  }

  #place(item: T, from: number): void {
    const heap = this.#heap;
    let slot = from;
    while (slot > 0 && precedes(item, heap[(slot - 1) >> 1]!)) slot = this.#move((slot - 1) >> 1, slot);
    for (let child = 2 * slot + 1; child < heap.length; child = 2 * slot + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1]!, heap[child]!)) child++;
      if (!precedes(heap[child]!, item)) break;
      slot = this.#move(child, slot);
    }
    heap[slot] = item;
    item.slot = slot;
  }

  #move(from: number, to: number): number {
    const item = this.#heap[from]!;
    this.#heap[to] = item;
    item.slot = to;
    return from;
  }
}
