import type { AnyActor, Step } from '../actor.ts';
import type { Codec } from '../address.ts';
import type { CurrentStep } from '../engine/step.ts';

const encode = <T>(codec: Codec<T>, value: T): Buffer => Buffer.from(codec.encode(value).finish());

/** The value as another process would see it. */
export const throughCodec = <T>(codec: Codec<T>, value: T): T => codec.decode(encode(codec, value));

/** The same actor, but its records pass through their codec after each step and it is held to the rules of `Step`. */
export function strict(actor: AnyActor<unknown>): AnyActor<unknown> {
  const { mailbox, record } = actor;

  function checked(state: unknown, step: Step<unknown>, handle: () => unknown): unknown {
    const before = record && state !== undefined ? encode(record, state) : undefined;
    const next = handle();
    if (next === undefined) return undefined;
    if (record === undefined) throw new Error(`${mailbox.name} returned a state but has no record codec`);
    const after = encode(record, next);
    if (!(step as CurrentStep).changed && before?.equals(after) === false) {
      throw new Error(`${mailbox.name} called unchanged() but changed its record`);
    }
    return record.decode(after);
  }

  return {
    mailbox,
    record,
    shared: actor.shared,
    allocatesKeys: actor.allocatesKeys,
    receive: (state, message, step) =>
      checked(state, step, () => {
        const before = encode(mailbox.codec, message);
        const next = actor.receive(state, message, step);
        if (!before.equals(encode(mailbox.codec, message))) throw new Error(`${mailbox.name} changed a message`);
        return next;
      }),
    expire: actor.expire && ((state, timer, step) => checked(state, step, () => actor.expire!(state, timer, step))),
  };
}
