import type { Service } from '@baton/contracts';
import { loanActor, numberActor } from './loans.ts';
import { poolActor } from './pool.ts';

export const numberActors: Service['actors'] = [poolActor, loanActor, numberActor];
export {
  allocateNumbers,
  attachNumbers,
  countNumbers,
  type LentNumber,
  listLentNumbers,
  releaseNumbers,
} from './api.ts';
