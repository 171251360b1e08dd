import { once } from 'node:events';
import { until } from '@baton/testkit/until';

export const idle = ({ bsc }) =>
  until(`the BSC at ${bsc.address} to have no connection`, async () => /None/.test(await bsc.vty('show conns')));

/** The mobile's side of a call, on whichever real osmo-bsc it is at. `bss` and `sites` are by name. */
export class Phone {
  site = 'home';
  #sent = 1;

  constructor(bss, sites) {
    this.bss = bss;
    this.sites = sites;
  }

  get bts() {
    return this.bss[this.site].bts;
  }

  /** Resolves with the next message of this type. */
  hears(type) {
    const { bts } = this;
    return new Promise((resolve) => {
      const listener = (_, message) => message[1] === type && (bts.off('l3', listener), resolve(message));
      bts.on('l3', listener);
    });
  }

  says(type, rest = '') {
    this.bts.uplink(this.channel, 0x03, type | ((this.#sent++ & 3) << 6), rest);
  }

  /** Calls 999000000, once ciphering or CM SERVICE ACCEPT has answered `request`. */
  async call(request?) {
    const accepted = Promise.race([once(this.bts, 'ciphered'), this.hears(0x21).then(() => [])]);
    const established = once(this.bts, 'established');
    this.bts.call(request);
    [this.channel] = await established;
    [, this.algorithm, this.key] = await accepted;
    const [assigned, connected] = [once(this.bts, 'assigned'), this.hears(0x07)];
    this.says(0x05, '04 01 a0 5e 06 91 99090000f0');
    [this.channel] = await assigned;
    await connected;
    this.says(0x0f);
    return this;
  }

  async command(site) {
    const commanded = once(this.bts, 'handover-command');
    await this.bss[this.site].handOver(this.sites[site].cell);
    return (await commanded)[1];
  }

  /** Moves, and waits until the old BSC has given its channel up. */
  async moveTo(site) {
    const rr = await this.command(site);
    const old = this.site;
    this.site = site;
    this.channel = this.bts.detect(rr);
    this.bts.complete(this.channel);
    await idle(this.bss[old]);
  }

  /** Waits until the BSCs at `sites` have no connection left. */
  async hangUp(sites = Object.keys(this.sites)) {
    const release = this.hears(0x2d);
    this.says(0x25, '02 e090');
    await release;
    this.says(0x2a);
    for (const site of sites) await idle(this.bss[site]);
  }
}
