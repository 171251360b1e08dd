// The mobile's arrival at the target (03.09 §7.1, §7.3).
import { Causes, Closure, type Leg, type Profile, Radio, radioOf } from '@baton/contracts';
import { closeLeg, tellControl, tellLeg } from '../legs.ts';
import { releaseNumbers } from '../numbers.ts';
import { acceptCircuits, NORMAL_CLEARING, releasePaths, setDevice } from '../paths.ts';
import { updated, withoutAvailableCodecs } from '../profile.ts';
import type { Turn } from '../turn.ts';
import { lostBearers } from './preparation.ts';
import { reportEnd } from './report.ts';

/** On DETECT or on COMPLETE, whichever is first: DETECT need not come. */
export function connectTarget(turn: Turn): void {
  const attempt = turn.call.attempt!;
  if (attempt.detected) return;
  attempt.detected = true;
  if (attempt.kind === 'incoming') acceptCircuits(turn, true);
  else setDevice(turn, attempt.target!);
}

export function reportDetect(turn: Turn): void {
  const { attempt, anchor } = turn.call;
  if (attempt!.kind === 'incoming' && !attempt!.detected) tellLeg(turn, anchor, { $case: 'handoverDetect', value: {} });
}

/** 09.10 §4.5.5.1: MSC-A learns what the new BSS chose. RANAP has no message for a move between RNCs. */
function sendPerformed(turn: Turn, old: Leg | undefined, news: Profile, lostAny: boolean): void {
  const { anchor, attempt } = turn.call;
  const { cause, cell, target, bearers } = attempt!;
  if (anchor!.protocol === Radio.UMTS && old?.protocol === Radio.UMTS && target!.protocol === Radio.UMTS) return;
  const selectedBearer = lostAny && target!.protocol === Radio.GSM ? bearers[0]?.id : undefined;
  tellLeg(turn, anchor, { $case: 'handoverPerformed', value: { cause, cell, profile: news, selectedBearer } });
}

/** Makes the target the serving leg, and clears the old one. */
export function complete(turn: Turn): void {
  const { call, step } = turn;
  const attempt = call.attempt!;
  const { kind, cell, acknowledge } = attempt;
  const old = call.serving;
  const lost = lostBearers(turn);
  // MSC-B learns that a subsequent handover is complete from the sendEndSignal result, which has no message.
  const arrival = kind === 'subsequent' ? undefined : turn.message('handoverComplete');
  const news = updated(acknowledge?.profile ?? { bearers: [] }, arrival?.profile);

  const sameRadio = radioOf(cell!) === radioOf(call.cell ?? {});
  call.profile = updated(
    {
      ...call.profile,
      chosen: sameRadio ? withoutAvailableCodecs(call.profile!.chosen) : undefined,
      bearers: attempt.bearers,
    },
    news,
  );
  call.serving = kind === 'subsequent' ? undefined : attempt.target;
  call.handovers++;
  if (old) {
    closeLeg(turn, old, Causes.handoverSuccessful, Closure.END_SIGNAL);
    releasePaths(turn, old, NORMAL_CLEARING);
  }

  reportEnd(turn);
  if (kind === 'incoming') {
    tellLeg(turn, call.anchor, { $case: 'handoverComplete', value: arrival! });
    if (call.anchor!.paths.length > 0) releaseNumbers(turn);
    turn.lifecycle('MOBILE-ARRIVED');
  } else if (kind === 'intra-msc-b') {
    sendPerformed(turn, old, news, lost.length > 0);
    if (lost.length > 0 && radioOf(cell!) === Radio.UMTS)
      tellLeg(turn, call.anchor, { $case: 'bearerReleaseRequest', value: { bearers: lost } });
  } else if (!call.anchor && lost.length > 0) {
    tellControl(step, { $case: 'bearersLost', value: { bearers: lost } });
  }
  call.cell = cell;
  turn.assignment('HANDOVER-COMPLETED');
}
