import { DecodeError, EncodeError, hexReplacer } from '@baton/octets';
import { seeded } from '@baton/testkit/damage';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as bssap from '../../src/bssap/index.ts';
import { bssmapMessages } from './arbitraries.ts';

const { decodeBssap, encodeBssap, missingElements, splitBssap } = bssap;
const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const bssmap = (text) => Buffer.concat([Buffer.of(0, hex(text).length), hex(text)]);
const throughJson = (message) => JSON.parse(JSON.stringify(message, hexReplacer));

function roundTrip(text) {
  const message = decodeBssap(bssmap(text));
  expect(encodeBssap(throughJson(message))).toEqual(bssmap(text));
  return message;
}

describe('BSSMAP elements out of the ordinary (48.008 §3.1.19)', () => {
  it('reads elements in any order', () => {
    expect(roundTrip('16 156f 04010a')).toMatchObject({ type: 'handoverFailure', cause: 0x0a, rrCause: 0x6f });
  });

  it('takes the first of a repeated element', () => {
    expect(roundTrip('16 04010a 040120 156f')).toMatchObject({ cause: 0x0a, rrCause: 0x6f });
  });

  it('steps over an element that belongs to other messages', () => {
    expect(roundTrip('22 010025 040101')).toEqual({
      type: 'clearRequest',
      cause: 1,
      layout: [{ octets: hex('010025') }, 'cause'],
    });
  });

  it('keeps all that follows an unknown identifier as octets', () => {
    expect(roundTrip('16 04010a ee0100 156f')).toEqual({
      type: 'handoverFailure',
      cause: 0x0a,
      layout: ['cause', { octets: hex('ee0100156f') }],
    });
  });

  it('reads an element that has additional octets', () => {
    expect(roundTrip('22 040201ff').cause).toBe(1);
  });

  it('ignores a faulty optional element, and refuses a faulty mandatory one', () => {
    expect(roundTrip('13 170106 05020100')).not.toHaveProperty('cellIdentifier');
    expect(() => decodeBssap(bssmap('17 04010c 05020100'))).toThrow('cellIdentifier is cut short at offset 9');
    expect(() => decodeBssap(bssmap('17 04010c 05010f'))).toThrow('reserved discriminator at offset 8');
  });

  it('keeps an unknown message', () => {
    expect(roundTrip('fe 0102')).toEqual({ type: 'unknown', messageType: 0xfe, octets: hex('0102') });
  });

  it('lets fields be removed and added beside unknown octets', () => {
    const message = {
      ...roundTrip('02 010025 2c02 ee00'),
      circuitIdentityCode: undefined,
      rrCause: 0,
      speechVersion: 1,
    };
    expect(encodeBssap(message)).toEqual(bssmap('02 1500 2c02 4001 ee00'));
  });

  it('lists missing mandatory elements, and takes either classmark (§3.2.1.8)', () => {
    const request = roundTrip('10 0b03010801 0a0101 0503020001');
    expect(missingElements(request)).toEqual(['classmarkInformationType2', 'cellIdentifierTarget']);
    expect(missingElements({ ...request, classmarkInformationType1: hex('33') })).toEqual(['cellIdentifierTarget']);
  });
});

describe('BSSAP framing (48.006 §9.3)', () => {
  it('carries the DLCI of DTAP', () => {
    const message = { type: 'dtap', dlci: { sapi: 3, controlChannel: 2 }, layer3Message: hex('0904') };
    expect(decodeBssap(hex('01 83 02 0904'))).toEqual(message);
    expect(encodeBssap(message)).toEqual(hex('01 83 02 0904'));
  });

  it('splits an APDU that holds two messages (09.10 §4.5.1)', () => {
    expect(splitBssap(hex('00011b 0006362501270007'))).toEqual([hex('00011b'), hex('0006362501270007')]);
    expect(() => splitBssap(hex('00011b 000636'))).toThrow('cut short at offset 5');
  });

  it.each(['', '02011b', '0000', '00021b', '00011b00', '0003220405', '0100'])('refuses "%s"', (text) => {
    expect(() => decodeBssap(hex(text))).toThrow(DecodeError);
  });

  it('encodes 255 octets of BSSMAP, and no more', () => {
    const command = (size) => encodeBssap({ type: 'handoverCommand', layer3Information: Buffer.alloc(size) });
    expect(command(252)[1]).toBe(255);
    expect(() => command(253)).toThrow('at most 255 octets');
  });
});

