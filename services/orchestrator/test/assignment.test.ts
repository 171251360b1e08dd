import { Causes, MapError } from '@baton/contracts';
import { describe, expect, test } from 'vitest';
import { data, Rig, SPEECH } from './rig.ts';

const number = { numbers: [{ bearer: 0, digits: '999019005' }] };
const failure = (cause) => ({ failed: [{ id: 0, cause }] });

describe('assignment', () => {
  const assigning = (settings) => new Rig(settings).connect('bsc-1', []).assign();

  test('it gets a path, then a channel, and call control hears once', () => {
    const rig = assigning().expectAll('device prepare bsc-1', 'bsc-1 assignmentRequest');
    rig
      .from('bsc-1', 'queuing')
      .assigned('bsc-1', [{ id: 0 }])
      .expectAll('device complete bsc-1', 'device set bsc-1', 'control assigned');
    expect(rig.last['control assigned']).toMatchObject({ bearers: [1], failed: [] });
  });

  test('a failure, no path or silence frees the path and keeps the connection', () => {
    const noPath = Object.assign(new Rig(), { hasPaths: false }).connect('bsc-1', []).assign();
    for (const rig of [
      assigning().from('bsc-1', 'assignmentResult', failure(Causes.noRadioResource)),
      assigning().expire('assignment'),
      noPath,
    ]) {
      expect(rig.said(true).slice(-2)).toEqual(['device release bsc-1', 'control assigned']);
      expect(rig.last['control assigned']).toMatchObject({ bearers: [], failed: [{ id: 1 }] });
      expect(rig.expectServedBy('bsc-1').call.profile.bearers).toEqual([]);
    }
  });

  test('GSM refuses a second bearer without asking the BSS', () => {
    const rig = new Rig()
      .connect()
      .assign([data(2)])
      .expectAll('control assigned');
    expect(rig.last['control assigned'].failed).toMatchObject([{ id: 2 }]);
  });

  test('an assignment waits for a handover to end, and then goes to the new side', () => {
    const rig = new Rig().connect('bsc-1', []).required('bsc-1', ['bsc-2']).forget().assign().expectAll();
    rig
      .acknowledge('bsc-2')
      .from('bsc-2', 'handoverComplete')
      .expect('bsc-1 handoverCommand', 'bsc-1 close 0xb', 'bsc-2 assignmentRequest');
  });

  describe('03.09 §10: subsequent channel assignment', () => {
    const atA = () => new Rig().connect('bsc-1', []).leave().assign();
    const atB = (rig = new Rig()) =>
      rig
        .arrive('bsc-1', [])
        .from('east', 'assignmentRequest', { profile: { bearers: [SPEECH] } }, { numberRequired: true });

    test('MSC-A asks for a number, dials it, and is done at the answer', () => {
      const rig = atA().expectAll('east assignmentRequest');
      expect(rig.last['east assignmentRequest'].numberRequired).toBe(true);
      rig
        .assigned('east', [{ id: 0 }], number)
        .expectAll('device dial east')
        .path('east', 'ready')
        .expectAll();
      rig.path('east', 'answered').expectAll('device set east', 'control assigned');
      expect(rig.last['control assigned'].bearers).toEqual([1]);
    });

    test('with a circuit in place, no number is asked for', () => {
      const rig = new Rig()
        .connect()
        .leave()
        .assign()
        .assigned('east')
        .expectAll('east assignmentRequest', 'control assigned');
      expect(rig.last['east assignmentRequest'].numberRequired).toBe(false);
    });

    test.each([
      ['a MAP error', (rig) => rig.leg('east', 'refused', MapError.NO_HANDOVER_NUMBER_AVAILABLE)],
      ['ASSIGNMENT FAILURE', (rig) => rig.from('east', 'assignmentResult', failure(Causes.noRadioResource), number)],
      ['no number', (rig) => rig.assigned('east')],
      ['a refused circuit', (rig) => rig.assigned('east', [SPEECH], number).path('east', 'failed')],
      ['REL before the answer', (rig) => rig.assigned('east', [SPEECH], number).path('east', 'released')],
      ['no answer', (rig) => rig.assigned('east', [SPEECH], number).expire('assignment')],
    ])('%s fails the assignment and keeps the connection', (_, fail) => {
      const rig = fail(atA().forget()).expect('control assigned');
      expect(rig.last['control assigned']).toMatchObject({ bearers: [], failed: [{ id: 1 }] });
      expect(rig.expectServedBy('east').call.serving.paths).toEqual([]);
    });

    test('MSC-B assigns, returns the number with the result, and answers the IAM at once', () => {
      const rig = atB()
        .expectAll('pool allocate', 'device prepare bsc-1', 'bsc-1 assignmentRequest')
        .assigned('bsc-1')
        .expect('east assignmentResult');
      expect(rig.last['east assignmentResult'].numbers).toHaveLength(1);
      rig.iam().expectAll('device accept east ANM').endSignal().expectAll().path('east', 'released').expectGone();
    });

    test('MSC-B frees the number when the assignment fails or T210 expires', () => {
      const failed = atB().forget().from('bsc-1', 'assignmentResult', failure(Causes.noRadioResource));
      failed.expectAll('device release bsc-1', 'east assignmentResult', 'pool release');
      expect(failed.last['east assignmentResult'].numbers).toEqual([]);
      atB().assigned('bsc-1').expire('T210').expectAll('pool release').expectServedBy('bsc-1');
    });

    test('MSC-B without a number gives the error, and assigns nothing', () => {
      atB(Object.assign(new Rig(), { hasNumbers: false }))
        .expect('east refuse NO_HANDOVER_NUMBER_AVAILABLE')
        .expectServedBy('bsc-1');
    });

    test('MSC-B gives a number that is asked for alone', () => {
      const rig = new Rig()
        .arrive('bsc-1', [])
        .from('east', undefined, {}, { numberRequired: true })
        .expect('east result');
      expect(rig.last['east result'].numbers).toHaveLength(1);
    });
  });

  describe('03.09 §11: directed retry', () => {
    const announce = (rig) => rig.from('bsc-1', 'assignmentResult', failure(Causes.directedRetry));
    const retrying = (directedRetry, targets = ['bsc-2']) =>
      announce(assigning({ handover: { directedRetry } }))
        .required('bsc-1', targets, Causes.directedRetry)
        .forget();

    test.each([
      ['with', announce],
      ['without', (rig) => rig],
    ])('within the MSC, %s ASSIGNMENT FAILURE first, HANDOVER COMPLETE completes the assignment', (_, first) => {
      const rig = first(assigning().forget()).expectAll().required('bsc-1', ['bsc-2'], Causes.directedRetry);
      expect(rig.last['bsc-2 handoverRequest'].profile.bearers).toMatchObject([SPEECH]);
      rig.acknowledge('bsc-2').forget().from('bsc-2', 'handoverComplete').expect('bsc-1 close 0xb', 'control assigned');
      expect(rig.last['control assigned'].bearers).toEqual([1]);
    });

    test('between MSCs it needs a circuit, and sendEndSignal completes the assignment', () => {
      const rig = retrying({}, ['east'])
        .acknowledge('east')
        .expectAll('device dial east')
        .path('east', 'ready')
        .forget();
      rig.from('east', 'handoverComplete').expect('bsc-1 close 0xb', 'control assigned');
    });

    test('at MSC-B, MSC-A gets the result of its assignment', () => {
      const rig = announce(
        new Rig()
          .arrive('bsc-1', [])
          .from('east', 'assignmentRequest', { profile: { bearers: [SPEECH] } }, { numberRequired: true }),
      );
      rig
        .required('bsc-1', ['bsc-2'], Causes.directedRetry)
        .acknowledge('bsc-2')
        .forget()
        .from('bsc-2', 'handoverComplete');
      rig.expect('bsc-1 close 0xb', 'east handoverPerformed', 'east assignmentResult');
      expect(rig.last['east assignmentResult']).toMatchObject({ assigned: [{ bearer: 1 }], numbers: [{ bearer: 1 }] });
    });

    test('an announced retry that never comes fails the assignment', () => {
      announce(assigning()).expire('directedRetry').expect('control assigned').expectServedBy('bsc-1');
    });

    test.each([
      ['next-cell', ['bsc-2 close 0x9', 'east handoverRequest']],
      ['same-cell', ['bsc-2 close 0x9', 'bsc-2 handoverRequest']],
      ['reject', ['bsc-2 close 0x9', 'bsc-1 handoverReject', 'control assigned']],
      ['clear', ['bsc-2 close 0x9', 'bsc-1 handoverReject', 'bsc-1 close 0x21', 'control released']],
    ])('after a refusal the choice may be %s', (onFailure, lines) => {
      retrying({ onFailure }, ['bsc-2', 'east'])
        .from('bsc-2', 'handoverFailure')
        .expect(...lines);
    });

    test('after a reversion the assignment is tried again, once', () => {
      const revert = (rig) => rig.acknowledge('bsc-2').forget().from('bsc-1', 'handoverFailure');
      const rig = revert(retrying({})).expect('bsc-2 close 0xa', 'bsc-1 assignmentRequest');
      expect(rig.last['bsc-1 assignmentRequest'].terminations).toEqual([{ bearer: 1, cic: 1 }]);
      revert(announce(rig).required('bsc-1', ['bsc-2'], Causes.directedRetry)).expect(
        'bsc-2 close 0xa',
        'control assigned',
      );
    });

    test('a BSS that has not given up may still complete the assignment after the reject', () => {
      const rig = assigning()
        .required('bsc-1', ['nowhere'], Causes.directedRetry)
        .forget()
        .assigned('bsc-1')
        .expect('control assigned');
      expect(rig.last['control assigned'].bearers).toEqual([1]);
    });
  });
});
