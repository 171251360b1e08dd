import { defineConfig } from '@baton/config';
import { startMsc } from '@baton/msc';
import { systemClock } from '@baton/runtime/host';
import { until } from '@baton/testkit/until';
import { expect, onTestFinished, test } from 'vitest';
import { Air, attachRadios, Mobile, settingsOf, subscriberOf, TEST_NUMBER } from '../src/index.ts';

test.each(['m3ua', 'ipa'])(
  "a configuration's BSC attaches over %s on a real socket, and carries a call",
  async (protocol) => {
    const links = () => [{ name: 'radio', protocol, transport: 'tcp', listen: '127.0.0.1:0', reaches: ['0.1.2'] }];
    const config = defineConfig(settingsOf('a', { radios: ['bsc-a'], keys: false, links }));
    let port;
    const msc = await startMsc({ config, logLevel: 'silent', gateway: { listening: (_, real) => (port = real) } });
    onTestFinished(() => msc.stop());

    const violations = [];
    const air = new Air({ clock: systemClock, onViolation: (violation) => violations.push(violation) });
    let messages = 0;
    const radios = await attachRadios(air, config, {
      end: { connect: [{ host: '127.0.0.1', port }] },
      tap: () => messages++,
    });
    onTestFinished(() => radios.close());
    await until('RESET and its answer', () => messages >= 2);

    const mobile = new Mobile(air, { ...subscriberOf('a', 0), cell: air.network('bsc-a').cells[0] });
    const call = mobile.dial(TEST_NUMBER);
    await until('the answer', () => call.isActive);
    mobile.hangUp();
    await until('the release', () => mobile.isIdle);
    expect(violations).toEqual([]);
  },
);
