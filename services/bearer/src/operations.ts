// Circuits as operators see them.
import type { Config, Range } from '@baton/config';
import {
  CircuitGroupRecord,
  circuitGroups,
  CircuitOperation_Kind as Operation,
  CircuitRecord,
  circuits,
  DeviceRecord,
  devices,
  type Edge,
  groupKey,
} from '@baton/contracts';
import { operationReplies } from './addresses.ts';
import { consecutive, has } from './bits.ts';
import { isBlocked } from './groups/group.ts';
import { MAX_GROUP } from './groups/supervision.ts';
import { exchangeName } from './trunks.ts';

interface ConfiguredGroup {
  /** A BSC's or neighbour's name, or a transit exchange's point code. */
  peer: string;
  kind: 'bsc' | 'isup';
  pointCode: number;
  /** The neighbours that are reached over it. */
  neighbours: string[];
  cics: number[];
}

/** A blocked circuit that still carries a call counts as busy. */
export type CircuitGroupSummary = Omit<ConfiguredGroup, 'cics'> & Record<'idle' | 'busy' | 'blocked', number>;

export interface CircuitSummary {
  cic: number;
  /** `idle`; on the A interface `busy`; for ISUP a state of `circuitMachine`. */
  state: string;
  call?: number;
  locallyBlocked: boolean;
  remotelyBlocked: boolean;
}

const cicsOf = (ranges: Range[]): number[] => ranges.flatMap(({ first, last }) => consecutive(first, last - first + 1));

function groupsOf(config: Config): ConfiguredGroup[] {
  const groups = config.ran
    .filter(({ bearer }) => bearer === 'cic')
    .map<ConfiguredGroup>(({ name, pointCode, circuits: ranges }) => {
      return { peer: name, kind: 'bsc', pointCode, neighbours: [], cics: cicsOf(ranges) };
    });
  for (const pointCode of new Set(config.neighbours.flatMap(({ trunk }) => (trunk ? [trunk.pointCode] : [])))) {
    const users = config.neighbours.filter(({ trunk }) => trunk?.pointCode === pointCode);
    const cics = [...new Set(users.flatMap(({ trunk }) => cicsOf(trunk!.circuits)))].sort((a, b) => a - b);
    const neighbours = users.map(({ name }) => name);
    groups.push({ peer: exchangeName(config, pointCode), kind: 'isup', pointCode, neighbours, cics });
  }
  return groups;
}

function groupOf(config: Config, peer: string): ConfiguredGroup {
  const groups = groupsOf(config);
  const group = groups.find((each) => each.neighbours.includes(peer)) ?? groups.find((each) => each.peer === peer);
  if (!group) throw new RangeError(`there are no circuits to ${peer}`);
  return group;
}

async function recordOf(edge: Edge, pointCode: number): Promise<CircuitGroupRecord> {
  return (
    (await edge.read(circuitGroups, CircuitGroupRecord, groupKey(pointCode)))?.state ?? CircuitGroupRecord.create()
  );
}

export function listCircuitGroups(edge: Edge): Promise<CircuitGroupSummary[]> {
  return Promise.all(
    groupsOf(edge.config).map(async ({ cics, ...group }) => {
      const record = await recordOf(edge, group.pointCode);
      const summary = { ...group, idle: 0, busy: 0, blocked: 0 };
      for (const cic of cics) summary[has(record.busy, cic) ? 'busy' : isBlocked(record, cic) ? 'blocked' : 'idle']++;
      return summary;
    }),
  );
}

/** `peer` may also name a neighbour behind a transit exchange. Rejects with a RangeError if it has no circuits. */
export async function listCircuits(edge: Edge, peer: string): Promise<CircuitSummary[]> {
  const { kind, pointCode, cics } = groupOf(edge.config, peer);
  const record = await recordOf(edge, pointCode);
  const uses = new Map<number | undefined, { state: string; call?: number }>();
  if (kind === 'isup') {
    for await (const { key, state } of edge.scan(circuits, CircuitRecord)) {
      const [code, cic] = String(key).split('/').map(Number);
      if (code === pointCode) uses.set(cic, { state: state.state, call: state.call || undefined });
    }
  } else {
    for await (const { key, state } of edge.scan(devices, DeviceRecord)) {
      for (const path of state.paths) {
        if (path.pointCode === pointCode) uses.set(path.cic, { state: 'busy', call: Number(key) });
      }
    }
  }
  return cics.map((cic) => ({
    cic,
    state: 'idle',
    ...uses.get(cic),
    locallyBlocked: has(record.locallyBlocked, cic),
    remotelyBlocked: has(record.remotelyBlocked, cic) || has(record.hardwareBlocked, cic),
  }));
}

type Operate = (edge: Edge, peer: string, first: number, last?: number) => Promise<void>;

/** Resolves once the order is committed, not when the far end has acknowledged it. */
const operation =
  (kind: Operation): Operate =>
  async (edge, peer, first, last = first) => {
    const { pointCode, cics } = groupOf(edge.config, peer);
    const known = cics.filter((cic) => first <= cic && cic <= last).length;
    if (known === 0 || known !== last - first + 1) {
      throw new RangeError(`${peer} does not have ${first === last ? `circuit ${first}` : `all of ${first}-${last}`}`);
    }
    for (let cic = first; cic <= last; cic += MAX_GROUP) {
      const count = Math.min(MAX_GROUP, last - cic + 1);
      await edge.ask(circuitGroups, groupKey(pointCode), operationReplies, (replyTo) => ({
        body: { $case: 'operation' as const, value: { kind, cic, count, replyTo } },
      }));
    }
  };

/** BLO, or CGB for several. Calls on them go on. */
export const blockCircuits: Operate = operation(Operation.BLOCK);
/** UBL, or CGU for several. */
export const unblockCircuits: Operate = operation(Operation.UNBLOCK);
/** RSC, or GRS for several. Calls lose these circuits, and the far end's blocking is forgotten until it is repeated. */
export const resetCircuits: Operate = operation(Operation.RESET);
