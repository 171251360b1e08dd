import { Causes, Radio, signalling } from '@baton/contracts';
import { encodeRanap } from '@baton/protocols/ranap';
import { damaged, seeded } from '@baton/testkit/damage';
import { vectors } from '@baton/testkit/vectors';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { notices } from '../src/measures.ts';
import { hex, THEIRS } from './bsc.ts';
import { IuBench, ranap, relocationRequest, unknownIes } from './rnc.ts';

const connected = () => new IuBench().accept(THEIRS);
const resetResource = (iuSigConIdList) =>
  encodeRanap({
    type: 'resetResource',
    cnDomainIndicator: 'csDomain',
    cause: 65,
    iuSigConIdList,
    missingIes: iuSigConIdList ? undefined : [77],
  });
const unknownProcedure = (procedureCode, criticality) =>
  encodeRanap({ type: 'unknown', kind: 'initiatingMessage', procedureCode, criticality, value: hex('000000') });
const identifiers = (b) => b.leftovers().flatMap(({ state }) => state.iuSigConId ?? []);

describe('an Iu connection', () => {
  it('is opened by INITIAL UE MESSAGE, and ended by Iu release (25.413 §8.22, §8.5)', () => {
    const b = new IuBench();
    b.sccp('CR', { data: ranap('initial-ue-message') });
    expect([b.names(), b.events()]).toMatchObject([['CC'], [{ $case: 'opened', value: { radio: Radio.UMTS } }]]);
    b.say(ranap('iu-release-request'));
    expect(b.told()).toEqual(['clearRequest']);
    b.order('close', { cause: Causes.handoverSuccessful, closure: 0 });
    expect(b.wire()).toMatchObject([{ ranap: { type: 'iuReleaseCommand', cause: 11 } }]);
    b.say(ranap('iu-release-complete'));
    expect(b.names()).toEqual(['RLSD']);
    b.sccp('RLC');
    expect([b.told(), b.leftovers()]).toEqual([[], []]);
  });

  it('is refused to the packet domain', () => {
    const b = new IuBench();
    b.sccp('CR', { data: ranap('initial-ue-message', { cnDomainIndicator: 'psDomain', rac: 1 }) });
    expect([b.names(), b.told(), b.leftovers()]).toEqual([['CREF'], [], []]);
  });

  it('has a short RELOCATION REQUEST in its CR, under an identifier of the core network (25.413 §9.2.1.38)', () => {
    const b = new IuBench();
    b.open(relocationRequest({ profile: { bearers: [] } }));
    const [request] = b.wire();
    expect(request).toMatchObject({
      calledPartyAddress: { ssn: 142 },
      ranap: { type: 'relocationRequest', iuSigConId: 0x800000 + b.ours },
    });
  });

  it('has a large RELOCATION REQUEST in DT1s after an empty CR, and then its trace', () => {
    const b = new IuBench();
    const containers = { sourceToTarget: Buffer.alloc(500, 0x5a) };
    b.open(relocationRequest({ containers, trace: { reference: hex('0102') } }));
    expect(b.names()).toEqual(['CR']);
    b.sccp('CC');
    expect(b.wire()).toMatchObject([
      { moreData: true },
      { moreData: true },
      { ranap: { sourceToTargetTransparentContainer: containers.sourceToTarget } },
      { ranap: { type: 'cnInvokeTrace' } },
    ]);
  });

  it('passes on a RELOCATION FAILURE inside a CREF', () => {
    const b = new IuBench();
    b.open(relocationRequest({ profile: { bearers: [] } }));
    b.wire();
    b.sccp('CREF', { data: ranap('relocation-failure') });
    expect([b.told(), b.leftovers()]).toEqual([['handoverFailure', 'SCCP CREF'], []]);
  });

  it.each([
    [undefined, '350001c0000201'.padEnd(40, '0')],
    ['shortNsap', '350001c0000201'],
    ['raw', 'c0000201'],
  ])('gives an address in the form that is configured: %s', (addressForm, address) => {
    const b = new IuBench({ addressForm });
    b.open(relocationRequest());
    b.wire();
    b.sccp('CC');
    expect(b.wire().at(-1).ranap.rabSetupList[0].transportLayerAddress).toEqual(hex(address));
  });
});

