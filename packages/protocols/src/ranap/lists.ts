// Lists whose every entry is a container with one item (25.413 §9.3.7), shown as lists of the items.
import {
  type BitReader,
  define,
  type Flat,
  list,
  NotComprehended,
  readComplete,
  record,
  type Type,
  writeOpen,
} from '@baton/asn1/per';
import {
  criticality,
  type Criticality,
  type Departures,
  ItemNotComprehended,
  noteCriticality,
  writeCriticality,
  mandatory,
  MAX_IES,
  protocolIeId,
  protocolIes,
  type UnknownIe,
} from './container.ts';

export const MAX_RABS = 256;

export interface ItemList<T> extends Type<T[]> {
  readonly itemId: number;
}

/** ProtocolIE-ContainerList. Other IEs in an entry show as the item's `unknownIes`. */
export function itemList<T extends object>(
  id: number,
  itemCriticality: Criticality,
  item: Type<T>,
  max = MAX_RABS,
): ItemList<T & { unknownIes?: UnknownIe[] }> {
  const container = protocolIes({ item: mandatory(id, itemCriticality, item) });
  const type = define({
    kind: 'sequenceOf',
    item,
    min: 1,
    max,
    read(reader, field) {
      const items: T[] = [];
      for (let index = 0, count = reader.length(1, max, field); index < count; index++) {
        const entry: Flat<Departures> & { item?: T; unknownIes?: UnknownIe[] } = {};
        container.readInto(reader, entry);
        if (entry.item === undefined) {
          const received = entry.unknownIes?.find((unknown) => unknown.id === id)?.criticality;
          const typeOfError = received ? 'notUnderstood' : 'missing';
          throw new ItemNotComprehended(
            { id, criticality: received ?? itemCriticality, index, typeOfError },
            reader.offset,
          );
        }
        noteCriticality(entry.item, 'item', entry.receivedCriticality?.item ?? itemCriticality, itemCriticality);
        items.push(entry.unknownIes ? { ...entry.item, unknownIes: entry.unknownIes } : entry.item);
      }
      return items;
    },
    write(writer, value, field) {
      const items = list(value, field, 1, max);
      writer.length(items.length, 1, max);
      for (const each of items) {
        const { unknownIes, receivedCriticality } = record(each, field);
        container.write(writer, { item: each, unknownIes, receivedCriticality });
      }
    },
  });
  return Object.assign(type, { itemId: id });
}

/**
 * ProtocolIE-ContainerPairList, whose one use has a first value of criticality reject and a second of ignore. The
 * first value's fields are the item's own. The second is under `second`, unless it is empty.
 */
export function pairList<First extends object, Second extends object>(
  id: number,
  first: Type<First>,
  second: Type<Second>,
): ItemList<First & { second?: Second }> {
  function readPair(reader: BitReader, index: number, field: string): First & { second?: Second } {
    const count = reader.length(0, MAX_IES, field);
    let found = id;
    let received: Criticality = 'reject';
    if (count > 0) {
      found = protocolIeId.read(reader, field);
      received = criticality.read(reader, field);
    }
    try {
      if (count === 1 && found === id) {
        const item = readComplete(first, reader.open(field), field);
        noteCriticality(item, 'item', received, 'reject');
        received = criticality.read(reader, field);
        noteCriticality(item, 'second', received, 'ignore');
        const rest = readComplete(second, reader.open(field), field);
        return Object.keys(rest).length === 0 ? item : { ...item, second: rest };
      }
    } catch (error) {
      if (!(error instanceof NotComprehended)) throw error;
    }
    const typeOfError = count === 0 ? 'missing' : 'notUnderstood';
    throw new ItemNotComprehended({ id: found, criticality: received, index, typeOfError }, reader.offset);
  }

  const type = define({
    kind: 'sequenceOf',
    item: first,
    min: 1,
    max: MAX_RABS,
    read: (reader, field) =>
      Array.from({ length: reader.length(1, MAX_RABS, field) }, (_, index) => readPair(reader, index, field)),
    write(writer, value, field) {
      const items = list(value, field, 1, MAX_RABS);
      writer.length(items.length, 1, MAX_RABS);
      for (const each of items) {
        const item = record(each, field);
        writer.length(1, 0, MAX_IES);
        protocolIeId.write(writer, id, field);
        writeCriticality(writer, item, 'item', 'reject');
        writeOpen(first, writer, item, field);
        writeCriticality(writer, item, 'second', 'ignore');
        writeOpen(second, writer, item.second ?? {}, 'second');
      }
    },
  });
  return Object.assign(type, { itemId: id });
}
