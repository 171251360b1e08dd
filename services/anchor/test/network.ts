// The anchor and the VLR, with the test in the place of the orchestrator and the mobiles.
import { defineConfig } from '@baton/config';
import { anchoredCalls, calls, Radio } from '@baton/contracts';
import { decodeLayer3, encodeLayer3 } from '@baton/protocols/layer3';
import { answerChallenge, triplet } from '@baton/protocols/security';
import { Harness } from '@baton/runtime/testing';
import { vlr } from '@baton/vlr';
import { anchor } from '../src/index.ts';

export const TEST_NUMBER = '999000000';
export const HOUR = 3_600_000;
export const card = { k: Buffer.alloc(16, 1), opc: Buffer.alloc(16, 2) };
const keys = { ki: card.k.toString('hex'), opc: card.opc.toString('hex') };
export const alice = { imsi: '001010000000001', msisdn: '999100001', ...keys };
export const bob = { imsi: '001010000000002', msisdn: '999100002', ...keys };
/** These two have no key. */
export const carol = { imsi: '001010000000003', msisdn: '999100003' };
export const dave = { imsi: '001010000000004', msisdn: '999100004' };
export const HERE = { plmn: '001-01', lac: 100 };

export function configWith(settings = {}) {
  return defineConfig({
    msc: { name: 'msc', number: '999010001', pointCode: 1, plmn: '001-01' },
    links: [{ name: 'ran', protocol: 'm3ua', transport: 'tcp', listen: '127.0.0.1:0', reaches: [2] }],
    ran: [{ name: 'bsc', type: 'bsc', pointCode: 2, cells: ['001-01-100-*', '001-01-101-*'] }],
    anchor: { testNumber: TEST_NUMBER, subscribers: [alice, bob, carol, dave], ...settings },
  });
}

export class Network extends Harness<ReturnType<typeof configWith>> {
  lastCall = 0;

  constructor(settings = {}, services = [anchor, vlr]) {
    super({ services, config: configWith(settings) });
  }

  /** The pages since last asked. */
  pages() {
    return this.commands(({ body }) => body.$case === 'page').map(({ value }) => value);
  }

  commands(wanted) {
    const taken: { $case: string; value }[] = [];
    this.outputs = this.outputs.filter((output) => {
      if (output.kind !== 'letter' || output.to.name !== calls.name) return true;
      const command = (output.message as { body: { value } }).body.value;
      if (wanted(command)) taken.push(command.body);
      return !wanted(command);
    });
    return taken;
  }
}

export const ti = (value = 0, flag = false) => ({ transactionIdentifier: { flag, value } });

export class Mobile {
  network: Network;
  imsi: string;
  card = card;
  radio: Radio = Radio.GSM;
  classmark = 0x57;
  imei = '490154203237510';
  area = HERE;
  storedArea = HERE;
  sqn = 0;
  tmsi: number | undefined;
  call = 0;
  /** The last of each message and command, by name. */
  last = Object.create(null);

  constructor(network: Network, { imsi }: { imsi: string }, changes: Partial<Mobile> = {}) {
    this.network = network;
    this.imsi = imsi;
    Object.assign(this, changes);
  }

  event($case, value = {}) {
    return this.input('event', { call: this.call, body: { $case, value } });
  }

  input($case, value) {
    this.network.inject(anchoredCalls, this.call, { body: { $case, value } });
    return this;
  }

  send(type, fields = {}) {
    return this.event('dtap', { layer3: encodeLayer3({ type, ...ti(), ...fields } as never), sapi: 0 });
  }

  /** In a call that the network began. */
  reply(type, fields = {}) {
    return this.send(type, { ...ti(0, true), ...fields });
  }

  openWith(layer3: Buffer) {
    this.call = ++this.network.lastCall;
    return this.event('connected', { radio: this.radio, ran: 'bsc', cell: { ...this.area, ci: 1 }, layer3 });
  }

  open(type, fields = {}) {
    const common = {
      mobileIdentity: this.tmsi === undefined ? { imsi: this.imsi } : { tmsi: this.tmsi },
      cipheringKeySequenceNumber: 7,
      classmark1: this.classmark,
      classmark2: Buffer.of(this.classmark, 0x58, 0xa6),
      locationAreaIdentification: this.storedArea,
      locationUpdatingType: 0,
      cmServiceType: 1,
    };
    return this.openWith(encodeLayer3({ type, ...common, ...fields } as never));
  }

  /** The names of what came for this connection since last asked. */
  heard(): string[] {
    return this.network
      .commands(({ call, body }) => call === this.call && body.$case !== 'page')
      .map(({ $case, value }) => {
        const message = $case === 'dtap' ? decodeLayer3(value.layer3) : value;
        const name = $case === 'dtap' ? message.type : $case;
        this.last[name] = message;
        return name;
      });
  }

  /** Answers as a good mobile and radio network would, until nothing more comes. Returns all that it heard. */
  run(...except: string[]): string[] {
    const names = this.heard();
    for (const name of names) if (!except.includes(name)) this.answer(name, this.last[name]);
    return names.length === 0 ? [] : [...names, ...this.run(...except)];
  }

  answer(name, message) {
    const back =
      message.transactionIdentifier && ti(message.transactionIdentifier.value, !message.transactionIdentifier.flag);
    if (name === 'authenticationRequest') this.authenticate(message);
    if (name === 'identityRequest') {
      this.send('identityResponse', {
        mobileIdentity: message.identityType === 1 ? { imsi: this.imsi } : { imei: this.imei },
      });
    }
    if (name === 'locationUpdatingAccept') this.storedArea = message.locationAreaIdentification;
    if (message.mobileIdentity) {
      this.tmsi = message.mobileIdentity.tmsi;
      this.send('tmsiReallocationComplete');
    }
    if (name === 'secure') this.event('secured');
    if (name === 'assign') this.event('assigned', { bearers: message.bearers.map(({ id }) => id), failed: [] });
    if (name === 'clear') this.lose();
    if (name === 'setup') this.reply('callConfirmed').reply('alerting');
    if (name === 'connect') this.send('connectAcknowledge', back);
    if (name === 'disconnect') this.send('release', back);
    if (name === 'release') this.send('releaseComplete', back);
  }

  authenticate({ rand, autn }) {
    if (!autn) return this.send('authenticationResponse', { sres: triplet(this.card, rand).sres });
    const answer = answerChallenge(this.card, rand, autn, this.sqn);
    if (answer.outcome === 'macFailure') return this.send('authenticationFailure', { rejectCause: 20 });
    if (answer.outcome === 'synchFailure')
      return this.send('authenticationFailure', { rejectCause: 21, auts: answer.auts });
    this.sqn = answer.sqn;
    return this.send('authenticationResponse', {
      sres: answer.res.subarray(0, 4),
      resExtension: answer.res.subarray(4),
    });
  }

  lose() {
    return this.event('released', { cause: {}, reason: '' });
  }

  attach() {
    this.open('locationUpdatingRequest').run();
    return this;
  }

  connect(fields = {}) {
    this.open('cmServiceRequest', fields).run();
    return this;
  }

  dial(digits, fields = {}) {
    return this.send('setup', { calledPartyBcdNumber: { typeOfNumber: 1, numberingPlan: 1, digits }, ...fields });
  }

  hangUp(fields = {}) {
    return this.send('disconnect', { cause: { location: 0, value: 16 }, ...fields });
  }

  /** The cause in the last message of this name. */
  cause(name): number {
    const message: { rejectCause?; cause? } = this.last[name];
    return message.rejectCause ?? message.cause.value;
  }
}
