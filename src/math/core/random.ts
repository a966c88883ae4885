import { bitLength } from './integer.ts';

/** Uniform choices from a source of random 32-bit words. */
export class Random {
  private readonly nextWord: () => number;

  constructor(nextWord: () => number) {
    this.nextWord = nextWord;
  }

  /** A repeatable stream (a Weyl sequence through MurmurHash3's finaliser), for algorithms and never for secrets. */
  static seeded(seed: number | bigint): Random {
    let state = Number(BigInt.asUintN(32, BigInt(seed) % 4294967291n));
    return new Random(() => {
      state = (state + 0x9e3779b9) >>> 0;
      let word = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
      word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
      return (word ^ (word >>> 16)) >>> 0;
    });
  }

  /** An integer in [0, bound). */
  below(bound: bigint): bigint {
    if (bound < 1n) throw new RangeError('below needs a positive bound');
    const bits = bitLength(bound - 1n);
    for (;;) {
      let draw = 0n;
      for (let have = 0; have < bits; have += 32) draw = (draw << 32n) | BigInt(this.nextWord());
      draw = BigInt.asUintN(bits, draw);
      if (draw < bound) return draw;
    }
  }

  /** An integer from `least` to `most`, both included. */
  between(least: bigint, most: bigint): bigint {
    return least + this.below(most - least + 1n);
  }

  /** An index in [0, length). */
  index(length: number): number {
    return Number(this.below(BigInt(length)));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.index(items.length)];
  }
}
