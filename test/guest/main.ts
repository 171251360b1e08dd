// Runs where the kernel has SCTP, and prints what it saw as one line of JSON. See ../sctp.system.test.ts.
import { setTimeout as sleep } from 'node:timers/promises';
import { handOver } from './handover.ts';
import { asReplicas, asServer, throughStps } from './links.ts';
import { addAddresses, mendPaths, started } from './network.ts';

const SCENARIOS = {
  asServer,
  throughStps,
  loadshare: asReplicas('loadshare'),
  override: asReplicas('override'),
  handOver,
};
const LIMIT_MS = 200_000;
const chosen = process.argv.slice(2);
const seen = {};

addAddresses();
for (const [name, scenario] of Object.entries(SCENARIOS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  mendPaths();
  const since = performance.now();
  try {
    await Promise.race([scenario(seen), sleep(LIMIT_MS).then(() => Promise.reject(new Error('it hangs')))]);
  } catch (error) {
    console.error(name, error, ...started.map((part) => `\n\n${(part.bsc ?? part).child?.output.slice(-3000) ?? ''}`));
  }
  await Promise.all(started.splice(0).map((part) => part.stop()));
  console.error(`${name}: ${Math.round((performance.now() - since) / 1000)} s`);
}
console.log(JSON.stringify(seen));
process.exit();
