// Mobility management in the mobile: 24.008 §4.
import {
  CallCause,
  type CallControlMessage,
  CallState,
  CmServiceType,
  decodeLayer3,
  encodeLayer3,
  IdentityType,
  type Layer3,
  type Layer3Message,
  type LocationAreaIdentification,
  LocationUpdatingType,
  type MobileIdentity,
  type MobilityManagementMessage,
  NO_KEY,
} from '@baton/protocols/layer3';
import type { Credentials } from '@baton/protocols/security';
import type { Air } from '../radio/air.ts';
import type { Cell, MobileEvent } from '../radio/types.ts';
import { Call, causeOf } from './call.ts';
import { CLASSMARK_1, CLASSMARK_2 } from './classmarks.ts';
import { Terminal } from './terminal.ts';
import { Usim } from './usim.ts';

export interface MobileOptions {
  imsi: string;
  cell: Cell;
  /** Without them it cannot authenticate. */
  credentials?: Credentials;
  /** 14 digits, without the check digit. By default they come from the IMSI. */
  imei?: string;
}

const NO_CALLS: readonly Call[] = [];
/** 24.008 §10.5.1.3: the location area code of a card that has none. */
const DELETED_LAC = 0xfffe;
/** No call has this value, so an enquiry about it is about no call. */
const UNUSED_TRANSACTION = { flag: false, value: 6 };

export class Mobile extends Terminal {
  calls = NO_CALLS;
  tmsi: number | undefined;
  /** Where it is registered. */
  locationArea: LocationAreaIdentification | undefined;
  /** The cause of the last refusal of registration or service. */
  rejectCause: number | undefined;
  /** The network's answer to the last `enquire`. */
  status: Layer3<'status' | 'releaseComplete'> | undefined;
  /** Whether it answers a call by itself. */
  answers = true;
  /** Whether it has an MM connection that no call uses yet. */
  isConnected = false;
  #awaits: 'registration' | 'service' | undefined;
  #enquiries = 0;
  #sendSequence = 0;
  #stopTimer: (() => void) | undefined;
  readonly #imei: string | undefined;

  constructor(air: Air, { imsi, cell, credentials, imei }: MobileOptions) {
    super(air, imsi, cell, credentials && new Usim(credentials));
    this.#imei = imei;
    air.mobiles.set(imsi, this);
  }

  // What its user does

  /** Location updating, from idle. */
  register(locationUpdatingType: number = LocationUpdatingType.imsiAttach): void {
    this.#await('registration', this.air.timers.T3210);
    this.send({
      type: 'locationUpdatingRequest',
      locationUpdatingType,
      followOnRequest: false,
      locationAreaIdentification: this.locationArea ?? { plmn: this.cell.plmn, lac: DELETED_LAC },
      classmark1: CLASSMARK_1,
      ...this.#introduction,
    });
  }

  detach(): void {
    this.send({
      type: 'imsiDetachIndication',
      classmark1: CLASSMARK_1,
      mobileIdentity: this.#introduction.mobileIdentity,
    });
    this.#awaitRelease();
  }

