// Registration and calls: GSM 09.10 §3 and §4.2 to §4.4.
import type { Scenario } from './script.ts';

export const ANCHOR_SCENARIOS = {
  attach: {
    summary: 'A mobile is switched on, authenticates, ciphers and gets a TMSI; then it is switched off',
    network: { radios: ['bsc-a'] },
    showsDtap: true,
    async play(lab) {
      lab.note('A mobile is switched on');
      const mobile = await lab.attach('bsc-a');
      await lab.saw('DTAP AUTHENTICATION RESPONSE', 'CIPHER MODE COMPLETE', 'DTAP LOCATION UPDATING ACCEPT');
      lab.note('It is switched off');
      mobile.detach();
      await lab.released(mobile);
    },
  },
  'mobile-to-mobile': {
    summary: 'One mobile calls another, crosses to another MSC, and returns',
    network: { radios: ['bsc-a', 'bsc-a2', 'bsc-b'] },
    showsDtap: true,
    async play(lab) {
      const caller = await lab.aside('A mobile registers on bsc-a', () => lab.attach('bsc-a'));
      const called = await lab.aside('Another registers on bsc-a2', () => lab.attach('bsc-a2'));
      lab.note('The first calls the second');
      await lab.dial(caller, lab.numberOf(called));
      await lab.until('the called mobile to be in the call', () => called.calls[0]?.isActive);
      lab.check(called.calls[0]?.number === lab.numberOf(caller), "the called mobile to be told the caller's number");
      lab.note('The caller crosses to another MSC');
      await lab.handOver(caller, 'bsc-b');
      lab.note('It returns');
      await lab.handOver(caller, 'bsc-a');
      await lab.talk(called);
      await lab.hangUp(caller);
      await lab.released(called);
    },
  },
} satisfies Record<string, Scenario>;
