// Two batons: one with a real osmo-bsc, one with an RNC that is played from the vectors.
//
// osmo-bsc takes a handover from UMTS as it is. It cannot ask for one to UMTS: it has no UTRAN neighbours to hand over
// to, and builds no container for an RNC. So a relay puts an RNC in place of the cell in its HANDOVER REQUIRED; all
// that follows is its own.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { BearerService } from '@baton/contracts';
import { CallControlClient } from '@baton/contracts/grpc';
import { decodeBssap, encodeBssap } from '@baton/protocols/bssap';
import { decodeRanap, encodeRanap } from '@baton/protocols/ranap';
import { decodeSccp, encodeSccp } from '@baton/protocols/sccp';
import { startBaton } from '@baton/testkit/baton';
import { ipaLink, startBss } from '@baton/testkit/osmocom';
import { freePort } from '@baton/testkit/servers';
import { until } from '@baton/testkit/until';
import { credentials } from '@grpc/grpc-js';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Foreign, PC, vector } from './foreign.ts';

const hex = (text) => Buffer.from(text, 'hex');
// A set of keys and its conversions, as libosmocore computes them.
const CK = hex('b40ba9a3c58b2a05bbf0d987b21bf8cb');
const IK = hex('f769bcd751044604127672711c6d3441');
const KC = hex('eae4be823af9a08b');
const C4 = 'eae4be823af9a08beae4be823af9a08b';
const C5 = 'd01d1e09eae4be823af9a08bd01d1e09';

// The vectors' own cell and RNC.
const CELL = { cgi: '001-01-200-2', arfcn: 871 };
const RNC = '001-01-300-200';
const STAND_IN = { cgi: '001-01-300-1', arfcn: 880 };
const GSM = { name: 'msc-gsm', number: '999010001', pointCode: '0.1.1' };
const UMTS = { name: 'msc-umts', number: '999010002', pointCode: PC.baton };
const BSC = { address: '127.0.21.11', pointCode: '0.1.2' };
const SCCP_STREAM = 0xfd;
const ACKNOWLEDGE = 'ranap-relocation-request-acknowledge';
/** The HANDOVER TO UTRAN COMMAND inside its container. */
const RRC_COMMAND = hex('0910171e252c333a41484f565d646b727980878e');
const STATUS_ENQUIRY = hex('8334');

const stops = [];
/** What the BTS has sent to its mobiles. */
const heard = [];
let gsm, umts, bss, peer;

function towardRnc(payload) {
  const sccp = decodeSccp(payload);
  const message = sccp.type === 'DT1' && decodeBssap(sccp.data);
  if (message?.type !== 'handoverRequired') return payload;
  const { cellIdentifierList, sourceRncToTargetRncTransparentInformationUmts } = decodeBssap(
    vector('bssap-handover-required-utran-plmn-lac-rnc'),
  );
  return encodeSccp({
    ...sccp,
    data: encodeBssap({ ...message, cellIdentifierList, sourceRncToTargetRncTransparentInformationUmts }),
  });
}

