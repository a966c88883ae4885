// Each kind of fact from its definition, sharing no code with the product. An entry gives false, or true, or the
// numbers that the sentence must state outside its equations.
import {
  aliquot,
  backwards,
  digits,
  divisors,
  factorial,
  factorsOf,
  firstFrom,
  flight,
  from,
  gcd,
  isPrime,
  isSquare,
  nextPrime,
  order,
  power,
  remember,
  sum,
} from './plain-arithmetic.ts';

export const LIMIT = 5000;

const PRIMES = from(1, LIMIT + 100).filter(isPrime);

/** The fact that n is term(k) for some k from `first`; `says` picks the numbers stated. */
function among(first, term, says = () => true, least = 1) {
  const index = new Map();
  for (let k = first; term(k) <= LIMIT; k++) if (!index.has(term(k))) index.set(term(k), k);
  return (n) => n >= least && index.has(n) && says(index.get(n));
}
const sumTo = (term) => (k) => sum(from(1, k).map(term));
const recurrence =
  (a, b, times = 1) =>
  (k) =>
    k === 1 ? a : recurrence(b, times * b + a, times)(k - 1);

function records(measure) {
  const found = new Set();
  let best = -1;
  for (const n of from(1, LIMIT)) {
    const value = measure(n);
    if (value > best) {
      best = value;
      found.add(n);
    }
  }
  return found;
}

function waysOf(value, keep = (a, b) => a <= b) {
  const ways = from(0, LIMIT).map(() => []);
  for (const a of from(1, 72)) for (const b of from(1, 72)) if (keep(a, b)) ways[value(a, b)]?.push([a, b]);
  return ways;
}
const SQUARES = waysOf((a, b) => a * a + b * b);
const CUBES = waysOf((a, b) => a ** 3 + b ** 3);
const FOURTHS = waysOf(
  (a, b) => a ** 4 + b ** 4,
  (a, b) => a < b,
);
const HEXAGONAL = waysOf((a, b) => a * a + a * b + b * b);

/** For each total, the lengths of the runs of powers that make it, the longest first. */
function runs(exponent, start, shortest) {
  const lengths = from(0, LIMIT).map(() => []);
  for (let first = start; first ** exponent < LIMIT; first++) {
    for (let last = first, total = first ** exponent; total <= LIMIT; total += (++last) ** exponent) {
      if (last - first + 1 >= shortest) lengths[total].push({ first, length: last - first + 1 });
    }
  }
  return lengths;
}
const [RUNS, SQUARE_RUNS, CUBE_RUNS] = [runs(1, 1, 2), runs(2, 2, 3), runs(3, 2, 3)];

const TRIANGLES = [];
for (let a = 1; a < LIMIT; a++) {
  for (let b = a + 1; b < LIMIT; b += 2)
    if (isSquare(a * a + b * b) && gcd(a, b) === 1) TRIANGLES.push([a, b, Math.sqrt(a * a + b * b)]);
}

const PASCAL = from(0, LIMIT).map(() => []);
for (let row = [1], i = 0; i <= 101; i++, row = [...row, 0].map((entry, k) => entry + (row[k - 1] ?? 0))) {
  for (const k of from(2, i >> 1)) PASCAL[row[k]]?.push([i, k]);
}

const PHI = from(0, 10 * LIMIT);
for (let p = 2; p < PHI.length; p++) if (PHI[p] === p) for (let m = p; m < PHI.length; m += p) PHI[m] -= PHI[m] / p;
const PREIMAGES = from(0, LIMIT).fill(0);
for (const value of PHI) if (value <= LIMIT) PREIMAGES[value]++;

const partitions = (n, most = n) =>
  n === 0 ? 1 : sum(from(1, Math.min(n, most)).map((part) => partitions(n - part, part)));
const groupings = (people, groups = 0) =>
  people === 0 ? 1 : groups * groupings(people - 1, groups) + groupings(people - 1, groups + 1);
const triangulations = (k) =>
  k === 0 ? 1 : sum(from(0, k - 1).map((i) => triangulations(i) * triangulations(k - 1 - i)));

function subsetSums(parts, most) {
  const reached = new Uint8Array(most + 1).fill(1, 0, 1);
  for (const part of parts) for (let total = most; total >= part; total--) reached[total] |= reached[total - part];
  return reached;
}

