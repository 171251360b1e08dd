import { seededRandom } from '@baton/runtime/testing';

/** Choices that a seed replays. */
export class Dice {
  readonly #random: (length: number) => Buffer;

  constructor(seed: number) {
    this.#random = seededRandom(seed);
  }

  seed(): number {
    return this.#random(4).readUInt32LE();
  }

  between(least: number, most: number): number {
    return least + (this.seed() / 2 ** 32) * (most - least);
  }

  chance(probability: number): boolean {
    return this.between(0, 1) < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.seed() % items.length]!;
  }

  weighted<Name extends string>(weights: Readonly<Record<Name, number>>): Name {
    const entries = Object.entries(weights) as [Name, number][];
    let left = this.between(
      0,
      entries.reduce((sum, [, weight]) => sum + weight, 0),
    );
    return (entries.find(([, weight]) => (left -= weight) < 0) ?? entries[0]!)[0];
  }
}
