import { defineConfig, formatAddress } from '@baton/config';
import { type MscOptions, startMsc } from '@baton/msc';
import type { Settings } from '../network/plan.ts';

/** An MSC, however many processes it has. */
export interface LaunchedMsc {
  /** HOST:PORT of the APIs that its configuration opens. */
  readonly http?: string;
  readonly grpc?: string;
  /** Those of all its replicas, in Prometheus's text format. */
  metrics(): Promise<string>;
  stop(): Promise<void>;
}

export type Launcher = (settings: Settings) => Promise<LaunchedMsc>;

/** Runs each MSC whole in this process, as `baton run` does. It logs warnings, or what BATON_LOG asks for. */
export const inProcess =
  (options: Omit<MscOptions, 'config'> = {}): Launcher =>
  async (settings) => {
    const env = { ...process.env, BATON_LOG: process.env.BATON_LOG || 'warn' };
    const msc = await startMsc({ env, ...options, config: defineConfig(settings) });
    return {
      http: msc.http && formatAddress(msc.http),
      grpc: msc.grpc && formatAddress(msc.grpc),
      metrics: () => msc.replica.metrics(),
      stop: () => msc.stop(),
    };
  };