/** The convergents of √d, tried one by one in Pell's equation. */
const root = remember((d) => {
  if (isSquare(d)) return undefined;
  const whole = Math.floor(Math.sqrt(d));
  const found = { period: undefined, negative: false, x: 0n };
  let [m, divisor, a, p, pBefore, q, qBefore] = [0, 1, whole, BigInt(whole), 1n, 1n, 0n];
  for (let k = 1; ; k++) {
    const norm = p * p - BigInt(d) * q * q;
    m = a * divisor - m;
    divisor = (d - m * m) / divisor;
    a = Math.floor((whole + m) / divisor);
    if (a === 2 * whole) found.period ??= k;
    if (norm === -1n) found.negative = true;
    if (norm === 1n) return { ...found, x: p };
    [p, pBefore, q, qBefore] = [BigInt(a) * p + pBefore, p, BigInt(a) * q + qBefore, q];
  }
});

const leastRoot = (p) => (isPrime(p) ? firstFrom(1, (g) => p === 2 || order(g, p) === p - 1) : undefined);
const goldbachWays = remember((n) => PRIMES.filter((p) => 2 * p <= n && isPrime(n - p)).length);
const RECORDS = {
  goldbach: records(goldbachWays),
  totient: records((n) => PREIMAGES[n]),
  divisors: records((n) => divisors(n).length),
  flight: records((n) => flight(n).steps),
  gap: records((n) => (isPrime(n) ? nextPrime(n) - n : undefined)),
  pell: records((d) => root(d)?.x),
  period: records((d) => root(d)?.period),
  root: records(leastRoot),
};

const NOT_IDONEAL = new Set();
for (const a of from(1, 41)) {
  for (const b of from(a + 1, 71))
    for (let c = b + 1; a * b + (a + b) * c <= LIMIT; c++) NOT_IDONEAL.add(a * b + (a + b) * c);
}

const MARKOV = new Set();
for (const a of from(1, 41)) {
  for (const b of from(a, 1700)) {
    const c = (3 * a * b + Math.sqrt(9 * a * a * b * b - 4 * (a * a + b * b))) / 2;
    if (Number.isInteger(c)) MARKOV.add(c);
  }
}

const MORDELL = from(0, LIMIT).fill(0);
for (const x of from(-20, 1000)) {
  for (let y = Math.floor(Math.sqrt(Math.max(1, x ** 3))); y * y - x ** 3 <= LIMIT; y++)
    if (y * y > x ** 3) MORDELL[y * y - x ** 3]++;
}

const PI_FRACTIONS = [];
for (let q = 1, best = 1; q <= LIMIT; q++) {
  const error = Math.abs(q * Math.PI - Math.round(q * Math.PI));
  if (error < best && q > 1) PI_FRACTIONS.push([Math.round(q * Math.PI), q]);
  best = Math.min(best, error);
}

const MERTENS = [0];
for (const n of from(1, LIMIT)) {
  const primes = factorsOf(n);
  MERTENS.push(MERTENS[n - 1] + (new Set(primes).size < primes.length ? 0 : (-1) ** primes.length));
}

let lucky = from(1, LIMIT).filter((n) => n % 2 === 1);
for (let i = 1; i < lucky.length; i++) lucky = lucky.filter((_, place) => (place + 1) % lucky[i] !== 0);

const PRIME_RUNS = new Map();
for (let first = PRIMES.length - 1; first > 0; first--) {
  for (let length = 12; first + length < PRIMES.length && sum(PRIMES.slice(first, first + length)) <= LIMIT; length++)
    PRIME_RUNS.set(sum(PRIMES.slice(first, first + length)), length);
}

const doublings = (p) => (isPrime(p) ? [p, ...doublings(2 * p + 1)] : []);
const isPowerOfTwo = (n) => (n & (n - 1)) === 0;
const isPalindrome = (n, base = 10) => n.toString(base) === backwards(n.toString(base));
const isPseudoprime = remember((n) => n > 1 && n % 2 === 1 && !isPrime(n) && power(2, n - 1, n) === 1);
const greatestExponent = (n) => from(2, 12).findLast((e) => n > 1 && Math.round(n ** (1 / e)) ** e === n);
const cycleOf = (n) =>
  from(1, 28)
    .reduce((path) => (path.at(-1) > 1 && path.at(-1) < 1e5 ? [...path, aliquot(path.at(-1))] : path), [n])
    .indexOf(n, 1);
