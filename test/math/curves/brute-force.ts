const reduce = (f, p) => f.map((c) => (Number(c % BigInt(p)) + p) % p);
const valueAt = (reduced, x, p) => reduced.reduceRight((value, c) => (value * x + c) % p, 0);

/** The solutions of y² ≡ f(x), from a tally of all squares. */
export function countBySquares(f, p) {
  const roots = new Uint8Array(p);
  for (let y = 0; y < p; y++) roots[(y * y) % p]++;
  const reduced = reduce(f, p);
  let count = 0;
  for (let x = 0; x < p; x++) count += roots[valueAt(reduced, x, p)];
  return count;
}

/** The solutions of c·y² + h(x)·y ≡ f(x), from all pairs. */
export function solutionsByPairs({ c, h, f }, p) {
  const pairs = Array.from({ length: p * p }, (_, i) => [Math.floor(i / p), i % p]);
  const [linear, constant] = [reduce(h, p), reduce(f, p)];
  return pairs.filter(([x, y]) => (Number(c) * y * y + valueAt(linear, x, p) * y - valueAt(constant, x, p)) % p === 0);
}
