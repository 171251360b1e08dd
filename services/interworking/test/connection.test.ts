import { calls, circuitGroups, connectionOpenings, LegEnd, MapError, Radio, wireJournal } from '@baton/contracts';
import { encodeBssap } from '@baton/protocols/bssap';
import { seeded } from '@baton/testkit/damage';
import { tableFaults } from '@baton/testkit/machines';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { connectionMachine, resetMachine } from '../src/index.ts';
import { badInput, unsent } from '../src/measures.ts';
import {
  Bench,
  BSC,
  COMPLETE_LAYER_3,
  configWith,
  connected,
  connecting,
  handoverRequest,
  hex,
  THEIRS,
} from './bsc.ts';

const MINUTE = 60_000;
const DTAP = { layer3: hex('0521'), sapi: 0 };
const CLOSE = { cause: { bssmap: 0x0b }, closure: 0 };
const FAILURE = encodeBssap({ type: 'handoverFailure', cause: 0x21 });
const longRequest = () => handoverRequest({ containers: { oldBssToNewBss: Buffer.alloc(150) } });

it('handles or ignores every event in every state', () => {
  expect([...tableFaults(connectionMachine), ...tableFaults(resetMachine)]).toEqual([]);
});

describe('a connection that the BSC requests (Q.714 §3.1)', () => {
  it('is confirmed, and opens a leg in the lane of its reference', () => {
    const b = new Bench();
    b.sccp('CR', { data: COMPLETE_LAYER_3 });
    expect(b.wire()).toMatchObject([{ type: 'CC', destinationLocalReference: THEIRS }]);
    const [{ value }] = b.events();
    expect(value).toMatchObject({
      peer: 'bsc',
      radio: Radio.GSM,
      signal: { message: { body: { value: { cell: { ci: 10 } } } } },
    });
    expect([b.leg % 64, b.ours % 64]).toEqual([value.call % 64, value.call % 64]);
    expect(b.h.noted(wireJournal)).toEqual([
      { call: value.call, peer: 'bsc', sent: false, layer: 'bssap', data: COMPLETE_LAYER_3 },
    ]);
  });

  it('may bring its first message in a DT1', () => {
    const b = new Bench();
    b.sccp('CR');
    expect([b.names(), b.told()]).toEqual([['CC'], []]);
    b.sccp('DT1', { data: COMPLETE_LAYER_3 });
    expect(b.told()).toEqual(['opened']);
  });

  it('is released if no first message comes', () => {
    const b = new Bench();
    b.sccp('CR');
    b.h.advance(10_000);
    expect(b.names()).toEqual(['CC', 'RLSD']);
    b.sccp('RLC');
    expect([b.told(), b.leftovers()]).toEqual([[], []]);
  });

  it('is refused if its first message is another, or the CR is damaged', () => {
    const b = new Bench();
    b.sccp('CR', { data: FAILURE });
    b.h.inject(connectionOpenings, 'bsc/1', { data: hex('01010000'), opc: BSC, peer: 'bsc' });
    expect([b.names(), b.told(), b.leftovers()]).toEqual([['CREF'], [], []]);
    expect(b.h.counted(badInput, 'bsc', 'malformedSccp')).toBe(1);
  });

  it('is opened once when the CR is repeated, and again once it has ended', () => {
    const b = connected();
    b.sccp('CR', { data: COMPLETE_LAYER_3 });
    expect([b.names(), b.told()]).toEqual([[], []]);
    b.sccp('RLSD');
    b.sccp('CR', { data: COMPLETE_LAYER_3 });
    expect([b.names(), b.told()]).toEqual([
      ['RLC', 'CC'],
      ['SCCP RLSD', 'opened'],
    ]);
  });

  it('replaces an older one that had the same reference', () => {
    const b = connected();
    b.h.advance(2 * MINUTE);
    b.sccp('CR', { data: COMPLETE_LAYER_3 });
    expect([b.names(), b.told(), b.leftovers().length]).toEqual([['CC'], ['radio network reset', 'opened'], 3]);
  });
});

