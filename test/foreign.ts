// Equipment that baton has never met: one TCP association that carries a BSC, an RNC and a neighbour MSC. Its
// messages are the vectors, which other implementations encoded; only references and transaction ids are changed.
import { connect } from 'node:net';
import { hexReplacer } from '@baton/octets';
import { decodeM3ua, encodeM3ua, m3uaFramer } from '@baton/protocols/m3ua';
import { encodeArgument } from '@baton/protocols/map';
import { decodeNested } from '@baton/protocols/nested';
import { decodeSccp, e164Address, encodeSccp, segment } from '@baton/protocols/sccp';
import { decodeTcap, encodeTcap } from '@baton/protocols/tcap';
import { until } from '@baton/testkit/until';
import { vectors } from '@baton/testkit/vectors';

export const PC = { baton: 2, msc: 1, bsc: 3, rnc: 4 };
const SSN = { [PC.bsc]: 254, [PC.rnc]: 142 };
const ALL = new Map(vectors('generated').map(({ name, hex }) => [name, Buffer.from(hex, 'hex')]));

export const vector = (name) => ALL.get(name) ?? Buffer.from(name, 'hex');
const plain = (layer, bytes) => JSON.parse(JSON.stringify(decodeNested(layer, bytes), hexReplacer));

export class Foreign {
  /** What baton has sent and no test has looked at, decoded. */
  inbox = [];
  #socket;
  #references = 0;
  #segments = [];

  constructor(port, own, batons) {
    this.titles = { own, batons };
    const frames = m3uaFramer();
    this.#socket = connect(port, '127.0.0.1').setNoDelay(true);
    this.#socket.on('data', (chunk) => frames.push(chunk, (frame) => this.#receive(decodeM3ua(frame))));
    for (const name of ['m3ua-aspup', '0100040100000008']) this.#socket.write(vector(name));
  }

  close() {
    this.#socket.destroy();
  }

  /** Takes the first message from that source whose JSON has all these texts. */
  async next(source, ...texts) {
    const matches = (each) =>
      each.source === source && texts.every((text) => JSON.stringify(each.message).includes(text));
    const found = await until(`${source} ${texts.join(' ')}`, () => this.inbox.find(matches), 5000).catch((error) => {
      throw new Error(`${error.message}; got ${JSON.stringify(this.inbox)}`);
    });
    this.inbox.splice(this.inbox.indexOf(found), 1);
    return found.message;
  }

  send(opc, si, userData) {
    this.#socket.write(
      encodeM3ua({ type: 'DATA', protocolData: { opc, dpc: PC.baton, si, ni: 0, mp: 0, sls: 0, userData } }),
    );
  }

  isup(name, cic) {
    const bytes = Buffer.from(vector(name));
    if (cic !== undefined) bytes.writeUInt16LE(cic);
    this.send(PC.msc, 5, bytes);
  }

  /** Without `ids` the vector goes as it is. */
  tcap(name, ids) {
    const data = Buffer.isBuffer(name)
      ? name
      : ids
        ? encodeTcap({ ...decodeTcap(vector(name)), ...ids })
        : vector(name);
    const addresses = {
      calledPartyAddress: e164Address(this.titles.batons, 8),
      callingPartyAddress: e164Address(this.titles.own, 8),
    };
    for (const part of segment({ type: 'UDT', ...addresses, protocolClass: { class: 1 }, data }, ++this.#references))
      this.send(PC.msc, 3, encodeSccp(part));
  }

  /** Sends a BSSAP or RANAP vector in forwardAccessSignalling. */
  forward(name, ids) {
    const accessNetworkProtocolId = name.startsWith('ranap') ? 'ts3G-25413' : 'ts3G-48006';
    const parameter = encodeArgument(3, 'forwardAccessSignalling', {
      anApdu: { accessNetworkProtocolId, signalInfo: vector(name) },
    });
    const components = [{ type: 'invoke', invokeId: ++this.#references, operationCode: 34, parameter }];
    this.tcap('tcap-v3-forward-access-signalling-dtap', { ...ids, components });
  }

  /** Opens a connection from a radio network, and resolves with the function that sends on it. */
  async open(from, data) {
    const [calledPartyAddress, callingPartyAddress] = [PC.baton, from].map((pointCode) => ({
      routingIndicator: 'ssn',
      pointCode,
      ssn: SSN[from],
    }));
    const request = {
      type: 'CR',
      sourceLocalReference: ++this.#references,
      protocolClass: { class: 2 },
      calledPartyAddress,
      callingPartyAddress,
      data,
    };
    this.send(from, 3, encodeSccp(request));
    return this.#sender(from, await this.next(from, '"CC"'));
  }

  /** Confirms baton's next connection toward a radio network. */
  async accept(at) {
    const request = await this.next(at, '"CR"');
    const references = {
      destinationLocalReference: request.sourceLocalReference,
      sourceLocalReference: ++this.#references,
    };
    this.send(at, 3, encodeSccp({ type: 'CC', ...references, protocolClass: { class: 2 } }));
    if (request.data) this.inbox.push({ source: at, message: request.data });
    return this.#sender(at, request);
  }

  #sender(from, { sourceLocalReference: destinationLocalReference }) {
    return (name) =>
      this.send(from, 3, encodeSccp({ type: 'DT1', destinationLocalReference, moreData: false, data: vector(name) }));
  }

  #receive({ protocolData }) {
    if (!protocolData) return;
    const { dpc, si, userData } = protocolData;
    if (si === 5) return void this.inbox.push({ source: 'isup', message: plain('isup', userData) });
    const sccp = decodeSccp(userData);
    if (sccp.type === 'RLSD') {
      this.send(
        dpc,
        3,
        encodeSccp({
          type: 'RLC',
          destinationLocalReference: sccp.sourceLocalReference,
          sourceLocalReference: sccp.destinationLocalReference,
        }),
      );
    }
    // What comes back undelivered is this side's own, damaged or not.
    if (sccp.type.endsWith('UDTS')) return;
    if (dpc === PC.msc ? !sccp.type.endsWith('UDT') : sccp.type !== 'DT1')
      return void this.inbox.push({ source: dpc, message: plain('sccp', userData) });
    this.#segments.push(sccp.data);
    if (sccp.moreData || sccp.segmentation?.remainingSegments > 0) return;
    const layer = dpc === PC.msc ? 'tcap' : dpc === PC.bsc ? 'bssap' : 'ranap';
    this.inbox.push({
      source: dpc === PC.msc ? 'tcap' : dpc,
      message: plain(layer, Buffer.concat(this.#segments.splice(0))),
    });
  }
}
