import { bssmapCauseName } from '@baton/protocols/bssap';
import { RANAP_CAUSE } from '@baton/protocols/ranap';

const words = (name: string): string => name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();

/** A radio network's cause for people, such as `no radio resource available, BSSMAP cause 33`. */
export function causeText(protocol: 'bssmap' | 'ranap', cause: number): string {
  const name =
    protocol === 'bssmap'
      ? bssmapCauseName(cause)
      : Object.entries(RANAP_CAUSE).find(([, code]) => code === cause)?.[0];
  return `${name ? `${words(name)}, ` : ''}${protocol.toUpperCase()} cause ${cause}`;
}