async function startRelay(mscPort) {
  const server = createServer((bsc) => {
    const msc = connect(mscPort, '127.0.0.1');
    const toMsc = ipaLink(msc, (stream, payload) => toBsc(stream, payload));
    const toBsc = ipaLink(bsc, (stream, payload) =>
      toMsc(stream, stream === SCCP_STREAM ? towardRnc(payload) : payload),
    );
    for (const socket of [bsc, msc]) socket.on('error', () => {}).on('close', () => (bsc.destroy(), msc.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  stops.unshift(() => server.close());
  return server.address().port;
}

/** An MSC, and the test as its call control. */
async function startMsc(msc, neighbour, links, ran) {
  const baton = await startBaton(['run', '--grpc', '127.0.0.1:0'], {
    msc: { ...msc, plmn: '001-01' },
    links: links.map((link) => ({ protocol: 'm3ua', transport: 'tcp', ...link })),
    ran: [ran],
    neighbours: [{ ...neighbour, circuits: '1-31' }],
    handoverNumbers: [`${msc.number}0-${msc.number}9`],
  });
  const client = new CallControlClient(baton.grpc, credentials.createInsecure());
  const events = [];
  const stream = client.control().on('error', () => {});
  stream
    .on('data', ({ event }) => events.push(event))
    .write({ body: { $case: 'attach', value: { client: 'test', seen: [] } } });
  stops.unshift(() => (stream.cancel(), client.close(), baton.stop()));
  let call;
  return {
    command: ($case, value = {}) =>
      stream.write({ body: { $case: 'command', value: { call, body: { $case, value } } } }),
    async event(name) {
      const found = await until(`call control to hear ${name}`, () => events.find((each) => each?.body.$case === name));
      events.splice(events.indexOf(found), 1);
      call = found.call;
      return found.body.value;
    },
    reaches: (name) => until(name, () => baton.metric(`baton_gateway_peer_reachable{peer="${name}"`)),
  };
}

beforeAll(async () => {
  const [trunk, a, iu] = [await freePort(), await freePort(), await freePort()];
  [gsm, umts] = await Promise.all([
    startMsc(
      GSM,
      { ...UMTS, rncs: [RNC] },
      [
        { name: 'trunk', listen: `127.0.0.1:${trunk}`, reaches: [UMTS.pointCode] },
        { name: 'a', protocol: 'ipa', listen: `127.0.0.1:${a}`, reaches: [BSC.pointCode] },
      ],
      { name: 'bsc', type: 'bsc', pointCode: BSC.pointCode, circuits: '1-31', cells: [CELL.cgi] },
    ),
    startMsc(
      UMTS,
      { ...GSM, cells: [CELL.cgi] },
      [
        { name: 'trunk', connect: `127.0.0.1:${trunk}`, reaches: [GSM.pointCode] },
        { name: 'iu', listen: `127.0.0.1:${iu}`, reaches: [PC.rnc] },
      ],
      { name: 'rnc', type: 'rnc', pointCode: PC.rnc, rnc: RNC, reset: false },
    ),
  ]);
  peer = new Foreign(iu, GSM.number, UMTS.number);
  stops.unshift(() => peer.close());
  const msc = { host: '127.0.0.1', port: await startRelay(a), pointCode: GSM.pointCode };
  bss = await startBss({ ...BSC, msc, cells: [CELL], neighbours: [STAND_IN] });
  stops.unshift(bss.stop);
  bss.bts.on('l3', (_, message) => heard.push(message));
  await until('osmo-bsc to be in step', () =>
    /BSSMAP (assoc|associa)[^\n]* up|RESET ACK|RESET from/i.test(bss.bsc.child.output),
  );
  await Promise.all([gsm.reaches(UMTS.name), umts.reaches(GSM.name), umts.reaches('rnc')]);
});

afterAll(async () => {
  for (const stop of stops) await stop();
});

const bscIsIdle = () =>
  until('osmo-bsc to have no connection', async () => /None/.test(await bss.bsc.vty('show conns')));
const mobileHears = (message) =>
  bss.bsc.child.until(
    `the mobile to hear ${message.toString('hex')}`,
    () => heard.splice(0).some((each) => each.equals(message)),
    5000,
  );
const speech = { bearers: [{ id: 1, service: BearerService.SPEECH }], release: [] };

async function released(rnc, cause) {
  await peer.next(PC.rnc, 'iuReleaseCommand', `"cause":${cause}`);
  rnc('ranap-iu-release-complete');
  await peer.next(PC.rnc, 'RLSD');
}

/** Resolves with the A5 algorithm and the key that the BTS was given, once `anchor` reaches the mobile there. */
async function moveToGsm(rnc, anchor) {
  const activated = once(bss.bts, 'activated');
  rnc('ranap-relocation-required-to-gsm');
  const { l3Information } = await peer.next(PC.rnc, 'relocationCommand');
  const channel = bss.bts.detect(hex(l3Information));
  bss.bts.complete(channel);
  await released(rnc, 11);
  expect(await bss.bsc.vty('show lchan')).toMatch(/TCH_F[^]*SPEECH/);
  anchor.command('dtap', { layer3: STATUS_ENQUIRY, sapi: 0 });
  await mobileHears(STATUS_ENQUIRY);
  return (await activated).slice(1);
}

/** Resolves with the RELOCATION REQUEST and the new connection, once `anchor` reaches the mobile there. */
async function moveToUmts(anchor) {
  await bss.handOver(STAND_IN);
  const rnc = await peer.accept(PC.rnc);
  const request = await peer.next(PC.rnc, 'relocationRequest');
  rnc(ACKNOWLEDGE);
  await mobileHears(RRC_COMMAND);
  rnc('ranap-relocation-detect');
  rnc('ranap-relocation-complete');
  await bscIsIdle();
  anchor.command('dtap', { layer3: STATUS_ENQUIRY, sapi: 0 });
  await peer.next(PC.rnc, 'directTransfer');
  return { rnc, request };
}

const keysIn = (request) => [request.encryptionInformation.key, request.integrityProtectionInformation.key];

test('29.010 §4.6.1, §4.7.2: a UMTS call goes to a real osmo-bsc with Kc from c3, and comes back with its own keys', async () => {
  const first = await peer.open(PC.rnc, vector('ranap-initial-ue-message'));
  await umts.event('connected');
  umts.command('secure', {
    security: { ck: CK, ik: IK, umtsEncryption: [2, 1], umtsIntegrity: [1, 0] },
    imeisvRequested: false,
  });
  await peer.next(PC.rnc, 'securityModeCommand');
  first('ranap-security-mode-complete');
  await umts.event('secured');
  umts.command('assign', speech);
  await peer.next(PC.rnc, 'rabAssignmentRequest');
  const { rabSetupOrModifiedList } = decodeRanap(vector('ranap-rab-assignment-response'));
  first(encodeRanap({ type: 'rabAssignmentResponse', rabSetupOrModifiedList }).toString('hex'));
  await umts.event('assigned');

  const [algorithm, key] = await moveToGsm(first, umts);
  expect([algorithm > 0, key]).toEqual([true, KC]);
  const { rnc, request } = await moveToUmts(umts);
  expect(keysIn(request)).toEqual([CK.toString('hex'), IK.toString('hex')]);
  umts.command('clear');
  await released(rnc, 83);
});

test('29.010 §4.7.1, §4.6.2: a call leaves a real osmo-bsc for UMTS with keys from c4 and c5, and comes back with its Kc', async () => {
  bss.bts.call();
  await gsm.event('connected');
  gsm.command('secure', {
    security: { kc: KC, gsmAlgorithms: 0b10, umtsEncryption: [], umtsIntegrity: [] },
    imeisvRequested: false,
  });
  await gsm.event('secured');
  gsm.command('assign', speech);
  await gsm.event('assigned');

  const { rnc, request } = await moveToUmts(gsm);
  expect([keysIn(request), request.encryptionInformation.permittedAlgorithms]).toEqual([
    [C4, C5],
    [2, 1],
  ]);
  expect(await moveToGsm(rnc, gsm)).toEqual([1, KC]);
  gsm.command('clear');
  await bscIsIdle();
});
