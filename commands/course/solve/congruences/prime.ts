import { type Cell, type Step, table } from '../../../../src/answer/answer.ts';
import { type Formula, join, legendreSymbol, math, power } from '../../../../src/answer/formula.ts';
import { congruence, linearCombination, polynomial, variable } from '../../../../src/answer/notation.ts';
import { counted, say } from '../../../../src/answer/prose.ts';
import { discreteLog } from '../../../../src/math/arithmetic/logarithm/logarithm.ts';
import { primitiveRoot } from '../../../../src/math/arithmetic/primitive-root.ts';
import { findRootsByHand } from '../../../../src/math/congruence/by-hand.ts';
import { solveLinearCongruence } from '../../../../src/math/congruence/linear.ts';
import { lowerDegree } from '../../../../src/math/congruence/prime-power.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { gcd } from '../../../../src/math/core/gcd.ts';
import { min, mod, range, signedMod } from '../../../../src/math/core/integer.ts';
import { divideMod, powMod } from '../../../../src/math/modular/power.ts';
import { sqrtModPrime } from '../../../../src/math/modular/sqrt.ts';
import { degree, type Polynomial } from '../../../../src/math/polynomial/dense.ts';
import {
  coefficientAt,
  type Sparse,
  sparseDegree,
  toDense,
  valueModulo,
} from '../../../../src/math/polynomial/sparse.ts';
import { polynomialPowers, signedPolynomial, sparsePolynomial } from '../../shared/polynomials.ts';
import { freeLetters } from '../problem.ts';
import { linearShown } from './linear.ts';

const TABLE_UP_TO = 13n;
const BY_HAND_UP_TO = 10_000n;
const MOST_DEGREE_BY_HAND = 8n;

function tableOfValues(f: Sparse, p: bigint, name: string, budget: Budget): Step[] {
  const residues = range(-((p - 1n) / 2n), p / 2n);
  const values = residues.map((x) => valueModulo(f, mod(x, p), p, budget));
  return [
    [
      say`Try every residue modulo ${p} in ${sparsePolynomial(f, name)}.`,
      table(
        [],
        [
          [variable(name), ...residues],
          ['value', ...values],
        ],
      ),
    ],
  ];
}

function squareRootSteps(a: bigint, p: bigint, name: string, budget: Budget): Step[] {
  const y = variable(name);
  if (a === 0n) return [[say`A prime divides a square only if it divides the root, so ${congruence(y, 0n, p)}.`]];
  const root = sqrtModPrime(a, p, budget);
  const criterion = say`By Euler’s criterion ${congruence(math`${legendreSymbol(a, p)} ≡ ${power(a, p >> 1n)}`, root === undefined ? -1n : 1n, p)}`;
  if (root === undefined) return [[say`${criterion}, so ${a} is not a square.`]];
  const least = min(root, p - root);
  const finding =
    p % 4n === 3n
      ? say`Since ${congruence(p, 3n, 4n)}, a root is ${congruence(power(a, (p + 1n) / 4n), powMod(a, (p + 1n) / 4n, p, budget), p)}.`
      : p < 200n
        ? say`Add multiples of ${p} until a square appears: ${math`${a} + ${(least * least - a) / p}*${p} = ${least}^2`}.`
        : 'The method of Tonelli and Shanks finds one. Its powers are left out.';
  return [[say`${criterion}, so ${a} has two square roots.`], [finding, say`So ${congruence(y, math`±${least}`, p)}.`]];
}

function quadraticSteps(f: Sparse, p: bigint, name: string, budget: Budget): Step[] {
  const [c, b, a] = [0n, 1n, 2n].map((exponent) => coefficientAt(f, exponent));
  if (b === 0n) {
    const square = divideMod(-c, a, p, budget);
    const isolate = say`Divide by ${a}: ${congruence(power(variable(name), 2n), square, p)}.`;
    return [a === 1n ? [] : [isolate], ...squareRootSteps(square, p, name, budget)];
  }
  const [y] = freeLetters([name], 'y');
  const [D, inner] = [b * b - 4n * a * c, polynomial([b, 2n * a], name)];
  const root = sqrtModPrime(mod(D, p), p, budget);
  return [
    [
      say`Complete the square: multiply by ${4n * a}, and put ${math`${variable(y)} = ${inner}`}.`,
      congruence(math`${variable(y)}^2 ≡ ${b}^2 - 4*${a}*${c}`, mod(D, p), p),
    ],
    ...squareRootSteps(mod(D, p), p, y, budget),
    root === undefined
      ? []
      : [
          say`Solve ${congruence(inner, root === 0n ? 0n : math`±${min(root, p - root)}`, p)}, by multiplying by ${divideMod(1n, 2n * a, p, budget)}, the inverse of ${2n * a}.`,
        ],
  ];
}

