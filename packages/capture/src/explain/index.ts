// Reads handovers out of messages.
export { causeText } from './causes.ts';
export { asksForHandover, type Facts, factsOf, says } from './facts.ts';
export { type CapturedHandover, type CapturedMessage, explainCapture, type ExplainedCapture } from './capture.ts';
export { CaptureError } from './read/file.ts';
export { Reassembler } from './reassembler.ts';
