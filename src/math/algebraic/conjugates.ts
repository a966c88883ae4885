import { type Budget, UNLIMITED } from '../core/budget.ts';
import { abs, log2, max } from '../core/integer.ts';
import { degree, leading, type Polynomial } from '../polynomial/dense.ts';
import { Ball } from '../real/ball.ts';
import { ComplexBall } from '../real/complex.ts';

type Gaussian = readonly [re: bigint, im: bigint];

const times = ([a, b]: Gaussian, [c, d]: Gaussian): Gaussian => [a * c - b * d, a * d + b * c];
const distance = (z: Gaussian, w: Gaussian): bigint => max(abs(z[0] - w[0]), abs(z[1] - w[1]));

/** Points on a circle that holds every root, turned so that none is real. Floats do no harm in a first guess. */
function firstGuesses(f: Polynomial, bits: number): Gaussian[] {
  const n = degree(f);
  const reach = Math.max(0, ...f.slice(0, n).map((c, i) => (c === 0n ? 0 : (log2(c) - log2(leading(f))) / (n - i))));
  const scaled = (x: number): bigint => BigInt(Math.round(x * 2 ** 30)) << BigInt(bits - 29 + Math.ceil(reach));
  return f.slice(0, n).map((_, k) => {
    const angle = (2 * Math.PI * k + 1) / n;
    return [scaled(Math.cos(angle)), scaled(Math.sin(angle))];
  });
}

/** Weierstrass's correction f(zᵢ)/(aₙ·∏(zᵢ − zⱼ)), exact but for its last rounding. Undefined if two guesses meet. */
function correction(f: Polynomial, guesses: readonly Gaussian[], i: number, bits: number): Gaussian | undefined {
  const z = guesses[i];
  const value = f.reduceRight<Gaussian>(
    (total, c, k) => {
      const [re, im] = times(total, z);
      return [re + (c << BigInt(bits * (degree(f) - k))), im];
    },
    [0n, 0n],
  );
  const [a, b] = guesses.reduce<Gaussian>(
    (all, w, j) => (j === i ? all : times(all, [z[0] - w[0], z[1] - w[1]])),
    [leading(f), 0n],
  );
  const [[re, im], norm] = [times(value, [a, -b]), a * a + b * b];
  return norm === 0n ? undefined : [re / norm, im / norm];
}

/** Discs of n times the correction hold the roots, one each if they are apart. One that meets only its own mirror image is real. */
function enclosures(guesses: readonly Gaussian[], largest: bigint, bits: number): ComplexBall[] | undefined {
  const radius = 2n * BigInt(guesses.length) * (largest + 1n);
  const apart = guesses.every((z, i) => guesses.every((w, j) => i === j || distance(z, w) > 6n * radius));
  if (!apart) return undefined;
  return guesses.map(
    ([re, im]) =>
      new ComplexBall(new Ball(re, radius, bits), abs(im) <= radius ? undefined : new Ball(im, radius, bits)),
  );
}

/** An enclosure of each complex root of a squarefree f, to at least so many bits, by the Durand–Kerner iteration. */
export function complexRoots(f: Polynomial, leastBits: number, budget: Budget = UNLIMITED): ComplexBall[] {
  let bits = Math.max(32, leastBits);
  let guesses = firstGuesses(f, bits);
  for (let round = 1; ; round++) {
    const steps = guesses.map((_, i) => {
      budget.check();
      return correction(f, guesses, i, bits);
    });
    const largest = steps.reduce((most, step) => max(most, step ? distance(step, [0n, 0n]) : 0n), 0n);
    const found = largest <= 4n && !steps.includes(undefined) ? enclosures(guesses, largest, bits) : undefined;
    if (found !== undefined) return found;
    guesses = guesses.map(([re, im], i) => [re - (steps[i]?.[0] ?? 0n), im - (steps[i]?.[1] ?? 0n)]);
    if (largest <= 4n || round % (degree(f) * bits) === 0) {
      // Roots are too close for this precision. The nudge parts guesses that have met.
      guesses = guesses.map(([re, im], i) => [(re + BigInt(i)) << BigInt(bits), (im + BigInt(i * i)) << BigInt(bits)]);
      bits *= 2;
    }
  }
}