/** xⁿ ≡ a, for a unit a. */
function binomialSteps(n: bigint, a: bigint, p: bigint, name: string, budget: Budget): Step[] {
  const [x, d] = [variable(name), gcd(n, p - 1n, budget)];
  const test = powMod(a, (p - 1n) / d, p, budget);
  const criterion: Step = [
    say`For ${congruence(power(x, n), a, p)}, find ${math`d = gcd(${n}, ${p - 1n}) = ${d}`}. There are d roots if ${math`${a}^{${p - 1n}/d}`} is 1, and otherwise none.`,
    congruence(power(a, (p - 1n) / d), test, p),
  ];
  if (test !== 1n) return [criterion];
  const g = p <= BY_HAND_UP_TO ? primitiveRoot(p, budget) : undefined;
  const index = g === undefined ? undefined : discreteLog(g, a, p, budget)?.least;
  const exponents = index === undefined ? undefined : solveLinearCongruence(n, index, p - 1n, budget);
  if (g === undefined || index === undefined || exponents === undefined) {
    const how =
      d === 1n
        ? say`Raise both sides to the power ${divideMod(1n, n, p - 1n, budget)}, the inverse of ${n} modulo ${p - 1n}.`
        : 'The method of Adleman, Manders and Miller finds one root, and the roots of unity give the others. Its powers are left out.';
    return [criterion, [how]];
  }
  const [y] = freeLetters([name], 'y');
  return [
    criterion,
    [
      say`Take indices to the primitive root ${g}. With ${math`${x} ≡ ${g}^${variable(y)}`} and ${math`${a} ≡ ${g}^${index}`}, solve ${linearShown(n, index, p - 1n, y)}.`,
    ],
    [
      say`That gives ${congruence(variable(y), exponents.residue, exponents.modulus)}. Raise ${g} to each such power below ${p - 1n}.`,
    ],
  ];
}

function splittingSteps(f: Polynomial, p: bigint, name: string, budget: Budget): Step[] {
  const x = variable(name);
  const { powers, linear, splittings } = findRootsByHand(f, p, budget);
  const shown = (g: Polynomial): Formula => signedPolynomial(g, p, name);
  const rows = splittings.map(({ u, c, power: half, d, parts }): Cell[] => [
    shown(u),
    c,
    shown(half),
    shown(d),
    parts.length === 1
      ? 'no split'
      : join(
          parts.map((part) => math`(${shown(part)})`),
          '',
        ),
  ]);
  const shifted = math`(${linearCombination([[1n, x]])} - c)^${p >> 1n}`;
  return [
    [
      say`Every residue is a root of ${math`${x}^${p} - ${x}`}. Find ${power(x, p)} modulo ${shown(f)} by squaring.`,
      polynomialPowers(x, p, powers, p, name),
    ],
    [
      say`The gcd of the polynomial with ${math`${x}^${p} - ${x}`} is ${shown(linear)}, so it has ${degree(linear) === 0 ? 'no root' : counted(degree(linear), 'root')}.`,
    ],
    rows.length === 0
      ? []
      : [
          say`Split each factor u that is not linear. For a shift c, ${shifted} is 1 at about half of the roots, so take ${math`d = gcd(u, ${shifted} - 1)`}. If c is a root itself, take that off too.`,
          table(['u', 'c', 'power mod u', 'd', 'factors'], rows),
        ],
  ];
}

/** How a course finds the roots of f modulo the prime p. The caller states them. */
export function primeSteps(given: Sparse, p: bigint, name: string, budget: Budget): Step[] {
  const x = variable(name);
  const f = lowerDegree(given, p).map((term) => ({ ...term, coefficient: signedMod(term.coefficient, p) }));
  const lowered: Step[] =
    sparseDegree(given) >= p && sparseDegree(given) > 3n
      ? [
          [
            say`Since ${congruence(power(x, p), x, p)} by Fermat’s theorem, the degree can be lowered: ${congruence(sparsePolynomial(f, name), 0n, p)}.`,
          ],
        ]
      : [];
  const cancelled = f.length < given.filter(({ coefficient }) => coefficient % p !== 0n).length;
  if (sparseDegree(f) <= 0n && (lowered.length > 0 || !cancelled))
    return [...lowered, [say`Modulo ${p} the polynomial is ${f.length === 0 ? 'always' : 'never'} 0.`]];
  if (p <= (sparseDegree(f) === 2n ? 7n : TABLE_UP_TO))
    return [...lowered, ...tableOfValues(lowered.length > 0 ? f : given, p, name, budget)];
  const [{ coefficient: top, exponent: n }, constant] = [f[0], coefficientAt(f, 0n)];
  if (n === 1n)
    return [...lowered, [say`Modulo ${p} that is linear: ${linearShown(mod(top, p), mod(-constant, p), p, name)}.`]];
  if (f.length === 1) return [...lowered, [say`A prime divides a power of ${x} only if it divides ${x}.`]];
  if (n === 2n) return [...lowered, ...quadraticSteps(f, p, name, budget)];
  if (f.length === 2 && constant !== 0n)
    return [...lowered, ...binomialSteps(n, divideMod(-constant, top, p, budget), p, name, budget)];
  if (p <= BY_HAND_UP_TO && n <= MOST_DEGREE_BY_HAND)
    return [...lowered, ...splittingSteps(toDense(f), p, name, budget)];
  return [
    ...lowered,
    [
      say`The roots are those of the gcd with ${math`${x}^p - ${x}`}, which gcds with ${math`(${x} - c)^{(p - 1)/2} - 1`} for several c split into linear factors. Those polynomials are too long to show.`,
    ],
  ];
}
