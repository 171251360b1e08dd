// The guest's loopback as a network with two paths between MSC-A (127.0.2.x) and the first STP (127.0.1.x).
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { shippedConfig, startDaemon } from '@baton/testkit/osmocom';

const ip = (commands) => execFileSync('ip', ['-batch', '-'], { input: `${commands.join('\n')}\n` });

/** What the running scenario has started, latest first. */
export const started = [];
export const own = (part) => (started.unshift(part), part);

/** SCTP binds only addresses that are configured. */
export const addAddresses = () =>
  ip(
    ['0.11', '0.12', '1.1', '1.2', '2.1', '2.2', '3.1', '4.1', '4.2'].map(
      (host) => `address add 127.0.${host}/32 dev lo`,
    ),
  );

/** Each path has source addresses of its own, or the answers to the second's heartbeats would take the first. */
export const mendPaths = () =>
  ip(
    [1, 2].flatMap((path) => [
      // A source must be a local address already.
      `route replace local 127.0.2.${path} dev lo table local`,
      `route replace local 127.0.1.${path} dev lo src 127.0.2.${path} table local`,
      `route replace local 127.0.2.${path} dev lo src 127.0.1.${path} table local`,
    ]),
  );

export const cutFirstPath = () =>
  ip(['127.0.1.1', '127.0.2.1'].map((host) => `route replace blackhole ${host} table local`));

/** How often the kernel has waited in vain for DATA to be acknowledged. */
export const retransmissions = () =>
  Number(/T3RtxExpireds\s+(\d+)/.exec(readFileSync('/proc/net/sctp/snmp', 'utf8'))[1]);

export const startStps = () =>
  Promise.all([
    startDaemon('osmo-stp', '127.0.1.1', shippedConfig('osmo-stp')).then(own),
    startDaemon('osmo-stp', '127.0.3.1', shippedConfig('osmo-stp-2')).then(own),
  ]);
