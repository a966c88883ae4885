const WORDS_PER_BLOCK = 8;

function popCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** One segment of a sieve on the odd numbers, a bit for each, which can tell how many are left up to any point. */
export class CountingSieve {
  /** The segment holds the odd numbers between `start`, which is even, and `start + span`. */
  start = 0;
  readonly span: number;
  left = 0;
  private readonly bits: Int32Array;
  private readonly leftInBlock: Int32Array;
  private block = 0;
  private beforeBlock = 0;

  constructor(leastSpan: number) {
    const blocks = Math.ceil(leastSpan / (64 * WORDS_PER_BLOCK));
    this.span = blocks * 64 * WORDS_PER_BLOCK;
    this.bits = new Int32Array(blocks * WORDS_PER_BLOCK);
    this.leftInBlock = new Int32Array(blocks);
  }

  /** Begins a segment at a multiple of the span, from the bits of a pattern that repeats. */
  reset(start: number, pattern: Int32Array): void {
    const { bits, leftInBlock } = this;
    this.start = start;
    this.left = 0;
    leftInBlock.fill(0);
    for (let i = 0, from = (start / 64) % pattern.length; i < bits.length; i++) {
      bits[i] = pattern[from];
      from = from + 1 === pattern.length ? 0 : from + 1;
      const count = popCount(bits[i]);
      leftInBlock[i >> 3] += count;
      this.left += count;
    }
    this.block = this.beforeBlock = 0;
  }

  /** Strikes the odd prime p and its multiples. */
  strike(p: number): void {
    const { bits, leftInBlock, start } = this;
    const cofactor = Math.floor(start / p) + 1;
    const first = (cofactor % 2 === 0 ? cofactor + 1 : cofactor) * p;
    const end = bits.length << 5;
    let struck = 0;
    for (let i = (first - start) >> 1; i < end; i += p) {
      const bit = (bits[i >> 5] >>> i) & 1;
      bits[i >> 5] ^= bit << i;
      leftInBlock[i >> 8] -= bit;
      struck += bit;
    }
    this.left -= struck;
    this.block = this.beforeBlock = 0;
  }

  /** How many numbers of the segment up to v are left. Between two strikes, v must not go down. */
  leftUpTo(v: number): number {
    const { bits, leftInBlock } = this;
    const last = (v - this.start - 1) >> 1;
    for (; this.block < last >> 8; this.block++) this.beforeBlock += leftInBlock[this.block];
    let count = this.beforeBlock + popCount(bits[last >> 5] << (31 - (last & 31)));
    for (let i = this.block << 3; i < last >> 5; i++) count += popCount(bits[i]);
    return count;
  }
}
