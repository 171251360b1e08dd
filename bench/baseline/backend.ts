// The obvious design, for comparison: NATS carries each message, and each step reads its record from Redis and writes
// it back. It has no fence and loses messages in a crash. Its timers stay in memory, which flatters it.
import type { NatsConnection } from '@nats-io/transport-node';
import type { Redis } from 'ioredis';
import type { Outlet } from '../../packages/runtime/src/address.ts';
import { EmbeddedBackend } from '../../packages/runtime/src/embedded/backend.ts';
import { Engine } from '../../packages/runtime/src/engine/engine.ts';
import type { Letter } from '../../packages/runtime/src/engine/outputs.ts';
import type { Host, PortEnd } from '../../packages/runtime/src/replica/backend.ts';
import { Alarm } from '../../packages/runtime/src/replica/clock.ts';
import type { Port } from '../../packages/runtime/src/service.ts';
import {
  fieldOf,
  type Frame,
  FrameReader,
  packEntry,
  Packer,
  unpackRecord,
  unpackState,
} from '../../packages/runtime/src/shared/format.ts';

const NO_ID = Buffer.alloc(8);
const KEPT_NOTES = 500;

export class BaselineBackend extends EmbeddedBackend {
  readonly #host: Host;
  readonly #engine: Engine;
  readonly #redis: Redis;
  readonly #nats: NatsConnection;
  readonly #prefix: string;
  readonly #packer = new Packer();
  readonly #alarm: Alarm;
  /** One record's messages take turns. */
  readonly #turns = new Map<string, Promise<void>>();

  constructor(host: Host, redis: Redis, nats: NatsConnection, prefix: string) {
    super(host);
    this.#host = host;
    this.#redis = redis;
    this.#nats = nats;
    this.#prefix = prefix;
    this.#engine = new Engine(host.actors, host, (actor, packed) => unpackState(actor.record!, packed));
    this.#engine.chaining = false;
    this.#engine.serial = host.random(2).readUInt16LE() * 2 ** 26;
    this.#alarm = new Alarm(host.clock, () => {
      while (this.#engine.expire(Date.now(), Date.now()) !== undefined);
      void this.#write();
    });
    for (const service of host.services)
      this.#subscribe(service, (frames) => this.#take(frames.letter(this.#engine.partitions)));
  }

  override inject(letter: Letter): boolean {
    this.#publish(this.#packer.letter(letter));
    return true;
  }

  override openPort(end: PortEnd): Port {
    const { outlet } = end;
    const subscribed = new Set<string>();
    return {
      serve: (routes) => {
        for (const route of routes.keys()) {
          if (!subscribed.has(route))
            this.#subscribe(`${outlet.name}/${route}`, (frames) => end.deliver(frames.emission(outlet, 0)));
          subscribed.add(route);
        }
      },
      pause() {},
      async close() {},
    };
  }

  override isServed(_: Outlet<unknown>): boolean {
    return true;
  }

  #subscribe(target: string, receive: (frames: FrameReader) => void): void {
    this.#nats.subscribe(`${this.#prefix}.${target}`, {
      queue: 'replicas',
      callback: (_, { data }) => {
        const frames = new FrameReader(Buffer.from(data.buffer, data.byteOffset, data.length));
        if (frames.next()) receive(frames);
      },
    });
  }

  #publish(frame: Frame): void {
    this.#nats.publish(`${this.#prefix}.${frame.target}`, packEntry(NO_ID, 0, [frame]));
  }

  #take(letter: Letter): void {
    const id = `${letter.to.name}:${letter.key}`;
    const turn = (this.#turns.get(id)?.then(() => this.#handle(letter)) ?? this.#handle(letter)).then(() => {
      if (this.#turns.get(id) === turn) this.#turns.delete(id);
    });
    this.#turns.set(id, turn);
  }

  async #handle(letter: Letter): Promise<void> {
    const partition = this.#engine.partitionOf(letter.to, letter.lane)!;
    if (letter.key !== undefined && partition.actor.record) {
      const value = await this.#redis.getBuffer(`${this.#prefix}:${partition.name}:${fieldOf(letter.key)}`);
      const cell = partition.cells.get(letter.key);
      if (cell && value) cell.packed = unpackRecord(value).packed;
    }
    this.#engine.enqueue(letter);
    this.#engine.run(Date.now());
    await this.#write();
  }

  async #write(): Promise<void> {
    const { outputs, cells } = this.#engine.takeChanges();
    const frames: Frame[] = [];
    const writes: Promise<unknown>[] = cells.map((cell) => {
      const key = `${this.#prefix}:${cell.partition.name}:${fieldOf(cell.key)}`;
      cell.stored = true;
      return cell.exists ? this.#redis.set(key, Buffer.from(this.#packer.record(cell))) : this.#redis.del(key);
    });
    for (const output of outputs) {
      if (output.kind === 'letter') frames.push(this.#packer.letter(output));
      else if (output.kind === 'emission') frames.push(this.#packer.emission(output, 0));
      else if (output.kind !== 'note') this.#host.carryOut(output);
      else {
        const key = `${this.#prefix}:${output.journal.name}:${output.lane}`;
        const pushed = this.#redis.rpush(key, Buffer.from(this.#packer.note(output)));
        void pushed.then(async (length) => length > 2 * KEPT_NOTES && this.#redis.ltrim(key, -KEPT_NOTES, -1));
      }
    }
    this.#alarm.by(this.#engine.nextDeadline);
    // Even a step that writes nothing waits its turn, or its messages would overtake those of the step before.
    await (this.#lastWrite = Promise.all([this.#lastWrite, ...writes]).then(() => {}));
    for (const frame of frames) this.#publish(frame);
  }

  #lastWrite = Promise.resolve();
}
