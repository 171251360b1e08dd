import { integer, list, section } from '../values.ts';

export const security = section({
  gsmAlgorithms: list(integer(0, 7), 1).prefault([3, 1]).describe('The A5 algorithms to permit. 0 is no encryption.'),
  umtsEncryption: list(integer(0, 2), 1)
    .prefault([2, 1])
    .describe('The UEA algorithms, best first. 0 is no encryption.'),
  umtsIntegrity: list(integer(1, 2), 1).prefault([2, 1]).describe('The UIA algorithms, best first.'),
});