const provided = (condition, stated) => Boolean(condition) && stated();

export const BRUTE_FORCE = {
  unit: (n) => divisors(n).length === 1,
  'even-prime': (n) => n % 2 === 0 && isPrime(n),
  size: (n) => [digits(n).length, n.toString(2).length],

  square: among(
    2,
    (k) => k * k,
    () => [1],
  ),
  cube: among(
    2,
    (k) => k ** 3,
    (k) => [k],
  ),
  power: (n) => greatestExponent(n) >= 4 && [greatestExponent(n)],
  triangular: among(
    2,
    sumTo((i) => i),
    (k) => [k],
  ),
  'square-triangular': (n) => isSquare(n) && BRUTE_FORCE.triangular(n) && [1],
  pronic: among(
    2,
    (k) => k * (k + 1),
    () => [2],
  ),
  'three-in-a-row': among(2, (k) => k * (k + 1) * (k + 2)),
  pentagonal: among(
    2,
    sumTo((i) => 3 * i - 2),
    (k) => [k],
  ),
  'centred-square': among(1, (k) => k * k + (k + 1) ** 2),
  'centred-hexagonal': among(
    2,
    sumTo((i) => 6 * (i - 1) || 1),
    (k) => [k],
  ),
  star: among(
    2,
    sumTo((i) => 12 * (i - 1) || 1),
  ),
  tetrahedral: among(2, sumTo(sumTo((i) => i)), (k) => [k]),
  pyramidal: among(
    2,
    sumTo((i) => i * i),
    (k) => [k],
  ),
  'sum-of-cubes': among(
    2,
    sumTo((i) => i ** 3),
    (k) => [k],
  ),
  pancake: among(
    2,
    (k) => 1 + sum(from(1, k)),
    (k) => [k],
  ),
  magic: among(
    3,
    (k) => sum(from(1, k * k)) / k,
    (k) => [1, k * k],
  ),

  fibonacci: among(3, recurrence(1, 1), (k) => [k]),
  lucas: among(5, recurrence(1, 3), () => [1, 3]),
  'pell-number': (n) => n >= 12 && (isSquare(2 * n * n + 1) || isSquare(2 * n * n - 1)),
  factorial: among(3, factorial, (k) => [k]),
  primorial: among(
    3,
    (k) => PRIMES.slice(0, k).reduce((a, b) => a * b),
    (k) => [PRIMES[k - 1]],
  ),
  'common-multiple'(n) {
    const last = firstFrom(1, (k) => n % (k + 1) !== 0);
    return n >= 12 && firstFrom(1, (m) => m % last === 0 && from(1, last).every((k) => m % k === 0)) === n && [1, last];
  },
  'prime-sum': among(
    3,
    (k) => sum(PRIMES.slice(0, k)),
    (k) => [PRIMES[k - 1]],
  ),
  catalan: among(4, triangulations, (k) => [k + 2]),
  derangement: among(
    4,
    (k) => Math.round(factorial(k) / Math.E),
    (k) => [k],
  ),
  bell: among(
    4,
    (k) => groupings(k),
    (k) => [k],
  ),
  partition: among(
    6,
    remember((k) => partitions(k)),
    (k) => [k],
  ),
  farey: among(
    5,
    (k) => 1 + sum(PHI.slice(1, k + 1)),
    (k) => [0, 1, k],
  ),
  lucky: (n) => n > 1 && lucky.includes(n) && [lucky.indexOf(n) + 1],
  hanoi: among(
    3,
    sumTo((i) => 2 ** (i - 1)),
    (k) => [k],
  ),
  pascal: (n) => PASCAL[n].find(([, k]) => k >= 4)?.toReversed() ?? false,
  'pascal-repeat': (n) => PASCAL[n].length >= 2 && [PASCAL[n].length + 1],

  palindrome: (n) => n > 9 && isPalindrome(n) && (digits(n).length % 2 === 0 && n % 11 === 0 ? [11] : true),
  'double-palindrome': (n) => n > 9 && isPalindrome(n) && isPalindrome(n, 2),
  'palindrome-in-bases'(n) {
    const bases = from(2, 9).filter((base) => n.toString(base).length > 2 && isPalindrome(n, base));
    return bases.length > 1 && bases;
  },
  keith(n) {
    const terms = digits(n);
    while (n > 9 && terms.at(-1) < n) terms.push(sum(terms.slice(-digits(n).length)));
    return n > 9 && terms.at(-1) === n && [digits(n).length];
  },
  repunit(n) {
    const ones = (m, base) => (m === 0 ? 0 : m % base === 1 ? 1 + ones((m - 1) / base, base) : Number.NaN);
    const base = firstFrom(2, (b) => ones(n, b) >= 3, 71);
    return base !== undefined && [ones(n, base), base];
  },
  narcissistic: (n) => n > 9 && sum(digits(n).map((d, _, all) => d ** all.length)) === n && (n > 999 ? [4] : true),
  factorion: (n) => n > 9 && sum(digits(n).map(factorial)) === n,
  kaprekar: (n) =>
    n > 1 && Number(`${n * n}`.slice(0, -digits(n).length)) + Number(`${n * n}`.slice(-digits(n).length)) === n,
  automorphic: (n) => n > 1 && `${n * n}`.endsWith(`${n}`),
  'reversal-multiple': (n) => from(2, 9).some((k) => `${k * n}` === backwards(`${n}`)),
  'digit-sum-mirror': (n) => n > 9 && sum(digits(n)) * Number(backwards(`${sum(digits(n))}`)) === n,
  harshad: (n) => n > 9 && sum(digits(n)) > 1 && n % sum(digits(n)) === 0 && [sum(digits(n))],
  happy: (n) => n > 1 && from(1, 20).reduce((m) => sum(digits(m).map((d) => d * d)), n) === 1 && [1],
  'hailstone-record': (n) => n > 9 && RECORDS.flight.has(n) && [1, 1, flight(n).steps, flight(n).peak],
  hailstone: (n) => flight(n).peak >= 50 * n && [flight(n).peak, 1, 1, flight(n).steps],

  prime: (n) => isPrime(n) && [PRIMES.indexOf(n) + 1],
  'mersenne-prime': (n) => isPrime(n) && isPowerOfTwo(n + 1) && [2],
  'fermat-prime': (n) => isPrime(n) && n > 2 && isPowerOfTwo(n - 1),
  'factorial-prime': (n) => isPrime(n) && from(4, 7).some((k) => Math.abs(factorial(k) - n) === 1),
  'twin-prime': (n) => isPrime(n) && (isPrime(n + 2) ? [n + 2, 2] : isPrime(n - 2) && [n - 2, 2]),
  'prime-quadruplet'(n) {
    const same = isPrime(n) ? PRIMES.filter((p) => Math.floor(p / 10) === Math.floor(n / 10)) : [];
    return n > 10 && same.length === 4 && same;
  },
  'between-twins': (n) => isPrime(n - 1) && isPrime(n + 1) && [n - 1, n + 1],
  'sophie-germain': (n) => doublings(n).length >= 2,
  'cunningham-chain': (n) => doublings(n).length >= 3 && [doublings(n).length, 1],
  'balanced-prime': (n) => isPrime(n) && PRIMES[PRIMES.indexOf(n) - 1] + nextPrime(n) === 2 * n,
  'gap-record': (n) => n > 5 && RECORDS.gap.has(n) && [nextPrime(n), nextPrime(n) - n],
  'long-gap': (n) => isPrime(n) && nextPrime(n) - n >= 4 * digits(n).length + 2 && [nextPrime(n) - n - 1, nextPrime(n)],
  'euler-prime': (n) => isPrime(n) && from(0, 71).some((k) => k * k + k + 41 === n),
  emirp: (n) => isPrime(n) && !isPalindrome(n) && isPrime(Number(backwards(`${n}`))) && [Number(backwards(`${n}`))],
  'palindromic-prime': (n) => n > 9 && isPrime(n) && isPalindrome(n),
  'circular-prime'(n) {
    const turns = from(1, digits(n).length).map((i) => Number(`${n}${n}`.slice(i, i + digits(n).length)));
    return n > 99 && turns.every(isPrime) && turns.slice(0, -1);
  },
  'truncatable-prime': (n) => n > 99 && digits(n).every((_, i) => isPrime(Number(`${n}`.slice(0, i + 1)))),
  wieferich: (n) => isPrime(n) && power(2, n - 1, n * n) === 1,
  wilson: (n) => isPrime(n) && from(1, n - 1).reduce((a, b) => (a * b) % (n * n)) === n * n - 1,
  'sum-of-three-primes': among(0, (k) => sum(PRIMES.slice(k, k + 3))),
  goldbach: (n) => n % 2 === 0 && PRIMES.some((p) => isPrime(n - p)) && [2],
  'goldbach-record': (n) => n >= 10 && RECORDS.goldbach.has(n) && [goldbachWays(n)],
  'run-of-primes': (n) => PRIME_RUNS.has(n) && [PRIME_RUNS.get(n)],

  perfect: (n) => aliquot(n) === n,
  'multiply-perfect': (n) => aliquot(n) > n && aliquot(n) % n === 0,
  amicable: (n) => n > 1 && aliquot(n) !== n && aliquot(aliquot(n)) === n && [aliquot(n)],
  sociable: (n) => cycleOf(n) > 2,
  weird: (n) => aliquot(n) > n && !subsetSums(divisors(n).slice(0, -1), n)[n] && [aliquot(n), n],
  'odd-abundant': (n) => n % 2 === 1 && aliquot(n) > n && [aliquot(n)],
  abundant: (n) => aliquot(n) > n && [aliquot(n)],
  'highly-composite': (n) => n > 2 && RECORDS.divisors.has(n) && [divisors(n).length],
  refactorable: (n) => n > 2 && divisors(n).includes(divisors(n).length) && [divisors(n).length],
  'divisor-count': (n) => divisors(n).length > 2 && [divisors(n).length, aliquot(n) + n],
  harmonic: (n) =>
    n > 1 && Math.abs(((divisors(n).length / sum(divisors(n).map((d) => 1 / d)) + 0.5) % 1) - 0.5) < 1e-9,
  practical: (n) => n > 2 && n % 2 === 0 && subsetSums(divisors(n), n).every(Boolean),
  vampire: (n) =>
    n > 999 &&
    divisors(n).some(
      (d) =>
        d > 9 &&
        d < 100 &&
        digits(`${d}${n / d}`)
          .sort()
          .join() === digits(n).sort().join(),
    ),
  nontotient: (n) => n % 2 === 0 && PREIMAGES[n] === 0,
  'highly-totient': (n) => n > 4 && RECORDS.totient.has(n) && [PREIMAGES[n]],
  'mertens-zero': (n) => n > 2 && MERTENS[n] === 0 && [n],

  achilles: (n) => n > 1 && !greatestExponent(n) && from(1, 17).some((b) => isSquare(n / b ** 3)),
  'primes-in-a-row': (n) =>
    factorsOf(n).length > 1 &&
    factorsOf(n).every((p, i, all) => i === 0 || p === nextPrime(all[i - 1])) && [factorsOf(n).length],
  semiprime: (n) => factorsOf(n).length === 2 && !isSquare(n),
  'ruth-aaron'(n) {
    const neighbour = n > 2 ? [n + 1, n - 1].find((m) => sum(factorsOf(m)) === sum(factorsOf(n))) : undefined;
    return neighbour !== undefined && [neighbour];
  },
  giuga: (n) => factorsOf(n).length > 1 && (sum([...new Set(factorsOf(n))].map((p) => n / p)) - 1) % n === 0,
  constructible: (n) => n > 2 && isPowerOfTwo(PHI[n]),
  smith: (n) => factorsOf(n).length > 1 && sum(factorsOf(n).flatMap(digits)) === sum(digits(n)) && [sum(digits(n))],
  carmichael: (n) =>
    isPseudoprime(n) &&
    from(1, n).every((a) => gcd(a, n) > 1 || (n - 1) % order(a, n) === 0) && [...factorsOf(n).map((p) => p - 1), n - 1],
  'roots-of-one'(n) {
    let count = 0;
    for (let x = 1; x < n; x++) if ((x * x) % n === 1) count++;
    return count >= 16 && [1, count];
  },

  taxicab: (n) => CUBES[n].length >= 2 && [CUBES[n].length],
  'two-cubes': (n) => CUBES[n].length > 0 && [sum(CUBES[n][0])],
  'three-cubes': (n) => from(1, 17).some((c) => CUBES[n - c ** 3]?.length > 0),
  'two-squares-often': (n) =>
    SQUARES[n].length >= 3 && [SQUARES[n].length, ...(SQUARES[n].length > 4 ? [SQUARES[n].length - 4] : [])],
  'two-squares': (n) => (SQUARES[n].length > 1 ? BRUTE_FORCE['two-squares-often'](n) || [2] : SQUARES[n].length === 1),
  'two-fourth-powers': (n) => FOURTHS[n].length === 1,
  hypotenuse: (n) => TRIANGLES.some(([, , c]) => c === n),
  'triangle-area': (n) => TRIANGLES.findLast(([a, b]) => a * b === 2 * n) ?? false,
  'four-squares': (n) =>
    from(0, Math.floor(Math.sqrt(n))).every((c) => !isSquare(n - c * c) && SQUARES[n - c * c].length === 0),
  'run-of-squares': (n) => provided(SQUARE_RUNS[n].length, () => [SQUARE_RUNS[n][0].length]),
  'run-of-cubes': (n) => provided(CUBE_RUNS[n].length, () => [CUBE_RUNS[n][0].length]),
  staircases: (n) => RUNS[n].length >= 11 && [RUNS[n].length, 1],
  staircase: (n) => RUNS[n][0]?.first > 1 && RUNS[n][0].length > 2 && [RUNS[n][0].length],
  eisenstein: (n) => HEXAGONAL[n].length >= 2 && [HEXAGONAL[n].length],

  'strong-pseudoprime'(n) {
    const halvings = (e) => (e % 2 === 1 ? [e] : [e, ...halvings(e / 2)]);
    const values = isPseudoprime(n) ? halvings(n - 1).map((e) => power(2, e, n)) : [];
    return (values.at(-1) === 1 || values.includes(n - 1)) && [2];
  },
  pseudoprime: (n) => isPseudoprime(n) && [2],
  'mersenne-composite': (n) => isPowerOfTwo(n + 1) && isPrime(Math.log2(n + 1)) && !isPrime(n) && [Math.log2(n + 1)],
  'fermat-composite': (n) => from(0, 3).some((m) => 2 ** (2 ** m) + 1 === n) && !isPrime(n),
  'full-period': (n) => n > 5 && order(10, n) === n - 1 && [n - 1],
  'short-period': (n) => n > 10 && order(10, n) <= 12 && [order(10, n)],
  'cyclic-block': (n) =>
    n > 9 &&
    from(2, digits(n).length).every(
      (k) => `${n}${n}`.includes(`${k * n}`) && digits(k * n).length === digits(n).length,
    ) &&
    digits(n).length > 2,
  'primitive-root-record': (n) => n > 7 && RECORDS.root.has(n) && [leastRoot(n)],
  'residue-excess'(n) {
    if (n <= 3 || n % 4 !== 3 || !isPrime(n)) return false;
    const low = from(1, n >> 1).filter((x) => (x * x) % n < n / 2).length;
    return [2 * low - (n >> 1), 1, n >> 1];
  },

  'pell-record': (n) => n > 10 && RECORDS.pell.has(n) && (root(n).x < 10n ** 24n || [`${root(n).x}`.length]),
  'negative-pell': (n) => Boolean(root(n)?.negative) && 'any',
  'period-record': (n) => n > 10 && RECORDS.period.has(n) && [root(n).period],
  'brief-root': (n) => root(n)?.period <= 2,
  'pi-fraction': (n) => PI_FRACTIONS.flat().includes(n),
  // By Rabinowitsch's theorem, apart from 2 and 3.
  heegner: (n) =>
    n === 2 || n === 3 || (n % 4 === 3 && from(0, (n + 1) / 4 - 2).every((k) => isPrime(k * k + k + (n + 1) / 4))),
  idoneal: (n) => n > 10 && !NOT_IDONEAL.has(n),
  markov: (n) => n >= 5 && MARKOV.has(n),
  mordell: (n) => MORDELL[n] >= 4 && [2 * MORDELL[n]],
};
