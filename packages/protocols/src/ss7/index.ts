export {
  decodeParts,
  encodeParts,
  type Layout,
  octetParameter,
  opaqueParameter,
  type Parameter,
  type UnknownParameter,
} from './parts.ts';
export { formatPointCode, MAX_POINT_CODE, parsePointCode } from './point-code.ts';
export { bit, type Fields, list, record } from './values.ts';
export { StreamFramer } from './framer.ts';
