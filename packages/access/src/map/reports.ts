// The version 3 parameters in which MSC-B reports what its radio network chose: the result of prepareHandover
// (29.002 §8.4.1) and processAccessSignalling (§8.4.3).
import { type Chosen, Radio, type RadioBody } from '@baton/contracts';
import type { Argument } from '@baton/protocols/map';
import { ranapValues } from '@baton/protocols/ranap';
import { fromCodecList, toCodecList } from './codecs.ts';
import type { MapContext } from './context.ts';
import { isUmts, profileIn } from './requests.ts';

type Process = Argument<3, 'processAccessSignalling'>;
type Fields = Pick<
  Process,
  | 'selectedUmtsAlgorithms'
  | 'selectedGsmAlgorithm'
  | 'chosenRadioResourceInformation'
  | 'selectedRabId'
  | 'iuSelectedCodec'
  | 'iuAvailableCodecsList'
>;

const { chosenAlgorithm } = ranapValues;

const toAlgorithm = (value: number | undefined): Buffer | undefined =>
  value === undefined ? undefined : chosenAlgorithm.encode(value);
const toOctet = (value: number | undefined): Buffer | undefined => (value === undefined ? undefined : Buffer.of(value));

function putFromRnc(
  fields: Fields,
  body: RadioBody,
  chosen: Chosen | undefined,
  { protocol, memory }: MapContext,
): void {
  if (protocol !== Radio.UMTS && (chosen?.umtsIntegrity ?? chosen?.umtsEncryption) !== undefined) {
    fields.selectedUmtsAlgorithms = {
      integrityProtectionAlgorithm: toAlgorithm(chosen?.umtsIntegrity),
      encryptionAlgorithm: toAlgorithm(chosen?.umtsEncryption),
    };
  }
  if (!memory?.iuCodec || body.$case === 'securityComplete') return;
  fields.iuSelectedCodec = memory.iuCodec;
  fields.iuAvailableCodecsList = toCodecList(chosen?.iuAvailableCodecs);
}

export function putReport(fields: Fields, body: RadioBody, context: MapContext): void {
  const chosen = profileIn(body)?.chosen;
  if (body.$case === 'handoverPerformed') fields.selectedRabId = body.value.selectedBearer;
  const inUmts = body.$case === 'handoverPerformed' ? isUmts(body.value.cell) : chosen?.byRnc;
  if (inUmts) return putFromRnc(fields, body, chosen, context);
  if (context.protocol !== Radio.UMTS || !chosen) return;
  if (body.$case === 'securityComplete') fields.selectedGsmAlgorithm = toOctet(chosen.gsmAlgorithm);
  if (body.$case === 'assignmentResult' && (chosen.channel ?? chosen.speechVersion) !== undefined) {
    fields.chosenRadioResourceInformation = {
      chosenChannelInfo: toOctet(chosen.channel),
      chosenSpeechVersion: toOctet(chosen.speechVersion),
    };
  }
}

export function takeReport(fields: Fields, body: RadioBody): void {
  if (body.$case === 'handoverPerformed') body.value.selectedBearer = fields.selectedRabId;
  const {
    selectedUmtsAlgorithms: umts,
    selectedGsmAlgorithm,
    chosenRadioResourceInformation: resource,
    iuSelectedCodec,
    iuAvailableCodecsList,
  } = fields;
  if (
    !(umts || selectedGsmAlgorithm || resource || iuSelectedCodec || iuAvailableCodecsList) ||
    !('profile' in body.value)
  )
    return;
  const chosen = ((body.value.profile ??= { bearers: [] }).chosen ??= {});
  chosen.umtsIntegrity ??=
    umts?.integrityProtectionAlgorithm && chosenAlgorithm.decode(umts.integrityProtectionAlgorithm);
  chosen.umtsEncryption ??= umts?.encryptionAlgorithm && chosenAlgorithm.decode(umts.encryptionAlgorithm);
  chosen.gsmAlgorithm ??= selectedGsmAlgorithm?.[0];
  chosen.channel ??= resource?.chosenChannelInfo?.[0];
  chosen.speechVersion ??= resource?.chosenSpeechVersion?.[0];
  chosen.iuCodec = iuSelectedCodec;
  chosen.iuAvailableCodecs = fromCodecList(iuAvailableCodecsList);
}
