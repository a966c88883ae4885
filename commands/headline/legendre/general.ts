import { type Answer, check, type Step } from '../../../src/answer/answer.ts';
import { join, legendreSymbol, math } from '../../../src/answer/formula.ts';
import { congruence, raised } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { abs, min, mod, removeFactor } from '../../../src/math/core/integer.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { kronecker } from '../../../src/math/modular/kronecker.ts';
import { sqrtModPrimePower, squareRoots } from '../../../src/math/modular/sqrt.ts';
import { jacobiByCounting } from '../../../src/math/modular/symbol-by-counting.ts';
import { byReciprocity } from './reciprocity.ts';

// Up to here factoring the modulus is instant, so the answer can say whether a really is a square.
const FACTOR_BELOW = 1n << 64n;
const MOST_ROOTS_COMPARED = 64;

function whetherSquare(a: bigint, n: bigint, budget: Budget): Line[] {
  if (n < 2n || n >= FACTOR_BELOW) return [];
  const factors = primeFactors(n, budget);
  const failing = factors.find(({ prime, exponent }) => sqrtModPrimePower(a, prime, exponent).residues.length === 0);
  if (failing === undefined) {
    let [root, compared] = [n, 0];
    for (const each of squareRoots(a, factors, budget)) {
      root = min(root, each);
      if (++compared === MOST_ROOTS_COMPARED) break;
    }
    return [say`Here ${a} is a square: ${congruence(math`${root}^2`, a, n)}.`];
  }
  const power = failing.prime ** BigInt(failing.exponent);
  return [say`Here ${a} is not a square modulo ${n}${power === n ? '' : say`, since it is none modulo ${power}`}.`];
}

function meaning(a: bigint, n: bigint, symbol: number, isJacobi: boolean, budget: Budget): Line[] {
  const name = isJacobi
    ? say`${n} is not prime, so this is the Jacobi symbol`
    : say`${n} is not an odd prime, so this is the Kronecker symbol`;
  if (symbol === 0) return [say`${name}. It is 0 because ${math`gcd(${a}, ${n}) = ${gcd(a, n, budget)}`}.`];
  if (symbol === -1 && isJacobi) return [say`${name}. Its value −1 proves that ${a} is not a square modulo ${n}.`];
  const warning = isJacobi ? ', and +1 promises no square root' : ': +1 promises no square root, and −1 rules none out';
  return [say`${name}${warning}.`, ...whetherSquare(a, abs(n), budget)];
}

/** Kronecker's own factors, for the sign and the twos of n ≠ 0, and the step that takes them out. */
function beyondJacobi(a: bigint, n: bigint): { factor: number; odd: bigint; steps: Step[] } {
  const { exponent, rest: odd } = removeFactor(abs(n), 2n);
  if (odd === n) return { factor: 1, odd, steps: [] };
  const atSign = a < 0n ? -1 : 1;
  const atTwo = [0, 1, 0, -1, 0, -1, 0, 1][Number(mod(a, 8n))];
  const parts = [
    ...(n < 0n ? [legendreSymbol(a, -1)] : []),
    ...(exponent > 0 ? [raised(legendreSymbol(a, 2), exponent)] : []),
    ...(odd > 1n ? [legendreSymbol(a, odd)] : []),
  ];
  const steps: Step[] = [
    ['The Kronecker symbol is multiplicative in the bottom.', math`${legendreSymbol(a, n)} = ${join(parts, '')}`],
    ...(n < 0n
      ? [[say`Over −1 it is −1 only for a negative top: ${math`${legendreSymbol(a, -1)} = ${atSign}`}.`]]
      : []),
    ...(exponent > 0
      ? [[say`${congruence(a, mod(a, 8n), 8)}, so by definition ${math`${legendreSymbol(a, 2)} = ${atTwo}`}.`]]
      : []),
  ];
  return { factor: (n < 0n ? atSign : 1) * atTwo ** exponent, odd, steps };
}

function overZero(a: bigint): Answer {
  const symbol = abs(a) === 1n ? 1 : 0;
  return {
    question: say`The Kronecker symbol ${legendreSymbol(a, 0)}`,
    result: [
      math`${legendreSymbol(a, 0)} = ${symbol}`,
      'Over 0, the Kronecker symbol is defined as 1 for a top of ±1, and 0 otherwise.',
    ],
    value: { symbol, kind: 'kronecker' },
  };
}

/** The symbol for a modulus that is not an odd prime. */
export function generalSymbol(a: bigint, n: bigint, budget: Budget): Answer {
  if (n === 0n) return overZero(a);
  const { factor, odd, steps } = beyondJacobi(a, n);
  const isJacobi = odd === n;
  const chain = byReciprocity(a, odd, false, budget);
  const symbol = factor * chain.symbol || 0;
  const counted = kronecker(a, n / odd) * jacobiByCounting(a, odd, budget) || 0;
  return {
    question: say`The ${isJacobi ? 'Jacobi' : 'Kronecker'} symbol ${legendreSymbol(a, n)}`,
    result: [math`${legendreSymbol(a, n)} = ${symbol}`, ...meaning(a, n, symbol, isJacobi, budget)],
    check: check(
      odd > 1n ? 'counting lattice points gives the same value' : 'the definition gives the same value',
      counted === symbol,
    ),
    steps: () =>
      isJacobi ? chain.steps() : [...steps, ...(odd > 1n ? chain.steps() : []), [say`The product is ${symbol}.`]],
    stepFigures: chain.stepFigures,
    value: { symbol, kind: isJacobi ? 'jacobi' : 'kronecker' },
  };
}
