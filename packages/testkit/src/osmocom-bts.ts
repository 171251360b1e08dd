import { EventEmitter } from 'node:events';
import { connect, type Socket } from 'node:net';

type Part = number | string | Buffer;

/** Joins octets (numbers), hex text (spaces allowed) and buffers. */
export const bytes = (...parts: Part[]): Buffer =>
  Buffer.concat(
    parts.map((part) => {
      if (typeof part === 'number') return Buffer.of(part);
      return typeof part === 'string' ? Buffer.from(part.replaceAll(' ', ''), 'hex') : part;
    }),
  );

const u16 = (value: number): Buffer => Buffer.of(value >> 8, value & 0xff);

type IpaSend = (stream: number, ...parts: Part[]) => void;
const RSL = 0x00;
const CCM = 0xfe;

/** IPA framing that owes nothing to baton's codec. Answers PING, and returns a function that sends. */
export function ipaLink(socket: Socket, receive: (stream: number, payload: Buffer) => void): IpaSend {
  const send: IpaSend = (stream, ...parts) => {
    const payload = bytes(...parts);
    socket.write(bytes(u16(payload.length), stream, payload));
  };
  let pending: Buffer = Buffer.alloc(0);
  socket.setNoDelay(true).on('data', (data) => {
    pending = bytes(pending, data);
    while (pending.length >= 3 && pending.length >= 3 + pending.readUInt16BE(0)) {
      const stream = pending[2]!;
      const payload = pending.subarray(3, 3 + pending.readUInt16BE(0));
      pending = pending.subarray(3 + payload.length);
      if (stream === CCM && payload[0] === 0x00) send(CCM, '01');
      else receive(stream, payload);
    }
  });
  return send;
}

const CLASSMARK_2 = '03 5058a6';
/** For a call, from IMSI 001010000000001. */
const CM_SERVICE_REQUEST = `0524 01 ${CLASSMARK_2} 08 0910100000000010`;

/** Encryption Information follows Channel Mode and Channel Identification (48.058 §8.4.1). */
function encryptionOf(activation: Buffer): [algorithm: number, key: Buffer] {
  let at = 6;
  while (activation[at] === 0x06 || activation[at] === 0x05) at += 2 + activation[at + 1]!;
  if (activation[at] !== 0x07) return [0, Buffer.alloc(0)];
  return [activation[at + 2]! - 1, activation.subarray(at + 3, at + 2 + activation[at + 1]!)];
}

interface BtsEvents {
  /** A mobile has taken the dedicated channel that it asked for. */
  established: [channel: number];
  /** A mobile has a traffic channel; `previous` is where it was before. */
  assigned: [channel: number, previous: number];
  /** A channel was set up, as for a handover. */
  activated: [channel: number, algorithm: number, key: Buffer];
  ciphered: [channel: number, algorithm: number, key: Buffer];
  'handover-command': [channel: number, rr: Buffer];
  /** Any layer 3 message to a mobile that the BTS does not answer by itself. */
  l3: [channel: number, message: Buffer];
  /** The Mobile Identity, without its length. */
  paging: [identity: Buffer];
  released: [channel: number];
}

/**
 * The RSL side (48.058) of one TRX, and its mobiles; no radio, and RTP is the test's. osmo-bts-omldummy must have brought up
 * OML first. A mobile is known by its RSL channel number, which an assignment changes.
 */
export class Bts extends EventEmitter<BtsEvents> {
  ready = false;
  /** Each traffic channel's own RTP port, and where the BSC has told it to send. */
  readonly rtp = new Map<number, { localPort: number; address: string; port: number }>();
  readonly #ip: Buffer;
  readonly #socket: Socket;
  readonly #send: IpaSend;
  /** The first messages of the mobiles that wait for a channel. */
  readonly #waiting: Buffer[] = [];
  #frame = 0;

