import { EncodeError, octets, Reader, uint, Writer } from '@baton/octets';
import { MAX_POINT_CODE } from '../ss7/point-code.ts';
import { record } from '../ss7/values.ts';

interface Affected {
  affectedSsn: number;
  affectedPointCode: number;
  subsystemMultiplicityIndicator: number;
}

/** SCCP management (Q.713 §5): the data of a unitdata message to subsystem 1. */
export type ScmgMessage =
  | ({ type: 'SSA' | 'SSP' | 'SST' | 'SOR' | 'SOG' } & Affected)
  | ({ type: 'SSC'; congestionLevel: number } & Affected)
  | { type: 'unknown'; formatIdentifier: number; body: Buffer };

/** In the order of their format identifiers, from 1. */
const TYPES = ['SSA', 'SSP', 'SST', 'SOR', 'SOG', 'SSC'] as const;

export function decodeScmg(bytes: Buffer): ScmgMessage {
  const reader = new Reader(bytes);
  const formatIdentifier = reader.u8('the format identifier');
  const type = TYPES[formatIdentifier - 1];
  if (!type) return { type: 'unknown', formatIdentifier, body: reader.rest() };
  const affected = {
    affectedSsn: reader.u8('affectedSsn'),
    affectedPointCode: reader.u16le('affectedPointCode') & MAX_POINT_CODE,
    subsystemMultiplicityIndicator: reader.u8('subsystemMultiplicityIndicator') & 3,
  };
  if (type === 'SSC') return { type, ...affected, congestionLevel: reader.u8('congestionLevel') & 0xf };
  return { type, ...affected };
}

export function encodeScmg(message: ScmgMessage): Buffer {
  const fields = record(message, 'an SCMG message');
  const writer = new Writer(8);
  if (fields.type === 'unknown') {
    return writer
      .u8(uint(fields.formatIdentifier, 'formatIdentifier', 0xff))
      .bytes(octets(fields.body, 'body'))
      .finish();
  }
  const index = TYPES.findIndex((type) => type === fields.type);
  if (index < 0) throw new EncodeError('type', `one of ${TYPES.join(', ')}`);
  writer
    .u8(index + 1)
    .u8(uint(fields.affectedSsn, 'affectedSsn', 0xff))
    .u16le(uint(fields.affectedPointCode, 'affectedPointCode', MAX_POINT_CODE))
    .u8(uint(fields.subsystemMultiplicityIndicator, 'subsystemMultiplicityIndicator', 3));
  if (fields.type === 'SSC') writer.u8(uint(fields.congestionLevel, 'congestionLevel', 0xf));
  return writer.finish();
}
