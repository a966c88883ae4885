import { type Block, type Step, table } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { congruence, productOfPowers } from '../../../src/answer/notation.ts';
import { counted, type Line, listOf, say } from '../../../src/answer/prose.ts';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { multiplyOut } from '../../../src/math/factor/factorization.ts';
import type { Certificate, CertificateStep, Side } from '../../../src/math/primes/certificate/certificate.ts';
import { type Criterion, criterionFor, possibleSplittings } from '../../../src/math/primes/certificate/criterion.ts';
import { cofactorPowers, groupOf, type SideName } from '../../../src/math/primes/certificate/sides.ts';
import { nearZero } from '../shared/wording.ts';

const STEPS_SHOWN = 10;
const FACTORS_SHOWN = 16;
const POWERS_SHOWN_BELOW = 10n ** 30n;

const criterionOf = ({ n, minus, plus }: CertificateStep): Criterion =>
  criterionFor(n, minus?.factors ?? [], plus?.factors ?? []) as Criterion;

const isWhole = ({ n, minus }: CertificateStep): boolean =>
  minus !== undefined && multiplyOut(minus.factors) === n - 1n;

/** The theorem that a step uses, and what it was given. */
export function theoremOf(step: CertificateStep): Line {
  const { minus, plus } = step;
  if (isWhole(step)) return say`Lucas’s converse of Fermat’s theorem, from the factors of ${math`n - 1`}`;
  const from = minus && plus ? math`n ± 1` : minus ? math`n - 1` : math`n + 1`;
  if (criterionOf(step).by === 'squares')
    return say`the theorem of Brillhart, Lehmer and Selfridge, from factors of ${from}`;
  const onlyTwos = (minus ?? plus)?.factors.every(({ prime }) => prime === 2n);
  const name = minus ? (onlyTwos ? 'Proth' : 'Pocklington') : onlyTwos ? 'Riesel' : 'Morrison';
  return say`${name}’s theorem, from ${onlyTwos ? 'the power of 2 in' : 'factors of'} ${from}`;
}

function sideBlocks(n: bigint, name: SideName, { base, factors }: Side): Block[] {
  const group = groupOf(n, name, UNLIMITED);
  const [order, letter] = name === 'minus' ? [math`n - 1`, math`F`] : [math`n + 1`, math`G`];
  const part =
    factors.length > FACTORS_SHOWN ? say`a product of ${factors.length} prime powers` : productOfPowers(factors);
  const rest = group.order / multiplyOut(factors);
  const split =
    rest === 1n
      ? say`${order} is ${part}.`
      : say`Write ${math`${order} = ${letter}*${rest}`}, where ${letter} is ${part}.`;
  const [whole, partial] =
    name === 'minus' ? [math`${base}^{n-1}`, math`${base}^{(n-1)/q}`] : [math`V_{n+1}`, math`V_{(n+1)/q}`];
  const sequence = say`Put ${math`V_0 = 2`}, ${math`V_1 = ${base}`} and ${math`V_{k+1} = ${base}V_k - V_{k-1}`}. The Jacobi symbol of ${math`${base}^2 - 4`} over n is −1. `;
  const holds = say`${name === 'plus' ? sequence : ''}Here ${congruence(whole, group.identity, math`n`)}, and ${math`${partial} - ${group.identity}`} is coprime to n for each prime q of ${rest === 1n ? order : letter}.`;
  if (n >= POWERS_SHOWN_BELOW || factors.length > FACTORS_SHOWN)
    return [split, say`${holds} The powers are too long or too many to show.`];
  const primes = factors.map(({ prime }) => prime);
  const rows = cofactorPowers(group, base, primes).map((power, i) => [primes[i], nearZero(power, n)]);
  return [split, holds, table([math`q`, math`${partial} mod n`], rows)];
}

function conclusion(step: CertificateStep): Line[] {
  if (isWhole(step)) return [say`So ${step.minus?.base ?? 0n} has order ${math`n - 1`}, which only a prime n allows.`];
  const criterion = criterionOf(step);
  const { F, G, M, S, sign, by } = criterion;
  const shapes = [...(step.minus ? [say`1 modulo ${F}`] : []), ...(step.plus ? [say`±1 modulo ${G}`] : [])];
  const shape = say`So every prime factor of n, being odd, is ${listOf(shapes)}.`;
  if (by === 'size') return [say`${shape} That puts it above ${math`√n`}, so n is prime.`];
  const [form, combined] = sign > 0n ? [math`(xM + 1)(yM + 1)`, math`y + x`] : [math`(xM + 1)(yM - 1)`, math`y - x`];
  const opening = say`${shape} If n were composite it would be ${form} with ${math`M = ${M}`}. Its size and its remainder modulo ${M * S} then fix ${combined} and ${math`xy`}.`;
  const splittings = possibleSplittings(step.n, criterion).map(
    ({ d, xy, discriminant }) =>
      say`${math`${combined} = ${d}`} with ${math`xy = ${xy}`} needs ${discriminant} to be a square, which it is not.`,
  );
  return [opening, ...splittings, 'There is no other way for n to split, so it is prime.'];
}

export function certificateSteps({ prime, steps }: Certificate): Step[] {
  const worked = steps.slice(0, STEPS_SHOWN).map((step): Step => {
    const { n, minus, plus } = step;
    return [
      say`Prove ${math`n = ${n}`} by ${theoremOf(step)}.`,
      ...(minus ? sideBlocks(n, 'minus', minus) : []),
      ...(plus ? sideBlocks(n, 'plus', plus) : []),
      ...conclusion(step),
    ];
  });
  const hidden = steps.length - worked.length;
  const more = hidden > 0 ? [[say`The certificate file has ${counted(hidden, 'more step')} of the same kind.`]] : [];
  const used = steps.flatMap(({ minus, plus }) => [...(minus?.factors ?? []), ...(plus?.factors ?? [])]);
  const leaves = used.some((factor) => factor.prime > 2n && steps.every(({ n }) => n !== factor.prime));
  const closing = leaves
    ? say`The other primes used are small enough to check by trial division, which completes the proof for ${prime}.`
    : say`Everything now rests on 2 being prime, which completes the proof for ${prime}.`;
  return [...worked, ...more, [closing]];
}
