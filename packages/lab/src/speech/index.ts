export type { Conversation, Direction, Gap } from './conversation.ts';
export { GATEWAY_ENDPOINTS, speechNetwork } from './network.ts';
export { Rtp } from './rtp.ts';
export { converse, type Crossing, type Procedure, tour } from './tour.ts';