describe('a connection that baton requests (Q.714 §3.1)', () => {
  it('has the request and both point codes in its CR', () => {
    const b = new Bench();
    b.open();
    expect(b.wire()).toMatchObject([
      {
        type: 'CR',
        calledPartyAddress: { pointCode: BSC, ssn: 254 },
        callingPartyAddress: { pointCode: 185, ssn: 254 },
        bssap: { type: 'handoverRequest', circuitIdentityCode: 5 },
      },
    ]);
    expect(b.h.spans.map(({ name }) => name)).toEqual(['A-HO-REQUEST']);
  });

  it('sends a request of more than 128 octets after the CC', () => {
    const b = new Bench();
    b.open(longRequest());
    expect(b.names()).toEqual(['CR']);
    b.sccp('CC');
    expect(b.names()).toEqual(['DT1 handoverRequest']);
  });

  it('holds a trace and later messages until the CC, in order and bounded', () => {
    const b = connecting(handoverRequest({ trace: { type: 1, reference: hex('0001') } }));
    for (let i = 0; i < 20; i++) b.signal('dtap', DTAP);
    expect(b.names()).toEqual([]);
    b.sccp('CC');
    expect(b.names()).toEqual(['DT1 mscInvokeTrace', ...Array(15).fill('DT1 dtap')]);
    expect(b.h.counted(unsent, 'bsc', 'queueFull')).toBe(5);
  });

  it('passes on an answer inside the CC, once', () => {
    const b = connecting();
    const data = encodeBssap({ type: 'handoverRequestAcknowledge', layer3Information: hex('062b') });
    b.sccp('CC', { data });
    b.sccp('CC', { data });
    expect([b.told(), b.names()]).toEqual([['handoverAcknowledge'], []]);
  });

  it('passes on an answer that has overtaken the CC', () => {
    const b = connecting();
    const data = encodeBssap({ type: 'handoverRequestAcknowledge', layer3Information: hex('062b') });
    b.sccp('DT1', { data, moreData: false });
    b.sccp('CC');
    expect([b.told(), b.names()]).toEqual([['handoverAcknowledge'], []]);
  });

  it('passes on a HANDOVER FAILURE inside a CREF, and then closes', () => {
    const b = connecting();
    b.sccp('CREF', { data: FAILURE });
    expect([b.told(), b.leftovers()]).toEqual([['handoverFailure', 'SCCP CREF'], []]);
  });

  it('fails when T(conn est) runs out', () => {
    const b = connecting();
    b.h.advance(MINUTE);
    expect([b.events(), b.leftovers()]).toMatchObject([[{ $case: 'closed', value: { end: LegEnd.FAILURE } }], []]);
  });

  it('answers a CC that comes after the call gave up with RLSD', () => {
    const b = connecting();
    b.order('close', CLOSE);
    b.sccp('CC');
    expect(b.wire()).toMatchObject([{ type: 'RLSD', destinationLocalReference: THEIRS, sourceLocalReference: b.ours }]);
    expect([b.told(), b.leftovers()]).toEqual([[], []]);
  });

  it('releases the second connection that a repeated CR made at the BSC', () => {
    const b = connecting();
    b.sccp('CC');
    b.sccp('CC', { sourceLocalReference: 9 });
    b.signal('dtap', DTAP);
    expect(b.wire()).toMatchObject([
      { type: 'RLSD', destinationLocalReference: 9 },
      { type: 'DT1', destinationLocalReference: THEIRS },
    ]);
  });

  it('is refused and closed when its request cannot be encoded', () => {
    const b = new Bench();
    b.open(handoverRequest({ target: { rncId: 1 }, containers: { sourceToTarget: Buffer.alloc(300) } }));
    expect(b.events()).toMatchObject([{ $case: 'refused', value: MapError.REJECTED }, { $case: 'closed' }]);
    expect([b.names(), b.leftovers()]).toEqual([[], []]);
  });

  it('is closed when its radio network is not configured', () => {
    const b = new Bench();
    b.open(handoverRequest(), 'gone');
    expect([b.told(), b.leftovers()]).toEqual([['request not sent'], []]);
  });
});

