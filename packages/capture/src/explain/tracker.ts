// Follows handovers across the connections, dialogues and circuits of a capture. No identifier runs through all of
// them, so a request that an MSC passes on is matched to the one that it got by node, IMSI, target cell and order.
import type { Conversation, Heard } from './conversations.ts';
import { type Facts, says } from './facts.ts';
import { maySame, type Place, targetsOf } from './places.ts';
import { commands, completes, isArrival, setbackOf } from './verdicts.ts';

export interface Sighting extends Heard {
  readonly frame: number;
  readonly at: number;
  readonly from: number;
  readonly to: number;
}

export type Step = Omit<Sighting, 'facts' | 'conversation'>;

export interface Tracked {
  readonly steps: Step[];
  imsi: string | undefined;
  /** The one being tried comes first. */
  targets: Place[];
  /** The BSS moved the mobile by itself. */
  readonly performed: boolean;
  end: { readonly step: Step; readonly setback?: string } | undefined;
}

interface Attempt extends Tracked {
  /** Where the request came from. Its other conversations lead to the target. */
  readonly sources: Set<Conversation>;
  readonly numbers: string[];
  commanded: boolean;
  /** The message after which an MSC may pass the request on: the request itself, or a refusal of its last try. */
  cue: Step | undefined;
}

/** An MSC passes a request on, and sends its IAM, within this time. */
const ONWARD_MS = 10_000;
const AFTERMATH_MS = 5000;
const MAX_STEPS = 200;
const SUBSEQUENT = ['prepareSubsequentHandover', 'performSubsequentHandover'];
/** What the side on which the mobile stays has yet to hear of the outcome. */
const LAST_WORDS = [
  'ANM',
  'CON',
  'handoverRequiredReject',
  'relocationPreparationFailure',
  'relocationCancelAcknowledge',
  'handoverFailure',
  'relocationFailure',
  'relocationCancel',
  'returnError',
];

const invokes = ({ invoked }: Facts, ...any: string[]): boolean => any.some((name) => invoked.has(name));

export class Tracker {
  readonly #all: Attempt[] = [];
  #recent: Attempt[] = [];
  readonly #current = new WeakMap<Conversation, Attempt>();
  readonly #circuits = new WeakMap<Conversation, Conversation[]>();
  readonly #dialogues = new WeakMap<Attempt, Conversation>();

  get handovers(): readonly Tracked[] {
    return this.#all;
  }

  add(sighting: Sighting): void {
    const { conversation, facts } = sighting;
    const current = this.#current.get(conversation);
    const onConnection = conversation.kind === 'connection';
    const isPassedOn = onConnection
      ? says(facts, 'handoverRequest', 'relocationRequest')
      : invokes(facts, ...SUBSEQUENT) ||
        // A later prepareHandover in a dialogue asks for a circuit (03.09 §10).
        (!current && invokes(facts, 'prepareHandover', 'performHandover'));

    if (onConnection && says(facts, 'handoverRequired', 'relocationRequired')) {
      if (current && !current.end && current.sources.has(conversation)) this.#record(current, sighting);
      else this.#request(this.#begin(sighting), sighting, true);
    } else if (onConnection && says(facts, 'handoverPerformed')) {
      const attempt = this.#begin(sighting, true);
      attempt.end = { step: this.#record(attempt, sighting) };
    } else if (isPassedOn) {
      this.#request(this.#cued(sighting) ?? this.#begin(sighting), sighting, invokes(facts, ...SUBSEQUENT));
    } else if (says(facts, 'IAM')) this.#seize(sighting);
    else if (current) this.#follow(current, sighting);
  }

  #begin({ at, facts }: Sighting, performed = false): Attempt {
    const attempt: Attempt = {
      steps: [],
      imsi: undefined,
      targets: targetsOf(facts),
      performed,
      end: undefined,
      sources: new Set(),
      numbers: [],
      commanded: false,
      cue: undefined,
    };
    this.#all.push(attempt);
    this.#recent = this.#recent.filter(({ end, cue, steps }) => (!end || cue) && at - steps.at(-1)!.at < ONWARD_MS);
    this.#recent.push(attempt);
    return attempt;
  }

