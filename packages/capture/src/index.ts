export { describe, Describer } from './describe.ts';
export { type Arrow, drawLadder, type Ladder, type Note } from './ladder.ts';
export { type Frame, writePcap } from './pcap.ts';
