import type { GatewaySegment } from '@baton/contracts';
import { reassemble, type Segment, type Udt } from '@baton/protocols/sccp';
import type { Clock } from '@baton/runtime';
import { reassemblyId, segments, slotOf } from './reassembly.ts';
import type { Sender } from './unitdata.ts';

const WAIT_MS = 20;
const MAX_MESSAGES = 64;

interface Partial {
  readonly slot: string;
  readonly arrived: GatewaySegment[];
  readonly cancel: () => void;
  held: readonly Segment[];
}

/**
 * Segments nearly always come together, by one association. Joining those here saves a hop, and keeps their message
 * ahead of the next one of its dialogue. The rest go on to the reassembly actor.
 */
export class Gathering {
  readonly #clock: Clock;
  readonly #sender: Sender;
  readonly #partials = new Map<string, Partial>();

  constructor(clock: Clock, sender: Sender) {
    this.#clock = clock;
    this.#sender = sender;
  }

  /** Gives the message if this segment completes it, and whether the first segment was refused. */
  add(segment: Segment, arrived: GatewaySegment): { message: Udt; refused: boolean } | undefined {
    const id = reassemblyId(arrived.peer, arrived.opc, segment);
    let partial = this.#partials.get(id);
    if (!partial) {
      const cancel = this.#clock.after(WAIT_MS, () => this.#passOn(id));
      this.#partials.set(id, (partial = { slot: slotOf(arrived.peer, segment), arrived: [], held: [], cancel }));
    }
    const result = reassemble(partial.held, segment);
    if (result.outcome !== 'incomplete' || result.held !== partial.held) partial.arrived.push(arrived);
    if (result.outcome === 'complete') {
      this.#forget(id);
      return { message: result.message, refused: partial.arrived.some((each) => each.refused) };
    }
    if (result.outcome === 'failed' || this.#partials.size > MAX_MESSAGES) this.#passOn(id);
    else partial.held = result.held;
    return undefined;
  }

  flush(): void {
    for (const id of this.#partials.keys()) this.#passOn(id);
  }

  #passOn(id: string): void {
    const { slot, arrived } = this.#forget(id);
    for (const each of arrived) this.#sender.send(segments, slot, each);
  }

  #forget(id: string): Partial {
    const partial = this.#partials.get(id)!;
    this.#partials.delete(id);
    partial.cancel();
    return partial;
  }
}