  /** Asks for an MM connection, and leaves it unused until `dial`. */
  connect(cmServiceType: number = CmServiceType.call): void {
    this.#await('service', this.air.timers.T3230);
    this.send({ type: 'cmServiceRequest', cmServiceType, ...this.#introduction });
  }

  /** Without a number, an emergency call. Beside another call on UMTS, it takes a bearer of its own. */
  dial(number?: string): Call {
    let value = 0;
    while (this.calls.some(({ transaction }) => !transaction.flag && transaction.value === value)) value++;
    const call = this.#addCall(false, value, number);
    if (this.isConnected) this.#serve();
    else if (this.#awaits !== 'service')
      this.connect(number === undefined ? CmServiceType.emergencyCall : CmServiceType.call);
    return call;
  }

  /** Ends all its calls, or else its unused MM connection. */
  hangUp(): void {
    for (const call of this.calls) call.hangUp();
    if (!this.isConnected) return;
    this.isConnected = false;
    this.send({ type: 'cmServiceAbort' });
    this.#awaitRelease();
  }

  /** Sends STATUS ENQUIRY, whose answer shows that layer 3 flows both ways. */
  enquire(call = this.calls[0]): void {
    this.status = undefined;
    this.#enquiries++;
    this.send({ type: 'statusEnquiry', transactionIdentifier: call?.transaction ?? UNUSED_TRANSACTION });
  }

  /** Leaves the air without a word. */
  vanish(): void {
    this.channel?.radioLinkFailed();
  }

  // What its channel and its calls tell it

  emit(event: MobileEvent): void {
    this.air.observer.onEvent?.(this, event);
  }

  /** Numbers and sends a message (24.007 §11.2.3.2.3). */
  send(message: MobilityManagementMessage | CallControlMessage): void {
    message.sendSequenceNumber = this.#sendSequence++ & 3;
    this.transmit(encodeLayer3(message));
  }

  paged(tmsi: number | undefined): void {
    if (!this.isIdle || (tmsi !== undefined && tmsi !== this.tmsi)) return;
    const mobileIdentity = tmsi === undefined ? { imsi: this.imsi } : { tmsi };
    this.transmit(encodeLayer3({ type: 'pagingResponse', ...this.#introduction, mobileIdentity }));
    this.#awaitRelease();
  }

  /** §4.5.1.1: the start of ciphering accepts a request for service. */
  secured(): void {
    if (this.#awaits === 'service') this.#serve();
  }

  assigned(): void {
    for (const call of this.calls) call.assigned();
  }

  callEnded(call: Call): void {
    this.calls = this.calls.filter((each) => each !== call);
    this.#awaitRelease();
    this.emit('callEnded');
  }

  receive(layer3: Buffer): void {
    const message = decodeLayer3(layer3);
    if ('sendSequenceNumber' in message) this.violation('element', `${message.type} from the network has an N(SD)`);
    if ('transactionIdentifier' in message && message.type !== 'unknown')
      this.#callControl(message as CallControlMessage);
    else this.#mobilityManagement(message);
  }

  protected disconnected(): void {
    this.#await(undefined);
    this.isConnected = false;
    this.#sendSequence = this.#enquiries = 0;
    for (const call of this.calls) call.end();
    this.emit('idle');
  }

  get #introduction(): Pick<Layer3<'pagingResponse'>, 'cipheringKeySequenceNumber' | 'classmark2' | 'mobileIdentity'> {
    return {
      cipheringKeySequenceNumber: this.usim?.keySequenceNumber ?? NO_KEY,
      classmark2: CLASSMARK_2,
      mobileIdentity: this.tmsi === undefined ? { imsi: this.imsi } : { tmsi: this.tmsi },
    };
  }

  #mobilityManagement(message: Layer3Message): void {
    switch (message.type) {
      case 'authenticationRequest':
        if (!this.usim) return this.violation('identity', 'a subscriber without a key was challenged');
        return this.send(this.usim.authenticate(message));
      case 'identityRequest':
        return this.send({ type: 'identityResponse', mobileIdentity: this.#identity(message.identityType) });
      case 'tmsiReallocationCommand':
        return this.#locate(message);
      case 'locationUpdatingAccept':
        if (this.#awaits !== 'registration') break;
        this.#locate(message);
        this.#await(undefined);
        this.#awaitRelease();
        return this.emit('registered');
      case 'cmServiceAccept':
        if (this.#awaits !== 'service') break;
        return this.#serve();
      case 'locationUpdatingReject':
      case 'cmServiceReject':
      case 'authenticationReject':
      case 'abort':
        this.rejectCause = 'rejectCause' in message ? message.rejectCause : undefined;
        this.#await(undefined);
        for (const call of this.calls) if (call.state === CallState.null) call.end();
        this.#awaitRelease();
        return this.emit('refused');
      default:
    }
    this.violation('order', `${message.type} that the mobile did not expect`);
  }

  #callControl(message: CallControlMessage): void {
    const { flag, value } = message.transactionIdentifier;
    let call = this.calls.find(({ transaction }) => transaction.flag !== flag && transaction.value === value);
    if (message.type === 'status' || (message.type === 'releaseComplete' && !call && this.#enquiries > 0)) {
      if (this.#enquiries === 0) return this.violation('order', 'STATUS that the mobile had not asked for');
      this.#enquiries--;
      this.status = message;
      return this.emit('status');
    }
    if (!call && message.type === 'setup' && !flag) call = this.#addCall(true, value);
    if (call) call.receive(message);
    // §8.3.1
    else if (message.type !== 'releaseComplete') {
      this.send({
        type: 'releaseComplete',
        transactionIdentifier: { flag: !flag, value },
        cause: causeOf(CallCause.invalidTransactionIdentifier),
      });
    }
  }

  #addCall(flag: boolean, value: number, number?: string): Call {
    let stream = 1;
    while (this.calls.some((call) => call.stream === stream)) stream++;
    const call = new Call(this, { flag, value }, stream, number);
    this.calls = [...this.calls, call];
    if (!this.#awaits) this.#await(undefined);
    return call;
  }

  /** Gives a new MM connection to the first call that waits for one. */
  #serve(): void {
    const [call, next] = this.calls.filter(({ state }) => state === CallState.null);
    this.#await(undefined);
    this.isConnected = !call;
    call?.originate();
    if (next) this.connect();
    this.emit('connected');
  }

  #identity(type: number): MobileIdentity {
    const imei = this.#imei ?? `35${this.imsi.slice(-12).padStart(12, '0')}`;
    if (type === IdentityType.imei) return { imei: `${imei}0` };
    if (type === IdentityType.imeisv) return { imeisv: `${imei}01` };
    return type === IdentityType.tmsi ? { tmsi: this.tmsi } : { imsi: this.imsi };
  }

  #locate({
    locationAreaIdentification,
    mobileIdentity,
  }: Layer3<'locationUpdatingAccept' | 'tmsiReallocationCommand'>): void {
    this.locationArea = locationAreaIdentification;
    if (mobileIdentity) this.tmsi = mobileIdentity.tmsi;
    if (mobileIdentity?.tmsi !== undefined) this.send({ type: 'tmsiReallocationComplete' });
  }

  /** With nothing left to do, it gives the network T3240 to release it. */
  #awaitRelease(): void {
    if (!this.isIdle && !this.#awaits && !this.isConnected && this.calls.length === 0)
      this.#await(undefined, this.air.timers.T3240);
  }

  #await(what: 'registration' | 'service' | undefined, timeoutMs?: number): void {
    this.#awaits = what;
    this.#stopTimer?.();
    this.#stopTimer = timeoutMs === undefined ? undefined : this.air.clock.after(timeoutMs, () => this.#expire());
  }

  #expire(): void {
    this.#await(undefined);
    for (const call of this.calls) if (call.state === CallState.null) call.end();
    if (this.calls.length > 0) return;
    if (this.channel) this.vanish();
    else this.#awaitRelease();
  }
}
