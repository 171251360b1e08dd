import { setFlagsFromString } from 'node:v8';

/**
 * V8 marks the whole heap after every 64 MB of buffers, so a handover would cost more with each call that is held.
 * With these flags it does so when heap and buffers together have doubled. The first is unknown to older releases.
 */
export function paceCollector(): void {
  if (!process.versions.node.startsWith('24.')) return;
  setFlagsFromString('--external-memory-accounted-in-global-limit');
  setFlagsFromString('--heap-growing-percent=100');
}
