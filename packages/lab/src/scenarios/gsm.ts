// The procedures of GSM 03.09.
import type { Cell } from '../radio/types.ts';
import type { Scenario, Script } from './script.ts';

const TWO_MSCS = { radios: ['bsc-a', 'bsc-b'] } as const;

async function retryElsewhere(lab: Script, target: Cell, announce: boolean): Promise<void> {
  const mobile = await lab.connect('bsc-a');
  lab.note('It dials, but its cell has no traffic channel left');
  mobile.nextAssignment = { directedRetry: { to: [target], announce } };
  await lab.dial(mobile);
  await lab.settled(mobile, target);
  await lab.hangUp(mobile);
}

export const GSM_SCENARIOS = {
  basic: {
    summary: 'A call moves from one MSC to another, with a circuit (03.09 §7.1)',
    network: TWO_MSCS,
    async play(lab) {
      const mobile = await lab.call('bsc-a');
      await lab.handOver(mobile, 'bsc-b');
      await lab.saw('MAP prepareHandover', 'ISUP IAM', 'ISUP ACM', 'HANDOVER COMMAND', 'MAP sendEndSignal');
      await lab.hangUp(mobile);
      await lab.saw('ISUP ANM', 'ISUP REL', 'ISUP RLC');
    },
  },
  'no-circuit': {
    summary: 'A signalling connection moves to another MSC, with no circuit (03.09 §7.2)',
    network: TWO_MSCS,
    async play(lab) {
      const mobile = await lab.connect('bsc-a');
      await lab.handOver(mobile, 'bsc-b');
      await lab.hangUp(mobile);
      lab.check(lab.count('ISUP') === 0, 'no ISUP');
    },
  },
  'intra-msc': {
    summary: 'A call moves between two BSCs of one MSC, then within one of them (03.09 §6.1)',
    network: { radios: ['bsc-a', 'bsc-a2'] },
    async play(lab) {
      const mobile = await lab.call('bsc-a');
      await lab.handOver(mobile, 'bsc-a2');
      lab.note('On to another cell of the same BSC');
      await lab.handOver(mobile, lab.cell('bsc-a2', 1));
      await lab.hangUp(mobile);
    },
  },
  handback: {
    summary: 'A call moves to another MSC, and back (03.09 §7.3.1)',
    network: TWO_MSCS,
    async play(lab) {
      const mobile = await lab.call('bsc-a');
      await lab.handOver(mobile, 'bsc-b');
      lab.note('Back to the anchor');
      await lab.handOver(mobile, 'bsc-a');
      await lab.saw('MAP prepareSubsequentHandover', 'ISUP REL', 'ISUP RLC');
      await lab.hangUp(mobile);
    },
  },
  'third-msc': {
    summary: 'A call moves to a second MSC, and on to a third (03.09 §7.3.2)',
    network: { radios: ['bsc-a', 'bsc-b', 'bsc-c'] },
    async play(lab) {
      const mobile = await lab.call('bsc-a');
      await lab.handOver(mobile, 'bsc-b');
      lab.note('On to a third MSC');
      await lab.handOver(mobile, 'bsc-c');
      await lab.saw(
        'MAP prepareSubsequentHandover',
        'MAP prepareHandover',
        'ISUP ACM',
        'MAP prepareSubsequentHandover result',
        'ISUP RLC',
      );
      await lab.hangUp(mobile);
    },
  },
  queuing: {
    summary: 'The target BSC queues the request, and grants it later (03.09 §7.1)',
    network: TWO_MSCS,
    async play(lab) {
      const mobile = await lab.call('bsc-a');
      lab.radio('bsc-b').admitNext({ queueMs: 200 });
      await lab.handOver(mobile, 'bsc-b');
      await lab.saw(
        'MAP prepareHandover result (QUEUING INDICATION)',
        'MAP processAccessSignalling (HANDOVER REQUEST ACK)',
      );
      await lab.hangUp(mobile);
    },
  },
  'directed-retry': {
    summary: 'A new call gets its traffic channel from another BSC of the MSC (03.09 §11)',
    network: { radios: ['bsc-a', 'bsc-a2'] },
    play: (lab) => retryElsewhere(lab, lab.cell('bsc-a2'), true),
  },
  'inter-msc-retry': {
    summary: 'A new call gets its traffic channel from another MSC (03.09 §11)',
    network: TWO_MSCS,
    play: (lab) => retryElsewhere(lab, lab.cell('bsc-b'), false),
  },
  'late-assignment': {
    summary: 'A call is set up after a handover without a circuit (03.09 §10)',
    network: TWO_MSCS,
    async play(lab) {
      const mobile = await lab.connect('bsc-a');
      await lab.handOver(mobile, 'bsc-b');
      lab.note('Now the mobile dials');
      await lab.dial(mobile);
      await lab.saw('MAP sendEndSignal', 'MAP prepareHandover (ASSIGNMENT REQUEST)', 'ISUP IAM', 'ISUP ANM');
      await lab.hangUp(mobile);
    },
  },
  reversion: {
    summary: 'The mobile cannot reach the new cell, and goes back to its old channel (03.09 §7.1)',
    network: TWO_MSCS,
    async play(lab) {
      const mobile = await lab.call('bsc-a');
      await lab.handOver(mobile, 'bsc-b', { mobile: 'revert' }, 'reverted');
      await lab.saw('HANDOVER FAILURE', 'ISUP REL', 'ISUP RLC');
      await lab.hangUp(mobile);
    },
  },
  'map-v2': {
    summary: 'A basic handover to an MSC that speaks MAP version 2',
    network: { ...TWO_MSCS, mapVersions: { b: 2 } },
    async play(lab) {
      const mobile = await lab.call('bsc-a');
      await lab.handOver(mobile, 'bsc-b');
      await lab.hangUp(mobile);
    },
  },
  'map-v1': {
    summary: 'A basic handover to a phase 1 MSC and BSS, in MAP version 1 (03.09 §8.6)',
    network: { ...TWO_MSCS, mapVersions: { b: 1 }, phase1: ['bsc-b'] },
    async play(lab) {
      const mobile = await lab.call('bsc-a');
      await lab.handOver(mobile, 'bsc-b');
      await lab.saw('MAP performHandover', 'MAP performHandover result', 'MAP sendEndSignal');
      await lab.hangUp(mobile);
    },
  },
} satisfies Record<string, Scenario>;
