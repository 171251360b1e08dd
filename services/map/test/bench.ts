import { defineConfig } from '@baton/config';
import {
  BearerService,
  calls,
  Closure,
  dialogueOpenings,
  dialogues,
  openingKey,
  Radio,
  signalling,
  signalOf,
  transactions,
} from '@baton/contracts';
import { decodeMapDialogue, HANDOVER_CONTEXTS, OPERATIONS } from '@baton/protocols/map';
import { decodeTcap, encodeTcap, peekTcap } from '@baton/protocols/tcap';
import { Harness } from '@baton/runtime/testing';
import { map } from '../src/index.ts';

export const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');

const SITES = {
  a: { number: '999010001', pointCode: 9 },
  b: { number: '999010002', pointCode: 18 },
  c: { number: '999010003', pointCode: 27 },
};
export const addressOf = (name) => Buffer.of(0x12, 0x08, name.charCodeAt(0));

export function configOf(name, neighbour = {}) {
  const neighbours = Object.entries(SITES)
    .filter(([other]) => other !== name)
    .map(([other, site]) => ({ name: other, ...site, ...neighbour }));
  return defineConfig({ msc: { name, ...SITES[name], plmn: '001-01' }, links: [], neighbours });
}

/** One MSC's `map`, between a test that plays its call and a test, or another Msc, that plays its peer. */
export class Msc {
  /** Every TCAP message that it has sent. */
  history = [];
  leg = 64 * 1000 + 5;

  constructor(name, neighbour = {}) {
    this.name = name;
    this.peer = name === 'a' ? 'b' : 'a';
    this.h = new Harness({ services: [map], config: configOf(name, neighbour) });
  }

  open(signal = request()) {
    this.input('open', { call: this.leg + 64, peer: this.peer, signal, radio: signal.protocol });
    return this;
  }

  input($case, value, round) {
    this.h.inject(dialogues, this.leg, { body: { $case, value }, round });
    return this;
  }

  signal = (signal) => this.input('signal', signal);
  close = (closure = Closure.END_SIGNAL) => this.input('close', { closure });

  /** Routes as the gateway does. */
  hear(message, { peer = this.peer, returnCause, ...rest } = {}) {
    const data = Buffer.isBuffer(message) ? message : encodeTcap(message);
    const received = {
      data,
      peer,
      opc: SITES[peer]?.pointCode ?? 99,
      callingAddress: addressOf(peer || 'x'),
      returnCause,
      ...rest,
    };
    const { type, otid, dtid } = peekTcap(data);
    const own = returnCause === undefined ? dtid : otid;
    if (type === 'begin' && returnCause === undefined) {
      this.h.inject(dialogueOpenings, openingKey(peer || received.opc, otid?.toString('hex') ?? ''), received);
    } else {
      this.h.inject(transactions, own?.length === 4 ? own.readUInt32BE() : 0, {
        body: { $case: 'received', value: received },
      });
    }
    return this;
  }

  bytes() {
    const sent = this.h.take(signalling).map(({ data }) => data);
    this.history.push(...sent);
    return sent;
  }

  sent = () => this.bytes().map(decodeTcap);

  /** What the call has been told, as [case, value]. A signal shows as the name of its message. */
  told() {
    return this.h.take(calls).map(({ body: { value: event } }) => {
      const { $case, value } = event.body;
      if ($case === 'opened') this.leg = event.leg;
      return [$case === 'signal' ? (value.message?.body.$case ?? 'signal') : $case, value];
    });
  }

  names = () => this.told().map(([name]) => name);
}

/** Carries what one has sent to the other, and returns it decoded. */
export function carry(from, to) {
  const sent = from.bytes();
  for (const bytes of sent) to.hear(bytes);
  return sent.map(decodeTcap);
}

export const cell = (lac, ci) => ({ plmn: '001-01', lac, ci });
export const RNC = { plmn: '001-01', lac: 300, rncId: 7 };
export const KC = hex('1011121314151617');
export const COMMAND = hex('062b0a140ae0142a05');
const TARGET_RNC_CONTAINER = hex('00020102');
export const NUMBERS = [{ bearer: 1, digits: '999019000' }];
const cause = { bssmap: 0x0c, ranap: 43 };
const profile = { bearers: [] };

export function request({ value = {}, ...rest } = {}) {
  const mobile = {
    imsi: '001010000000001',
    classmark2: hex('3319a2'),
    security: { gsmAlgorithms: 0x02, kc: KC, umtsEncryption: [], umtsIntegrity: [] },
    bearers: [{ id: 1, service: BearerService.SPEECH }],
  };
  const fields = {
    cause,
    serving: cell(100, 1),
    target: cell(200, 2),
    containers: {},
    profile: mobile,
    terminations: [],
    ...value,
  };
  return {
    ...signalOf({ $case: 'handoverRequest', value: fields }),
    numberRequired: true,
    protocol: Radio.GSM,
    ...rest,
  };
}

