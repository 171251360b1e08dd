import { Causes, Radio } from '@baton/contracts';
import { describe, expect, test } from 'vitest';
import { discarded, unciphered } from '../src/metrics.ts';
import { KC, Rig, SPEECH } from './rig.ts';

const chose = (chosen) => ({ profile: { bearers: [], chosen } });
const secure = (rig, security = KC) => rig.control('secure', { security, imeisvRequested: false });

describe('ciphering', () => {
  const ciphered = (security) =>
    secure(new Rig().connect(), security)
      .from('bsc-1', 'securityComplete', chose({ gsmAlgorithm: 2 }))
      .forget();

  test('09.10 §4.5.5.1: MSC-A runs it through MSC-B, which stores the key', () => {
    const atA = secure(new Rig().connect().leave())
      .expect('east securityCommand')
      .from('east', 'securityComplete', chose({ gsmAlgorithm: 4 }));
    expect(atA.last['control secured'].chosen.gsmAlgorithm).toBe(4);
    const atB = new Rig()
      .arrive()
      .from('east', 'securityCommand', { security: KC, imeisvRequested: false })
      .expect('bsc-1 securityCommand');
    atB
      .from('bsc-1', 'securityComplete', chose({ gsmAlgorithm: 4 }))
      .expect('east securityComplete')
      .required('bsc-1', ['bsc-2']);
    expect(atB.last['bsc-2 handoverRequest'].profile).toMatchObject({ security: KC, chosen: { gsmAlgorithm: 4 } });
  });

  test('a key that was rejected is not used', () => {
    const rig = secure(new Rig().connect()).from('bsc-1', 'securityReject', { cause: Causes.algorithmUnsupported });
    expect(rig.last['control secured'].failure).toEqual(Causes.algorithmUnsupported);
    expect(rig.required('bsc-1', ['east']).last['east handoverRequest'].profile.security).toBeUndefined();
  });

  test('no handover starts while it is unknown which key the mobile uses', () => {
    const rig = secure(new Rig().connect()).forget().required('bsc-1', ['east']).expectAll('bsc-1 handoverReject');
    rig.expire('securityMode').expect('bsc-1 close 0x1', 'control released').expectGone();
  });

  test.each([
    ['bsc-2', { gsmAlgorithm: 1 }],
    ['rnc-2', { umtsEncryption: 0 }],
  ])('a handover to %s that would turn it off fails', (target, chosen) => {
    const rig = ciphered()
      .required('bsc-1', [target])
      .forget()
      .acknowledge(target, chose(chosen))
      .expect(`${target} close 0x9`, 'bsc-1 handoverReject');
    expect(rig.tries[0].failure.reason).toBe('ciphering-lost');
  });

  test('where call control permits no encryption, the handover goes on, and is counted and logged', () => {
    const rig = ciphered({ ...KC, gsmAlgorithms: 0b11 })
      .required('bsc-1', ['bsc-2'])
      .forget()
      .acknowledge('bsc-2', chose({ gsmAlgorithm: 1 }));
    expect(rig.expect('bsc-1 handoverCommand').harness.counted(unciphered)).toBe(1);
    expect(rig.harness.logged).toContainEqual(expect.objectContaining({ level: 'warn' }));
  });

  test.each([
    ['rnc-1', 'bsc-2', { ik: Buffer.alloc(16, 1), umtsIntegrity: [0], umtsEncryption: [] }, { gsmAlgorithm: 1 }],
    ['bsc-1', 'rnc-2', { gsmAlgorithms: 1, umtsIntegrity: [], umtsEncryption: [] }, { umtsEncryption: 0 }],
  ])('a call that was never to be ciphered may go from %s to %s in clear', (from, to, security, chosen) => {
    const rig = new Rig().connect(from).control('secure', { security }).from(from, 'securityComplete');
    rig.required(from, [to]).acknowledge(to, { profile: { chosen, bearers: [] } });
    rig.from(to, 'handoverComplete').expectServedBy(to);
  });

  test('no key reaches a log, a span or the journal', () => {
    const rig = ciphered().leave().subsequent('nowhere', 'msc');
    const told = JSON.stringify([rig.harness.logged, rig.harness.spans, rig.tries]);
    expect(told).toContain('unknown-cell');
    expect(told).not.toMatch(/c1c1|193,193/);
  });
});

