import { type Budget, UNLIMITED } from '../core/budget.ts';
import { bitLength, roundDiv } from '../core/integer.ts';
import { isqrt } from '../core/roots.ts';
import { Ball, Imprecise } from './ball.ts';

const GUARD_BITS = 32;

/** Shrinking the argument this many times balances that work against the length of the series. */
const reductions = (bits: number): number => Math.ceil(Math.sqrt(bits) / 2) + 2;

const integerBits = (x: Ball): number => Math.max(0, bitLength(x.magnitude()) - x.bits);

/** Sums a series whose terms at least halve in size, so that the tail is smaller than the last term taken. */
function sumSeries(first: Ball, next: (term: Ball, n: bigint) => Ball, budget: Budget): Ball {
  let [sum, term] = [first, first];
  for (let n = 1n; term.magnitude() > 64n; n++) {
    budget.check();
    term = next(term, n);
    sum = sum.add(term);
  }
  return sum.widen(term.magnitude());
}

/** z + s·z³/3 + z⁵/5 + s·z⁷/7 + …: atanh for s = 1, atan for s = −1. */
function oddSeries(z: Ball, s: bigint, budget: Budget): Ball {
  if (integerBits(z.shift(1)) > 0) throw new Imprecise();
  const square = z.mul(z).mul(s);
  return sumSeries(
    z,
    (term, n) =>
      term
        .mul(square)
        .mul(2n * n - 1n)
        .div(2n * n + 1n),
    budget,
  );
}

/** π by the Chudnovskys' series, which gains 47 bits a term, summed by binary splitting. */
export function pi(bits: number, budget: Budget = UNLIMITED): Ball {
  const split = (from: bigint, to: bigint): [bigint, bigint, bigint] => {
    if (to - from === 1n) {
      const p = -(6n * to - 5n) * (2n * to - 1n) * (6n * to - 1n);
      return [p, 10939058860032000n * to ** 3n, p * (13591409n + 545140134n * to)];
    }
    const middle = (from + to) / 2n;
    const [[p, q, t], [P, Q, T]] = [split(from, middle), split(middle, to)];
    budget.check();
    return [p * P, q * Q, t * Q + p * T];
  };
  const working = bits + GUARD_BITS;
  const [, q, t] = split(0n, BigInt(Math.ceil(working / 47) + 1));
  const scaled = (426880n * isqrt(10005n << BigInt(2 * working)) * q) / (13591409n * q + t);
  return new Ball(scaled, 4n, working).withBits(bits);
}

/** e^x. The result has about 1.44·x bits before the point, so the caller bounds x. */
export function exp(x: Ball, budget: Budget = UNLIMITED): Ball {
  if (x.radius > 1n << BigInt(x.bits)) throw new Imprecise();
  if (x.mid + x.radius < -BigInt(x.bits) << BigInt(x.bits)) return new Ball(0n, 1n, x.bits);
  const halvings = reductions(x.bits) + integerBits(x);
  const small = x.withBits(x.bits + halvings + GUARD_BITS).shift(-halvings);
  let power = sumSeries(Ball.of(1n, small.bits), (term, n) => term.mul(small).div(n), budget);
  for (let i = 0; i < halvings; i++) {
    budget.check();
    power = power.mul(power);
  }
  return power.withBits(x.bits);
}

/** The natural logarithm. @throws Imprecise unless x is surely positive */
export function log(x: Ball, budget: Budget = UNLIMITED): Ball {
  if (x.mid <= 2n * x.radius) throw new Imprecise();
  const size = Math.abs(bitLength(x.mid) - x.bits) + 1;
  const roots = (reductions(x.bits) >> 1) + 2 + Math.ceil(Math.log2(size));
  let nearOne = x.withBits(x.bits + roots + GUARD_BITS);
  for (let i = 0; i < roots; i++) {
    budget.check();
    nearOne = nearOne.sqrt();
  }
  return oddSeries(nearOne.sub(1n).div(nearOne.add(1n)), 1n, budget)
    .shift(roots + 1)
    .withBits(x.bits);
}

export function atan(x: Ball, budget: Budget = UNLIMITED): Ball {
  const halvings = (reductions(x.bits) >> 1) + 2;
  let tangent = x.withBits(x.bits + halvings + GUARD_BITS);
  for (let i = 0; i < halvings; i++) {
    budget.check();
    tangent = tangent.div(tangent.mul(tangent).add(1n).sqrt().add(1n));
  }
  return oddSeries(tangent, -1n, budget).shift(halvings).withBits(x.bits);
}

export function cos(x: Ball, budget: Budget = UNLIMITED): Ball {
  if (x.radius > 1n << BigInt(x.bits)) throw new Imprecise();
  const halvings = reductions(x.bits) + 3;
  const bits = x.bits + 2 * halvings + GUARD_BITS;
  let angle = x.withBits(bits);
  if (integerBits(x) > 3) {
    const wide = bits + integerBits(x);
    const turn = pi(wide, budget).mul(2n);
    const whole = x.withBits(wide);
    angle = whole.sub(turn.mul(roundDiv(whole.mid, turn.mid))).withBits(bits);
  }
  const small = angle.shift(-halvings);
  const square = small.mul(small).neg();
  // Working with cos − 1 keeps the doubling from magnifying the error more than the angle does.
  let drop = sumSeries(square.div(2n), (term, n) => term.mul(square).div((2n * n + 1n) * (2n * n + 2n)), budget);
  for (let i = 0; i < halvings; i++) {
    budget.check();
    drop = drop.mul(drop.add(2n)).mul(2n);
  }
  return drop.add(1n).withBits(x.bits);
}

export const sin = (x: Ball, budget: Budget = UNLIMITED): Ball => cos(x.sub(pi(x.bits, budget).div(2n)), budget);

/** Euler's constant by Brent and McMillan: Σ H_k·t_k / Σ t_k − ln n with t_k = (n^k/k!)², within π·e^(−4n). */
export function eulerGamma(bits: number, budget: Budget = UNLIMITED): Ball {
  const working = bits + GUARD_BITS;
  const n = BigInt(Math.ceil((working * Math.LN2) / 4) + 1);
  let [term, weighted] = [Ball.of(1n, working), Ball.of(0n, working)];
  let [bottom, top] = [term, weighted];
  // Past 4n terms the tails are below e^(−5n) of the sums.
  for (let k = 1n; k <= 4n * n; k++) {
    budget.check();
    term = term.mul(n * n).div(k * k);
    weighted = weighted
      .mul(n * n)
      .div(k)
      .add(term)
      .div(k);
    [bottom, top] = [bottom.add(term), top.add(weighted)];
  }
  return top
    .div(bottom)
    .sub(log(Ball.of(n, working), budget))
    .widen(2n)
    .withBits(bits);
}
