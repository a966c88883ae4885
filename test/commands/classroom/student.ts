// A student who knows no theory: reads the words of a challenge, and tries everything.
import {
  divisors,
  firstFrom,
  flight,
  from,
  gcd,
  isPrime,
  isSquare,
  order,
  power,
  remember,
  sum,
} from './plain-arithmetic.ts';
import { raisedToPlain } from './printed.ts';

const countOf = (n, test) => from(1, n).filter(test).length;
const phi = remember((n) => countOf(n, (k) => gcd(k, n) === 1));
const timesDividing = (p, n) => (n % p === 0 ? 1 + timesDividing(p, n / p) : 0);
const bitsSet = (mask) => mask.toString(2).replaceAll('0', '').length;
const masks = remember((people) => from(0, 2 ** people - 1).map((mask) => [mask, bitsSet(mask)]));
const teams = (size, people, test) => masks(people).filter(([mask, count]) => count === size && test(mask)).length;

/** One answer, and a near miss. */
const just = (...numbers) => ({ right: numbers, wrong: [...numbers.slice(0, -1), numbers.at(-1) + 1] });

/** The least answer from `start` on, and the next number that is not one. */
function any(test, start = 0) {
  const right = firstFrom(start, test, 10 ** 7);
  return { right: [right], wrong: [firstFrom(right, (x) => !test(x))] };
}

/** The first x for which `rest` finds the other numbers. */
function search(start, rest) {
  const x = firstFrom(start, rest, 10 ** 6);
  return just(x, ...rest(x));
}
const rootOf = (square) => square > 0 && isSquare(square) && [Math.sqrt(square)];

function squares(n, count, least = 1) {
  if (count === 1) return rootOf(n);
  const x = firstFrom(least, (k) => squares(n - k * k, count - 1, k), Math.sqrt(n / count));
  return x !== undefined && [x, ...squares(n - x * x, count - 1, x)];
}

function primes(n, count, above) {
  if (count === 1) return n > above && isPrime(n) && [n];
  const p = firstFrom(above + 1, (k) => isPrime(k) && primes(n - k, count - 1, above), n);
  return p !== undefined && [p, ...primes(n - p, count - 1, above)];
}

/** Different denominators above `least` whose reciprocals add up to top/bottom. */
function reciprocals(top, bottom, count, least = 0) {
  if (count === 1) return bottom % top === 0 && bottom / top > least && [bottom / top];
  const rest = (x) => reciprocals(top * x - bottom, bottom * x, count - 1, x);
  const x = firstFrom(Math.max(least, Math.floor(bottom / top)) + 1, rest, (count * bottom) / top);
  return x !== undefined && [x, ...rest(x)];
}

function lastInRing(n) {
  const ring = from(1, n);
  for (let i = 0; i < ring.length - 1; i += 2) ring.push(ring[i]);
  return ring.at(-1);
}

/** How many weights each load takes, over all ways to place ten of them. */
const weighings = remember(
  () =>
    new Map(
      from(0, 9).reduce(
        (loads, k) =>
          loads.flatMap(([load, used]) => [-1, 0, 1].map((pan) => [load + pan * 3 ** k, used + Math.abs(pan)])),
        [[0, 0]],
      ),
    ),
);

function shufflesToRestore(n) {
  let pack = from(0, n - 1);
  for (let shuffles = 1; ; shuffles++) {
    const before = pack;
    pack = before.slice(0, n / 2).flatMap((card, i) => [card, before[n / 2 + i]]);
    if (pack.every((card, i) => card === i)) return shuffles;
  }
}

function largestUnpaid(a, b) {
  const paid = new Uint8Array(a * b).fill(1, 0, 1);
  for (let x = 1; x < paid.length; x++) paid[x] = paid[x - a] | paid[x - b];
  return paid.lastIndexOf(0);
}

function oddInRow(n) {
  let row = 1n;
  for (let i = 0; i < n; i++) row ^= row << 1n;
  return bitsSet(row);
}

function sharedWalls(edge) {
  const inside = (a, b) => Math.max(Math.abs(a), Math.abs(b), Math.abs(a + b)) < edge;
  const side = from(-edge, edge);
  return sum(
    side.flatMap((a) => side.map((b) => inside(a, b) * (inside(a + 1, b) + inside(a, b + 1) + inside(a - 1, b + 1)))),
  );
}

