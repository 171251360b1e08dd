// Messages between an MSC and its own RNC that have no radio-neutral form.
import type { Config } from '@baton/config';
import type { Cause, Page } from '@baton/contracts';
import { encodeRanap, RANAP_CAUSE } from '@baton/protocols/ranap';
import { toRanapCause } from '../causes.ts';

export function iuReleaseCommand(cause: Cause | undefined, config: Config): Buffer {
  return encodeRanap({ type: 'iuReleaseCommand', cause: toRanapCause(cause, config, RANAP_CAUSE.normalRelease) });
}

/** Without a paging area, the RNC pages in all its cells (25.413 §8.15.2). */
export function ranapPaging({ imsi, tmsi, locationArea }: Page, config: Config): Buffer {
  const { lac, plmn: plmnIdentity = config.msc.plmn } = locationArea ?? {};
  return encodeRanap({
    type: 'paging',
    cnDomainIndicator: 'csDomain',
    permanentNasUeId: { imsi },
    temporaryUeId: tmsi === undefined ? undefined : { tmsi },
    pagingAreaId: lac === undefined ? undefined : { lai: { plmnIdentity, lac } },
  });
}
