import { decodePlmn, EncodeError, encodePlmn, type Plmn, type Reader, type Writer } from '@baton/octets';
import { list, record } from '../ss7/values.ts';
import { codeOf, twoOctets, type Value } from './value.ts';

/** The parts that name a cell, an area or an RNC. The discriminator says which are there. */
export interface CellIdentification {
  plmn?: Plmn;
  lac?: number;
  ci?: number;
  rncId?: number;
  sac?: number;
}

/** 48.008 §3.2.2.17 and §3.2.2.27: each discriminator's code, and its parts in sending order. */
const FORMS = {
  cgi: { code: 0, parts: ['plmn', 'lac', 'ci'] },
  lacCi: { code: 1, parts: ['lac', 'ci'] },
  ci: { code: 2, parts: ['ci'] },
  noCell: { code: 3, parts: [] },
  lai: { code: 4, parts: ['plmn', 'lac'] },
  lac: { code: 5, parts: ['lac'] },
  allCells: { code: 6, parts: [] },
  plmnLacRnc: { code: 8, parts: ['plmn', 'lac', 'rncId'] },
  rnc: { code: 9, parts: ['rncId'] },
  lacRnc: { code: 10, parts: ['lac', 'rncId'] },
  sai: { code: 11, parts: ['plmn', 'lac', 'sac'] },
  lacRncCi: { code: 12, parts: ['lac', 'rncId', 'ci'] },
} as const satisfies Record<string, { code: number; parts: readonly (keyof CellIdentification)[] }>;

export type CellDiscriminator = keyof typeof FORMS;

export interface CellIdentifier extends CellIdentification {
  discriminator: CellDiscriminator;
}

export interface CellIdentifierList {
  discriminator: CellDiscriminator;
  cells: CellIdentification[];
}

const DISCRIMINATORS: (CellDiscriminator | undefined)[] = [];
for (const [name, { code }] of Object.entries(FORMS)) DISCRIMINATORS[code] = name as CellDiscriminator;

export const plmn: Value<Plmn> = {
  read: (reader, field) => decodePlmn(reader.buffer, reader.skip(3, field)),
  write: (writer, value, field) => void writer.bytes(encodePlmn(value, field)),
};

function readDiscriminator(reader: Reader, field: string): CellDiscriminator {
  const name = DISCRIMINATORS[reader.u8(field) & 0x0f];
  return name ?? reader.fail(`${field} has a reserved discriminator`, reader.offset - 1);
}

function writeDiscriminator(writer: Writer, value: unknown): CellDiscriminator {
  writer.u8(codeOf(DISCRIMINATORS, value, 'discriminator'));
  return value as CellDiscriminator;
}

function readParts(reader: Reader, form: CellDiscriminator, cell: CellIdentification, field: string): void {
  for (const part of FORMS[form].parts) {
    if (part === 'plmn') cell.plmn = plmn.read(reader, field);
    else cell[part] = reader.u16(field);
  }
}

function writeParts(writer: Writer, form: CellDiscriminator, cell: Record<string, unknown>): void {
  for (const part of FORMS[form].parts) (part === 'plmn' ? plmn : twoOctets).write(writer, cell[part], part);
}

export const cellIdentifier: Value<CellIdentifier> = {
  read(reader, field) {
    const cell: CellIdentifier = { discriminator: readDiscriminator(reader, field) };
    readParts(reader, cell.discriminator, cell, field);
    return cell;
  },
  write(writer, value, field) {
    const cell = record(value, field);
    writeParts(writer, writeDiscriminator(writer, cell.discriminator), cell);
  },
};

export const cellIdentifierList: Value<CellIdentifierList> = {
  read(reader, field) {
    const discriminator = readDiscriminator(reader, field);
    const cells: CellIdentification[] = [];
    while (reader.remaining > 0 && FORMS[discriminator].parts.length > 0) {
      const cell = {};
      readParts(reader, discriminator, cell, field);
      cells.push(cell);
    }
    return { discriminator, cells };
  },
  write(writer, value, field) {
    const { discriminator, cells } = record(value, field);
    const form = writeDiscriminator(writer, discriminator);
    for (const cell of list(cells, 'cells')) {
      if (FORMS[form].parts.length === 0) throw new EncodeError('cells', `no entry with discriminator ${form}`);
      writeParts(writer, form, record(cell, 'cells'));
    }
  },
};
