import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Child } from './child.ts';
import { Bts } from './osmocom-bts.ts';
import {
  bscConfig,
  type BssOptions,
  type Cell,
  DEFAULT_BSIC,
  edited,
  FIRST_SITE,
  mgwConfig,
  type MgwOptions,
  shippedConfig,
} from './osmocom-config.ts';

export { Bts, bytes, ipaLink } from './osmocom-bts.ts';
export { edited, shippedConfig, type BssOptions, type Cell, type Edit, type MgwOptions } from './osmocom-config.ts';

const VTY_PORTS = { 'osmo-stp': 4239, 'osmo-bsc': 4242, 'osmo-mgw': 4243, 'osmo-hlr': 4258 };

/** Runs one command on a VTY, in enable mode. Gives its output, or undefined if nothing answers. */
export function vty(host: string, port: number, command: string): Promise<string | undefined> {
  return new Promise((resolve) => {
    let text = '';
    const socket = connect(port, host, () => socket.write(`enable\n${command}\n`));
    socket.setTimeout(10_000, () => socket.destroy());
    socket.on('error', () => resolve(undefined)).on('close', () => resolve(undefined));
    socket.on('data', (data) => {
      text += data.toString('latin1');
      const [, echoAndOutput, rest] = text.split(/Osmo\w+# /);
      if (rest === undefined) return;
      resolve(echoAndOutput!.slice(echoAndOutput!.indexOf('\n') + 1));
      socket.destroy();
    });
  });
}

export interface Daemon {
  address: string;
  child: Child;
  /** Fails if the program does not answer or does not know the command. */
  vty(command: string): Promise<string>;
  stop: () => Promise<void>;
}

/** Starts an Osmocom program in a directory of its own, and waits for the VTY that `config` binds to `address`. */
export async function startDaemon(program: keyof typeof VTY_PORTS, address: string, config: string): Promise<Daemon> {
  const port = VTY_PORTS[program];
  if (await vty(address, port, 'show version')) throw new Error(`another ${program} has the address ${address}`);
  const cwd = mkdtempSync(join(tmpdir(), `baton-${program}-`));
  writeFileSync(join(cwd, 'config'), config);
  const child = new Child(program, ['-c', 'config'], { cwd });
  const daemon: Daemon = {
    address,
    child,
    async vty(command) {
      const output = await vty(address, port, command);
      if (output === undefined || output.includes('% Unknown command')) {
        throw new Error(`${program} did not take "${command}"\n${output ?? child.output.slice(-2000)}`);
      }
      return output;
    },
    async stop() {
      await child.stop();
      rmSync(cwd, { recursive: true, force: true });
    },
  };
  try {
    await child.until('its VTY', () => vty(address, port, 'show version'));
  } catch (error) {
    await daemon.stop();
    throw error;
  }
  return daemon;
}

/** osmo-mgw, taking MGCP on UDP port 2427 of its address. */
export const startMgw = (options: MgwOptions): Promise<Daemon> =>
  startDaemon('osmo-mgw', options.address, mgwConfig(options));

export interface Hlr extends Daemon {
  /** Creates a subscriber. `auth` is what follows `update` on the VTY, such as `aud2g comp128v1 ki KEY`. */
  add(imsi: string, msisdn: string, auth?: string): Promise<void>;
}

/** osmo-hlr, taking GSUP on TCP port 4222 of its address. A database with an absolute path outlives it. */
export async function startHlr(address: string, database = 'hlr.db'): Promise<Hlr> {
  const config = edited(shippedConfig('osmo-hlr'), [
    ['127.0.0.1', address],
    ['hlr.db', database],
  ]);
  const daemon = await startDaemon('osmo-hlr', address, config);
  return {
    ...daemon,
    async add(imsi, msisdn, auth) {
      for (const command of ['create', `update msisdn ${msisdn}`, ...(auth ? [`update ${auth}`] : [])])
        await daemon.vty(`subscriber imsi ${imsi} ${command}`);
    },
  };
}

export interface Bss {
  bsc: Daemon;
  mgw: Daemon;
  /** The BTS of the first cell. */
  bts: Bts;
  /** The BTS of each cell, in the order of the options. */
  btss: Bts[];
  /** Makes the BSC hand one of its calls over to that neighbour. */
  handOver(target: Cell): Promise<void>;
  stop: () => Promise<void>;
}

/** A real osmo-bsc with its osmo-mgw and a BTS per cell. It takes calls once a BSSMAP RESET is acknowledged. */
export async function startBss(options: BssOptions): Promise<Bss> {
  const { address } = options;
  const parts: { stop(): unknown }[] = [];
  const own = <T extends { stop(): unknown }>(part: T): T => {
    parts.unshift(part);
    return part;
  };
  const stop = async (): Promise<void> => {
    for (const part of parts) await part.stop();
  };
  try {
    const mgw = own(await startMgw({ address }));
    const bsc = own(await startDaemon('osmo-bsc', address, bscConfig(options)));
    const btss: Bts[] = [];
    for (const index of options.cells.keys()) {
      const site = FIRST_SITE + index;
      // The BSC accepts RSL only once it has asked for it over OML.
      const oml = own(new Child('osmo-bts-omldummy', [address, `${site}`, '1'], { cwd: tmpdir() }));
      await oml.until('OML to come up', () => oml.output.includes('Not connecting RSL'));
      const bts = own(new Bts(address, site));
      const enabled = async (): Promise<boolean> => /Oper 'Enabled'/.test(await bsc.vty(`show timeslot ${index} 0 7`));
      await bsc.child.until(`the timeslots of BTS ${index}`, async () => bts.ready && (await enabled()));
      btss.push(bts);
    }
    const handOver = async ({ arfcn, bsic = DEFAULT_BSIC }: Cell): Promise<void> => {
      await bsc.vty(`handover any to arfcn ${arfcn} bsic ${bsic}`);
    };
    return { bsc, mgw, bts: btss[0]!, btss, handOver, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
