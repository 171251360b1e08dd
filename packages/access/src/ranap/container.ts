// A target RNC wraps its command for the mobile in a container. A source RNC gets that unchanged, but BSSMAP carries
// the bare HANDOVER TO UTRAN COMMAND (48.008 §3.2.2.24).
import type { Containers } from '@baton/contracts';
import { DecodeError } from '@baton/octets';
import { ranapValues } from '@baton/protocols/ranap';

export function fromTargetContainer(targetRncContainer: Buffer | undefined): Containers {
  if (!targetRncContainer) return {};
  try {
    return {
      targetRncContainer,
      targetToSource: ranapValues.targetToSourceContainer.decode(targetRncContainer).rrcContainer,
    };
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return { targetRncContainer };
  }
}

export function toTargetContainer({ targetRncContainer, targetToSource }: Containers = {}): Buffer | undefined {
  return (
    targetRncContainer ??
    (targetToSource && ranapValues.targetToSourceContainer.encode({ rrcContainer: targetToSource }))
  );
}
