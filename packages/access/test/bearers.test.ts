import { BearerService } from '@baton/contracts';
import { decodeChannelType } from '@baton/protocols/bssap';
import { ranapValues } from '@baton/protocols/ranap';
import { expect, test } from 'vitest';
import { channelTypeOf, gsmBearer, priorityOfRab, rabParametersOf, serviceOfRab, userPlaneOf } from '../src/bearers.ts';
import { bytes, data, speech } from './umts-samples.ts';

test('speech with no more said is AMR 12.2 on Iu, and AMR, EFR or FR on GSM (29.010 §4.7.5)', () => {
  const parameters = rabParametersOf(speech);
  expect(parameters).toMatchObject({ trafficClass: 'conversational', maxBitrate: [12200], maxSduSize: 244 });
  expect(parameters.sduParameters.map((subflow) => subflow.sduFormatInformationParameters[0].subflowSduSize)).toEqual([
    81, 103, 60,
  ]);
  expect(serviceOfRab(parameters)).toBe(BearerService.SPEECH);
  expect(decodeChannelType(channelTypeOf(speech))).toEqual({
    indicator: 'speech',
    channelRateAndType: 8,
    permittedSpeechVersions: [0x21, 0x11, 0x01],
  });
});

test.each([
  ['020810', 'conversational', 9600, 'transparentMode'],
  ['02241f', 'conversational', 64000, 'transparentMode'],
  ['020858', 'streaming', 14400, 'supportModeForPredefinedSduSizes'],
])(
  'a data channel type becomes RAB parameters, and back (29.010 §4.7.5): %s',
  (hex, trafficClass, rate, userPlaneMode) => {
    const parameters = rabParametersOf({ ...data, channelType: bytes(hex) });
    expect(parameters).toMatchObject({ trafficClass, maxBitrate: [rate], guaranteedBitRate: [rate] });
    expect(userPlaneOf(data, parameters).userPlaneMode).toBe(userPlaneMode);
    expect(channelTypeOf({ ...data, rabParameters: ranapValues.rabParameters.encode(parameters) })).toEqual(bytes(hex));
  },
);

test('priority becomes allocation and retention priority, and back (29.010 §4.7.5)', () => {
  const priority = { level: 3, mayPreempt: true, preemptable: false, queuingAllowed: true };
  const parameters = rabParametersOf({ ...speech, priority });
  expect(parameters.allocationOrRetentionPriority).toEqual({
    priorityLevel: 3,
    preEmptionCapability: 'mayTriggerPreEmption',
    preEmptionVulnerability: 'notPreEmptable',
    queuingAllowed: 'queueingAllowed',
  });
  expect(priorityOfRab(parameters)).toEqual(priority);
});

test('a BSS gets the bearer of highest priority, and of equals the speech one (23.009 §4.3.1)', () => {
  expect(gsmBearer([data, speech])).toBe(speech);
  expect(gsmBearer([speech, { ...data, priority: { level: 2 } }]).id).toBe(2);
});
