// A mobile with a USIM, on the BTS of a real osmo-bsc. Its messages are written out, to owe nothing to baton's codec.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { answerChallenge, c3 } from '@baton/protocols/security';
import { bytes } from '@baton/testkit/osmocom';
import { until } from '@baton/testkit/until';

const [CC, MM] = [0x03, 0x05];
/** Release 99, with A5/1 and A5/3. */
export const CLASSMARK_2 = '5358a6';
/** Speech, with EFR or else FR. */
const BEARER = '04 03 20 02 80';

const bcd = (digits) => bytes(digits.padEnd(digits.length + (digits.length % 2), 'f').replace(/(.)(.)/g, '$2$1'));
const lv = (...parts) => bytes(bytes(...parts).length, ...parts);
let lastFrame = 0;

export class Handset {
  classmark2 = CLASSMARK_2;
  tmsi;
  channel;
  /** What the BTS last ciphered its channel with, and the key that the card made. */
  cipher;
  kc;
  /** The calling number that the last SETUP showed. */
  shown;
  /** The RR HANDOVER COMMAND that it has yet to obey. */
  handover;
  state = 'idle';
  #locationArea = '00f110 fffe';
  #sqn = 0;
  #sent = 0;
  #transaction = 0;

  /** `site` and each of `sites` is what `startBss` gives. */
  constructor({ imsi, msisdn, card }, site, sites) {
    Object.assign(this, { imsi, msisdn, card, site });
    for (const each of sites) {
      const on = (event, listener) =>
        each.bts.on(event, (channel, ...rest) => this.site === each && this.channel === channel && listener(...rest));
      on('l3', (message) => this.#receive(message));
      on('ciphered', (algorithm, key) => this.#ciphered(algorithm, key));
      on('handover-command', (rr) => (this.handover = rr));
      on('released', () => Object.assign(this, { channel: undefined, state: 'idle' }));
      each.bts.on('assigned', (channel, old) => this.site === each && this.channel === old && (this.channel = channel));
      each.bts.on('paging', (identity) => {
        if (this.site === each && this.state === 'idle' && this.tmsi?.equals(identity))
          this.#open('paged', '0627 07', lv(this.classmark2), this.#identity);
      });
    }
  }

  reaches(state) {
    return until(`${this.imsi} to be ${state}`, () => this.state === state, 15_000);
  }

  async attach() {
    this.#open('attaching', '0508 72', this.#locationArea, this.classmark2.slice(0, 2), this.#identity);
    await this.reaches('idle');
    return this;
  }

  dial(number) {
    this.number = number;
    this.#open('dialling', '0524 71', lv(this.classmark2), this.#identity);
  }

  answer() {
    this.#callControl(0x07);
  }

  hangUp() {
    this.#callControl(0x25, '02 e090');
  }

  arriveAt(site) {
    this.site = site;
    this.channel = site.bts.detect(this.handover);
    this.handover = undefined;
    site.bts.complete(this.channel);
  }

  /** Opens the RTP port of its channel. `say` sends a numbered EFR frame from there. */
  async microphone() {
    const { localPort, address, port } = this.site.bts.rtp.get(this.channel);
    const socket = createSocket('udp4');
    await once(socket.bind(localPort, this.site.bsc.address), 'listening');
    const [said, heard] = [[], []];
    socket.on('message', (packet) => packet.length > 20 && heard.push(packet.readUInt32BE(16)));
    const say = () => {
      const packet = Buffer.alloc(43);
      packet.writeUInt32BE(0x80610000 + ++lastFrame);
      packet.writeUInt32BE(lastFrame * 160, 4);
      packet[12] = 0xc0;
      packet.writeUInt32BE(lastFrame, 16);
      socket.send(packet, port, address);
      said.push(lastFrame);
    };
    return { say, said, heard, close: () => once(socket.close(), 'close') };
  }

  get #identity() {
    return lv(this.tmsi ?? bcd(`9${this.imsi}`));
  }

  #open(state, ...message) {
    this.state = state;
    // PAGING RESPONSE is an RR message, and has no send sequence number (24.007 §11.2.3.2.3).
    this.#sent = state === 'paged' ? 0 : 1;
    this.site.bts.once('established', (channel) => (this.channel = channel));
    this.site.bts.call(bytes(...message));
  }

  #send(protocol, type, ...rest) {
    this.site.bts.uplink(this.channel, protocol, type | ((this.#sent++ & 3) << 6), ...rest);
  }

  #callControl(type, ...rest) {
    this.#send(CC | this.#transaction, type, ...rest);
  }

  #ciphered(algorithm, key) {
    this.cipher = { algorithm, key };
    if (this.state !== 'dialling') return;
    this.#transaction = 0;
    this.#callControl(0x05, BEARER, '5e', lv('91', bcd(this.number)));
  }

  #receive(message) {
    if (message[0] === MM) this.#mobilityManagement(message[1], message.subarray(2));
    else if ((message[0] & 0x0f) === CC) this.#callMessage(message[0] & 0x70, message[1], message.subarray(2));
  }

  #mobilityManagement(type, body) {
    if (type === 0x12) {
      // AUTHENTICATION REQUEST
      const { sqn, res, ck, ik } = answerChallenge(this.card, body.subarray(1, 17), body.subarray(19, 35), this.#sqn);
      [this.#sqn, this.kc] = [sqn, c3(ck, ik)];
      this.#send(MM, 0x14, res.subarray(0, 4), '21', lv(res.subarray(4)));
    } else if (type === 0x18) {
      // IDENTITY REQUEST, for the IMEI
      this.#send(MM, 0x19, lv(bcd('a490154203237510')));
    } else if (type === 0x02) {
      // LOCATION UPDATING ACCEPT
      [this.#locationArea, this.tmsi] = [body.subarray(0, 5), body.subarray(7, 12)];
      this.#send(MM, 0x1b);
    }
  }

  #callMessage(transaction, type, body) {
    switch (type) {
      case 0x05: // SETUP, with a bearer capability and the calling number
        this.#transaction = 0x80 | transaction;
        this.shown = body
          .subarray(7)
          .toString('hex')
          .replace(/(.)(.)/g, '$2$1')
          .replace('f', '');
        this.#callControl(0x08, BEARER);
        this.#callControl(0x01);
        this.state = 'ringing';
        break;
      case 0x01: // ALERTING
        this.state = 'waiting';
        break;
      case 0x07: // CONNECT
        this.#callControl(0x0f);
        this.state = 'talking';
        break;
      case 0x0f: // CONNECT ACKNOWLEDGE
        this.state = 'talking';
        break;
      case 0x25: // DISCONNECT
        return this.#callControl(0x2d);
      case 0x2d: // RELEASE
        return this.#callControl(0x2a);
    }
  }
}

/** Resolves once RTP from each has reached the other, and neither has heard itself. */
export async function converse(...handsets) {
  const [one, other] = await Promise.all(handsets.map((each) => each.microphone()));
  const hears = (listener, speaker) => listener.heard.some((frame) => speaker.said.includes(frame));
  try {
    await until('speech both ways', () => (one.say(), other.say(), hears(one, other) && hears(other, one)), 10_000);
    if (hears(one, one) || hears(other, other)) throw new Error('a mobile heard itself');
  } finally {
    await Promise.all([one.close(), other.close()]);
  }
}
