import { type Answer, type Check, check } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { type Formula, join, math, power, type Term } from '../../../src/answer/formula.ts';
import { congruence, raised } from '../../../src/answer/notation.ts';
import { type Line, listOf, say } from '../../../src/answer/prose.ts';
import type { Typed } from '../../../src/input/numbers.ts';
import { abs, digitCount } from '../../../src/math/core/integer.ts';
import { multiplyOut, type PrimePower } from '../../../src/math/factor/factorization.ts';
import { saveState } from '../../../src/math/factor/state.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { METHOD_NOTES } from './method-notes.ts';
import { whatIsLeft } from './remainder.ts';
import type { Solution } from './solve.ts';
import { tell } from './tell.ts';
import { factorTree } from './tree.ts';
import { factorWorking } from './working.ts';

const NAMED_BELOW = 10n ** 40n;

/** The primes, and then the parts that are left. */
function powersOf({ factors, state }: Solution): PrimePower[] {
  const left = state.phase === 'trial' ? [{ value: state.trial.rest, exponent: 1 }] : state.pieces;
  return [...factors, ...left.map(({ value, exponent }) => ({ prime: value, exponent }))];
}

function equation(left: Term, sign: number, powers: readonly PrimePower[]): Formula {
  const terms = powers.map(({ prime, exponent }) => raised(prime, exponent));
  return math`${left} = ${join(sign < 0 ? [-1n, ...terms] : terms, ' * ')}`;
}

function marks({ factors, unfactored, unfinished }: Solution): Line[] {
  const probable = factors.filter(({ proven }) => !proven).map(({ prime }) => prime);
  if (factors.length === 0) return [];
  if (probable.length === 0) {
    if (unfactored.length === 0)
      return [factors.length > 1 ? 'Every factor is proven prime.' : say`${factors[0].prime} is proven prime.`];
    if (factors.length > 4) return [say`The first ${factors.length} factors are proven prime.`];
    return [say`${listOf(factors.map(({ prime }) => prime))} ${factors.length > 1 ? 'are' : 'is'} proven prime.`];
  }
  const lengths = listOf([...new Set(probable.map(digitCount))]);
  const subject =
    probable.length === 1
      ? say`The prime of ${lengths} digits is probable: it passes`
      : say`${probable.length} primes, of ${lengths} digits, are probable: they pass`;
  const reason = unfinished ? 'the work stopped before a proof' : 'a proof at that length takes too long';
  const others = probable.length < factors.length ? ' The other primes are proven.' : '';
  return [say`${subject} the Baillie–PSW test, which no known composite does, but ${reason}.${others}`];
}

function headline(n: Term, solution: Solution, powers: readonly PrimePower[]): Line[] {
  const { sign, factors, unfactored, method } = solution;
  if (powers.length === 0) return [say`${n} has no prime factors: it is a unit, neither prime nor composite.`];
  const whole = powers.length === 1 && powers[0].exponent === 1;
  if (whole && unfactored.length > 0) return [say`No factor of ${n} has been found.`];
  if (!whole || sign < 0) return [equation(n, sign, powers), ...marks(solution)];
  const idle =
    method === undefined || method === 'trial'
      ? []
      : [say`So there is nothing for ${METHOD_NOTES[method].name} to split.`];
  return factors[0].proven
    ? [say`${n} is prime (proven).`, ...idle]
    : [say`${n} is a probable prime.`, ...marks(solution), ...idle];
}

/** With method=, the heart of its first split. */
function gist({ method, state }: Solution): Line[] {
  if (method === undefined || method === 'trial') return [];
  const own = state.splits.find((split) => split.method !== 'power' && split.method !== 'repeat');
  if (own !== undefined) return [tell(own).gist];
  const prepared = state.trial.found.length + state.splits.length > 0 && state.pieces.length === 0;
  return prepared
    ? [say`Taking out 2s and roots, as ${METHOD_NOTES[method].name} requires, leaves it nothing to split.`]
    : [];
}

// A longer prime has had its power to base 2 taken already, and another would double the time.
const FERMAT_CHECK_BELOW = 1n << 2000n;

/** For a prime there is nothing to multiply, so it meets Fermat's theorem in a base that no test of it has used. */
function secondOpinion({ factors }: Solution): Check | undefined {
  if (factors.length === 0 || factors[0].prime >= FERMAT_CHECK_BELOW) return undefined;
  const p = factors[0].prime;
  const base = p === 17n ? 19n : 17n;
  return check(
    p < 10n ** 12n ? congruence(power(base, p - 1n), 1n, p) : math`${base}^{p-1} ≡ 1 (mod p)`,
    powMod(base, p - 1n, p) === 1n,
  );
}

export function factorAnswer({ value: n, expr }: Typed<bigint>, solution: Solution): Answer {
  const { sign, factors, unfactored, untested, method, state, unfinished } = solution;
  const powers = powersOf(solution);
  const typed = expr.kind === 'number' ? n : expression(expr);
  const count = powers.reduce((total, { exponent }) => total + exponent, 0);
  const result = headline(typed, solution, powers);
  const multiplied =
    count > 1 ? say`the factors multiply back to ${abs(n) < NAMED_BELOW ? n : 'the number'}` : undefined;
  return {
    question: say`Factorise ${typed}${method === undefined ? '' : ` by ${METHOD_NOTES[method].name}`}`,
    result: [...result, ...gist(solution), ...whatIsLeft(solution)],
    check: multiplied ? check(multiplied, BigInt(sign) * multiplyOut(powers) === n) : secondOpinion(solution),
    steps: () => factorWorking(n, solution, result[0]),
    figures: () => (method === undefined ? factorTree(abs(n), factors) : []),
    value: {
      sign,
      factors: factors.map(({ prime, exponent }) => [prime, exponent]),
      unfactored,
      untested,
      probable: factors.filter(({ proven }) => !proven).map(({ prime }) => prime),
    },
    partial: unfinished !== undefined,
    resume: unfinished && saveState(state),
  };
}
