import type { Inspection } from '@baton/contracts/grpc';

/** For an answer in JSON, in which the arrows' fields need not be a string. */
export const withFields = ({ arrows, ...rest }: Inspection): object => ({
  ...rest,
  arrows: arrows.map((arrow) => ({ ...arrow, fields: JSON.parse(arrow.fields) as unknown })),
});
