export {
  answerChallenge,
  openAuts,
  quintuplet,
  sameSecret,
  triplet,
  tripletOf,
  type ChallengeOutcome,
  type Quintuplet,
  type Triplet,
} from './authentication.ts';
export { c2, c3, c4, c5, kc128 } from './conversion.ts';
export { deriveOpc, Milenage, type Credentials } from './milenage.ts';