describe('relaying', () => {
  const classmark = { profile: { bearers: [], classmark2: Buffer.of(1, 2, 3) } };

  test('09.10 §4.5.5.3: a classmark that arrives in mid-handover reaches the target', () => {
    const asked = () => new Rig().connect().required('bsc-1', ['east']).forget();
    asked()
      .from('bsc-1', 'classmarkUpdate', classmark)
      .expect('control classmark')
      .acknowledge('east')
      .expect('east classmarkUpdate');
    asked()
      .acknowledge('east')
      .from('bsc-1', 'classmarkUpdate', classmark)
      .expect('east classmarkUpdate', 'control classmark');
    const atB = new Rig()
      .prepare()
      .acknowledge('bsc-1')
      .forget()
      .from('east', 'classmarkUpdate', classmark)
      .expect('bsc-1 classmarkUpdate');
    expect(atB.iam().from('bsc-1', 'handoverComplete').call.profile.classmark2).toEqual(Buffer.of(1, 2, 3));
  });

  test('COMMON ID, CLASSMARK REQUEST and what MSCs only relay pass through MSC-B both ways', () => {
    const relayed = { radio: Radio.GSM, name: 'confusion', message: Buffer.of(0) };
    const rig = new Rig()
      .arrive()
      .from('east', 'commonId', { profile: { bearers: [], imsi: '001010000000009' } })
      .from('east', 'classmarkRequest');
    rig
      .from('east', 'relayed', relayed)
      .from('bsc-1', 'relayed', relayed)
      .expect('bsc-1 commonId', 'bsc-1 classmarkRequest', 'bsc-1 relayed', 'east relayed');
    expect(rig.call.profile.imsi).toBe('001010000000009');
    new Rig().connect().leave().from('east', 'relayed', relayed).expect('control notice');
  });

  test("09.10 §4.5.1: a trace, the MSC's or the BSS's, follows the call in each handover request", () => {
    const trace = { reference: Buffer.of(0, 7), fromBss: false };
    expect(
      new Rig().connect().control('trace', trace).expect('bsc-1 invokeTrace').leave().last['east handoverRequest']
        .trace,
    ).toMatchObject(trace);
    expect(
      new Rig()
        .connect()
        .from('bsc-1', 'invokeTrace', { ...trace, fromBss: true })
        .leave().last['east handoverRequest'].trace.fromBss,
    ).toBe(true);
    const atB = new Rig()
      .arrive()
      .from('east', 'invokeTrace', trace)
      .expect('bsc-1 invokeTrace')
      .required('bsc-1', ['bsc-2']);
    expect(atB.last['bsc-2 handoverRequest'].trace).toMatchObject(trace);
  });

  test('09.10 §4.3: a page goes to the radio networks of its location area, and a search to all', () => {
    const all = ['bsc-1 page', 'bsc-2 page', 'rnc-1 page', 'rnc-2 page'];
    const page = (locationArea) => new Rig().control('page', { imsi: '001010000000001', locationArea }).expectGone();
    page({ plmn: '001-01', lac: 1 }).expect(...all);
    page({ plmn: '001-01', lac: 2 }).expect();
    page(undefined).expect(...all);
  });

  test('a message that makes no sense from its sender is counted and changes nothing', () => {
    const rig = new Rig()
      .connect()
      .from('bsc-1', 'handoverDetect')
      .from('bsc-1', 'securityComplete')
      .expectAll()
      .expectServedBy('bsc-1');
    expect(rig.harness.counted(discarded, 'unexpected')).toBe(2);
  });
});

describe('24.007 §11.2.3.2: repeated uplink messages', () => {
  const say = (rig, peer, ...messages) => {
    rig.forget();
    for (const hex of messages) rig.from(peer, 'dtap', { layer3: Buffer.from(hex, 'hex'), sapi: 0 });
    return rig.said().length;
  };
  const mobile = (revision) => new Rig().connect('bsc-1', [SPEECH], { classmark2: Buffer.of(revision << 5, 0, 0) });

  test('a phase 2 mobile may repeat its last message after a handover, and it is dropped', () => {
    const rig = mobile(1);
    expect(say(rig, 'bsc-1', '0334', '0374')).toBe(2);
    expect(say(rig.leave(), 'east', '0374')).toBe(0);
    expect(say(rig, 'east', '0334', '0374')).toBe(2);
    expect(rig.harness.counted(discarded, 'repeated-uplink')).toBe(1);
  });

  test('a release 99 mobile counts modulo 4, and may repeat up to three', () => {
    const rig = mobile(2);
    say(rig, 'bsc-1', '0334', '0374', '03b4', '03f4');
    expect(say(rig.leave(), 'east', '0374', '03b4', '03f4')).toBe(0);
    expect(say(rig, 'east', '0334')).toBe(1);
  });

  test('SMS is not numbered, and nothing is dropped without a change of channel', () => {
    const rig = mobile(2);
    expect(say(rig, 'bsc-1', '0334', '0334', '0904')).toBe(3);
    expect(say(rig.leave(), 'east', '0904')).toBe(1);
  });
});
