// Abstract syntax errors: 25.413 §10.3, with the exceptions of §10.5.
import { type CriticalityDiagnostics, type IeDiagnostics, MAX_ERRORS, RANAP_CAUSE } from './cause.ts';
import type { Criticality, Ie, UnknownIe } from './container.ts';
import type { Definition } from './definition.ts';
import { MESSAGES, type RanapMessage, type RanapMessageOf, type RanapMessageType } from './messages.ts';

export interface RanapVerdict {
  /** Whether to act on the message. A response that is not acted on ends its procedure as a failure. */
  proceed: boolean;
  /** What to send at once: the procedure's failure message, or ERROR INDICATION. */
  reply?: RanapMessageOf<'errorIndication' | (typeof FAILURES)[keyof typeof FAILURES]>;
  /** What to put in the procedure's response, when IEs were ignored and the sender asked to be told. */
  criticalityDiagnostics?: CriticalityDiagnostics;
}

const FAILURES = {
  relocationRequired: 'relocationPreparationFailure',
  relocationRequest: 'relocationFailure',
  securityModeCommand: 'securityModeReject',
} as const;

const DEFINITIONS: Definition[] = Object.values(MESSAGES);
const ANSWERED = new Set(
  DEFINITIONS.filter(({ kind }) => kind !== 'initiatingMessage').map((each) => each.procedureCode),
);
const ROWS = new Map(DEFINITIONS.map((each) => [each, Object.entries({ ...each.ies, ...each.extensions })]));
const PROCEED: RanapVerdict = Object.freeze({ proceed: true });

type Structure = NonNullable<IeDiagnostics['messageStructure']>;
type Fields = Record<string, unknown>;

class Findings {
  readonly errors: IeDiagnostics[] = [];
  rejected = false;
  falselyConstructed = false;

  add(
    ieId: number,
    ieCriticality: Criticality,
    typeOfError: 'missing' | 'notUnderstood',
    count: number,
    above: Structure,
  ): void {
    if (ieCriticality === 'ignore') return;
    if (ieCriticality === 'reject') this.rejected = true;
    if (this.errors.length === MAX_ERRORS) return;
    const error: IeDiagnostics = { ieCriticality, ieId, repetitionNumber: Math.min(count, 255), typeOfError };
    if (above.length > 0) error.messageStructure = above;
    this.errors.push(error);
  }

  addUnknown(unknowns: unknown, above: Structure): void {
    if (unknowns === undefined) return;
    const seen = new Map<number, number>();
    for (const { id, criticality, misplaced, item } of unknowns as UnknownIe[]) {
      seen.set(id, (seen.get(id) ?? 0) + 1);
      if (misplaced) this.falselyConstructed = true;
      else if (item && item.criticality !== 'ignore') {
        const count = item.typeOfError === 'missing' ? item.index : item.index + 1;
        this.add(item.id, item.criticality, item.typeOfError, count, [...above, { ieId: id, repetitionNumber: 1 }]);
      } else this.add(id, criticality, 'notUnderstood', seen.get(id)!, above);
    }
  }

  /** Finds the unknown extensions at any depth of a value. */
  addNested(value: unknown, above: Structure): void {
    if (typeof value !== 'object' || value === null || Buffer.isBuffer(value)) return;
    if (Array.isArray(value)) for (const each of value) this.addNested(each, above);
    else {
      for (const key in value) {
        if (key === 'unknownExtensions') this.addUnknown((value as Fields)[key], above);
        else this.addNested((value as Fields)[key], above);
      }
    }
  }

  addIe({ id, type }: Ie, value: unknown): void {
    if (typeof value !== 'object' || Buffer.isBuffer(value)) return;
    const top = { ieId: id, repetitionNumber: 1 };
    if (!('itemId' in type)) return this.addNested(value, [top]);
    (value as Fields[]).forEach((item, index) => {
      this.addUnknown(item.unknownIes, [top]);
      this.addNested(item, [top, { ieId: type.itemId as number, repetitionNumber: index + 1 }]);
    });
  }
}

