// Call control in the mobile: 24.008 §5.
import {
  CallCause,
  type CallControlMessage,
  CallState,
  type Cause,
  type TransactionIdentifier,
} from '@baton/protocols/layer3';
import type { Mobile } from './mobile.ts';

type Type = CallControlMessage['type'];
type Body<M = CallControlMessage> = M extends unknown ? Omit<M, 'transactionIdentifier'> : never;

/** The states in which the network may send each message. Those not listed may come in any. */
const STATES: Partial<Record<Type, readonly number[]>> = {
  setup: [CallState.null],
  callProceeding: [CallState.callInitiated],
  alerting: [CallState.callInitiated, CallState.mobileOriginatingCallProceeding],
  connect: [CallState.callInitiated, CallState.mobileOriginatingCallProceeding, CallState.callDelivered],
  connectAcknowledge: [CallState.connectRequest],
};

/** §10.5.4.5: speech, full rate only. */
const SPEECH = { radioChannelRequirement: 1, informationTransferCapability: 0 };

export const causeOf = (value: number): Cause => ({ codingStandard: 3, location: 0, value });

export class Call {
  /** A `CallState`. It is null while the call waits for its MM connection, and again when it has ended. */
  state: number = CallState.null;
  /** The other party, where known. */
  number: string | undefined;
  /** Why the network ended it. */
  cause: number | undefined;
  /** As the mobile sends it. */
  readonly transaction: TransactionIdentifier;
  /** The bearer that it asks for on UMTS. */
  readonly stream: number;
  readonly #mobile: Mobile;
  #stopTimer: (() => void) | undefined;

  constructor(mobile: Mobile, transaction: TransactionIdentifier, stream: number, number?: string) {
    this.#mobile = mobile;
    this.transaction = transaction;
    this.stream = stream;
    this.number = number;
  }

  get isActive(): boolean {
    return this.state === CallState.active;
  }

  /** A call without a number is an emergency call. */
  originate(): void {
    const bearer = { bearerCapability: SPEECH, streamIdentifier: this.#streamIdentifier };
    this.#enter(CallState.callInitiated, true);
    if (this.number === undefined) return this.#send({ type: 'emergencySetup', ...bearer });
    this.#send({
      type: 'setup',
      ...bearer,
      calledPartyBcdNumber: { typeOfNumber: 1, numberingPlan: 1, digits: this.number },
    });
  }

  hangUp(cause: number = CallCause.normalCallClearing): void {
    if (this.state === CallState.null) return this.end();
    if (this.#isClearing) return;
    this.#enter(CallState.disconnectRequest, true);
    this.#send({ type: 'disconnect', cause: causeOf(cause) });
  }

  /** §5.2.2.3.2: a called mobile rings once it has a traffic channel. */
  assigned(): void {
    if (this.state !== CallState.mobileTerminatingCallConfirmed) return;
    const { air, answers } = this.#mobile;
    this.#enter(CallState.callReceived);
    this.#send({ type: 'alerting' });
    if (answers) this.#stopTimer = air.clock.after(air.timers.ringing, () => this.answer());
    this.#mobile.emit('ringing');
  }

  answer(): void {
    if (this.state !== CallState.callReceived) return;
    this.#enter(CallState.connectRequest, true);
    this.#send({ type: 'connect' });
  }

  end(): void {
    this.#enter(CallState.null);
    this.#mobile.callEnded(this);
  }

  receive(message: CallControlMessage): void {
    if (STATES[message.type]?.includes(this.state) === false) {
      // It may have crossed the mobile's DISCONNECT.
      if (!this.#isClearing) this.#mobile.violation('order', `${message.type} in call state ${this.state}`);
      return;
    }
    switch (message.type) {
      case 'setup':
        this.number = message.callingPartyBcdNumber?.digits;
        this.#enter(CallState.mobileTerminatingCallConfirmed);
        this.#send({ type: 'callConfirmed', bearerCapability: SPEECH, streamIdentifier: this.#streamIdentifier });
        if (message.signal !== undefined) this.assigned();
        return;
      case 'callProceeding':
        return this.#enter(CallState.mobileOriginatingCallProceeding, true);
      case 'alerting':
        return this.#enter(CallState.callDelivered);
      case 'connect':
      case 'connectAcknowledge':
        this.#enter(CallState.active);
        if (message.type === 'connect') this.#send({ type: 'connectAcknowledge' });
        return this.#mobile.emit('answered');
      case 'disconnect':
        this.cause ??= message.cause.value;
        return this.#release();
      case 'release':
      case 'releaseComplete':
        this.cause ??= message.cause?.value;
        if (message.type === 'release' && this.state !== CallState.releaseRequest)
          this.#send({ type: 'releaseComplete' });
        return this.end();
      case 'statusEnquiry':
        return this.#send({ type: 'status', cause: causeOf(CallCause.responseToStatusEnquiry), callState: this.state });
      case 'progress':
      case 'facility':
        return;
      default:
        return this.#mobile.violation('order', `${message.type} from the network`);
    }
  }

  get #isClearing(): boolean {
    return this.state === CallState.disconnectRequest || this.state === CallState.releaseRequest;
  }

  get #streamIdentifier(): number | undefined {
    return this.#mobile.cell.rncId === undefined ? undefined : this.stream;
  }

  #release(): void {
    if (this.state === CallState.releaseRequest) return;
    this.#enter(CallState.releaseRequest, true);
    this.#send({ type: 'release' });
  }

  #enter(state: number, timed = false): void {
    const { clock, timers } = this.#mobile.air;
    this.state = state;
    this.#stopTimer?.();
    this.#stopTimer = timed ? clock.after(timers.callControl, () => this.#expire()) : undefined;
  }

  #expire(): void {
    if (this.state === CallState.releaseRequest) this.end();
    else if (this.state === CallState.disconnectRequest) this.#release();
    else this.hangUp(CallCause.recoveryOnTimerExpiry);
  }

  #send(body: Body): void {
    this.#mobile.send(Object.assign(body, { transactionIdentifier: this.transaction }));
  }
}
