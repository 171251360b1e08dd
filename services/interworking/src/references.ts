import { type Actor, connections, type LegInput, references, SccpReference } from '@baton/contracts';
import { receiveStray } from './sccp.ts';

/** Leads from one of baton's local references to its leg. */
export const referenceActor: Actor<SccpReference, LegInput> = {
  mailbox: references,
  record: SccpReference,
  allocatesKeys: true,
  // The leg remembers the current trace: an older one from here would displace it.
  shared: true,
  receive(reference, input, step) {
    const { body } = input;
    if (body?.$case === 'heldBy') return body.value === 0 ? undefined : { leg: body.value };
    step.unchanged();
    if (reference) step.send(connections, reference.leg, input);
    else if (body?.$case === 'received') receiveStray(body.value, step);
    return reference;
  },
};
