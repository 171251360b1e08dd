// The version 3 parameters that go with requests: prepareHandover (29.002 §8.4.1), forwardAccessSignalling (§8.4.4)
// and prepareSubsequentHandover (§8.4.5).
import {
  type AccessMemory,
  type Area,
  type Bearer,
  type HandoverRequest,
  type Profile,
  Radio,
  type RadioBody,
  radioOf,
  signalOf,
} from '@baton/contracts';
import type { Argument } from '@baton/protocols/map';
import { isSpeech } from '../bearers.ts';
import { bearersIn, putBearers, putCodecs, takeBearers } from './bearers.ts';
import { DEFAULT_UTRAN_CODECS, selectCodec } from './codecs.ts';
import type { MapContext, MapDialogueContext, MapReading } from './context.ts';
import { putMobile, putTrace, takeMobile, takeTrace } from './mobile.ts';
import { putSecurity, takeSecurity } from './security.ts';

type Prepare = Argument<3, 'prepareHandover'>;
type Forward = Argument<3, 'forwardAccessSignalling'>;
type Subsequent = Argument<3, 'prepareSubsequentHandover'>;

export const profileIn = (body: RadioBody | undefined): Profile | undefined =>
  body && 'profile' in body.value ? body.value.profile : undefined;

export const isUmts = (area: Area | undefined): boolean => area !== undefined && radioOf(area) === Radio.UMTS;

/** Revision level 2 of classmark 2 (24.008 §10.5.1.6): no older mobile has UMTS. */
const isRelease99 = (classmark2: Buffer | undefined): boolean =>
  classmark2 !== undefined && (classmark2[0]! & 0x40) !== 0;

function mayHaveUmts(profile: Profile | undefined): boolean {
  return (
    profile?.security?.ck !== undefined ||
    isRelease99(profile?.classmark2) ||
    profile?.chosen?.umtsIntegrity !== undefined
  );
}

const currentCodec = (profile: Profile | undefined): Buffer | undefined =>
  profile?.chosen?.iuCodec ?? DEFAULT_UTRAN_CODECS.codecs[0];

const isAtRnc = (profile: Profile | undefined): boolean => profile?.chosen?.byRnc === true;

export function putPrepareHandover(fields: Prepare, body: RadioBody, context: MapContext): void {
  if (body.$case !== 'handoverRequest' && body.$case !== 'assignmentRequest') return;
  const { profile } = body.value;
  const request = body.$case === 'handoverRequest' ? body.value : undefined;
  const ranap = context.protocol === Radio.UMTS;
  const inUmts = request ? ranap || isUmts(request.serving) : isAtRnc(profile);
  const hasUmts = ranap || inUmts || isUmts(request?.target) || mayHaveUmts(profile);
  const bearers = bearersIn(context.protocol, profile?.bearers ?? []);
  const speech = bearers.find(isSpeech);

  if (bearers.length > 1) fields.multipleBearerRequested = true;
  if (!ranap && hasUmts) fields.imsi = profile?.imsi;
  if (!ranap && bearers[0] && bearers[0].id > 1) fields.rabId = bearers[0].id;
  fields.geranClassmark = request?.containers?.geranClassmark;
  putSecurity(fields, profile?.security, profile?.chosen, context);
  putBearers(fields, bearers, context);
  putMobile(fields, profile, context);
  putTrace(fields, request?.trace);
  if (speech) putCodecs(fields, speech, hasUmts, context);
  if (!fields.iuSupportedCodecsList) return;
  if (inUmts) fields.iuCurrentlyUsedCodec = currentCodec(profile);
  if (context.neighbour?.rabConfigurationIndicator) fields.rabConfigurationIndicator = true;
}

function putAssignment(fields: Forward, profile: Profile | undefined, context: MapContext): void {
  const ranap = context.protocol === Radio.UMTS;
  const bearers = bearersIn(context.protocol, profile?.bearers ?? []);
  if (bearers.length > 0) putBearers(fields, bearers, context);
  const speech = bearers.find(isSpeech);
  if (!speech) return;
  const chosen = profile?.chosen;
  // MSC-A picks from the codecs that MSC-B has made available, or else offers its own.
  if (isAtRnc(profile) && chosen?.iuCodec && chosen.iuAvailableCodecs) {
    fields.iuSelectedCodec = chosen.iuCodec;
    return;
  }
  // The mobile may be on either radio by now, so both lists go.
  putCodecs(fields, speech, true, context);
  if (isAtRnc(profile)) fields.currentlyUsedCodec = currentCodec(profile);
  if (ranap && context.neighbour?.rabConfigurationIndicator) fields.rabConfigurationIndicator = true;
}

export function putForwardAccessSignalling(fields: Forward, body: RadioBody, context: MapContext): void {
  putMobile(fields, profileIn(body), context);
  if (body.$case === 'invokeTrace') putTrace(fields, body.value);
  if (body.$case === 'assignmentRequest') putAssignment(fields, body.value.profile, context);
  if (body.$case !== 'securityCommand') return;
  const { security } = body.value;
  putSecurity(fields, security, undefined, context);
  if (context.protocol !== Radio.UMTS && security?.newKeys !== undefined)
    fields.keyStatus = security.newKeys ? 'new' : 'old';
}

