/** Slow, plain routes on small numbers, which share nothing with the source. */
export const upTo = (last, first = 1) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
export const coprime = (a, b) => (b === 0 ? a === 1 : coprime(b, a % b));
export const unitsOf = (m) => upTo(m - 1, 0).filter((a) => coprime(a, m));
export const divisorsOf = (n) => upTo(n).filter((d) => n % d === 0);

/** g⁰, g¹, … until one recurs, and the place it returns to. */
export function powersOf(g, m) {
  const powers = [];
  let x = 1 % m;
  for (; !powers.includes(x); x = (x * g) % m) powers.push(x);
  return { powers, preperiod: powers.indexOf(x), period: powers.length - powers.indexOf(x) };
}

export function moebius(n) {
  return n === 1 ? 1 : 0 - divisorsOf(n).reduce((total, d) => (d < n ? total + moebius(d) : total), 0);
}
