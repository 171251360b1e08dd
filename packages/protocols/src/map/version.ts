import type { Component, TcapMessage } from '../tcap/index.ts';
import { handoverContextVersion, isMapVersion, type MapVersion } from './contexts.ts';
import { errorName } from './errors.ts';
import { operationName } from './operations.ts';

const NEWEST_FIRST: readonly MapVersion[] = [3, 2, 1];

/** `[3]`, the tag that version 3 gave its arguments and results. */
const VERSION_3_TAG = 0xa3;

/**
 * The version in which to read a message seen apart from its dialogue: that of its application context, or else the
 * newest that fits its components. Undefined if the message does not belong to a handover.
 */
export function inferVersion(message: TcapMessage): MapVersion | undefined {
  if (message.type === 'unknown') return undefined;
  const pdu = message.dialoguePortion;
  if (pdu && 'applicationContextName' in pdu) {
    const version = handoverContextVersion(pdu.applicationContextName);
    return isMapVersion(version) ? version : undefined;
  }
  const components = (message.type !== 'abort' && message.components) || [];
  const fits = components.map(versionsOf).filter((versions) => versions !== undefined);
  // One stray component does not hide the version of the others.
  const known = fits.filter((versions) => versions.length > 0);
  if (known.length === 0) return fits.length === 0 ? 3 : undefined;
  return NEWEST_FIRST.find((version) => known.every((versions) => versions.includes(version))) ?? known[0]![0];
}

/** The versions in which a component can occur; undefined if it looks the same in every protocol. */
function versionsOf(component: Component): MapVersion[] | undefined {
  if (component.type === 'reject') return undefined;
  if (component.type === 'returnError')
    return NEWEST_FIRST.filter((version) => errorName(version, component.errorCode));
  const isInvoke = component.type === 'invoke';
  const operation = isInvoke ? component : component.result;
  if (!operation) return undefined;
  const { operationCode, parameter } = operation;
  const versions = NEWEST_FIRST.filter((version) => operationName(version, operationCode));
  if (operationName(3, operationCode) === 'sendEndSignal') {
    if (!isInvoke) return parameter ? [3] : versions;
    if (!parameter) return [1];
  }
  return parameter ? versions.filter((version) => (version === 3) === (parameter[0] === VERSION_3_TAG)) : versions;
}