export function putSubsequentHandover(fields: Subsequent, request: HandoverRequest, context: MapContext): void {
  const bearers = bearersIn(context.protocol, request.profile?.bearers ?? []);
  const [first] = bearers;
  const hadSeveral = Math.max(request.profile?.bearers.length ?? 0, context.memory?.bearers.length ?? 0) > 1;
  if (context.protocol !== Radio.UMTS && first && (hadSeveral || first.id > 1)) fields.selectedRabId = first.id;
  fields.geranClassmark = request.containers?.geranClassmark;
  if (context.neighbour?.rabConfigurationIndicator && bearers.some(isSpeech)) fields.rabConfigurationIndicator = true;
}

/** Notes what the answer to a request will need. */
function remember(
  reading: MapReading,
  context: MapDialogueContext,
  bearers: readonly Bearer[],
  iuCodec?: Buffer,
): void {
  const before: AccessMemory | undefined = reading.memory ?? context.memory;
  reading.memory = {
    bearers: bearers.map(({ id }) => id),
    assigning: reading.signals[0]!.message?.body?.$case === 'assignmentRequest',
    iuCodec: iuCodec ?? before?.iuCodec,
    criticalityDiagnostics: before?.criticalityDiagnostics,
  };
}

/** Takes the bearers' parameters, and settles the codec that the mobile is told of (25.413 §9.2.3.18). */
function takeRequest(
  fields: Prepare | Forward,
  profile: Profile,
  reading: MapReading,
  context: MapDialogueContext,
  current?: Buffer,
  imposed?: Buffer,
): void {
  takeBearers(fields, profile.bearers);
  const speech = profile.bearers.find(isSpeech);
  const codec = speech && (imposed ?? selectCodec(speech, current));
  if (speech && codec) speech.nasSynchronisation ??= codec[0]! & 0x0f;
  if (codec ?? current) (profile.chosen ??= {}).iuCodec = codec ?? current;
  remember(reading, context, profile.bearers, imposed ? undefined : codec);
}

function nameBearer(profile: Profile, id: number | undefined, { protocol }: MapReading): void {
  if (id !== undefined && protocol === Radio.GSM && profile.bearers[0]) profile.bearers[0].id = id;
}

export function takePrepareHandover(
  fields: Prepare,
  body: RadioBody,
  reading: MapReading,
  context: MapDialogueContext,
): void {
  if (body.$case !== 'handoverRequest' && body.$case !== 'assignmentRequest') return;
  const profile = (body.value.profile ??= { bearers: [] });
  profile.imsi ??= fields.imsi;
  profile.security = takeSecurity(fields, profile.security);
  nameBearer(profile, fields.rabId, reading);
  takeMobile(fields, profile);
  takeRequest(fields, profile, reading, context, fields.iuCurrentlyUsedCodec);
  if (body.$case !== 'handoverRequest') return;
  body.value.trace = takeTrace(fields, body.value.trace);
  if (fields.geranClassmark) (body.value.containers ??= {}).geranClassmark = fields.geranClassmark;
}

export function takeForwardAccessSignalling(
  fields: Forward,
  body: RadioBody,
  reading: MapReading,
  context: MapDialogueContext,
): void {
  if (body.$case === 'securityCommand') {
    const security = (body.value.security = takeSecurity(fields, body.value.security));
    const { keyStatus } = fields;
    // 29.002 §17.7.1: unknown values up to 31 are old, and the rest new.
    if (security && keyStatus !== undefined)
      security.newKeys = typeof keyStatus === 'number' ? keyStatus > 31 : keyStatus === 'new';
  }
  if (body.$case === 'assignmentRequest') {
    takeRequest(
      fields,
      (body.value.profile ??= { bearers: [] }),
      reading,
      context,
      fields.currentlyUsedCodec,
      fields.iuSelectedCodec,
    );
  }
  const trace = takeTrace(fields, body.$case === 'invokeTrace' ? body.value : undefined);
  if (trace && body.$case !== 'invokeTrace') reading.signals.push(signalOf({ $case: 'invokeTrace', value: trace }));
  if (!fields.uesbiIu && !fields.imeisv) return;
  // Beside any other message they are news of their own, which an RNC has to be told.
  if (body.$case === 'commonId' || body.$case === 'ueInformation')
    return takeMobile(fields, (body.value.profile ??= { bearers: [] }));
  const profile: Profile = { bearers: [] };
  takeMobile(fields, profile);
  reading.signals.push(signalOf({ $case: 'ueInformation', value: { profile } }));
}

export function takeSubsequentHandover(
  fields: Subsequent,
  request: HandoverRequest,
  reading: MapReading,
  context: MapDialogueContext,
): void {
  const profile = (request.profile ??= { bearers: [] });
  nameBearer(profile, fields.selectedRabId, reading);
  const speech = profile.bearers.find(isSpeech);
  if (speech) speech.rabConfiguration = fields.rabConfigurationIndicator;
  if (fields.geranClassmark) (request.containers ??= {}).geranClassmark = fields.geranClassmark;
  remember(reading, context, profile.bearers);
}
