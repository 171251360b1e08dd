// Messages that begin at the A interface, and so have no neutral form.
import type { Config } from '@baton/config';
import type { Cause, Page } from '@baton/contracts';
import { BSSMAP_CAUSES, type CellIdentifierList, encodeBssap } from '@baton/protocols/bssap';
import { toBssmapCause } from '../causes.ts';
import { phase1Cause } from './phase1.ts';

/** 48.008 §3.2.1.21. */
export function bssmapClearCommand(cause: Cause | undefined, phase: 1 | 2, config: Config): Buffer {
  const value = toBssmapCause(cause, config, BSSMAP_CAUSES.callControl);
  return encodeBssap({ type: 'clearCommand', cause: phase === 1 ? phase1Cause(value) : value });
}

/** 48.008 §3.2.1.19. */
export function bssmapPaging({ imsi, tmsi, locationArea }: Page): Buffer {
  const lac = locationArea?.lac;
  const cellIdentifierList: CellIdentifierList =
    lac === undefined ? { discriminator: 'allCells', cells: [] } : { discriminator: 'lac', cells: [{ lac }] };
  const tmsiOctets = tmsi === undefined ? undefined : Buffer.of(tmsi >>> 24, tmsi >>> 16, tmsi >>> 8, tmsi);
  return encodeBssap({ type: 'paging', imsi, tmsi: tmsiOctets, cellIdentifierList });
}
