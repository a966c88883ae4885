import { type Budget, UNLIMITED } from '../core/budget.ts';
import { min, mod, removeFactor } from '../core/integer.ts';
import { multiplyOut, type PrimePower } from '../factor/factorization.ts';
import { crt, type ResidueClass } from './crt.ts';
import { jacobi } from './kronecker.ts';
import { divideMod, powMod } from './power.ts';

/** Cipolla's method, whose cost, unlike Tonelli's, does not grow with the power of 2 in p − 1. */
function cipolla(a: bigint, p: bigint, budget: Budget): bigint {
  let t = 1n;
  while (jacobi(t * t - a, p, budget) !== -1) {
    budget.check();
    t++;
  }
  const w = mod(t * t - a, p);
  let [x, y] = [1n, 0n];
  for (const bit of ((p + 1n) / 2n).toString(2)) {
    budget.check();
    [x, y] = [(x * x + ((y * y) % p) * w) % p, (2n * x * y) % p];
    if (bit === '1') [x, y] = [(x * t + y * w) % p, (x + y * t) % p];
  }
  return x;
}

/**
 * The smaller square root of a modulo the prime p, or undefined if there is none.
 * @example sqrtModPrime(2n, 7n) // 3n
 */
export function sqrtModPrime(a: bigint, p: bigint, budget: Budget = UNLIMITED): bigint | undefined {
  const square = mod(a, p);
  if (square === 0n || p === 2n) return square;
  if (jacobi(square, p, budget) !== 1) return undefined;
  const root = p % 4n === 3n ? powMod(square, (p + 1n) / 4n, p, budget) : cipolla(square, p, budget);
  if ((root * root) % p !== square) throw new RangeError('sqrtModPrime needs a prime modulus');
  return min(root, p - root);
}

/**
 * The first k ≥ 1 digits of a p-adic square root of the unit a, or undefined if it has none. Of the two roots this
 * is the one with the smaller first digit, or for p = 2 the one ≡ 1 (mod 4).
 */
export function sqrtOfUnit(a: bigint, p: bigint, k: number, budget: Budget = UNLIMITED): bigint | undefined {
  let root = p !== 2n ? sqrtModPrime(a, p, budget) : mod(a, 8n) === 1n ? 1n : undefined;
  if (root === undefined) return undefined;
  // Newton's step doubles the digits, less the one that halving costs when p = 2.
  const lost = p === 2n ? 1 : 0;
  for (let known = 1 + lost; known < k; ) {
    budget.check();
    known = Math.min(k, 2 * known - lost);
    const m = p ** BigInt(known);
    const excess: bigint = root * root - a;
    root = mod(
      root - (p === 2n ? divideMod(excess / 2n, root, m, budget) : divideMod(excess, 2n * root, m, budget)),
      m,
    );
  }
  return root;
}

/** Every x ≡ one of `residues` modulo `modulus`: a solution set that may be far too large to list. */
export interface RootClasses {
  readonly residues: readonly bigint[];
  readonly modulus: bigint;
}

/**
 * All x with x² ≡ a (mod p^k), as at most two classes modulo a divisor of p^k.
 * @example sqrtModPrimePower(4n, 2n, 3) // { residues: [2n], modulus: 4n }, that is 2 and 6
 */
export function sqrtModPrimePower(a: bigint, p: bigint, k: number, budget: Budget = UNLIMITED): RootClasses {
  const square = mod(a, p ** BigInt(k));
  if (square === 0n) return { residues: [0n], modulus: p ** BigInt(Math.ceil(k / 2)) };
  const { exponent, rest } = removeFactor(square, p);
  const digits = Math.max(1, k - exponent - (p === 2n ? 1 : 0));
  const root = exponent % 2 === 0 ? sqrtOfUnit(rest, p, digits, budget) : undefined;
  if (root === undefined) return { residues: [], modulus: 1n };
  const scale = p ** BigInt(exponent / 2);
  const m = p ** BigInt(digits);
  const smaller = min(root, m - root);
  return { residues: [...new Set([smaller, m - smaller])].map((r) => r * scale), modulus: m * scale };
}

/** Every x in [0, m) with x² ≡ a (mod m), where m is the product of the prime powers. They come in no order. */
export function* squareRoots(a: bigint, powers: readonly PrimePower[], budget: Budget = UNLIMITED): Generator<bigint> {
  const local = powers.map(({ prime, exponent }) => sqrtModPrimePower(a, prime, exponent, budget));
  if (local.some(({ residues }) => residues.length === 0)) return;
  const m = multiplyOut(powers);
  function* combine(i: number, chosen: ResidueClass): Generator<bigint> {
    budget.check();
    if (i === local.length) for (let x = chosen.residue; x < m; x += chosen.modulus) yield x;
    else {
      for (const residue of local[i].residues) {
        // The moduli are coprime, so the classes always meet.
        yield* combine(i + 1, crt([chosen, { residue, modulus: local[i].modulus }], budget) as ResidueClass);
      }
    }
  }
  yield* combine(0, { residue: 0n, modulus: 1n });
}
