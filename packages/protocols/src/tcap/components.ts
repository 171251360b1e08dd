// The component portion: Q.773 §4.2.2.
import {
  anyElement,
  application,
  choice,
  either,
  flag,
  implicit,
  type Infer,
  integer,
  namedInteger,
  objectIdentifier,
  optional,
  sequence,
  sequenceOf,
  tagged,
  type Type,
  union,
} from '@baton/asn1/ber';

export const invokeId = integer(-128, 127);

/** A local value is a number, a global one an object identifier. */
const code = either(integer(), objectIdentifier(), (value) => typeof value === 'string');
const parameter = optional(anyElement);

const notDerivable: Type<null> = {
  tags: flag.tags,
  read: (cursor) => flag.read(cursor) && null,
  write: (out, _, field, tag) => flag.write(out, true, field, tag),
};

const problem = choice({
  generalProblem: tagged(0, namedInteger(['unrecognizedComponent', 'mistypedComponent', 'badlyStructuredComponent'])),
  invokeProblem: tagged(
    1,
    namedInteger([
      'duplicateInvokeId',
      'unrecognizedOperation',
      'mistypedParameter',
      'resourceLimitation',
      'initiatingRelease',
      'unrecognizedLinkedId',
      'linkedResponseUnexpected',
      'unexpectedLinkedOperation',
    ]),
  ),
  returnResultProblem: tagged(2, namedInteger(['unrecognizedInvokeId', 'returnResultUnexpected', 'mistypedParameter'])),
  returnErrorProblem: tagged(
    3,
    namedInteger([
      'unrecognizedInvokeId',
      'returnErrorUnexpected',
      'unrecognizedError',
      'unexpectedError',
      'mistypedParameter',
    ]),
  ),
});

const returnResult = sequence({ invokeId, result: optional(sequence({ operationCode: code, parameter })) });

export const COMPONENTS = {
  invoke: tagged(1, sequence({ invokeId, linkedId: optional(0, invokeId), operationCode: code, parameter })),
  returnResultLast: tagged(2, returnResult),
  returnError: tagged(3, sequence({ invokeId, errorCode: code, parameter })),
  reject: tagged(4, sequence({ invokeId: either(invokeId, notDerivable, (value) => value === null), problem })),
  returnResultNotLast: tagged(7, returnResult),
};

export const component = union(COMPONENTS);

export const COMPONENT_PORTION = application(12);
export const componentPortion = implicit(COMPONENT_PORTION, sequenceOf(component));

/** A `parameter` is one whole BER element, with its tag and length. */
export type Component = Infer<typeof component>;
export type Invoke = Extract<Component, { type: 'invoke' }>;
export type ReturnResult = Extract<Component, { type: 'returnResultLast' | 'returnResultNotLast' }>;
export type ReturnError = Extract<Component, { type: 'returnError' }>;
/** Its `invokeId` is null when none could be derived. */
export type Reject = Extract<Component, { type: 'reject' }>;
export type Problem = Infer<typeof problem>;
