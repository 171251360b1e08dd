import type { Config, RanConfig } from '@baton/config';
import type { Cause, CircuitUpkeep, IdentifierRange, Page, RadioBody, SccpConnection, Step } from '@baton/contracts';

/** A connection during one step. */
export interface Leg {
  readonly connection: SccpConnection;
  readonly step: Step;
  /** Whoever changes `connection` sets this, so that it is stored. */
  changed: boolean;
}

export interface Fault {
  /** Constant words: a counter's label. */
  reason: string;
  reply?: Buffer;
}

/** What one message of a connection means. */
export interface Reading {
  body?: RadioBody;
  fault?: Fault;
  /** It is CLEAR COMPLETE or IU RELEASE COMPLETE. */
  cleared?: boolean;
}

/** What one connectionless message means. */
export interface NetworkReading {
  replies?: Buffer[];
  fault?: Fault;
  /** A RESET, or the acknowledgement of baton's. */
  reset?: 'requested' | 'acknowledged';
  /** baton's local references of connections that the radio network has lost. */
  lostReferences?: number[];
  /** The same, by Iu signalling connection identifiers, which the RNC may have chosen. */
  lostIdentifiers?: IdentifierRange[];
  upkeep?: CircuitUpkeep;
  /** The name of a message that is only counted. */
  notice?: string;
}

/** All that differs between the A and the Iu interface. */
export interface RadioProtocol {
  readonly layer: 'bssap' | 'ranap';
  readonly ssn: number;
  /** The specification's names for the steps of a handover. */
  readonly spans: { readonly [Case in RadioBody['$case'] | 'clear']?: string };
  /** No messages where the protocol has no form for it. Throws a CodecError where it cannot be put in its form. */
  encode(body: RadioBody, leg: Leg): Buffer[];
  decode(bytes: Buffer, leg: Leg): Reading;
  clearCommand(cause: Cause | undefined, leg: Leg): Buffer;
  reset(ran: RanConfig, config: Config): Buffer;
  /** May throw EncodeError. */
  paging(page: Page, ran: RanConfig, config: Config): Buffer;
  decodeUnitdata(bytes: Buffer, ran: RanConfig, config: Config): NetworkReading;
}