const inBox = (first, last, test) =>
  sum(
    from(first, last).flatMap((x) =>
      from(first, last).map((y) => from(first, last).filter((z) => test(x, y, z)).length),
    ),
  );

const digitAt = (place, top, bottom) => Math.floor((10 * ((top * power(10, place - 1, bottom)) % bottom)) / bottom);

function ofGreatestOrder(n) {
  // Among the first hundred numbers some unit has the greatest order, for every modulus that is set.
  const greatest = Math.max(...from(2, 100).map((a) => order(a, n) ?? 0));
  return any((a) => order(a, n) === greatest, 2);
}

/** The words of a task, and how to find a right reply and a wrong one from the numbers in them. */
export const METHODS = [
  [/^Write (\d+) as a sum of (\d) squares/, (n, count) => just(...squares(n, count))],
  [/zeros are at the end of (\d+)!/, (n) => just(sum(from(1, n).map((k) => timesDividing(5, k))))],
  [/last two digits of (\d+)\^(\d+)/, (a, e) => just(power(a, e, 100))],
  [/numbered 1 to (\d+). How many digits/, (n) => just(from(1, n).join('').length)],
  [/multiplies (\d+) to make a cube/, (n) => just(firstFrom(1, (k) => k ** 3 % n === 0) ** 3 / n)],
  [/^Find two primes, each above (\d+), that add up to (\d+)/, (above, n) => just(...primes(n, 2, above))],
  [/^Find three primes, each above (\d+), that add up to (\d+)/, (above, n) => just(...primes(n, 3, above))],
  [/whose squares differ by (\d+)/, (n) => search(1, (b) => rootOf(b * b + n))],
  [/shorter sides of a right triangle is (\d+)/, (n) => search(1, (b) => rootOf(b * b + n * n))],
  [
    /^Stamps cost (\d+) and (\d+).* exactly (\d+)/,
    (a, b, n) => search(0, (x) => (n - a * x) % b === 0 && [(n - a * x) / b]),
  ],
  [/1\/a \+ 1\/b = 2\/(\d+)/, (n) => just(...reciprocals(2, n, 2))],
  [/1\/x \+ 1\/y \+ 1\/z = 4\/(\d+)/, (n) => just(...reciprocals(4, n, 3))],
  [/^Counters numbered 1 to (\d+)/, (n) => just(lastInRing(n))],
  [/^Lockers 1 to (\d+)/, (n) => just(countOf(n, (k) => divisors(k).length % 2 === 1))],
  [/1 to (\d+) are divisible by neither (\d+) nor (\d+)/, (n, a, b) => just(countOf(n, (k) => k % a && k % b))],
  [/the (\d+).. digit after the point in (\d+)\/(\d+)/, (place, top, bottom) => just(digitAt(place, top, bottom))],
  [/that many times. What is its (\d+)/, (n) => just(from(1, 150).flatMap((k) => Array(k).fill(k))[n - 1])],
  [/field has area (\d+)/, (n) => just(Math.min(...divisors(n).map((d) => 2 * (d + n / d))))],
  [
    /^Write (\d+) as a sum of three or more/,
    (n) =>
      search(1, (first) => {
        let [last, total] = [first, first];
        while (total < n) total += ++last;
        return total === n && [last];
      }),
  ],
  [/\/(\d+) are in lowest terms/, (n) => just(phi(n))],
  [/positive divisors does (\d+) have/, (n) => just(divisors(n).length)],
  [/as many divisors as (\d+)/, (n) => any((m) => m !== n && divisors(m).length === divisors(n).length, 1)],
  [/whose product is (\d+)/, (n) => just(divisors(n)[1], n / divisors(n)[1])],

  [
    /convex polygon with (\d+) corners/,
    (k) => just(sum(from(1, k).map((a) => countOf(k, (b) => b - a > 1 && b - a < k - 1)))),
  ],
  [/lines of a (\d+) by/, (k) => just(inBox(1, k, (x, y, side) => Math.max(x, y) + side <= k + 1))],
  [
    /edge (\d+) is painted.*one face/,
    (k) => just(inBox(1, k, (...at) => at.filter((x) => x === 1 || x === k).length === 1)),
  ],
  [
    /edge (\d+) is painted.*two faces/,
    (k) => just(inBox(1, k, (...at) => at.filter((x) => x === 1 || x === k).length === 2)),
  ],
  [/with (\d+) layers lie inside/, (k) => just(inBox(1, k, (x, y, z) => x + y + z < k - 1))],
  [/cells, (\d+) along each edge/, (edge) => just(sharedWalls(edge))],
  // By Euler's formula: the corners and the squares together are one more than the matches.
  [/grid of (\d+) by (\d+) small squares/, (a, b) => just((a + 1) * (b + 1) + a * b - 1)],
  // The kth cut closes off a piece between each two neighbouring crossings.
  [/by (\d+) straight cuts/, (cuts) => just(sum(from(2, cuts).map((k) => k - 2)))],
  [
    /Fibonacci numbers .* (\d+)\?/,
    (n) => {
      const terms = [1, 1];
      while (terms.at(-1) < n) terms.push(terms.at(-1) + terms.at(-2));
      return just(sum(terms));
    },
  ],
  [/team of (\d+) is chosen from (\d+)/, (k, n) => just(teams(k, n, (mask) => (mask & 3) !== 3))],
  [/can (\d+) of (\d+) chairs/, (k, n) => just(teams(k, n, (mask) => (mask & (mask >> 1)) === 0))],
  [/first twin pair after (\d+)/, (n) => just(firstFrom(n, (p) => isPrime(p) && isPrime(p + 2)))],
  [/largest circle .* (\d+), (\d+) and (\d+)/, (a, b, c) => just((a * b) / (a + b + c))],
  [/odd number that takes exactly (\d+) steps/, (steps) => any((m) => m % 2 === 1 && flight(m).steps === steps, 1)],
  [
    /^Write (\d+) as a sum of different divisors of (\d+)/,
    (total, n) => {
      const ways = new Map([[0, []]]);
      for (const d of divisors(n))
        for (const [x, parts] of [...ways]) ways.set(x + d, ways.get(x + d) ?? [...parts, d]);
      return just(...ways.get(total));
    },
  ],
  [/^Besides (\d+), which x solves x\^2 \+ (\d+)\^2 \+ (\d+)\^2/, (a, b, c) => just((b * b + c * c) / a)],
  [
    /at most (\d+), one comes next after (\d+)\/(\d+)/,
    (most, p, q) => {
      const next = (s) => (Math.floor((p * s) / q) + 1) / s;
      return just(from(1, most).reduce((best, s) => (next(s) < next(best) ? s : best)));
    },
  ],

  [
    /1 to (\d+). How many times do you write the digit (\d)/,
    (n, digit) => just(from(1, n).join('').split(digit).length - 1),
  ],
  [/digits of 10\^(\d+) − (\d+) add up/, (k, n) => just(sum([...`${10n ** BigInt(k) - BigInt(n)}`].map(Number)))],
  [/in one line.* the (\d+).. digit/, (n) => just(Number(from(1, n).join('')[n - 1]))],
  [/^Work out (\d+)\^2 − /, (n) => just(sum(from(1, n).map((k) => (-1) ** (n - k) * k * k)))],
  // The diagonal is inside a tile when the tile's corners lie on both sides of it.
  [
    /floor is (\d+) square tiles long and (\d+) wide/,
    (a, b) => just(sum(from(1, b).map((y) => countOf(a, (x) => b * (x - 1) < a * y && b * x > a * (y - 1))))),
  ],
  [/leaves out the squares. What is its (\d+)/, (n) => just(from(1, 2 * n).filter((k) => !isSquare(k))[n - 1])],
  [
    /ways can (\d+) be paid with coins worth 2 and (\d+)/,
    (n, coin) => just(from(0, n).filter((k) => 2 * k <= n && (n - 2 * k) % coin === 0).length),
  ],
  [
    /for every (\d+) empty ones.* buys (\d+)/,
    (price, n) => {
      let drunk = n;
      for (let empty = n; empty >= price; empty -= price - 1) drunk++;
      return just(drunk);
    },
  ],
  [/to weigh (\d+) grams/, (n) => just(weighings().get(n))],

  [/below (\d+) that are coprime to it/, (n) => just(sum(from(1, n).filter((k) => gcd(k, n) === 1)))],
  [/circle of radius (\d+) about/, (n) => just(4 * countOf(n, (x) => isSquare(n * n - x * x)))],
  [
    /residues a is a\^(\d+) ≡ 1 \(mod (\d+)/,
    (k, n) => just(countOf(n, (a) => gcd(a, n) === 1 && power(a, k, n) === 1)),
  ],
  [
    /does (\d) divide the binomial coefficient C\(\d+, (\d+)/,
    (p, n) => just(sum(from(1, n).map((k) => timesDividing(p, n + k) - timesDividing(p, k)))),
  ],
  [
    /the (\d+).. of the Fibonacci numbers .* modulo (\d+)/,
    (n, m) => just(from(1, n).reduce(([a, b]) => [b, (a + b) % m], [0, 1])[0]),
  ],
  [/^Add up ⌊(\d+)\/(\d+)⌋/, (a, n) => just(sum(from(1, n - 1).map((k) => Math.floor((a * k) / n))))],
  [/pack of (\d+) cards/, (n) => just(shufflesToRestore(n))],
  [
    /zeros does (\d+)! end when it is written in base (\d+)/,
    (n, base) => {
      const whole = from(1, n).reduce((total, k) => total * BigInt(k), 1n);
      let zeros = 0;
      for (let step = 4096; step >= 1; step /= 2)
        if (whole % BigInt(base) ** BigInt(zeros + step) === 0n) zeros += step;
      return just(zeros);
    },
  ],
  [/primitive roots does the prime (\d+) have/, (p) => just(countOf(p - 1, (a) => order(a, p) === p - 1))],

  [/inverse of (\d+) modulo (\d+)/, (a, n) => any((x) => (a * x) % n === 1)],
  [/^Find (\d+)\^(\d+) modulo (\d+)/, (a, e, n) => just(power(a, e, n))],
  [/primitive root modulo (\d+)/, (n) => any((a) => order(a, n) === phi(n), 2)],
  [/order modulo (\d+) is as large/, ofGreatestOrder],
  [/x\^2 ≡ 1 \(mod (\d+)\), other/, (n) => any((x) => (x * x) % n === 1 && x !== n - 1, 2)],
  [/x\^2 ≡ −1 \(mod (\d+)/, (n) => any((x) => (x * x + 1) % n === 0)],
  [/x\^2 ≡ x \(mod (\d+)/, (n) => any((x) => (x * x) % n === x, 2)],
  [/^Solve x\^(\d) ≡ (\d+) \(mod (\d+)/, (k, a, n) => any((x) => power(x, k, n) === a)],
  [/x ≡ (\d+) \(mod (\d+)\) and x ≡ (\d+) \(mod (\d+)/, (a, m, b, n) => any((x) => x % m === a && x % n === b)],
  [/x\^2 − (\d+)y\^2 = 1/, (d) => search(2, (x) => rootOf((x * x - 1) / d))],
  [/repeating block of the decimal 1\/(\d+)/, (n) => just(order(10, n))],
  [/solve 1\/x \+ 1\/y = 1\/(\d+)/, (n) => just(2 * countOf(n, (k) => (n * (n + k)) % k === 0) - 1)],
  [/coins worth (\d+) and (\d+)/, (a, b) => just(largestUnpaid(a, b))],
  [/φ\(m\) = φ\((\d+)\)/, (n) => any((m) => m !== n && phi(m) === phi(n), phi(n))],
  [/coefficients C\((\d+), k\)/, (n) => just(oddInRow(n))],
  [/^Find (\d+)! modulo (\d+)/, (k, n) => just(from(1, k).reduce((a, b) => (a * b) % n))],
  [/residues modulo (\d+) are squares/, (n) => just(new Set(from(1, n).map((x) => (x * x) % n)).size)],
  [/^Find gcd\(1, (\d+)\)/, (n) => just(sum(from(1, n).map((k) => gcd(k, n))))],
  [
    /does (\d+) divide (\d+)\^(\d+) − 1/,
    (p, a, e) => {
      const whole = BigInt(a) ** BigInt(e) - 1n;
      return just(firstFrom(0, (k) => whole % BigInt(p) ** BigInt(k + 1) !== 0n));
    },
  ],
  [/with (\d+) ones. Find it modulo (\d+)/, (ones, n) => just(Number(BigInt('1'.repeat(ones)) % BigInt(n)))],
];

export function read(task) {
  const plain = raisedToPlain(task);
  const method = METHODS.find(([pattern]) => pattern.test(plain));
  if (method === undefined) throw new Error(`The student cannot read: ${plain}`);
  return { method, numbers: method[0].exec(plain).slice(1).map(Number) };
}
