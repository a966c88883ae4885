import { type Check, type Step, table } from '../../../../src/answer/answer.ts';
import { type Formula, join, math, power } from '../../../../src/answer/formula.ts';
import { congruence, elided, linearCombination, variable } from '../../../../src/answer/notation.ts';
import { type Line, say } from '../../../../src/answer/prose.ts';
import type { PowerTerm } from '../../../../src/input/exponential.ts';
import type { Exponents } from '../../../../src/math/arithmetic/logarithm/logarithm.ts';
import { multiplicativeOrder } from '../../../../src/math/arithmetic/order.ts';
import { firstPowers, splitByBase } from '../../../../src/math/arithmetic/powers.ts';
import { solveLinearCongruence } from '../../../../src/math/congruence/linear.ts';
import { type Budget, unlessOutOfTime } from '../../../../src/math/core/budget.ts';
import { mod } from '../../../../src/math/core/integer.ts';
import { inverseMod } from '../../../../src/math/modular/power.ts';
import { Stopped } from '../../../shared/caveats.ts';
import { logarithm } from '../../dlog/answer.ts';
import { freeLetters, MOST_SHOWN, type Statement } from '../problem.ts';

const MOST_POWERS_SHOWN = 40;

export interface SolvedExponents {
  readonly progressions: readonly Exponents[];
  /** Confirms that there is none, by more than a search. */
  readonly check?: Check;
  readonly steps: () => Step[];
}

export function progressionsShown(
  progressions: readonly Exponents[],
  name: string,
  taken: readonly string[] = [name],
): Line {
  const k = variable(freeLetters(taken, 'k')[0]);
  const shown = progressions.map(
    ({ least, period }): Formula =>
      linearCombination([
        [least, undefined],
        [period, k],
      ]),
  );
  const endless = progressions.some(({ period }) => period > 0n);
  return say`${math`${variable(name)} = ${join(elided(shown, MOST_SHOWN))}`}${endless ? say` for ${math`${k} = 0, 1, 2, …`}` : ''}`;
}

export const conclusion = (progressions: readonly Exponents[], name: string): Line =>
  progressions.length === 0 ? 'No exponent works.' : say`The solutions are ${progressionsShown(progressions, name)}`;

/** gˣ ≡ a (mod m) from the list of powers if that is short, and otherwise as /dlog works it. */
function onePower(g: bigint, a: bigint, m: bigint, name: string, budget: Budget): SolvedExponents {
  const x = variable(name);
  const powers = firstPowers(g, m, MOST_POWERS_SHOWN);
  const repeat = powers.findIndex((value, i) => powers.indexOf(value) < i);
  if (repeat >= 0) {
    const [least, start] = [powers.indexOf(a), powers.indexOf(powers[repeat])];
    const progressions =
      least < 0 ? [] : [{ least: BigInt(least), period: BigInt(least < start ? 0 : repeat - start) }];
    const steps = (): Step[] => [
      [
        say`List the powers of ${g} modulo ${m} until one comes again, and look for ${a}.`,
        table(
          [x, power(g, x)],
          powers.slice(0, repeat + 1).map((value, k) => [k, value, k === least ? '←' : '']),
        ),
        conclusion(progressions, name),
      ],
    ];
    return { progressions, steps };
  }
  const found = logarithm({ g, a, m }, undefined, budget);
  const least = found.value.exponent;
  // /dlog wants only the least exponent, and soon gives up on a period that is hard to find.
  const period =
    typeof least === 'bigint' && !found.partial
      ? (found.value.period ?? unlessOutOfTime(() => multiplicativeOrder(g, splitByBase(g, m, budget).coprime, budget)))
      : undefined;
  const heading = say`Find the least x with ${congruence(math`${g}^x`, a, m)}${name === 'x' ? '' : say`, where x stands for ${x}`}.`;
  if (found.partial || (typeof least === 'bigint' && typeof period !== 'bigint')) {
    const lines = found.result.filter((block): block is Line => typeof block === 'string' || block.kind !== 'table');
    throw new Stopped(say`This comes down to ${congruence(math`g^x`, a, m)} with ${math`g = ${g}`}.`, ...lines);
  }
  const progressions = typeof least === 'bigint' && typeof period === 'bigint' ? [{ least, period }] : [];
  return {
    progressions,
    check: progressions.length === 0 ? found.check : undefined,
    steps: () => [[heading], ...(found.steps?.() ?? []), [conclusion(progressions, name)]],
  };
}

/** c·gˣ + d·hˣ ≡ 0 with a unit h comes down to one logarithm. Undefined for other sums. */
export function byLogarithm(
  terms: readonly PowerTerm[],
  m: bigint,
  statement: Statement,
  name: string,
  budget: Budget,
): SolvedExponents | undefined {
  if (terms.length === 0)
    return {
      progressions: [{ least: 0n, period: 1n }],
      steps: () => [['Modulo the modulus, the two sides are the same sum of powers.']],
    };
  const pair = terms.length === 1 ? [terms[0], { coefficient: 0n, base: 1n }] : terms;
  const constant = pair.findLastIndex(({ base }) => base === 1n);
  const at = constant >= 0 ? constant : pair.findLastIndex(({ base }) => inverseMod(base, m, budget) !== undefined);
  if (pair.length > 2 || at < 0) return undefined;
  const [{ coefficient: c, base }, { coefficient: d, base: unit }] = [pair[1 - at], pair[at]];
  const g = (base * (inverseMod(unit, m, budget) ?? 0n)) % m;
  const gx = power(g, variable(name));
  const target = solveLinearCongruence(c, -d, m, budget);
  const solved = target && onePower(g % target.modulus, target.residue, target.modulus, name, budget);
  const plain = c === 1n && unit === 1n && statement.left.kind === 'power' && statement.left.right.kind === 'name';
  const steps = (): Step[] => [
    plain
      ? []
      : [
          say`Gather the powers into one${unit === 1n ? '' : say`, by dividing by ${power(unit, variable(name))}`}: ${congruence(c === 1n ? gx : math`${c}*${gx}`, mod(-d, m), m)}.`,
        ],
    ...(target === undefined || solved === undefined
      ? [[say`The gcd of ${c} and ${m} does not divide ${mod(-d, m)}, so no exponent works.`]]
      : [
          c === 1n
            ? []
            : [say`Solve for the power, as in a linear congruence: ${congruence(gx, target.residue, target.modulus)}.`],
          ...solved.steps(),
        ]),
  ];
  return { progressions: solved?.progressions ?? [], check: solved?.check, steps };
}
