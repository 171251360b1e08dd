import type { RanConfig } from '@baton/config';
import { Radio } from '@baton/contracts';
import { bssap } from './bssap/protocol.ts';
import type { RadioProtocol } from './protocol.ts';
import { ranap } from './ranap/protocol.ts';

export const radioOfRan = (ran: RanConfig): Radio => (ran.type === 'bsc' ? Radio.GSM : Radio.UMTS);

export const protocolOf = (radio: Radio): RadioProtocol => (radio === Radio.UMTS ? ranap : bssap);
