import type { Budget } from '../../core/budget.ts';
import { abs, log2, product, sum } from '../../core/integer.ts';
import { isqrt } from '../../core/roots.ts';
import { divideMod, powMod } from '../../modular/power.ts';
import { primesUpTo } from '../../primes/sieve.ts';
import { factorOver, linearSieve, type Relation } from './linear-sieve.ts';
import { nullVector } from './null-vector.ts';

type Graph = Map<number, Relation[]>;

/** Sieves until the graph whose edges are the relations has so many independent cycles. */
function gather(p: bigint, primes: readonly number[], cycles: number, budget: Budget): Graph {
  const graph: Graph = new Map();
  const parents = new Map<number, number>();
  const rootOf = (c: number): number => {
    let root = c;
    while (parents.has(root)) root = parents.get(root) as number;
    if (root !== c) parents.set(c, root);
    return root;
  };
  const relations = linearSieve(p, primes, budget);
  for (let found = 0; found < cycles; ) {
    const relation = relations.next().value;
    const [first, second] = [rootOf(relation.first), rootOf(relation.second)];
    if (first === second) budget.report({ stage: 'Index calculus: relations', share: ++found / cycles });
    else parents.set(first, second);
    for (const c of new Set([relation.first, relation.second])) graph.set(c, [...(graph.get(c) ?? []), relation]);
  }
  return graph;
}

/**
 * Equations in the logarithms of one H + c and of the primes, the largest first. Along a spanning tree each other
 * H + c is written in those unknowns, and each relation outside the tree is then an equation.
 */
function equations(graph: Graph, primeCount: number, budget: Budget): Int32Array[] {
  const [root] = [...graph].reduce((best, next) => (next[1].length > best[1].length ? next : best));
  const logs = new Map([[root, new Int32Array(primeCount + 1).fill(1, 0, 1)]]);
  const used = new Set<Relation>();
  const rows: Int32Array[] = [];
  for (const [c, log] of logs) {
    budget.check();
    for (const relation of graph.get(c) ?? []) {
      if (used.has(relation)) continue;
      used.add(relation);
      const other = relation.first + relation.second - c;
      const implied = log.map((entry) => -entry);
      for (const place of relation.primes) implied[primeCount - place]++;
      const known = logs.get(other);
      if (known === undefined) logs.set(other, implied);
      else rows.push(implied.map((entry, i) => entry - known[i]));
    }
  }
  return rows;
}

/** Small primes with their logarithms to the base 2 modulo q, each verified by powering. */
function primeLogs(p: bigint, q: bigint, bound: number, budget: Budget): { primes: number[]; logs: bigint[] } {
  const all = primesUpTo(bound);
  const rows = equations(gather(p, all, Math.ceil(1.1 * all.length) + 20, budget), all.length, budget);
  budget.report({ stage: 'Index calculus: linear algebra' });
  const found = rows.length === 0 ? [] : nullVector(rows, q, budget).slice(1).reverse();
  const two = powMod(2n, (p - 1n) / q, p);
  const right = found.map((log, i) => {
    budget.check();
    return powMod(two, log, p) === powMod(BigInt(all[i]), (p - 1n) / q, p);
  });
  return { primes: all.filter((_, i) => right[i]), logs: found.filter((_, i) => right[i]) };
}

/** The logarithm of x to the base 2: some x·2ᵏ is a quotient of two numbers near √p that have only known primes. */
function descend(x: bigint, p: bigint, primes: readonly number[], logs: readonly bigint[], budget: Budget): bigint {
  const [bound, primorial] = [isqrt(p), product(primes.map(BigInt))];
  const looksSmooth = (n: bigint): boolean => (primorial % n) ** 8n % n === 0n;
  // Doubling would only double the top of the quotient, so k goes in long strides.
  const stride = powMod(2n, bound, p);
  for (let k = 0n, y = x; ; k += bound, y = (y * stride) % p) {
    budget.check();
    let [before, top, bottomBefore, bottom] = [p, y, 0n, 1n];
    while (top > bound) {
      const quotient = before / top;
      const [nextTop, nextBottom] = [before - quotient * top, bottomBefore - quotient * bottom];
      before = top;
      top = nextTop;
      bottomBefore = bottom;
      bottom = nextBottom;
    }
    if (!looksSmooth(abs(bottom)) || !looksSmooth(top)) continue;
    const [above, below] = [top, bottom].map((n) => sum((factorOver(n, primes) as number[]).map((i) => logs[i])));
    return above - below - k;
  }
}

/** A rough time, measured for p of 40 to 100 bits. */
export const indexCalculusMs = (p: bigint): number => 2 ** (log2(p) / 7.6 - 1);

/** Whether {@link indexCalculusLog} applies: logarithms modulo q must tell elements of order q apart, to the base 2. */
export const suitsIndexCalculus = (p: bigint, q: bigint): boolean =>
  p > 1n << 36n && p < 1n << 128n && (p - 1n) % (q * q) !== 0n && powMod(2n, (p - 1n) / q, p) !== 1n;

/**
 * The logarithm of h to the base g of odd prime order q modulo the prime p, where h is a power of g, by index
 * calculus. Its time depends on p, not on q. Signs are ignored throughout, as the logarithm of −1 is 0 modulo q.
 */
export function indexCalculusLog(g: bigint, h: bigint, p: bigint, q: bigint, budget: Budget): bigint {
  // Measured: the best bound doubles for about every 15 bits of p.
  for (let bound = Math.ceil(2 ** (5.3 + log2(p) / 15)); ; bound = Math.min(Math.ceil(1.3 * bound), 30_000)) {
    const { primes, logs } = primeLogs(p, q, bound, budget);
    if (2 * primes.length < primesUpTo(bound).length) continue;
    budget.report({ stage: 'Index calculus: the two logarithms' });
    const [top, bottom] = [h, g].map((x) => descend(x, p, primes, logs, budget));
    return divideMod(top, bottom, q);
  }
}
