import type { Redis } from 'ioredis';

const WAIT_MS = 100;
/** How long commits are held for a replica that has gone. A primary that is being replaced also looks like this. */
const GRACE_MS = 3000;
const RECHECK_MS = 1000;

interface Standing {
  /** How many replicas a commit waits for now. */
  needed: number;
  checkedAt: number;
  /** The socket that this holds for. */
  socket: unknown;
}

/** WAIT: for as many replicas as are wanted and connected, however long they take. */
export class Replication {
  readonly #wanted: number;
  readonly #report: (connected: number) => void;
  readonly #standings = new WeakMap<Redis, Standing>();

  constructor(wanted: number, report: (connected: number) => void) {
    this.#wanted = wanted;
    this.#report = report;
  }

  /** WAIT proves nothing about what another connection wrote, so this fails if the socket is not `socket`. */
  async confirm(node: Redis, socket: unknown): Promise<void> {
    let standing = this.#standings.get(node);
    if (standing === undefined || standing.socket !== socket) {
      standing = { needed: this.#wanted, checkedAt: 0, socket };
      this.#standings.set(node, standing);
      this.#expect(standing, await connectedReplicas(node));
    } else if (standing.needed < this.#wanted && Date.now() - standing.checkedAt > RECHECK_MS) {
      this.#expect(standing, Math.max(standing.needed, await connectedReplicas(node)));
    }
    const since = Date.now();
    while (standing.needed > 0 && (await node.wait(standing.needed, WAIT_MS)) < standing.needed) {
      if (Date.now() - since > GRACE_MS) this.#expect(standing, await connectedReplicas(node));
    }
    if (node.stream !== socket) throw new Error('the connection changed while a commit was being replicated');
  }

  #expect(standing: Standing, connected: number): void {
    const needed = Math.min(this.#wanted, connected);
    if (needed !== standing.needed) this.#report(needed);
    standing.needed = needed;
    standing.checkedAt = Date.now();
  }
}

async function connectedReplicas(node: Redis): Promise<number> {
  const [role, , replicas] = await node.role();
  if (role !== 'master') throw new Error('the server is no longer the primary');
  return (replicas as unknown[]).length;
}
