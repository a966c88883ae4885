import { type Budget, UNLIMITED } from '../core/budget.ts';
import { bitLength, mod, removeFactor } from '../core/integer.ts';

// Below this one native division is quicker than the several operations of folding.
const FOLD_FROM_BITS = 768;

/** Reduces modulo k·2^m + sign, by k·2^m ≡ −sign: only k is ever divided by. */
function folding(n: bigint, k: bigint, m: number, sign: bigint): (x: bigint) => bigint {
  const shift = BigInt(m);
  return (x) => {
    const high = x >> shift;
    const quotient = k === 1n ? high : high / k;
    const low = k === 1n ? BigInt.asUintN(m, x) : x - ((quotient * k) << shift);
    const folded = sign > 0n ? low - quotient : low + quotient;
    // A long division is slow even when its quotient is 1.
    const nearer = folded < 0n ? folded + n : folded >= n ? folded - n : folded;
    return nearer < 0n || nearer >= n ? mod(nearer, n) : nearer;
  };
}

/** Arithmetic modulo one n ≥ 2, about three times quicker for long numbers k·2^m ± 1 with k short. */
export class Modulus {
  readonly n: bigint;
  /** The least non-negative residue. */
  readonly reduce: (x: bigint) => bigint;
  private readonly budget: Budget;
  private readonly long: boolean;
  private products = 0;

  constructor(n: bigint, budget: Budget = UNLIMITED) {
    const bits = bitLength(n);
    this.n = n;
    this.budget = budget;
    this.long = bits >= FOLD_FROM_BITS;
    this.reduce = (x) => mod(x, n);
    for (const sign of this.long ? [1n, -1n] : []) {
      const { exponent, rest } = removeFactor(n - sign, 2n);
      if (exponent > 0.8 * bits) this.reduce = folding(n, rest, exponent, sign);
    }
  }

  /** a·b − less. @throws OutOfTime */
  multiply(a: bigint, b: bigint, less = 0n): bigint {
    if (this.long || (++this.products & 1023) === 0) this.budget.check();
    return this.reduce(less === 0n ? a * b : a * b - less);
  }

  /** For an exponent ≥ 0. @throws OutOfTime */
  power(base: bigint, exponent: bigint): bigint {
    const a = mod(base, this.n);
    let result = 1n;
    for (const bit of exponent.toString(2)) {
      result = this.multiply(result, result);
      if (bit === '1') result = this.multiply(result, a);
    }
    return result;
  }
}
