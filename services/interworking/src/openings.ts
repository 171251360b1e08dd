import { type Actor, connectionOpenings, connections, type Received, SccpOpening, type Step } from '@baton/contracts';

function digestOf(data: Buffer): number {
  let hash = 0x811c9dc5; // FNV-1a
  for (const octet of data) hash = Math.imul(hash ^ octet, 0x01000193);
  return hash >>> 0;
}

/** Gives each connection request a leg, and a repeated one the same leg. It ends when that leg says that it has. */
export const openingActor: Actor<SccpOpening, Received> = {
  mailbox: connectionOpenings,
  record: SccpOpening,
  shared: true,
  receive(opening, received, step) {
    if (received.endedLeg !== undefined) return opening?.leg === received.endedLeg ? undefined : opening;
    const digest = digestOf(received.data);
    const repeated = opening?.digest === digest && step.now - opening.since < step.config.timers.Tconn;
    if (repeated) step.unchanged();
    else if (opening) step.send(connections, opening.leg, { body: { $case: 'superseded', value: {} } });
    const current = repeated ? opening : { leg: step.newId(), since: step.now, digest };
    const value = { request: received, opening: String(step.key), repeated };
    step.send(connections, current.leg, { body: { $case: 'requested', value } });
    return current;
  },
};

/** From the leg that is running `step`. */
export function forgetOpening(key: string, step: Step): void {
  step.send(connectionOpenings, key, { data: Buffer.alloc(0), opc: 0, peer: '', endedLeg: step.key as number });
}
