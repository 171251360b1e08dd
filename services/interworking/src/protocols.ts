import type { RanConfig } from '@baton/config';
import { Radio } from '@baton/contracts';
import { bssap } from './bssap/protocol.ts';
import type { RadioProtocol } from './protocol.ts';

const PROTOCOLS: { readonly [R in Radio]?: RadioProtocol } = { [Radio.GSM]: bssap };

export const radioOfRan = (ran: RanConfig): Radio => (ran.type === 'bsc' ? Radio.GSM : Radio.UMTS);

export const protocolOf = (radio: Radio): RadioProtocol => PROTOCOLS[radio]!;
