// Every scenario over real sockets, with tshark as the judge of what crossed them.
import { dissectCapture } from '@baton/testkit/tshark';
import { describe, expect, test } from 'vitest';
import { captureOf, ladderOf, messagesOf, runScenario, SCENARIOS, subscriberOf } from '../src/index.ts';

const FIELDS = {
  time: 'frame.time_epoch',
  opc: 'm3ua.protocol_data_opc',
  dpc: 'm3ua.protocol_data_dpc',
  context: 'tcap.application_context_name',
  component: 'gsm_map.old.Component',
  operation: 'gsm_old.localValue',
  bssmap: 'gsm_a.bssmap.msgtype',
  ranap: 'ranap.procedureCode',
  isup: 'isup.message_type',
  mm: 'gsm_a.dtap.msg_mm_type',
  cc: 'gsm_a.dtap.msg_cc_type',
  imsi: 'e212.imsi',
  ci: 'gsm_a.bssmap.cell_ci',
  targetCell: 'gsm_map.ms.targetCellId',
  targetRnc: 'gsm_map.ms.targetRNCId',
  targetMsc: 'gsm_map.ms.targetMSC_Number',
  noNumber: 'gsm_map.ms.ho_NumberNotRequired_element',
  number: 'e164.msisdn',
  called: 'isup.called',
  dialled: 'gsm_a.dtap.cld_party_bcd_num',
  rab: 'ranap.rAB_ID',
  numberedRab: 'gsm_map.ms.rab_Id',
  resources: 'gsm_map.ms.radioResourceList',
  kc: 'gsm_a_bssmap.enc_info_key',
  key: 'ranap.key',
  expert: '_ws.expert.message',
};

// The codes are the specifications', written out here so that baton's own tables play no part.
const INVOKE = '1';
const OPERATIONS = {
  28: 'performHandover',
  29: 'sendEndSignal',
  33: 'processAccessSignalling',
  34: 'forwardAccessSignalling',
  68: 'prepareHandover',
  69: 'prepareSubsequentHandover',
};
const ISUP = { 1: 'IAM', 6: 'ACM', 9: 'ANM', 12: 'REL', 16: 'RLC' };
const [HANDOVER_REQUEST, HANDOVER_COMMAND, HANDOVER_FAILURE, QUEUING_INDICATION] = ['0x10', '0x13', '0x16', '0x56'];
const [RELOCATION_RESOURCE_ALLOCATION, RELOCATION_CANCEL] = ['3', '4'];

const BASIC = ['prepareHandover', 'sendEndSignal'];
const HANDBACK = [...BASIC, 'prepareSubsequentHandover'];
const ONWARD = ['prepareSubsequentHandover', ...BASIC];
const CIRCUIT = 'IAM ACM ANM REL RLC';
const NEXT_CIRCUIT = 'IAM ACM ANM REL RLC ';

/** The invokes that carry a handover, the ISUP messages, and the cells that BSCs are asked for. */
const MEANT = {
  basic: { invokes: BASIC, isup: CIRCUIT, cells: [21] },
  'no-circuit': { invokes: BASIC, isup: '', cells: [21] },
  'intra-msc': { invokes: [], isup: '', cells: [13, 14] },
  handback: { invokes: HANDBACK, isup: CIRCUIT, cells: [21, 11] },
  'third-msc': { invokes: [...BASIC, ...ONWARD], isup: `IAM ACM ANM ${NEXT_CIRCUIT}REL RLC`, cells: [21, 31] },
  queuing: { invokes: BASIC, isup: CIRCUIT, cells: [21] },
  'directed-retry': { invokes: [], isup: '', cells: [13] },
  'inter-msc-retry': { invokes: BASIC, isup: CIRCUIT, cells: [21] },
  'late-assignment': { invokes: [...BASIC, 'prepareHandover'], isup: CIRCUIT, cells: [21] },
  reversion: { invokes: ['prepareHandover'], isup: 'IAM ACM REL RLC', cells: [21] },
  'map-v2': { invokes: BASIC, isup: CIRCUIT, cells: [21], version: 2 },
  'map-v1': { invokes: ['performHandover', 'sendEndSignal'], isup: CIRCUIT, cells: [21], version: 1 },
  relocation: { invokes: BASIC, isup: CIRCUIT, cells: [] },
  'gsm-to-umts': { invokes: BASIC, isup: CIRCUIT, cells: [] },
  'umts-to-gsm': { invokes: BASIC, isup: CIRCUIT, cells: [21] },
  multicall: { invokes: BASIC, isup: 'IAM IAM ACM ACM ANM ANM REL REL RLC RLC', cells: [] },
  'relocation-cancel': { invokes: ['prepareHandover'], isup: 'IAM ACM REL RLC', cells: [] },
  'grand-tour': {
    invokes: [...BASIC, ...ONWARD, ...ONWARD, 'prepareSubsequentHandover'],
    isup: `IAM ACM ANM ${NEXT_CIRCUIT.repeat(2)}REL RLC`,
    cells: [23, 11],
  },
  attach: { invokes: [], isup: '', cells: [] },
  'mobile-to-mobile': { invokes: HANDBACK, isup: CIRCUIT, cells: [21, 11] },
};

