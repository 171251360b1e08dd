// Relocation, and handover between the systems: 29.010 §4.6 to §4.8.
import type { RadioName } from '../network/plan.ts';
import type { Scenario } from './script.ts';

const TWO_RNCS = { radios: ['rnc-a', 'rnc-b'] } as const;

/** One call that starts on the first radio network, and visits the others in turn. */
function journey(summary: string, start: RadioName, ...stops: RadioName[]): Scenario {
  return {
    summary,
    network: { radios: [start, ...stops] },
    async play(lab) {
      const mobile = await lab.call(start);
      for (const stop of stops) {
        if (stops.length > 1) lab.note(`To ${stop}`);
        await lab.handOver(mobile, stop);
      }
      await lab.hangUp(mobile);
    },
  };
}

export const UMTS_SCENARIOS = {
  relocation: journey('A UMTS call moves to an RNC of another MSC (29.010 §4.8)', 'rnc-a', 'rnc-b'),
  'gsm-to-umts': journey('A GSM call moves to an RNC of another MSC (29.010 §4.7)', 'bsc-a', 'rnc-b'),
  'umts-to-gsm': journey('A UMTS call moves to a BSC of another MSC (29.010 §4.6)', 'rnc-a', 'bsc-b'),
  multicall: {
    summary: 'Two calls of one mobile move to another MSC, with a number and a circuit each',
    network: TWO_RNCS,
    async play(lab) {
      const mobile = await lab.call('rnc-a');
      await lab.aside('It makes a second call, on a bearer of its own', () => lab.dial(mobile));
      lab.check(mobile.channel?.bearers.length === 2, 'two bearers');
      await lab.handOver(mobile, 'rnc-b');
      await lab.saw('ISUP ACM', 'ISUP ACM', 'RELOCATION COMMAND');
      await lab.hangUp(mobile);
    },
  },
  'relocation-cancel': {
    summary: 'The source RNC cancels a relocation that another MSC has prepared',
    network: TWO_RNCS,
    async play(lab) {
      const mobile = await lab.call('rnc-a');
      await lab.handOver(mobile, 'rnc-b', { cancel: 'onCommand' }, 'cancelled');
      await lab.saw('MAP prepareHandover', 'RELOCATION CANCEL', 'RELOCATION CANCEL ACK');
      await lab.saw('RELOCATION CANCEL', 'ISUP RLC');
      await lab.hangUp(mobile);
    },
  },
  'grand-tour': journey(
    'One call crosses three MSCs and both radios, and comes home',
    'bsc-a',
    'rnc-b',
    'rnc-c',
    'bsc-b2',
    'bsc-a',
  ),
} satisfies Record<string, Scenario>;
