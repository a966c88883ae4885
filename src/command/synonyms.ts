/** Names that books and other programs use, each with the command that does it here. They are only suggested. */
const SYNONYMS: Readonly<Record<string, string>> = {
  legendre: 'jacobi kronecker symbol',
  cf: 'contfrac continued continuedfraction',
  isprime: 'prime primality',
  'primes count': 'primepi pi',
  'primes next': 'nextprime',
  'primes previous': 'prevprime precprime',
  calc: 'mod pow powmod modpow power eval',
  gcd: 'lcm hcf egcd xgcd gcdext bezout euclid',
  inverse: 'modinv invmod',
  solve: 'congruence diophantine roots',
  crt: 'chinese',
  order: 'znorder',
  primroot: 'znprimroot generator',
  dlog: 'log znlog index',
  arith: 'phi totient eulerphi sigma tau mu moebius mobius divisors',
  sum: 'mertens harmonic zeta theta psi',
  decimal: 'repeating recurring base',
  divisible: 'divides divisibility',
  approx: 'bestappr approximate',
  lll: 'qflll',
  'algebraic minpoly': 'minimal minimalpolynomial',
  'algebraic simplify': 'rationalise rationalize denest',
  partitions: 'numbpart npartitions',
  bernoulli: 'bernfrac',
  'modular tau': 'ramanujan ramanujantau',
  'modular dedekind': 'sumdedekind',
  'fermat triples': 'pythagoras pythagorean',
  'fermat regular': 'kummer irregular',
};

export const commandKnownAs = (word: string): string | undefined =>
  Object.keys(SYNONYMS).find((path) => SYNONYMS[path].split(' ').includes(word.replaceAll('-', '')));
