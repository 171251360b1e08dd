// Messages with all that is nested in them. A field that holds another layer becomes `{ LAYER: message }`.
export { decodeNested } from './decode.ts';
export { encodeNested } from './encode.ts';
export { type Layer, LAYERS } from './layers.ts';
