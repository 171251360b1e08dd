// Dummy actors that use every part of the runtime.
import { BinaryReader, BinaryWriter } from '@bufbuild/protobuf/wire';
import { counter, effect, journal, mailbox, outlet } from '../src/index.ts';

export const json = {
  encode: (message, writer = new BinaryWriter()) => writer.string(JSON.stringify(message)),
  decode: (input) => JSON.parse((input instanceof BinaryReader ? input : new BinaryReader(input)).string()),
};

export const front = mailbox('front', 'front.relay', json);
export const back = mailbox('back', 'back.tally', json);
export const wire = outlet('wire', json, 5000);
export const answers = outlet('answers', json, 2000);
export const chore = effect('chore');
export const diary = journal('diary', json);
export const seen = counter('test_seen_total', 'Messages seen.', ['kind']);

/** Numbers the messages of each key and passes them on, to another lane if they name a key. */
export const relay = {
  mailbox: front,
  record: json,
  receive(state = { count: 0 }, message, step) {
    if (message.trace) step.beginTrace(message.parent);
    step.span('relay');
    state.count++;
    if (message.all) step.broadcast(back, message.all);
    else step.send(back, message.to ?? step.key, { ...message, relayed: state.count });
    return message.end ? undefined : state;
  },
};

/** Counts the messages of each key, and does what they say. */
export const tally = {
  mailbox: back,
  record: json,
  allocatesKeys: true,
  receive(state = { count: 0 }, message, step) {
    state.count++;
    step.count(seen, 'message');
    if (message.keep) state.kept = message.keep;
    if (message.route)
      step.emit(wire, message.route, {
        key: step.key,
        n: message.n,
        relayed: message.relayed,
        count: state.count,
        padding: message.padding,
      });
    if (message.replyTo) step.emit(answers, message.replyTo, { count: state.count, id: step.newId() });
    if (message.timer) step.start(message.timer, message.ms);
    if (message.stop) step.stop(message.stop);
    if (message.chore) step.perform(chore, message.chore);
    if (message.note) step.note(diary, message.note);
    if (message.log) step.log('warn', message.log, { n: message.n });
    if (message.finish) step.endTrace('whole', step.now - 5, { cause: 'none' }, message.finish === 'failed');
    if (message.allocate) {
      const key = step.freeKey(back, message.allocate);
      if (key !== undefined) step.send(back, key, {});
      step.emit(wire, 'keys', { key });
    }
    if (message.fail) throw new Error(message.fail);
    return message.end ? undefined : state;
  },
  expire(state, timer, step) {
    step.span('expiry');
    step.emit(wire, 'timers', { key: step.key, timer });
    return timer === 'last' ? undefined : state;
  },
};

export const frontService = { name: 'front', actors: [relay] };
export const backService = { name: 'back', actors: [tally] };
