import type { Budget } from '../../core/budget.ts';
import { Rational } from '../../core/rational.ts';
import { Ball } from '../../real/ball.ts';
import { eulerGamma, log } from '../../real/elementary.ts';

/** Σ 1/n, added as a balanced tree so that the long denominators meet only at the end. */
export function sumOfReciprocals(numbers: readonly bigint[], budget: Budget): Rational {
  if (numbers.length <= 1) return numbers.length === 0 ? Rational.ZERO : Rational.of(1n, numbers[0]);
  const middle = numbers.length >> 1;
  return sumOfReciprocals(numbers.slice(0, middle), budget).add(
    sumOfReciprocals(numbers.slice(middle), budget),
    budget,
  );
}

/** Hₙ by Euler and Maclaurin: ln n + γ + 1/2n − 1/12n² + 1/120n⁴, within 1/252n⁶. */
export function harmonicEnclosure(n: bigint, bits: number, budget: Budget): Ball {
  const corrections = Rational.of(60n * n ** 3n - 10n * n * n + 1n, 120n * n ** 4n);
  const error = Ball.of(Rational.of(1n, 252n * n ** 6n), bits).magnitude();
  return log(Ball.of(n, bits), budget).add(eulerGamma(bits, budget)).add(corrections).widen(error);
}
