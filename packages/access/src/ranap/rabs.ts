// Bearers and their terminations as items of RANAP's lists of RABs.
import type { Config } from '@baton/config';
import { type Bearer, BearerService, type FailedBearer, type Termination } from '@baton/contracts';
import { EncodeError } from '@baton/octets';
import {
  bindingIdOfPort,
  decodeTransportAddress,
  encodeTransportAddress,
  portOfBindingId,
  type RabSetupItemRelocReq,
  type RabSetupOrModifyItem,
  ranapValues,
  type ServiceHandover,
} from '@baton/protocols/ranap';
import { priorityOfRab, rabParametersOf, serviceOfRab, userPlaneOf } from '../bearers.ts';
import { fromRanapCause } from '../causes.ts';
import type { RanapSide } from './side.ts';

/** By the values of `Bearer.ranapServiceHandover` (25.413 §9.2.1.41). */
export const SERVICE_HANDOVER: readonly ServiceHandover[] = [
  'handoverToGsmShouldBePerformed',
  'handoverToGsmShouldNotBePerformed',
  'handoverToGsmShallNotBePerformed',
];

type Transport = Pick<RabSetupItemRelocReq, 'transportLayerAddress' | 'iuTransportAssociation'>;
type Description = Pick<
  RabSetupItemRelocReq,
  'rabId' | 'nasSynchronisationIndicator' | 'rabParameters' | 'userPlaneInformation' | 'serviceHandover'
>;

/** RELOCATION REQUEST must have an address, but each MSC gives its RNC its own. */
const NO_TRANSPORT: Transport = {
  transportLayerAddress: encodeTransportAddress('0.0.0.0'),
  iuTransportAssociation: { bindingId: bindingIdOfPort(0) },
};

function describe(bearer: Bearer): Description {
  const rabParameters = rabParametersOf(bearer);
  return {
    rabId: bearer.id || 1,
    nasSynchronisationIndicator: bearer.nasSynchronisation,
    rabParameters,
    userPlaneInformation: userPlaneOf(bearer, rabParameters),
    serviceHandover:
      bearer.ranapServiceHandover === undefined ? undefined : SERVICE_HANDOVER[bearer.ranapServiceHandover],
  };
}

function transportOf(bearer: Bearer, terminations: readonly Termination[], side: RanapSide): Transport | undefined {
  const termination = terminations.find((each) => each.bearer === bearer.id);
  if (side.kind === 'E' || termination?.address === undefined || termination.port === undefined) return undefined;
  return {
    transportLayerAddress: encodeTransportAddress(termination.address, side.addressForm),
    iuTransportAssociation: { bindingId: bindingIdOfPort(termination.port) },
  };
}

export function toRelocationItem(
  bearer: Bearer,
  terminations: readonly Termination[],
  side: RanapSide,
): RabSetupItemRelocReq {
  const transport = side.kind === 'E' ? NO_TRANSPORT : transportOf(bearer, terminations, side);
  if (!transport) throw new EncodeError('terminations', 'an address for each RAB');
  return Object.assign(describe(bearer), transport);
}

/** Without a termination, a RAB that is modified keeps its transport bearer (25.413 §8.2.2). */
export function toAssignmentItem(
  bearer: Bearer,
  terminations: readonly Termination[],
  side: RanapSide,
): RabSetupOrModifyItem {
  return Object.assign(describe(bearer), { transportLayerInformation: transportOf(bearer, terminations, side) });
}

export function bearerOf(item: Pick<Description, 'rabId'> & Partial<Description>): Bearer {
  const { rabParameters, userPlaneInformation, serviceHandover } = item;
  return {
    id: item.rabId,
    service: rabParameters ? serviceOfRab(rabParameters) : BearerService.UNSPECIFIED,
    rabParameters: rabParameters && ranapValues.rabParameters.encode(rabParameters),
    priority: rabParameters && priorityOfRab(rabParameters),
    nasSynchronisation: item.nasSynchronisationIndicator,
    userPlaneMode: userPlaneInformation && (userPlaneInformation.userPlaneMode === 'transparentMode' ? 0 : 1),
    userPlaneVersions: userPlaneInformation?.upModeVersions,
    ranapServiceHandover: serviceHandover && SERVICE_HANDOVER.indexOf(serviceHandover),
  };
}

/** An address from another MSC's RNC is of no use here, and is dropped. */
export function terminationOf(item: { rabId: number } & Partial<Transport>, side: RanapSide): Termination {
  const bindingId = item.iuTransportAssociation?.bindingId;
  const address =
    side.kind === 'Iu' && item.transportLayerAddress && decodeTransportAddress(item.transportLayerAddress);
  if (!address || !bindingId) return { bearer: item.rabId };
  return { bearer: item.rabId, address: address.ip, port: portOfBindingId(bindingId) };
}

export function failedOf(
  items: readonly { rabId: number; cause: number }[] | undefined,
  config: Config,
): FailedBearer[] {
  return items?.map(({ rabId, cause }) => ({ id: rabId, cause: fromRanapCause(cause, config) })) ?? [];
}
