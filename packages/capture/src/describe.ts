// Short labels for messages, such as "MAP prepareHandover (HANDOVER REQUEST)". They hold names, and never a value.
import { DecodeError } from '@baton/octets';
import { errorName, inferVersion, type MapVersion, operationName } from '@baton/protocols/map';
import { decodeNested, type Layer } from '@baton/protocols/nested';
import { type Component, decodeTcap, type KnownMessage } from '@baton/protocols/tcap';

type Tree = Record<string, unknown>;
type UserLayer = Exclude<Layer, 'm3ua' | 'sccp'>;

/** Invokes that may yet be answered. Many never are, so the oldest are forgotten. */
const REMEMBERED_INVOKES = 10_000;

const capitals = (name: unknown): string =>
  String(name)
    .replace(/(?<=[a-z])(?=[A-Z\d])|(?<=\d)(?=[A-Z])/g, ' ')
    .toUpperCase()
    .replace('ACKNOWLEDGE', 'ACK');

const withContents = (label: string, contents: readonly string[]): string =>
  contents.length > 0 ? `${label} (${contents.join(', ')})` : label;

/** What `decodeNested` made of the layers that lie directly within a value. */
function within(value: unknown, layers: readonly string[]): Tree[] {
  if (typeof value !== 'object' || value === null || Buffer.isBuffer(value)) return [];
  return Object.entries(value).flatMap(([field, each]) =>
    layers.includes(field) ? ([each].flat() as Tree[]) : within(each, layers),
  );
}

function radioLabel(message: Tree): string {
  const layer3 = within(message, ['layer3']).map(({ type }) => capitals(type));
  if (message.type === 'dtap' || message.type === 'directTransfer') return ['DTAP', ...layer3].join(' ');
  return withContents(capitals(message.type), layer3);
}

function bareLabel(message: KnownMessage): string {
  if (message.type !== 'abort') return `TCAP ${capitals(message.type)}`;
  if (message.pAbortCause !== undefined) return `TCAP ABORT (${message.pAbortCause})`;
  return message.dialoguePortion && 'applicationContextName' in message.dialoguePortion
    ? 'MAP dialogue refused'
    : 'MAP abort';
}

/** Labels the messages of one capture or call, in order. A result need not name its operation, so it recalls the invoke. */
export class Describer {
  readonly #invokes = new Map<string, string>();

  /** `from` and `to` tell apart the transaction ids of different MSCs. */
  describe(layer: UserLayer, bytes: Buffer, from: string | number = '', to: string | number = ''): string {
    try {
      const tree = decodeNested(layer, bytes) as Tree;
      if (tree.type === 'unknown') return `unknown ${layer.toUpperCase()}`;
      if (layer === 'isup') return `ISUP ${String(tree.type)}`;
      return layer === 'tcap' ? this.#tcap(decodeTcap(bytes) as KnownMessage, tree, from, to) : radioLabel(tree);
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      return `malformed ${layer.toUpperCase()}`;
    }
  }

  #tcap(message: KnownMessage, tree: Tree, from: string | number, to: string | number): string {
    if (message.type === 'abort' || !message.components?.length) return bareLabel(message);
    const version = inferVersion(message);
    const own = 'otid' in message ? `${from}/${message.otid.toString('hex')}` : undefined;
    const peer = 'dtid' in message ? `${to}/${message.dtid.toString('hex')}` : undefined;
    const labels = message.components.map((component, index) => {
      const apdus = within((tree.components as Tree[])[index], ['bssap', 'ranap']);
      return withContents(this.#component(component, version, own, peer), apdus.map(radioLabel));
    });
    return `${version ? 'MAP' : 'TCAP'} ${labels.join(', ')}`;
  }

  #component(component: Component, version: MapVersion | undefined, own?: string, peer?: string): string {
    const nameOf = (code: number | string): string => (version && operationName(version, code)) ?? `operation ${code}`;
    if (component.type === 'invoke') {
      const name = nameOf(component.operationCode);
      if (own) this.#invokes.set(`${own}/${component.invokeId}`, name);
      if (this.#invokes.size > REMEMBERED_INVOKES) this.#invokes.delete(this.#invokes.keys().next().value!);
      return name;
    }
    const invoked = this.#invokes.get(`${peer}/${component.invokeId}`);
    const answer = (operation: string | undefined, outcome: string): string =>
      operation ? `${operation} ${outcome}` : outcome;
    if (component.type === 'reject') return answer(invoked, 'reject');
    if (component.type !== 'returnError')
      return answer(component.result ? nameOf(component.result.operationCode) : invoked, 'result');
    return answer(invoked, `error ${(version && errorName(version, component.errorCode)) ?? component.errorCode}`);
  }
}

/** The label of a message that stands alone. */
export const describe = (layer: UserLayer, bytes: Buffer): string => new Describer().describe(layer, bytes);
