import type { Budget } from '../core/budget.ts';
import { abs, bitLength, max } from '../core/integer.ts';

// Below this length packing costs more than it saves.
const PACK_FROM = 32;
// A product of two integers this long takes about 20 ms, and cannot be interrupted.
const MOST_PACKED_BITS = 2 ** 21;
// Past this size a row of products takes long enough to hide the cost of reading the clock.
const WATCH_FROM = 1n << 2048n;

type Coefficients = readonly bigint[];

function schoolbook(f: Coefficients, g: Coefficients, budget: Budget): bigint[] {
  const sums: bigint[] = [];
  for (let k = 0; k < f.length + g.length - 1; k++) {
    let i = Math.max(0, k - g.length + 1);
    let sum = 0n;
    if (f === g) {
      for (; 2 * i < k; i++) sum += f[i] * f[k - i];
      sum = 2 * i === k ? sum + sum + f[i] * f[i] : sum + sum;
    } else for (const last = Math.min(k, f.length - 1); i <= last; i++) sum += f[i] * g[k - i];
    if ((k & 255) === 255 || sum > WATCH_FROM || sum < -WATCH_FROM) budget.check();
    sums.push(sum);
  }
  return sums;
}

/** The value at 2^width. */
function pack(f: Coefficients, width: number, from = 0, to: number = f.length): bigint {
  if (to - from === 1) return f[from];
  const middle = (from + to) >>> 1;
  return pack(f, width, from, middle) + (pack(f, width, middle, to) << BigInt((middle - from) * width));
}

/** Appends the digits of n in base 2^width, each of them signed. */
function unpack(n: bigint, width: number, length: number, digits: bigint[]): bigint[] {
  if (length === 1) {
    digits.push(n);
    return digits;
  }
  const half = length >>> 1;
  const low = BigInt.asIntN(half * width, n);
  const high = n >> BigInt(half * width);
  unpack(low, width, half, digits);
  return unpack(low < 0n ? high + 1n : high, width, length - half, digits);
}

const heightBits = (f: Coefficients): number => bitLength(f.reduce((most, c) => max(most, abs(c)), 0n));

/** The coefficients of f·g. Long polynomials are multiplied as long integers (Kronecker's substitution). */
export function convolve(f: Coefficients, g: Coefficients, budget: Budget): bigint[] {
  if (f.length < g.length) return convolve(g, f, budget);
  if (g.length === 0) return [];
  budget.check();
  if (g.length < PACK_FROM) return schoolbook(f, g, budget);
  const width = heightBits(f) + heightBits(g) + bitLength(BigInt(g.length)) + 2;
  if (width * f.length > MOST_PACKED_BITS) {
    const half = f.length >>> 1;
    const sums = convolve(f.slice(0, half), g, budget);
    convolve(f.slice(half), g, budget).forEach((c, i) => {
      sums[half + i] = (sums[half + i] ?? 0n) + c;
    });
    return sums;
  }
  const packed = pack(f, width);
  return unpack(packed * (f === g ? packed : pack(g, width)), width, f.length + g.length - 1, []);
}
