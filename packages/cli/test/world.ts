// Two MSCs among the lab's radio networks, with their APIs open.
import { openStage, TEST_NUMBER } from '@baton/lab';

export const OPEN = { http: '127.0.0.1:0', grpc: '127.0.0.1:0' };

export async function openWorld(overrides, launch?) {
  const labels = [];
  const network = { radios: ['bsc-a', 'bsc-b'], overrides };
  const stage = await openStage({
    network,
    launch,
    patienceMs: 30_000,
    onMessage: ({ from, label }) => labels.push(`${from} ${label}`),
  });

  async function call() {
    const { mobile, msisdn } = stage.newMobile('bsc-a');
    mobile.register();
    await stage.until('a TMSI', () => mobile.isIdle && mobile.tmsi !== undefined);
    const dialled = mobile.dial(TEST_NUMBER);
    await stage.until('the answer', () => dialled.isActive);
    return Object.assign(mobile, { number: msisdn });
  }

  /** Waits until only the mobiles' own channels are left. */
  async function move(mobile, radio, plan = {}) {
    mobile.handOver([stage.air.network(radio).cells[0]], plan);
    const channels = () => stage.air.networks.reduce((sum, { sccp }) => sum + sccp.connections.size, 0);
    const used = () => [...stage.air.mobiles.values()].filter(({ channel }) => channel).length;
    await stage.until('the outcome', () => mobile.handoverOutcome && channels() === used());
  }

  async function hangUp(mobile) {
    mobile.hangUp();
    await stage.until('the release', () => mobile.isIdle);
  }

  const saw = (label) => stage.until(label, () => labels.includes(label));
  return { stage, call, move, hangUp, saw, ...stage.mscs.get('msc-a') };
}