  #record(attempt: Attempt, { frame, at, from, to, layer, data, conversation }: Sighting): Step {
    // A copy, since a view would keep a whole piece of the file in memory.
    const step = { frame, at, from, to, layer, data: Buffer.from(data) };
    if (attempt.steps.length < MAX_STEPS) attempt.steps.push(step);
    attempt.imsi ??= conversation.imsi;
    return step;
  }

  /** The handover whose request this one passes on: the best match and, of equals, the oldest. */
  #cued({ at, from, facts, conversation }: Sighting): Attempt | undefined {
    const [target] = targetsOf(facts);
    const score = ({ cue, imsi, targets, end }: Attempt): number => {
      if (!cue || at - cue.at > ONWARD_MS) return 0;
      if (imsi && conversation.imsi && imsi !== conversation.imsi) return 0;
      const sameCell = target && targets.length > 0 ? targets.some((each) => maySame(each, target)) : undefined;
      if (sameCell === false) return 0;
      const evidence = (imsi && imsi === conversation.imsi ? 8 : 0) + (cue.to === from ? 4 : 0) + (sameCell ? 1 : 0);
      return evidence && evidence + (end ? 0 : 2);
    };
    let best: Attempt | undefined;
    for (const attempt of this.#recent) if (score(attempt) > (best ? score(best) : 0)) best = attempt;
    return best;
  }

  #request(attempt: Attempt, sighting: Sighting, fromSource: boolean): void {
    const { conversation, facts } = sighting;
    const step = this.#record(attempt, sighting);
    const [target] = targetsOf(facts);
    if (target && step !== attempt.steps[0]) {
      const tried = attempt.targets.filter((each) => maySame(each, target));
      attempt.targets = [{ ...tried[0], ...target }, ...attempt.targets.filter((each) => !tried.includes(each))];
    }
    attempt.end = undefined;
    attempt.cue = fromSource || conversation.kind === 'dialogue' ? step : undefined;
    conversation.imsi ??= attempt.imsi;
    if (conversation.kind === 'dialogue' && !fromSource) this.#dialogues.set(attempt, conversation);
    for (const each of [conversation, ...(this.#circuits.get(conversation) ?? [])]) {
      this.#current.set(each, attempt);
      if (fromSource) attempt.sources.add(each);
    }
  }

  #seize(sighting: Sighting): void {
    // Exchanges add and strip prefixes, and may end a number with ST.
    const called = String(sighting.facts.fields.get('digits')).replace(/^0+|f$/gi, '');
    const matches = (number: string): boolean => number.endsWith(called) || called.endsWith(number);
    const attempt = called ? this.#recent.find(({ end, numbers }) => !end && numbers.some(matches)) : undefined;
    if (!attempt) return;
    const dialogue = this.#dialogues.get(attempt);
    if (dialogue) this.#circuits.set(dialogue, [...(this.#circuits.get(dialogue) ?? []), sighting.conversation]);
    this.#current.set(sighting.conversation, attempt);
    this.#record(attempt, sighting);
  }

  #follow(attempt: Attempt, sighting: Sighting): void {
    const { conversation, facts, at } = sighting;
    const atSource = attempt.sources.has(conversation);
    if (attempt.end) {
      const isLeft = atSource === (attempt.end.setback === undefined);
      const belongs = isLeft || isArrival(facts) || says(facts, ...LAST_WORDS);
      if (!belongs || at - attempt.end.step.at > AFTERMATH_MS) return;
    }
    const step = this.#record(attempt, sighting);
    attempt.numbers.push(...numbersOf(facts));
    attempt.commanded ||= commands(facts);
    if (attempt.commanded) attempt.cue = undefined;
    if (attempt.end && attempt.end.setback === undefined) return;
    if (completes(sighting, atSource, attempt.commanded && !attempt.end)) attempt.end = { step };
    else {
      const setback = setbackOf(sighting, atSource);
      if (setback === undefined) return;
      // Until the source is told, its MSC may try another cell or an older version of MAP.
      attempt.cue = atSource || attempt.commanded || attempt.sources.size === 0 ? undefined : step;
      attempt.end ??= { step, setback };
    }
  }
}

function numbersOf({ fields }: Facts): string[] {
  type Address = { digits: string };
  const list = (fields.get('relocationNumberList') ?? []) as { handoverNumber: Address }[];
  const one = fields.get('handoverNumber') as Address | undefined;
  return [...(one ? [one] : []), ...list.map(({ handoverNumber }) => handoverNumber)].map(({ digits }) => digits);
}
