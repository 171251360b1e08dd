import { sequence, type Type } from '@baton/asn1/per';
import type { MESSAGE_KINDS } from './cause.ts';
import {
  type Criticality,
  type ExtensionFields,
  extensions,
  type IeFields,
  type IeTable,
  protocolIes,
} from './container.ts';

export type MessageKind = (typeof MESSAGE_KINDS)[number];

export interface Definition<T = unknown> {
  readonly kind: MessageKind;
  readonly procedureCode: number;
  readonly criticality: Criticality;
  readonly ies: IeTable;
  readonly extensions: IeTable;
  readonly body: Type<T>;
}

/** A message: its place in RANAP-PDU, its IEs and its extension IEs (25.413 §9.3.2, §9.3.3). */
export function message<Ies extends IeTable, Extensions extends IeTable = Record<never, never>>(
  kind: MessageKind,
  procedureCode: number,
  criticality: Criticality,
  ies: Ies,
  extensionIes?: Extensions,
): Definition<IeFields<Ies> & ExtensionFields<NoInfer<Extensions>> & { extensionAdditions?: (Buffer | null)[] }> {
  const body: Type<unknown> = sequence(
    { ies: protocolIes(ies), extensions: extensions(extensionIes) },
    { extensible: true },
  );
  return { kind, procedureCode, criticality, ies, extensions: extensionIes ?? {}, body: body as Type<never> };
}