  constructor(address: string, site: number) {
    super();
    this.#ip = bytes(...address.split('.').map(Number));
    this.#socket = connect({ host: address, port: 3003, localAddress: address });
    this.#socket.on('error', () => (this.ready = false));
    const unitId = Buffer.from(`${site}/0/0\0`);
    this.#send = ipaLink(this.#socket, (stream, message) => {
      if (stream === RSL) this.#receive(message);
      else if (stream === CCM && message[0] === 0x04) {
        this.#send(CCM, '05', u16(unitId.length + 1), '08', unitId); // IDENTITY RESPONSE
        this.#send(CCM, '06'); // IDENTITY ACK
      }
    });
  }

  /** A mobile asks for a channel (CHANNEL REQUIRED) and sends its first message there. */
  call(l3: Part = CM_SERVICE_REQUEST): void {
    this.#waiting.push(bytes(l3));
    this.#rsl('0c13', 0x88, '13 e0', u16(this.#frame++ % 26), '11 00');
  }

  /** A mobile sends a layer 3 message (DATA INDICATION). */
  uplink(channel: number, ...l3: Part[]): void {
    this.#rll('0302', channel, bytes(...l3));
  }

  /** A mobile shows up on the channel that an RR HANDOVER COMMAND names. Returns that channel. */
  detect(rr: Buffer): number {
    this.#rsl('0827', rr[4]!, '11 00');
    return rr[4]!;
  }

  /** That mobile sets up layer 2 and sends RR HANDOVER COMPLETE. */
  complete(channel: number): void {
    this.#rll('0206', channel);
    this.uplink(channel, '062c 00');
  }

  /** A mobile is back on its old channel and sends RR HANDOVER FAILURE. */
  revert(channel: number): void {
    this.uplink(channel, '0628 6f');
  }

  /** The BTS has lost a mobile (CONNECTION FAILURE INDICATION, radio link failure). */
  lose(channel: number): void {
    this.#rsl('0824', channel, '1a 01 01');
  }

  stop(): void {
    this.#socket.destroy();
  }

  #rsl(type: string, channel: number, ...elements: Part[]): void {
    this.#send(RSL, type, '01', channel, ...elements);
  }

  #rll(type: string, channel: number, l3?: Buffer): void {
    this.#rsl(type, channel, '02 00', l3 ? bytes('0b', u16(l3.length), l3) : '');
  }

  #receive(message: Buffer): void {
    const channel = message[3]!;
    const localPort = 20000 + 2 * channel;
    const rtp = (): Buffer => bytes('f8', u16(channel), 'f5', this.#ip, 'f3', u16(localPort));
    switch (message[1]) {
      case 0x01: // DATA REQUEST
        return this.#toMobile(channel, message.subarray(9, 9 + message.readUInt16BE(7)));
      case 0x07: // RELEASE REQUEST
        return this.#rsl('0208', channel, '02', message[5]!);
      case 0x11: // BCCH INFORMATION
        this.ready = true;
        return;
      case 0x15: // PAGING COMMAND
        return void this.emit('paging', message.subarray(8, 8 + message[7]!));
      case 0x16: {
        // IMMEDIATE ASSIGN COMMAND, which may hold a reject
        const l3 = this.#waiting.shift();
        if (message[8] !== 0x3f) return;
        this.#rll('0206', message[10]!, l3);
        return void this.emit('established', message[10]!);
      }
      case 0x21: // CHANNEL ACTIVATION
        this.emit('activated', channel, ...encryptionOf(message));
        return this.#rsl('0822', channel, '08 0000');
      case 0x26: // ENCRYPTION COMMAND, whose algorithm identifier is 1 for A5/0
        this.uplink(channel, '0632');
        return void this.emit('ciphered', channel, message[6]! - 1, message.subarray(7, 6 + message[5]!));
      case 0x29: // MODE MODIFY
        return this.#rsl('082a', channel);
      case 0x2e: // RF CHANNEL RELEASE
        this.#rsl('0833', channel);
        return void this.emit('released', channel);
      case 0x70: // ip.access CRCX
        return this.#rsl('7e71', channel, rtp());
      case 0x73: // ip.access MDCX: connection id, remote address, remote port
        this.rtp.set(channel, {
          localPort,
          address: message.subarray(8, 12).join('.'),
          port: message.readUInt16BE(13),
        });
        return this.#rsl('7e74', channel, rtp());
    }
  }

  /** Plays the mobile's radio resource layer (44.018). */
  #toMobile(channel: number, l3: Buffer): void {
    switch (l3.readUInt16BE(0)) {
      case 0x060d: // CHANNEL RELEASE
        return this.#rll('0209', channel);
      case 0x0610: // CHANNEL MODE MODIFY
        this.uplink(channel, '0617', l3.subarray(2, 6));
        return void this.emit('assigned', channel, channel);
      case 0x0613: // CLASSMARK ENQUIRY
        return this.uplink(channel, '0616', CLASSMARK_2);
      case 0x062b: // HANDOVER COMMAND
        return void this.emit('handover-command', channel, l3);
      case 0x062e: // ASSIGNMENT COMMAND, completed on the new channel
        this.#rll('0206', l3[2]!);
        this.uplink(l3[2]!, '0629 00');
        return void this.emit('assigned', l3[2]!, channel);
      default:
        this.emit('l3', channel, l3);
    }
  }
}
