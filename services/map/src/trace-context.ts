// Between two batons, a trace crosses the E interface in a private extension (29.002 §17.7.11):
//   extId    2.999.23009.1, under the arc that X.660 sets aside for examples
//   extType  OCTET STRING: the W3C traceparent, as its 55 ASCII characters
import type { NeighbourConfig } from '@baton/config';
import type { ExtensionContainer } from '@baton/protocols/map';

const EXT_ID = '2.999.23009.1';
const HEADER = '\x04\x37';

export function traceExtension(
  neighbour: NeighbourConfig | undefined,
  traceparent: string | undefined,
): ExtensionContainer | undefined {
  if (!neighbour?.traceContext || traceparent === undefined) return undefined;
  return { privateExtensionList: [{ extId: EXT_ID, extType: Buffer.from(HEADER + traceparent, 'latin1') }] };
}

/** The runtime checks the text. */
export function remoteParent(
  neighbour: NeighbourConfig | undefined,
  container: ExtensionContainer | undefined,
): string | undefined {
  if (!neighbour?.traceContext) return undefined;
  const text = container?.privateExtensionList?.find(({ extId }) => extId === EXT_ID)?.extType?.toString('latin1');
  return text?.startsWith(HEADER) ? text.slice(HEADER.length) : undefined;
}