describe('BSSMAP encoding', () => {
  it("follows the specification's order, not the object's", () => {
    expect(encodeBssap({ rrCause: 1, cause: 0x0a, type: 'handoverFailure' })).toEqual(bssmap('16 04010a 1501'));
  });

  it('tells MNC 01 from MNC 001', () => {
    const commonId = (plmn) => encodeBssap({ type: 'commonId', selectedPlmnId: plmn });
    expect([commonId('001-01'), commonId('001-001')]).toEqual([bssmap('2f 9400f110'), bssmap('2f 94001100')]);
  });

  it.each([
    [{ type: 'toString' }, 'type'],
    [{ type: 'reset', couse: 1 }, 'couse'],
    [{ type: 'reset', cause: 0x80 }, 'cause'],
    [{ type: 'cipherModeCommand', kc128: '00' }, 'kc128'],
    [{ type: 'overload', cellIdentifier: { discriminator: 'lacCi', lac: 1 } }, 'ci'],
    [{ type: 'assignmentComplete', aoipTransportLayerAddress: { address: '1::2::3', port: 1 } }, 'address'],
    [{ type: 'assignmentComplete', aoipTransportLayerAddress: { address: '1.2.3.256', port: 1 } }, 'address'],
  ])('names the field that is wrong in %j', (message, field) => {
    expect(() => encodeBssap(message)).toThrow(expect.objectContaining({ name: 'EncodeError', field }));
  });

  it('decodes what it encodes, also through JSON', async () => {
    const property = fc.property(bssmapMessages, (message) => {
      expect(decodeBssap(encodeBssap(throughJson(message)))).toEqual(message);
    });
    await fc.assert(property, { ...seeded, numRuns: 1500 });
  });

  it('throws only EncodeError, whatever JSON stands in for a field', async () => {
    const property = fc.property(bssmapMessages, fc.nat(), fc.jsonValue({ maxDepth: 2 }), (message, pick, junk) => {
      const fields = [...Object.keys(message), 'layout'];
      try {
        return encodeBssap({ ...message, [fields[pick % fields.length]]: junk }).length > 2;
      } catch (error) {
        return error instanceof EncodeError;
      }
    });
    await fc.assert(property, seeded);
  });
});

describe('BSSMAP values on their own', () => {
  const amr = { fi: true, pi: false, pt: false, tf: false, codecType: 3, configuration: hex('0457') };

  it.each([
    ['ChannelType', '010a9101', { indicator: 'speech', channelRateAndType: 0x0a, permittedSpeechVersions: [0x11, 1] }],
    ['ChannelType', '030100', { indicator: 'signalling', channelRateAndType: 1 }],
    ['EncryptionInformation', '01', { permittedAlgorithms: 1 }],
    ['EncryptionInformation', '0a0102030405060708', { permittedAlgorithms: 0x0a, key: hex('0102030405060708') }],
    ['SpeechCodec', '830457', amr],
    ['CodecList', '830457 60', [amr, { fi: false, pi: true, pt: true, tf: false, codecType: 0 }]],
  ])('%s %s', (name, text, value) => {
    const codecs = { ...bssap };
    expect(codecs[`decode${name}`](hex(text))).toEqual(value);
    expect(codecs[`encode${name}`](value)).toEqual(hex(text));
  });

  it('names causes (48.008 §3.2.2.5)', () => {
    expect([0x0b, 0x7f].map(bssap.bssmapCauseName)).toEqual(['handoverSuccessful', '0x7f']);
  });
});
