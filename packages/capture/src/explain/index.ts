// Reads handovers out of messages.
export { causeText } from './causes.ts';
export { asksForHandover, type Facts, factsOf, says } from './facts.ts';
