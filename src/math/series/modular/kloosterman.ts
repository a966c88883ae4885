import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { mod } from '../../core/integer.ts';
import { primeFactors } from '../../factor/factor.ts';
import { inverseMod } from '../../modular/power.ts';
import { Ball } from '../../real/ball.ts';
import { cos, pi } from '../../real/elementary.ts';

/** The term e^(2πi·residue/k) of a Kloosterman sum, where residue ≡ m·h + n·inverse. */
export interface KloostermanTerm {
  readonly h: number;
  readonly inverse: number;
  readonly residue: number;
}

/** One term for each unit h modulo k ≤ 10⁷, h ascending. */
export function* kloostermanTerms(
  m: bigint,
  n: bigint,
  k: number,
  budget: Budget = UNLIMITED,
): Generator<KloostermanTerm> {
  const [a, b] = [m, n].map((x) => Number(mod(x, BigInt(k))));
  for (let h = 0; h < k; h++) {
    if (h % 1024 === 0) budget.check();
    const inverse = inverseMod(BigInt(h), BigInt(k));
    if (inverse !== undefined) yield { h, inverse: Number(inverse), residue: (a * h + b * Number(inverse)) % k };
  }
}

/** How often each residue modulo k occurs: the sum as a polynomial in ζ = e^(2πi/k). */
export function residueCounts(terms: Iterable<KloostermanTerm>, k: number): Int32Array {
  const counts = new Int32Array(k);
  for (const { residue } of terms) counts[residue]++;
  return counts;
}

/** Σ counts[r]·cos(2πr/k), with k the length. The addition formula makes some 4√k cosines serve for all k. */
export function cosineSum(counts: Int32Array, bits: number, budget: Budget = UNLIMITED): Ball {
  const [k, halfTurn, zero] = [counts.length, pi(bits, budget), Ball.of(0n, bits)];
  const cosineAndSine = (r: number): Ball[] =>
    [4 * r, 4 * r - k].map((quarters) => cos(halfTurn.mul(BigInt(quarters)).div(BigInt(2 * k)), budget));
  const stride = Math.ceil(Math.sqrt(k));
  const near = Array.from({ length: stride }, (_, r) => cosineAndSine(r));
  let total = zero;
  for (let start = 0; start < k; start += stride) {
    const block = counts.subarray(start, start + stride);
    const [x, y] = [0, 1].map((part) =>
      block.reduce((sum, count, r) => (count === 0 ? sum : sum.add(near[r][part].mul(BigInt(count)))), zero),
    );
    const [cosine, sine] = cosineAndSine(start);
    total = total.add(x.mul(cosine)).sub(y.mul(sine));
  }
  return total;
}

/**
 * Σ counts[r]·ζʳ if that is an integer, decided exactly. For each prime p of k, the p powers ζ^(r + jk/p) add up
 * to 0, which removes one of them; the powers that are left form a basis, and 1 is among them.
 */
export function integerValue(counts: Int32Array): bigint | undefined {
  const [k, reduced] = [counts.length, counts.slice()];
  for (const { prime, exponent } of primeFactors(BigInt(k))) {
    const p = Number(prime);
    const power = p ** exponent;
    for (let r = 0; r < k; r++) {
      const count = reduced[r];
      if (count === 0 || r % power < power - power / p) continue;
      for (let j = 0; j < p; j++) reduced[(r + j * (k / p)) % k] -= count;
    }
  }
  return reduced.subarray(1).every((count) => count === 0) ? BigInt(reduced[0]) : undefined;
}