/** Whether a conditional IE's condition holds (§9.1.9, §9.1.33). Undefined for other IEs, and when it cannot be told. */
function condition(message: RanapMessage, name: string): boolean | undefined {
  if (message.type === 'initialUeMessage' && name === 'rac') {
    return message.cnDomainIndicator && message.cnDomainIndicator === 'psDomain';
  }
  if (message.type !== 'relocationRequired' || message.targetId === undefined) return undefined;
  const toGsm = message.targetId.cgi !== undefined;
  if (name === 'sourceToTargetTransparentContainer') return !toGsm;
  if (name !== 'classmarkInformation2' && name !== 'classmarkInformation3') return undefined;
  return toGsm && message.sourceBssToTargetBssTransparentContainer === undefined;
}

function examine(message: RanapMessageOf<RanapMessageType>): Findings {
  const findings = new Findings();
  findings.addUnknown(message.unknownIes, []);
  findings.addUnknown(message.unknownExtensions, []);
  for (const [name, row] of ROWS.get(MESSAGES[message.type])!) {
    const value = (message as Fields)[name];
    const needed = row.mandatory || condition(message, name);
    if (value !== undefined) {
      if (needed === false) findings.falselyConstructed = true;
      findings.addIe(row, value);
    } else if (
      needed &&
      !message.unknownIes?.some(({ id, criticality }) => id === row.id && criticality === 'reject')
    ) {
      // An IE that was ignored counts as not received (§10.3.4.2).
      findings.add(row.id, row.criticality, 'missing', 0, []);
    }
  }
  return findings;
}

function errorIndication(
  { procedureCode, kind, criticality }: Pick<Definition, 'procedureCode' | 'kind' | 'criticality'>,
  cause: number,
  details?: CriticalityDiagnostics,
): RanapMessageOf<'errorIndication'> {
  const criticalityDiagnostics = {
    procedureCode,
    triggeringMessage: kind,
    procedureCriticality: criticality,
    ...details,
  };
  return { type: 'errorIndication', cause, criticalityDiagnostics };
}

/**
 * What a receiver does about the parts of a decoded message that are unknown, missing or misplaced. An ERROR
 * INDICATION that is sent without a connection also needs the sender's domain and identity (§8.27.2): add them.
 */
export function judgeRanap(message: RanapMessage): RanapVerdict {
  const { abstractSyntaxErrorReject: reject, abstractSyntaxErrorIgnoreAndNotify: notify } = RANAP_CAUSE;
  if (message.type === 'unknown') {
    if (message.criticality === 'ignore') return { proceed: false };
    return { proceed: false, reply: errorIndication(message, message.criticality === 'reject' ? reject : notify) };
  }

  const { errors, rejected, falselyConstructed } = examine(message);
  const proceed = !rejected && !falselyConstructed;
  if (proceed && errors.length === 0) return PROCEED;
  if (message.type === 'errorIndication') return { proceed };

  const { kind, procedureCode, criticality } = MESSAGES[message.type];
  const trigger = { kind, procedureCode, criticality: message.receivedCriticality?.procedure ?? criticality };
  const initiating = kind === 'initiatingMessage';
  const details = errors.length > 0 ? { iesCriticalityDiagnostics: errors } : undefined;
  if (proceed) {
    if (initiating && ANSWERED.has(procedureCode)) return { proceed, criticalityDiagnostics: details };
    return { proceed, reply: errorIndication(trigger, notify, details) };
  }
  if (!initiating) return { proceed };

  const cause = falselyConstructed ? RANAP_CAUSE.abstractSyntaxErrorFalselyConstructedMessage : reject;
  if (!(message.type in FAILURES)) return { proceed, reply: errorIndication(trigger, cause, details) };
  const type = FAILURES[message.type as keyof typeof FAILURES];
  return { proceed, reply: { type, cause, ...(details && { criticalityDiagnostics: details }) } };
}

/** The answer to octets that cannot be decoded (§10.2): none if they seem to be an ERROR INDICATION (§10.5). */
export function transferSyntaxError(bytes: Buffer): RanapVerdict['reply'] {
  if (bytes[1] === MESSAGES.errorIndication.procedureCode) return undefined;
  return { type: 'errorIndication', cause: RANAP_CAUSE.transferSyntaxError };
}

/** The answer to a message that makes no sense, or comes in the wrong state (§10.4). A response gets none. */
export function logicalError({ type }: RanapMessageOf<RanapMessageType>, cause: number): RanapVerdict['reply'] {
  const definition = MESSAGES[type];
  if (definition.kind !== 'initiatingMessage' || type === 'errorIndication') return undefined;
  return type in FAILURES
    ? { type: FAILURES[type as keyof typeof FAILURES], cause }
    : errorIndication(definition, cause);
}
