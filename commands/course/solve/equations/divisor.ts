import { type Step, table } from '../../../../src/answer/answer.ts';
import { expression } from '../../../../src/answer/expression.ts';
import { variable } from '../../../../src/answer/notation.ts';
import { say } from '../../../../src/answer/prose.ts';
import type { Expr } from '../../../../src/input/expr.ts';
import { InputError } from '../../../../src/input/input-error.ts';
import { divisors, tau } from '../../../../src/math/arithmetic/functions.ts';
import { mostClasses, PastLimit } from '../../../../src/math/congruence/past-limit.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { abs } from '../../../../src/math/core/integer.ts';
import { primeFactors } from '../../../../src/math/factor/factor.ts';
import { degree, evaluate, pseudoDivide } from '../../../../src/math/polynomial/dense.ts';
import { MOST_ROWS } from '../../../shared/rows.ts';
import { withFactors } from '../../shared/listing.ts';
import { denseOverQ } from '../../shared/polynomials.ts';
import { difference, type Problem } from '../problem.ts';
import type { Solved } from './solved.ts';

const MOST_DEGREE = 50;

const refusal = (): InputError =>
  new InputError(
    'A modulus or a divisor may have an unknown only if it is linear in the one unknown, in a single statement with whole coefficients and a degree up to 50. For the primes p modulo which a quadratic has a root, ask /legendre x^2 + 3 show=primes.',
    '/solve n + 1 | n^2 + 1',
  );

/** The n for which g(n) = an + b divides f(n): it then divides the remainder of f by g. */
export function solveDivisor({ statements, names }: Problem, divisor: Expr, budget: Budget): Solved {
  if (statements.length > 1 || names.length > 1) throw refusal();
  const [{ numerator: f, denominator }, { numerator: g, denominator: below }] = [
    difference(statements[0]),
    divisor,
  ].map((expr) => denseOverQ(expr, budget));
  if (denominator * below !== 1n || degree(g) !== 1 || degree(f) > MOST_DEGREE) throw refusal();
  const { multiplier, remainder } = pseudoDivide(f, g, budget);
  const [shown, [rest = 0n]] = [expression(divisor), remainder];
  if (rest === 0n)
    throw new InputError(
      'That divisor is a factor of the polynomial, up to a constant. /calc shows the quotient.',
      '/calc (n^2 - 1)/(n + 1)',
    );
  const factors = primeFactors(abs(rest), budget);
  if (tau(factors) > mostClasses(abs(rest))) throw new PastLimit('classes');
  const candidates = divisors(factors)
    .flatMap((d) => [d, -d])
    .filter((d) => (d - g[0]) % g[1] === 0n)
    .map((d) => ({ d, n: (d - g[0]) / g[1] }));
  const works = ({ d, n }: { d: bigint; n: bigint }): boolean => {
    budget.check();
    return abs(multiplier) === 1n || evaluate(f, n) % d === 0n;
  };
  const steps = (): Step[] => [
    degree(f) < 1
      ? [say`The two sides differ by ${rest}.`]
      : [
          say`Divide ${multiplier === 1n ? '' : say`${multiplier} times `}the polynomial by ${shown}. The remainder is ${rest}.`,
        ],
    [
      say`So ${shown} divides ${withFactors(abs(rest), factors)}. Try each divisor, with both signs, that makes ${variable(names[0])} whole.${candidates.length === 0 ? ' None does.' : ''}`,
      ...(candidates.length > MOST_ROWS || candidates.length === 0
        ? []
        : [
            table(
              [shown, variable(names[0]), ''],
              candidates.map((one) => [one.d, one.n, works(one) ? 'works' : 'fails']),
            ),
          ]),
    ],
  ];
  return {
    kind: 'This asks when one expression divides another.',
    points: candidates.filter(works).map(({ n }) => [n]),
    remark: say`${shown} would divide ${rest}, and no divisor of that works.`,
    holds: (n) => evaluate(g, n) !== 0n && evaluate(f, n) % evaluate(g, n) === 0n,
    steps,
  };
}
