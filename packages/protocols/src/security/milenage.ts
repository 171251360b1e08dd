import { createCipheriv, type Cipher } from 'node:crypto';
import { octets } from '@baton/octets';
import { xor } from './xor.ts';

/** What a subscriber's card shares with the network. */
export interface Credentials {
  k: Buffer;
  opc: Buffer;
}

// ECB keeps nothing from one block to the next, so one cipher serves as the kernel function E[.]K.
const kernel = (k: Buffer): Cipher => createCipheriv('aes-128-ecb', octets(k, 'k', 16, 16), null);

/** 35.206 §4.1: OPc from the operator's OP. */
export function deriveOpc(k: Buffer, op: Buffer): Buffer {
  return xor(kernel(k).update(octets(op, 'op', 16, 16)), op);
}

const ZERO = Buffer.alloc(16);

/** The functions f1 to f5* of 35.206 §4.1, for one subscriber and one RAND. */
export class Milenage {
  readonly #kernel: Cipher;
  readonly #opc: Buffer;
  readonly #temp: Buffer;

  constructor({ k, opc }: Credentials, rand: Buffer) {
    this.#kernel = kernel(k);
    this.#opc = octets(opc, 'opc', 16, 16);
    this.#temp = this.#kernel.update(xor(octets(rand, 'rand', 16, 16), this.#opc));
  }

  /** E[mask ⊕ rot(input ⊕ OPc, r) ⊕ c]K ⊕ OPc. Every r is a whole number of octets. */
  #out(input: Buffer, r: number, c: number, mask: Buffer = ZERO): Buffer {
    const block = Buffer.allocUnsafe(16);
    for (let i = 0; i < 16; i++) {
      const from = (i + r / 8) % 16;
      block[i] = mask[i]! ^ input[from]! ^ this.#opc[from]!;
    }
    block[15]! ^= c;
    return xor(this.#kernel.update(block), this.#opc);
  }

  #out1(sqn: Buffer, amf: Buffer): Buffer {
    return this.#out(Buffer.concat([sqn, amf, sqn, amf]), 64, 0, this.#temp);
  }

  /** MAC-A */
  f1(sqn: Buffer, amf: Buffer): Buffer {
    return this.#out1(sqn, amf).subarray(0, 8);
  }

  /** MAC-S */
  f1Star(sqn: Buffer, amf: Buffer): Buffer {
    return this.#out1(sqn, amf).subarray(8);
  }

  /** RES */
  f2(): Buffer {
    return this.#out(this.#temp, 0, 1).subarray(8);
  }

  /** CK */
  f3(): Buffer {
    return this.#out(this.#temp, 32, 2);
  }

  /** IK */
  f4(): Buffer {
    return this.#out(this.#temp, 64, 4);
  }

  /** AK */
  f5(): Buffer {
    return this.#out(this.#temp, 0, 1).subarray(0, 6);
  }

  /** AK, for resynchronisation */
  f5Star(): Buffer {
    return this.#out(this.#temp, 96, 8).subarray(0, 6);
  }
}
