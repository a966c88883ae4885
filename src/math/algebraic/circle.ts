import type { Budget } from '../core/budget.ts';
import type { Rational } from '../core/rational.ts';
import { multiply, type Polynomial, subtract, X } from '../polynomial/dense.ts';
import { squarefreePart } from '../polynomial/squarefree.ts';
import { type Complex, ComplexBall } from '../real/complex.ts';
import { cos, pi, sin } from '../real/elementary.ts';
import { type Algebraic, identify } from './number.ts';

/** cos(rπ), or the root of unity e^(irπ). */
export interface OnCircle {
  readonly part: 'cosine' | 'unity';
  readonly halfTurns: Rational;
}

/** The polynomial that takes cos t to cos nt. */
function chebyshev(n: bigint, budget: Budget): Polynomial {
  let [before, last]: Polynomial[] = [[1n], X];
  for (let k = 1n; k < n; k++) [before, last] = [last, subtract(multiply([0n, 2n], last, budget), before)];
  return last;
}

/** For the angle aπ/b, an equation says that b times the angle is a multiple of π. */
export function circleNumber(
  { part, halfTurns }: OnCircle,
  budget: Budget,
): { number: Algebraic; equation: Polynomial; factors: Polynomial[] } {
  const { num, den } = halfTurns;
  const multiplied = part === 'cosine' ? chebyshev(den, budget) : [...Array<bigint>(Number(den)).fill(0n), 1n];
  const equation = subtract(multiplied, [num % 2n === 0n ? 1n : -1n]);
  const at: Complex = (bits, time) => {
    const angle = pi(bits, time).mul(halfTurns.sub(2n * (halfTurns.floor() / 2n)));
    return new ComplexBall(cos(angle, time), part === 'unity' ? sin(angle, time) : undefined);
  };
  return { ...identify(squarefreePart(equation, budget), at, budget), equation };
}