export const relocation = (rest = {}) =>
  request({
    protocol: Radio.UMTS,
    value: { serving: { ...RNC, rncId: 9 }, target: RNC, containers: { sourceToTarget: hex('00020102000010') } },
    ...rest,
  });

export const subsequent = (rest = {}) =>
  request({ targetMsc: SITES.a.number, value: { serving: cell(200, 2), target: cell(100, 1) }, ...rest });

const of = ($case, value = {}) => signalOf({ $case, value });

export const acknowledge = (numbers = [], targetToSource = COMMAND) => ({
  ...of('handoverAcknowledge', { containers: { targetToSource }, profile, terminations: [], failed: [] }),
  numbers,
});
export const queuing = (numbers = []) => ({ ...of('queuing'), numbers });
export const failure = (bssmap = 0x21) => of('handoverFailure', { cause: { bssmap } });
export const cancel = of('handoverCancel', { cause: { bssmap: 0x0a, ranap: 10 } });
export const detect = of('handoverDetect');
export const complete = of('handoverComplete', { profile });
export const performed = of('handoverPerformed', { cause, cell: cell(200, 3), profile });
export const dtap = (last = 0x25) =>
  of('dtap', { layer3: Buffer.of(0x03, 0x2d, 0x08, 0x02, 0xe0, 0x80 | last), sapi: 0 });
export const trace = of('invokeTrace', { type: 1, reference: hex('0102'), imsi: '001010000000001', fromBss: false });
export const assignment = of('assignmentRequest', {
  profile: { bearers: [{ id: 1, service: BearerService.SPEECH }] },
  release: [],
  terminations: [],
});
export const assigned = of('assignmentResult', {
  assigned: [{ bearer: 1 }],
  failed: [],
  released: [],
  queued: [],
  profile,
});
export const security = (gsmAlgorithms) =>
  of('securityCommand', {
    security: { gsmAlgorithms, kc: KC, umtsEncryption: [], umtsIntegrity: [] },
    imeisvRequested: false,
  });

/** Two MSCs, of which MSC-B has the request. */
export function requested({ signal = request(), ...neighbour } = {}) {
  const [a, b] = [new Msc('a', neighbour), new Msc('b', neighbour)];
  const [begin] = carry(a.open(signal), b);
  const [[, opened]] = b.told();
  return { a, b, begin, opened };
}

/** MSC-A has the answer too. `toA` and `toB` make a TC-CONTINUE that the other end might have sent. */
export function established(options = {}) {
  const { a, b, begin, opened } = requested(options);
  const command = opened.radio === Radio.UMTS ? TARGET_RNC_CONTAINER : COMMAND;
  const [{ otid, dtid }] = carry(b.signal(acknowledge(NUMBERS, command)), a);
  a.told();
  const toA = (...components) => ({ type: 'continue', otid, dtid, components });
  const toB = (...components) => ({ type: 'continue', otid: dtid, dtid: otid, components });
  return { a, b, begin, toA, toB };
}

export function serving(options = {}) {
  const pair = established(options);
  const [{ components }] = carry(pair.b.signal(complete), pair.a);
  pair.a.told();
  return { ...pair, endSignal: components[0].invokeId };
}

export const operationsIn = (messages) =>
  messages.flatMap(({ components = [] }) =>
    components.map((each) => {
      if (each.type === 'reject') return `reject ${String(Object.values(each.problem)[0])}`;
      if (each.type === 'returnError') return `error ${each.errorCode}`;
      const name = Object.keys(OPERATIONS).find((key) => OPERATIONS[key].code === (each.result ?? each).operationCode);
      return each.type === 'invoke' ? name : `${name ?? 'empty'} result`;
    }),
  );

export const mapPdu = ({ dialoguePortion }) => decodeMapDialogue(dialoguePortion.userInformation[0]);

export const aare = (version, result = 'accepted', resultSourceDiagnostic = { dialogueServiceUser: 'null' }) => ({
  type: 'dialogueResponse',
  protocolVersion: '1',
  applicationContextName: HANDOVER_CONTEXTS[version],
  result,
  resultSourceDiagnostic,
});

export const offering = (version) =>
  aare(version, 'rejectPermanent', { dialogueServiceUser: 'applicationContextNameNotSupported' });
