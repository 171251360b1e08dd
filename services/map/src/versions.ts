// What negotiation has found out about neighbours. Each lane has a copy, so that a TC-BEGIN passes it without
// leaving the lane or its commit, and writes nothing.
import {
  type Actor,
  dialogues,
  type MapOffer,
  MapVersions,
  MapVersionsInput,
  signalling,
  type Step,
  wireJournal,
} from '@baton/contracts';
import { laneOf, LANES, mailbox } from '@baton/runtime';

const versions = mailbox('map', 'map-versions', MapVersionsInput);

export const versionMemory: Actor<MapVersions, MapVersionsInput> = {
  mailbox: versions,
  record: MapVersions,
  shared: true,
  receive(state, { body }, step) {
    if (body?.$case === 'learnt') {
      const { peer, version } = body.value;
      const rest = without(state, peer);
      if (version === 0) {
        step.stop(peer);
        return rest;
      }
      step.start(peer, step.config.timers.mapVersionMemory);
      return { known: [...(rest?.known ?? []), body.value] };
    }
    if (body) pass(step, body.value, state);
    step.unchanged();
    return state;
  },
  expire: without,
};

function without(state: MapVersions | undefined, peer: string): MapVersions | undefined {
  const known = state?.known.filter((each) => each.peer !== peer);
  return known?.length ? { known } : undefined;
}

function pass(
  step: Step,
  { leg, call, peer, version, lowest, route, begin }: MapOffer,
  state: MapVersions | undefined,
): void {
  const known = state?.known.find((each) => each.peer === peer)?.version ?? version;
  if (known < version && known >= lowest) {
    return step.send(dialogues, leg, {
      body: { $case: 'dialogue', value: { body: { $case: 'knownVersion', value: known } } },
    });
  }
  step.emit(signalling, route, begin!);
  step.note(wireJournal, { call, peer, sent: true, layer: 'tcap', data: begin!.data });
}

export function offerUnlessKnown(step: Step, offer: MapOffer): void {
  step.send(versions, laneOf(step.key), { body: { $case: 'offer', value: offer } });
}

/** Version 0 forgets what was known. */
export function rememberVersion(step: Step, peer: string, version: number): void {
  const input: MapVersionsInput = { body: { $case: 'learnt', value: { peer, version } } };
  for (let lane = 0; lane < LANES; lane++) step.send(versions, lane, input);
}
