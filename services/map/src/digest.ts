/** FNV-1a. It tells a repeat from another message under the same id, and has no need to resist forgery. */
export function digestOf(bytes: Buffer): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i]!, 0x01000193);
  return hash >>> 0;
}
