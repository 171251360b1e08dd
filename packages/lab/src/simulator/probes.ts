// What the simulator slips into the services: one observer, and the faults that it is meant to catch.
import {
  type CircuitGroupInput,
  circuitGroups,
  type Edge,
  lentNumbers,
  type NumberInput,
  type Service,
  type Step,
} from '@baton/contracts';
import type { AnyActor } from '@baton/runtime';
import type { Config } from '@baton/config';

export const PLANTS = ['no-fence', 'forgotten-release', 'missing-timer'] as const;
export type Plant = (typeof PLANTS)[number];

export const LENT_TWICE = 'lent twice';

type Actor = AnyActor<Config>;

/** The service, with some calls to its steps left out. */
function omitting<Name extends 'send' | 'start'>(
  name: Name,
  omits: (...args: Parameters<Step[Name]>) => boolean,
): (actor: Actor) => Actor {
  const filtered = (step: Step): Step =>
    new Proxy(step, {
      get(target, property: keyof Step) {
        const value: unknown = target[property];
        if (typeof value !== 'function') return value;
        return (...args: Parameters<Step[Name]>): unknown =>
          property === name && omits(...args) ? undefined : value.apply(target, args);
      },
    });
  return (actor) => ({
    ...actor,
    receive: (state, message, step) => actor.receive(state, message, filtered(step)),
    expire: actor.expire && ((state, timer, step) => actor.expire!(state, timer, filtered(step))),
  });
}

/** The fence is the store's, so that one changes no service. */
const SABOTAGE: Record<Plant, (actor: Actor) => Actor> = {
  'no-fence': (actor) => actor,
  'forgotten-release': omitting(
    'send',
    (to, _, message) => to === circuitGroups && (message as CircuitGroupInput).body?.$case === 'idle',
  ),
  'missing-timer': omitting('start', (timer) => timer === 'handover'),
};

/** The wire cannot show when a number has been given back, so this one invariant is watched from inside. */
function watchingNumbers(actor: Actor): Actor {
  if (actor.mailbox !== lentNumbers) return actor;
  return {
    ...actor,
    receive(holder, message, step) {
      if (holder && (message as NumberInput).body?.$case === 'lend') {
        // As a log line, so that it counts only if the step is committed.
        step.log('error', LENT_TWICE, { error: `the number ${step.key} was lent twice` });
      }
      return actor.receive(holder, message, step);
    },
  };
}

/** The simulated store is a hundred times slower than Redis, which the gateway would take for overload. */
const unhurried = (edge: Edge): Edge =>
  new Proxy(edge, {
    get(target, property: keyof Edge) {
      const value = property === 'pressure' ? 0 : target[property];
      return typeof value === 'function' ? value.bind(target) : value;
    },
  });

export function adapter(plant: Plant | undefined): (service: Service) => Service {
  return (service) => ({
    ...service,
    attach: (edge) => service.attach?.(service.name === 'gateway' ? unhurried(edge) : edge),
    actors: service.actors.map((actor) => watchingNumbers(plant ? SABOTAGE[plant](actor) : actor)),
  });
}