/** What tshark 4.0 says of correct messages: it misreads radioResourceList, and does not know performHandover. */
const MISREADINGS = {
  multicall: [['MAP prepareHandover (RELOCATION REQUEST)', 'Malformed Packet (Exception occurred)']],
  'map-v1': [
    ['MAP performHandover', 'Unknown invokeData 28'],
    ['MAP performHandover result', 'Unknown returnResultData 28'],
  ],
};

/** Each frame as tshark reads it, beside the lab's own account of it. */
async function play(name) {
  const run = await runScenario(SCENARIOS.get(name), { patienceMs: 30_000 });
  expect(run.failure, ladderOf(run, true)).toBeUndefined();
  const messages = messagesOf(run);
  const dissections = dissectCapture(captureOf(run), Object.values(FIELDS));
  expect(dissections).toHaveLength(messages.length);
  return dissections.map(({ protocols, fault, fields }, index) => ({
    ...Object.fromEntries(Object.entries(FIELDS).map(([short, field]) => [short, fields[field]])),
    protocols,
    fault,
    message: messages[index],
  }));
}

const played = {};
const framesOf = (name) => (played[name] ??= play(name));

const valuesOf = (frames, field) => frames.flatMap((frame) => frame[field].split(',')).filter(Boolean);
const invokesOf = (frames, name) =>
  frames.filter(({ component, operation }) => component === INVOKE && OPERATIONS[operation] === name);
const toRadio = ({ message }) => !message.to.startsWith('msc');

test('every scenario has its expectations here', () => {
  expect(Object.keys(MEANT)).toEqual([...SCENARIOS.keys()]);
});

describe.each(Object.entries(MEANT))('%s', (name, { invokes, isup, cells, version = 3 }) => {
  test('completes, and tshark finds nothing malformed', async () => {
    const complaints = (await framesOf(name)).filter(({ fault, expert }) => fault || expert);
    expect(complaints.map(({ message, expert }) => [message.label, expert])).toEqual(MISREADINGS[name] ?? []);
  });

  test('is dissected down to the innermost message, in order', async () => {
    const frames = await framesOf(name);
    for (const { message, protocols, opc, dpc, time } of frames) {
      const { label } = message;
      expect([Number(opc), Number(dpc)]).toEqual([message.opc, message.dpc]);
      expect(Math.abs(time * 1000 - message.at)).toBeLessThan(0.01);
      if (label.startsWith('MAP')) expect(protocols, label).toContain('gsm_map');
      if (label.includes('DTAP')) expect(protocols, label).toContain('gsm_a.dtap');
      if (/RELOCATION|RAB |IU /.test(label)) expect(protocols, label).toContain('ranap');
      if (/HANDOVER|CLEAR/.test(label)) expect(protocols, label).toContain('gsm_a.bssmap');
    }
    const times = frames.map(({ time }) => Number(time));
    expect(times).toEqual(times.toSorted((a, b) => a - b));
  });

  test('has the operations, circuits, cells and identities that were meant', async () => {
    const frames = await framesOf(name);
    const invoked = frames
      .filter(({ component }) => component === INVOKE)
      .map(({ operation }) => OPERATIONS[operation]);
    expect(invoked.filter((each) => !each.endsWith('AccessSignalling'))).toEqual(invokes);
    expect(
      valuesOf(frames, 'isup')
        .map((type) => ISUP[type])
        .join(' '),
    ).toBe(isup);
    const contexts = invokes.length > 0 && version > 1 ? [`0.4.0.0.1.0.11.${version}`] : [];
    expect([...new Set(valuesOf(frames, 'context'))]).toEqual(contexts);

    const requests = frames.filter((frame) => frame.bssmap === HANDOVER_REQUEST && toRadio(frame));
    expect(requests.map(({ ci }) => Number(ci.split(',').at(-1)))).toEqual(cells);
    const mobiles = name === 'mobile-to-mobile' ? [0, 1] : [0];
    expect([...new Set(valuesOf(frames, 'imsi'))]).toEqual(mobiles.map((index) => subscriberOf('a', index).imsi));

    const lent = valuesOf(
      frames.filter(({ operation, component }) => operation === '68' && component !== INVOKE),
      'number',
    );
    if (version > 1) expect(valuesOf(frames, 'called')).toEqual(lent);
    expect(frames.some(({ resources }) => resources)).toBe(name === 'multicall');
  });

  test('has keys, and they are masked', async () => {
    const frames = await framesOf(name);
    const keys = [...valuesOf(frames, 'kc'), ...valuesOf(frames, 'key')];
    expect(keys.length).toBeGreaterThan(0);
    expect(keys.join('')).toMatch(/^0+$/);
  });
});

