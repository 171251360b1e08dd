import type { Clock } from '../service.ts';
import type { Bus, BusListener, Connection, Connector, ShardStore } from '../shared/store.ts';
import type { MemoryShard } from './shard.ts';

/** What a node needs of the store that it belongs to. */
export interface Network {
  readonly clock: Clock;
  readonly shards: readonly MemoryShard[];
  readonly subscribers: Map<string, (payload: Buffer) => void>;
  /** Rises when every connection breaks. */
  readonly generation: number;
  delayMs(): number;
}

/** The machine of one replica: pass it to `startReplica` as `store`, and its `clock` as `clock`. */
export class MemoryNode implements Connector {
  /** Stands still for the replica while the node is frozen or dead. */
  readonly clock: Clock;
  state: 'running' | 'frozen' | 'dead' = 'running';
  readonly #network: Network;
  #held: (() => void)[] = [];
  #storeCut = false;
  #busCut = false;
  #listener: BusListener | undefined;

  constructor(network: Network) {
    this.#network = network;
    this.clock = {
      // Whole milliseconds, as a real clock gives.
      now: () => Math.floor(network.clock.now()),
      after: (delayMs, run) => {
        let wanted = true;
        const cancel = network.clock.after(delayMs, () => this.schedule(() => wanted && run()));
        return () => {
          wanted = false;
          cancel();
        };
      },
    };
  }

  /** Runs something on this node: now, once it has thawed, or never if it is dead. */
  schedule(run: () => void): void {
    if (this.state === 'running') run();
    else if (this.state === 'frozen') this.#held.push(run);
  }

  /** As SIGKILL. What the replica has already sent still arrives. */
  kill(): void {
    this.state = 'dead';
    this.#held = [];
  }

  /** As SIGSTOP. */
  freeze(): void {
    if (this.state === 'running') this.state = 'frozen';
  }

  /** As SIGCONT. */
  thaw(): void {
    if (this.state !== 'frozen') return;
    this.state = 'running';
    for (const run of this.#held.splice(0)) this.schedule(run);
  }

  /** While cut, calls fail: before the store has seen them or, if they were under way, after. */
  cutStore(cut: boolean): void {
    this.#storeCut = cut;
  }

  cutBus(cut: boolean): void {
    this.#busCut = cut;
    this.schedule(() => this.#listener?.changed(!cut));
  }

  connect(): Connection {
    const shards = this.#network.shards.map((shard): ShardStore => ({
      commit: (transaction) => this.#call(() => shard.commit(transaction)),
      renew: (member, pressure) => this.#call(() => shard.renew(member, pressure)),
      inventory: (partitions) => this.#call(() => shard.inventory(partitions)),
      load: (records) => this.#call(() => shard.load(records)),
      scan: (partition, cursor) => this.#call(() => shard.scan(partition, cursor)),
      notes: (list) => this.#call(() => shard.notes(list)),
      members: () => this.#call(() => shard.members()),
    }));
    return { store: { address: 'memory', shards, close: async () => {} }, bus: this.#bus() };
  }

  #bus(): Bus {
    const network = this.#network;
    let own = '';
    return {
      address: 'memory',
      open: (member, listener) => {
        own = member;
        this.#listener = listener;
        network.subscribers.set(member, (payload) => this.#busCut || this.schedule(() => listener.receive(payload)));
        listener.changed(!this.#busCut);
      },
      send: (member, payload) => {
        if (this.#busCut || this.state === 'dead') return;
        network.clock.after(network.delayMs(), () => network.subscribers.get(member)?.(payload as Buffer));
      },
      close: async () => void network.subscribers.delete(own),
    };
  }

  #call<T>(operation: () => T): Promise<T> {
    const network = this.#network;
    const { generation } = network;
    const broken = (): boolean => this.#storeCut || network.generation !== generation;
    return new Promise((resolve, reject) => {
      if (this.state === 'dead') return;
      network.clock.after(network.delayMs(), () => {
        const result = broken() ? undefined : { value: operation() };
        network.clock.after(network.delayMs(), () => {
          const lost = result === undefined || broken();
          this.schedule(() => (lost ? reject(new Error('the connection was lost')) : resolve(result.value)));
        });
      });
    });
  }
}
