import { setTimeout as sleep } from 'node:timers/promises';

type Falsy = false | 0 | '' | null | undefined;
export type Condition<T> = () => T | Falsy | Promise<T | Falsy>;

/** Polls until `test` gives something truthy, and returns that. An error that `test` throws ends the wait. */
export async function until<T>(what: string, test: Condition<T>, timeoutMs = 30_000): Promise<T> {
  for (const end = Date.now() + timeoutMs; Date.now() < end; await sleep(10)) {
    const result = await test();
    if (result) return result;
  }
  throw new Error(`timed out waiting for ${what}`);
}