describe('faulty RANAP on a connection (25.413 §10)', () => {
  it.each([
    ['damage', hex('0002'), { type: 'errorIndication', cause: 97 }],
    ['an unknown procedure marked reject', unknownProcedure(200, 'reject'), { type: 'errorIndication', cause: 100 }],
    ['a message for an RNC', ranap('iu-release-command'), { type: 'errorIndication', cause: 99 }],
    [
      'an unknown IE marked reject',
      ranap('relocation-required-to-rnc', { unknownIes: unknownIes('reject') }),
      { type: 'relocationPreparationFailure', cause: 100 },
    ],
  ])('%s is answered, and the call hears nothing', (_, bytes, answer) => {
    const b = connected();
    b.say(bytes);
    expect([b.wire(), b.told()]).toMatchObject([[{ ranap: answer }], []]);
    b.say(ranap('direct-transfer'));
    expect(b.told()).toEqual(['dtap']);
  });

  it('an unknown IE marked notify is reported in the response, and one marked ignore is not', () => {
    const b = connected();
    const diagnostics = (criticality) => {
      b.say(ranap('relocation-required-to-rnc', { unknownIes: unknownIes(criticality) }));
      expect(b.told()).toEqual(['handoverRequired']);
      b.signal('handoverReject', { cause: Causes.noRadioResource });
      return b.wire()[0].ranap.criticalityDiagnostics;
    };
    expect(diagnostics('notify')).toMatchObject({ iesCriticalityDiagnostics: [{ ieId: 999 }] });
    expect(diagnostics('ignore')).toBeUndefined();
  });

  it('damaged messages, with or without a connection, never throw', async () => {
    const samples = vectors('generated', 'ranap').map((each) => hex(each.hex));
    const property = fc.property(damaged([...samples, resetResource([{ iuSigConId: 9 }])]), (bytes) => {
      const b = connected();
      b.global(bytes);
      if (bytes.length > 0 && bytes.length < 256) b.say(bytes);
      expect(b.wire().length).toBeLessThan(4);
    });
    await fc.assert(property, seeded);
  });
});

describe("RANAP's global procedures", () => {
  it("an RNC's RESET is acknowledged, and ends its connections (25.413 §8.26.2.2)", () => {
    const b = connected();
    b.h.advance(1);
    b.global(ranap('reset', { unknownIes: unknownIes('notify') }));
    expect(b.h.emitted(signalling)).toMatchObject([{ message: { ssn: 142 } }]);
    expect([b.wire(), b.told(), b.leftovers()]).toMatchObject([
      [{ type: 'resetAcknowledge', cnDomainIndicator: 'csDomain', criticalityDiagnostics: {} }],
      ['radio network reset'],
      [],
    ]);
  });

  it.each(['reset-acknowledge', 'reset'])("baton's RESET is repeated until a %s comes (25.413 §8.26.3)", (answer) => {
    const b = new IuBench();
    b.network('reachable', true);
    b.h.advance(b.h.config.timers.resetAcknowledge);
    expect(b.names()).toEqual(['reset', 'reset']);
    b.global(ranap(answer));
    b.h.advance(3 * b.h.config.timers.resetAcknowledge);
    expect(b.names()).not.toContain('reset');
  });

  it('RESET RESOURCE ends the connections that it names, whoever chose their identifiers (25.413 §8.29.2.1)', () => {
    const b = new IuBench().accept(1).accept(5).accept(6).accept(8);
    b.leg = 640_000;
    b.open(relocationRequest());
    b.wire();
    b.h.advance(1);
    const named = [{ iuSigConId: 0x800000 + b.ours }, { iuSigConId: 5, iuSigConIdRangeEnd: 7 }, { iuSigConId: 99 }];
    b.global(resetResource(named));
    expect(b.wire()).toEqual([
      { type: 'resetResourceAcknowledge', cnDomainIndicator: 'csDomain', iuSigConIdList: named },
    ]);
    expect([b.told().length, identifiers(b).toSorted((x, y) => x - y)]).toEqual([3, [1, 8]]);
  });

  it.each([
    ['a RESET for the packet domain', ranap('reset', { cnDomainIndicator: 'psDomain' }), 98],
    ['a RESET with an unknown IE marked reject', ranap('reset', { unknownIes: unknownIes('reject') }), 100],
    ['a RESET RESOURCE that names nothing', resetResource(), 98],
    ['a message that needs a connection', ranap('relocation-required-to-rnc'), 99],
    ['damage', hex('0009'), 97],
  ])('%s gets ERROR INDICATION with the domain, and ends nothing (25.413 §8.27.2)', (_, bytes, cause) => {
    const b = connected();
    b.h.advance(1);
    b.global(bytes);
    expect([b.wire(), b.told()]).toMatchObject([
      [{ type: 'errorIndication', cause, cnDomainIndicator: 'csDomain' }],
      [],
    ]);
  });

  it('ERROR INDICATION and OVERLOAD are only counted', () => {
    const b = new IuBench();
    b.global(ranap('error-indication'));
    b.global(unknownProcedure(21, 'ignore'));
    expect([b.wire(), b.h.counted(notices, 'bsc', 'errorIndication'), b.h.counted(notices, 'bsc', 'overload')]).toEqual(
      [[], 1, 1],
    );
  });
});