describe('data transfer (Q.714 §3.5)', () => {
  it('splits and joins messages of more than one DT1', () => {
    const b = connected();
    const layer3 = Buffer.alloc(255, 3);
    b.signal('dtap', { layer3, sapi: 3 });
    const segments = b.wire();
    expect(segments.map(({ moreData, data }) => [moreData, data.length])).toEqual([
      [true, 255],
      [false, 3],
    ]);
    for (const { moreData, data } of segments) b.sccp('DT1', { moreData, data });
    expect(b.events()[0].value.message.body).toEqual({ $case: 'dtap', value: { layer3, sapi: 3 } });
  });

  it('drops a message of more than 8 KiB, and goes on', () => {
    const b = connected();
    for (let i = 0; i <= 80; i++) b.sccp('DT1', { moreData: i < 80, data: Buffer.alloc(255) });
    b.bssmap({ type: 'clearRequest', cause: 1 });
    expect([b.told(), b.names()]).toEqual([['clearRequest'], []]);
    expect(b.h.counted(badInput, 'bsc', 'tooLong')).toBe(1);
  });

  it('answers a faulty BSSMAP message with CONFUSION, and goes on (48.008 §3.1.19.5)', () => {
    const b = connected();
    b.sccp('DT1', { data: hex('0001fe') });
    b.bssmap({ type: 'handoverDetect' });
    expect([b.names(), b.told()]).toEqual([['DT1 confusion'], ['handoverDetect']]);
    expect(b.h.counted(badInput, 'bsc', 'unknownMessageType')).toBe(1);
  });

  it('answers an assignment or a security command that cannot be encoded with a failure', () => {
    const b = connected({ phase: 1 });
    b.signal('securityCommand', {
      security: { gsmAlgorithms: 8, kc: Buffer.alloc(8), umtsEncryption: [], umtsIntegrity: [] },
      imeisvRequested: false,
    });
    b.signal('assignmentRequest', {
      profile: { bearers: [{ id: 1, service: 1, channelType: hex('0f') }] },
      release: [],
      terminations: [],
    });
    b.signal('classmarkRequest', {});
    expect([b.told(), b.names(), b.h.counted(unsent, 'bsc')]).toEqual([['securityReject', 'assignmentResult'], [], 3]);
  });

  it('takes nothing from another point code or reference (Q.714 annex B)', () => {
    const b = connected();
    b.sccp('DT1', { data: FAILURE }, 188);
    b.sccp('RLSD', {}, 188);
    b.sccp('RLSD', { sourceLocalReference: 9 });
    expect(b.wire()).toMatchObject([
      { type: 'ERR', errorCause: 2 },
      { type: 'ERR', errorCause: 1, destinationLocalReference: 9 },
    ]);
    expect([b.told(), b.leftovers().length]).toEqual([[], 3]);
  });

  it('answers only RLSD and CC for an unknown reference (Q.714 annex B)', () => {
    const b = new Bench();
    for (const type of ['DT1', 'IT', 'RLC', 'CREF', 'ERR', 'RLSD', 'CC'])
      b.sccp(type, { destinationLocalReference: 99, data: FAILURE });
    expect([b.names(), b.h.counted(badInput, 'bsc', 'unknownReference'), b.leftovers()]).toEqual([
      ['RLC', 'RLSD'],
      7,
      [],
    ]);
  });

  it('goes on when a reload removes its BSC', () => {
    const b = connected();
    b.h.config = configWith({ name: 'renamed' });
    b.order('close', CLOSE);
    expect(b.names()).toEqual(['DT1 clearCommand']);
  });
});

describe('inactivity control (Q.714 §3.4)', () => {
  it('sends IT, and keeps a connection whose peer does', () => {
    const b = connected();
    for (let i = 0; i < 10; i++) {
      b.h.advance(14 * MINUTE);
      b.sccp('IT');
    }
    expect([b.names(), b.told()]).toEqual([Array(28).fill('IT'), []]);
  });

  it('releases a connection when T(iar) runs out', () => {
    const b = connected();
    b.h.advance(20 * MINUTE);
    expect([b.wire().at(-1), b.told()]).toMatchObject([{ type: 'RLSD', releaseCause: 13 }, ['SCCP inactivity']]);
  });

  it('releases a connection whose IT has another reference', () => {
    const b = connected();
    b.sccp('IT', { sourceLocalReference: 9 });
    expect([b.wire(), b.told()]).toMatchObject([[{ type: 'RLSD', releaseCause: 5 }], ['inconsistent SCCP IT']]);
  });
});

