// What an RNC makes of the elements that ask for bearers and for security.
import {
  bindingIdOfPort,
  decodeTransportAddress,
  encodeTransportAddress,
  type KeyInformation,
  portOfBindingId,
  RANAP_CAUSE,
  type RabSetupItemRelocReq,
} from '@baton/protocols/ranap';
import type { Rnc } from './rnc.ts';
import type { Admission, Bearer, Cipher } from './types.ts';

type Transport = Pick<RabSetupItemRelocReq, 'transportLayerAddress' | 'iuTransportAssociation'>;

export interface RabRequest extends Partial<Transport> {
  rabId: number;
  rabParameters?: unknown;
  userPlaneInformation?: unknown;
}

export interface RabOutcome {
  bearers: Bearer[];
  granted: (Transport & { rabId: number })[];
  failed: { rabId: number; cause: number }[];
}

/** A list in RANAP is never empty. */
export const unlessEmpty = <T>(items: T[]): T[] | undefined => (items.length > 0 ? items : undefined);

function chooseRab(rnc: Rnc, request: RabRequest, known: Bearer | undefined): Bearer | undefined {
  const { rabId, transportLayerAddress, iuTransportAssociation } = request;
  if (known && !transportLayerAddress) return known;
  const address = transportLayerAddress && decodeTransportAddress(transportLayerAddress)?.ip;
  const bindingId = iuTransportAssociation?.bindingId;
  if (!address || !bindingId || !(known || (request.rabParameters && request.userPlaneInformation))) {
    return rnc.violation('element', `RAB ${rabId} lacks its parameters, user plane, IP address or binding id`);
  }
  return { id: rabId, remote: { address, port: portOfBindingId(bindingId) }, local: known?.local ?? rnc.allocateRtp() };
}

/** Adds the requested bearers to those that are `held`, or modifies them. */
export function setUpRabs(
  rnc: Rnc,
  held: readonly Bearer[],
  requests: readonly RabRequest[],
  admission: Admission,
): RabOutcome {
  const outcome: RabOutcome = { bearers: [...held], granted: [], failed: [] };
  for (const request of requests) {
    const { rabId } = request;
    if (outcome.granted.some((each) => each.rabId === rabId))
      rnc.violation('element', `RAB ${rabId} is asked for twice`);
    const known = held.find(({ id }) => id === rabId);
    const bearer = chooseRab(rnc, request, known);
    if (!bearer || admission.refuse || admission.failRab === rabId) {
      outcome.failed.push({
        rabId,
        cause: bearer ? RANAP_CAUSE.noResourceAvailable : RANAP_CAUSE.invalidRabParametersCombination,
      });
      continue;
    }
    outcome.bearers[known ? held.indexOf(known) : outcome.bearers.length] = bearer;
    outcome.granted.push({
      rabId,
      transportLayerAddress: encodeTransportAddress(bearer.local!.address),
      iuTransportAssociation: { bindingId: bindingIdOfPort(bearer.local!.port) },
    });
  }
  return outcome;
}

/** Undefined if the RNC has none of the permitted algorithms. It takes them in the core network's order. */
export function chooseSecurity(
  rnc: Rnc,
  integrity: KeyInformation | undefined,
  encryption: KeyInformation | undefined,
): Cipher | undefined {
  const algorithm = encryption ? encryption.permittedAlgorithms.find((n) => rnc.algorithms.includes(n)) : 0;
  if (algorithm === undefined) return undefined;
  return {
    algorithm,
    key: algorithm === 0 ? undefined : Buffer.from(encryption!.key),
    integrityAlgorithm: integrity?.permittedAlgorithms[0],
    integrityKey: integrity && Buffer.from(integrity.key),
  };
}