test('basic: HANDOVER COMMAND waits for ACM, and DTAP then crosses the E interface both ways', async () => {
  const frames = await framesOf('basic');
  expect(invokesOf(frames, 'prepareHandover')).toMatchObject([{ targetCell: '00f11000c80015', noNumber: '' }]);
  expect(valuesOf(frames, 'called')).toEqual(['999022000000']);
  expect(frames.findIndex(({ bssmap }) => bssmap === HANDOVER_COMMAND)).toBeGreaterThan(
    frames.findIndex(({ isup }) => ISUP[isup] === 'ACM'),
  );
  // STATUS ENQUIRY, DISCONNECT and RELEASE COMPLETE; STATUS and RELEASE.
  expect(valuesOf(invokesOf(frames, 'processAccessSignalling'), 'cc')).toEqual(['0x34', '0x25', '0x2a']);
  expect(valuesOf(invokesOf(frames, 'forwardAccessSignalling'), 'cc')).toEqual(['0x3d', '0x2d']);
});

test('no-circuit and late-assignment: a number is asked for only with the assignment', async () => {
  const declined = async (name) =>
    invokesOf(await framesOf(name), 'prepareHandover').map(({ noNumber }) => noNumber !== '');
  expect([await declined('no-circuit'), await declined('late-assignment')]).toEqual([[true], [true, false]]);
});

test('handback and third-msc name the target MSC', async () => {
  expect(valuesOf(await framesOf('handback'), 'targetMsc')).toEqual(['9199090100f1']);
  expect(valuesOf(await framesOf('third-msc'), 'targetMsc')).toEqual(['9199090100f3']);
});

test('queuing and reversion show their messages', async () => {
  const where = async (name, type) =>
    (await framesOf(name)).filter(({ bssmap }) => bssmap === type).map(({ message }) => message.to);
  expect(await where('queuing', QUEUING_INDICATION)).toEqual(['msc-b', 'msc-a']);
  expect(await where('reversion', HANDOVER_FAILURE)).toEqual(['msc-a']);
});

test.each([
  ['relocation', { ranap: RELOCATION_RESOURCE_ALLOCATION, rab: '01', targetRnc: '00f11000ca0002' }],
  ['gsm-to-umts', { bssmap: HANDOVER_REQUEST, targetRnc: '00f11000ca0002', targetCell: '' }],
  ['umts-to-gsm', { bssmap: HANDOVER_REQUEST, targetRnc: '', targetCell: '00f11000c80015' }],
  ['multicall', { ranap: RELOCATION_RESOURCE_ALLOCATION, rab: '01,02', resources: '2' }],
])('%s: prepareHandover has the right protocol and target', async (name, fields) => {
  expect(invokesOf(await framesOf(name), 'prepareHandover')).toMatchObject([fields]);
});

test('multicall: each RAB has its own number', async () => {
  const frames = await framesOf('multicall');
  expect(frames.filter(({ numberedRab }) => numberedRab)).toMatchObject([
    { numberedRab: '1,2', number: '999022000000,999022000001' },
  ]);
});

test('relocation-cancel: the cancel is acknowledged', async () => {
  const cancels = (await framesOf('relocation-cancel')).filter(
    ({ ranap, operation }) => ranap === RELOCATION_CANCEL && !operation,
  );
  expect(cancels.map(({ message }) => message.from)).toEqual(['rnc-a', 'msc-a']);
});

test('attach and mobile-to-mobile: the mobiles authenticate, and one dials the other', async () => {
  // Location updating request, authentication request and response, accept, TMSI reallocation complete, detach.
  expect(valuesOf(await framesOf('attach'), 'mm')).toEqual(['0x08', '0x12', '0x14', '0x02', '0x1b', '0x01']);
  expect(valuesOf(await framesOf('mobile-to-mobile'), 'dialled')).toEqual([subscriberOf('a', 1).msisdn]);
});
