import { type Edge, MediaPoolRecord } from '@baton/contracts';
import type { Attachment } from '@baton/runtime';
import { gatewayCommands, mediaPools } from '../addresses.ts';
import { consecutive, has, sizeOf } from '../bits.ts';
import * as measures from '../measures.ts';
import { listCircuitGroups } from '../operations.ts';
import { GatewaySocket } from './gateway.ts';

function declareMeasures(edge: Edge): void {
  edge.declare(measures.repeatAttempts);
  for (const reason of measures.ISUP_FAULTS) edge.declare(measures.isupFaults, reason);
  for (const timer of ['T1', 'T5', 'T7', 'T9']) edge.declare(measures.isupExpiries, timer);
  for (const of of measures.SHORTAGES) edge.declare(measures.shortages, of);
  for (const { name } of edge.config.mediaGateways) {
    for (const reason of measures.MGCP_FAULTS) edge.declare(measures.mgcpFaults, name, reason);
  }
  edge.gauge(measures.circuitsGauge, async (set) => {
    for (const group of await listCircuitGroups(edge)) {
      for (const state of ['idle', 'busy', 'blocked'] as const) set(group[state], group.peer, state);
    }
  });
  edge.gauge(measures.endpointsGauge, async (set) => {
    for (const { name, endpoints } of edge.config.mediaGateways) {
      const bits = (await edge.read(mediaPools, MediaPoolRecord, name))?.state.busy ?? Buffer.alloc(0);
      const busy = consecutive(0, bits.length * 8).filter((number) => has(bits, number)).length;
      set(busy, name, 'busy');
      set(sizeOf(endpoints) - busy, name, 'idle');
    }
  });
}

export async function attach(edge: Edge): Promise<Attachment> {
  declareMeasures(edge);
  const sockets = new Map(edge.config.mediaGateways.map((config) => [config.name, new GatewaySocket(edge, config)]));
  const close = (): void => {
    sockets.forEach((socket) => socket.close());
    sockets.clear();
  };
  try {
    for (const socket of sockets.values()) await socket.open();
  } catch (error) {
    close();
    throw error;
  }
  edge.onEffect(gatewayCommands, (command) => sockets.get(command.gateway)?.send(command));
  return { close };
}