describe('clearing (48.008 §3.1.9, Q.714 §3.3)', () => {
  it('is CLEAR COMMAND, COMPLETE, RLSD and RLC, and the call hears no more', () => {
    const b = connected();
    b.order('close', CLOSE);
    expect(b.wire()).toMatchObject([{ bssap: { type: 'clearCommand', cause: 0x0b } }]);
    b.bssmap({ type: 'clearComplete' });
    // osmo-bsc sends this after CLEAR COMPLETE when the mobile never came.
    b.sccp('DT1', { data: FAILURE });
    b.sccp('RLC');
    expect([b.names(), b.told(), b.leftovers()]).toEqual([['RLSD'], [], []]);
  });

  const CIRCUIT = { pointCode: BSC, cic: 7 };
  const freed = (b) => b.h.take(circuitGroups).map(({ body }) => body);

  it.each([
    ['CLEAR COMPLETE', (b) => b.bssmap({ type: 'clearComplete' })],
    ["the BSC's RLSD", (b) => b.sccp('RLSD')],
    ['the last timer', (b) => b.h.advance(50_000)],
  ])('keeps a circuit from the next call until %s', (_, clear) => {
    const b = connected();
    b.order('close', CLOSE);
    b.order('vacated', CIRCUIT);
    expect(freed(b)).toEqual([]);
    clear(b);
    expect(freed(b)).toEqual([{ $case: 'idle', value: 7 }]);
  });

  it('frees a circuit at once if the connection goes on, or is gone', () => {
    const b = connected();
    b.order('vacated', CIRCUIT);
    b.sccp('RLSD');
    expect(freed(b)).toHaveLength(1);
    b.order('vacated', CIRCUIT);
    expect([freed(b), b.leftovers()]).toEqual([[{ $case: 'idle', value: 7 }], []]);
  });

  it('ends without any answer, after repeating RLSD', () => {
    const b = connected();
    b.order('close', CLOSE);
    b.h.advance(50_000);
    expect([b.names(), b.leftovers()]).toEqual([['DT1 clearCommand', 'RLSD', 'RLSD', 'RLSD', 'RLSD'], []]);
  });

  it.each([
    ['RLSD', ['RLC']],
    ['ERR', []],
  ])("by the peer's %s is told to the call", (type, answers) => {
    const b = connected();
    b.sccp(type);
    expect([b.names(), b.told(), b.leftovers()]).toEqual([answers, [`SCCP ${type}`], []]);
  });
});

it('leaves nothing, and closes a leg at most once, after any sequence of events', async () => {
  const moves = [
    ...['CC', 'CREF', 'IT', 'RLSD', 'RLC', 'ERR', 'CR'].map((type) => (b) => b.sccp(type)),
    ...['CR', 'CC', 'CREF', 'RLSD', 'DT1'].flatMap((type) =>
      [COMPLETE_LAYER_3, FAILURE, hex('000121'), hex('0009')].map((data) => (b) => b.sccp(type, { data })),
    ),
    (b) => b.sccp('DT1', { moreData: true, data: FAILURE }),
    (b) => b.signal('dtap', DTAP),
    (b) => b.order('close', CLOSE),
    (b) => b.unitdata({ type: 'reset', cause: 7 }),
    (b) => b.h.advance(9000),
    (b) => b.h.advance(6 * MINUTE),
  ];
  const starts = [() => new Bench(), connected, connecting, () => connecting(longRequest())];
  const property = fc.property(
    fc.nat(starts.length - 1),
    fc.array(fc.nat(moves.length - 1), { maxLength: 12 }),
    (start, picks) => {
      const b = starts[start]();
      const closed = [];
      for (const move of [...picks.map((pick) => moves[pick]), () => b.h.advance(60 * MINUTE)]) {
        move(b);
        b.wire();
        for (const { message } of b.h.sent(calls))
          if (message.body.value.body.$case === 'closed') closed.push(message.body.value.leg);
        b.events();
      }
      expect([b.leftovers(), closed]).toEqual([[], [...new Set(closed)]]);
    },
  );
  await fc.assert(property, seeded);
});
