import { neighbourByName } from '@baton/config';
import {
  type Actor,
  calls,
  circuitKey,
  circuits,
  lentNumbers,
  NUMBER_POOL_KEY,
  type NumberClaim,
  NumberHolder,
  type NumberInput,
  NumberLoan,
  type NumberLoanInput,
  type NumberOffer,
  numberPool,
  type Step,
} from '@baton/contracts';
import { loans, numberEvents, numberReplies } from './addresses.ts';

function free(step: Step, digits: string): void {
  step.send(numberPool, NUMBER_POOL_KEY, { body: { $case: 'free', value: digits } });
}

function open(loan: NumberLoan | undefined, offer: NumberOffer, step: Step): NumberLoan | undefined {
  const { allocation, call, leg, neighbour } = offer.request!;
  const numbers = loan?.numbers ?? offer.numbers;
  for (const { bearer, digits } of offer.numbers) {
    if (loan) {
      free(step, digits);
      continue;
    }
    const holder = { loan: step.key as string, allocation, call, leg, bearer, neighbour };
    step.send(lentNumbers, digits, { body: { $case: 'lend', value: holder } });
    step.count(numberEvents, 'lent');
  }
  if (offer.replyTo === undefined)
    step.send(calls, call, { body: { $case: 'numbers', value: { allocation, numbers } } });
  else step.emit(numberReplies, offer.replyTo, { allocation, numbers });
  step.span('allocateHandoverNumber', { numbers: numbers.length });
  if (numbers.length === 0) {
    step.count(numberEvents, 'exhausted');
    step.log('warn', 'no handover number is free', { call });
    return undefined;
  }
  if (!loan) step.start('handoverNumber', step.config.timers.handoverNumber);
  return { numbers };
}

function end(loan: NumberLoan | undefined, step: Step, event: 'released' | 'reclaimed'): undefined {
  for (const { digits } of loan?.numbers ?? []) {
    step.send(lentNumbers, digits, { body: { $case: 'recall', value: step.key as string } });
    step.count(numberEvents, event);
  }
}

/** One allocation. It makes a repeated request harmless, and ends by a timer if its holder has forgotten it. */
export const loanActor: Actor<NumberLoan, NumberLoanInput> = {
  mailbox: loans,
  record: NumberLoan,
  receive(loan, { body }, step) {
    switch (body?.$case) {
      case 'offer':
        return open(loan, body.value, step);
      case 'end':
        if (body.value) step.emit(numberReplies, body.value, { allocation: 0, numbers: loan?.numbers ?? [] });
        return end(loan, step, 'released');
      case 'claimed': {
        const numbers = loan?.numbers.filter(({ digits }) => digits !== body.value);
        return numbers?.length ? { numbers } : undefined;
      }
      default:
        return loan;
    }
  },
  expire: (loan, _, step) => end(loan, step, 'reclaimed'),
};

/** 03.09 §7.1: the number is free once its circuit has arrived. */
function claim(holder: NumberHolder | undefined, request: NumberClaim, step: Step): NumberHolder | undefined {
  const { digits, pointCode, cic, path } = request;
  const granted = holder && neighbourByName(step.config, holder.neighbour)?.trunk?.pointCode === pointCode;
  const answer = { path, holder: granted ? holder : undefined };
  step.send(circuits, circuitKey(pointCode, cic), { body: { $case: 'claimAnswer', value: answer } });
  if (!granted) {
    step.count(numberEvents, holder ? 'foreign' : 'unheld');
    step.unchanged();
    return holder;
  }
  step.count(numberEvents, 'claimed');
  step.send(loans, holder.loan, { body: { $case: 'claimed', value: digits } });
  free(step, digits);
  return undefined;
}

/** One lent number. Only its end frees the number, so a release that crosses the IAM frees it once. */
export const numberActor: Actor<NumberHolder, NumberInput> = {
  mailbox: lentNumbers,
  record: NumberHolder,
  receive(holder, { body }, step) {
    if (body?.$case === 'lend') return body.value;
    if (body?.$case === 'claim') return claim(holder, body.value, step);
    if (!holder || holder.loan !== body?.value) return holder;
    free(step, step.key as string);
    return undefined;
  },
};
