import type { Budget } from '../../core/budget.ts';
import { powMod } from '../../modular/power.ts';
import { CyclotomicRing, type Element } from './cyclotomic.ts';
import { smallFactors } from './parameters.ts';

/** A test that n passed, with the character of conductor q and order p^k. */
export interface JacobiSumTest {
  readonly q: number;
  readonly p: number;
  readonly k: number;
  /** The power of the Jacobi sum came to ζ^root. */
  readonly root: number;
  /** Whether this outcome also proves the condition L_p. */
  readonly settles: boolean;
}

/** The index of each unit modulo the odd prime q, to its least primitive root. */
export function indexTable(q: number): Int32Array {
  const isPrimitive = (g: number): boolean =>
    smallFactors(q - 1).every(([p]) => powMod(BigInt(g), BigInt((q - 1) / p), BigInt(q)) !== 1n);
  let g = 2;
  while (!isPrimitive(g)) g++;
  const indices = new Int32Array(q);
  for (let i = 0, power = 1; i < q - 1; i++, power = (power * g) % q) indices[power] = i;
  return indices;
}

/** j(χ^a, χ^b) = Σ χ^a(x)·χ^b(1 − x), where χ takes the primitive root to ζ. */
function jacobiSum(ring: CyclotomicRing, indices: Int32Array, a: number, b: number): Element {
  const q = indices.length;
  const counts = new Int32Array(ring.order);
  for (let x = 2; x < q; x++) counts[(a * indices[x] + b * indices[q + 1 - x]) % ring.order]++;
  return ring.reduce(Array.from(counts, BigInt));
}

/** J to the power Σ ⌊nx/p^k⌋·σ_x⁻¹ over the chosen x < p^k, as (J^Θ)^⌊n/p^k⌋ · J^α. */
function twistedPower(
  ring: CyclotomicRing,
  J: Element,
  isChosen: (x: number) => boolean,
  n: bigint,
  budget: Budget,
): Element {
  const { order, one } = ring;
  const r = Number(n % BigInt(order));
  let [tail, theta, alpha] = [one, one, one];
  // Both exponents grow with x by at most 1, so each is a product of the tails ∏_{y ≥ x} σ_y⁻¹(J).
  for (let x = order - 1; x >= 1; x--) {
    if (isChosen(x)) tail = ring.multiply(tail, ring.inverseConjugate(J, x));
    theta = ring.multiply(theta, tail);
    if (Math.floor((r * x) / order) > Math.floor((r * (x - 1)) / order)) alpha = ring.multiply(alpha, tail);
  }
  return ring.multiply(ring.power(theta, n / BigInt(order), budget), alpha);
}

/** The element that is a root of unity when n is prime: steps 4a to 4d of Cohen's Algorithm 9.1.28. */
function testedElement(ring: CyclotomicRing, n: bigint, p: number, indices: Int32Array, budget: Budget): Element {
  const q = BigInt(indices.length);
  if (ring.order === 2) return [powMod(-q, (n - 1n) / 2n, n, budget)];
  const J = jacobiSum(ring, indices, 1, 1);
  if (p > 2) return twistedPower(ring, J, (x) => x % p !== 0, n, budget);
  if (ring.order === 4) {
    const squared = ring.square(J);
    const power = ring.power(ring.multiply(squared, [q, 0n]), n / 4n, budget);
    return n % 4n === 1n ? power : ring.multiply(power, squared);
  }
  const isChosen = (x: number): boolean => x % 8 === 1 || x % 8 === 3;
  const power = twistedPower(ring, ring.multiply(J, jacobiSum(ring, indices, 2, 1)), isChosen, n, budget);
  if (isChosen(Number(n % 8n))) return power;
  const eighth = ring.order / 8;
  return ring.multiply(power, ring.square(jacobiSum(ring, indices, 3 * eighth, eighth)));
}

/** Tests n, prime to pq, where p^k exactly divides q − 1 and `indices` is q's table. Undefined proves n composite. */
export function jacobiSumTest(
  n: bigint,
  [p, k]: readonly [number, number],
  indices: Int32Array,
  budget: Budget,
): JacobiSumTest | undefined {
  const q = indices.length;
  const ring = new CyclotomicRing(p, k, n);
  const root = ring.rootExponent(testedElement(ring, n, p, indices, budget));
  if (root === undefined) return undefined;
  const meetsConditionForTwo = (): boolean =>
    k === 1 ? n % 4n === 1n : powMod(BigInt(q), (n - 1n) / 2n, n, budget) === n - 1n;
  return { q, p, k, root, settles: root % p !== 0 && (p > 2 || meetsConditionForTwo()) };
}
