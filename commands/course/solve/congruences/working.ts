import { type Cell, type Step, table } from '../../../../src/answer/answer.ts';
import { join, math } from '../../../../src/answer/formula.ts';
import { congruence, linearCombination, productOfPowers, variable } from '../../../../src/answer/notation.ts';
import { type Line, listOf, say } from '../../../../src/answer/prose.ts';
import { liftByHand } from '../../../../src/math/congruence/by-hand.ts';
import { rootsModPrimePower } from '../../../../src/math/congruence/prime-power.ts';
import {
  classesOf,
  countOf,
  type LocalRoots,
  leastMembers,
  localCount,
} from '../../../../src/math/congruence/root-set.ts';
import {
  type Congruence,
  isLinear,
  linearClass,
  type Piece,
  type SolvedSystem,
} from '../../../../src/math/congruence/system.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { mod, product, signedMod } from '../../../../src/math/core/integer.ts';
import type { PrimePower } from '../../../../src/math/factor/factorization.ts';
import { divideMod } from '../../../../src/math/modular/power.ts';
import { sparseDerivative } from '../../../../src/math/polynomial/sparse.ts';
import { toText } from '../../../../src/render/unicode.ts';
import { sparsePolynomial } from '../../shared/polynomials.ts';
import { freeLetters, type Problem, sentences, written } from '../problem.ts';
import { coefficientsOf, linearShown, linearSteps, mergingSteps } from './linear.ts';
import { primeSteps } from './prime.ts';
import { classShown, congruenceShown, localShown, residuesShown } from './wording.ts';

const MOST_PIECES = 6;
const MOST_LIFTS = 40;
const MOST_LEVELS = 12;
const MOST_CHOICES = 16;
const MOST_TERMS = 30;

const membersOf = (roots: LocalRoots, budget: Budget): bigint[] =>
  leastMembers(classesOf([roots], budget).classes, 0n, roots.modulus - 1n, MOST_LIFTS + 1);

function liftingSteps(
  { congruence: { f }, power }: Piece,
  firsts: readonly bigint[],
  name: string,
  budget: Budget,
): Step[] {
  const { prime: p } = power;
  const t = variable(freeLetters([name], 't')[0]);
  const levels = p < 10n ** 6n ? liftByHand(f, firsts, power, MOST_LIFTS, budget) : undefined;
  const rule: Step = [
    say`Lift one digit at a time. Call the polynomial f. If a is a root modulo ${math`${p}^j`}, then ${math`a + ${p}^j${t}`} is a root modulo ${math`${p}^{j+1}`} when ${congruence(math`f(a)/${p}^j + f′(a)${t}`, 0n, p)}.`,
    math`f′(${variable(name)}) = ${sparsePolynomial(sparseDerivative(f), name)}`,
  ];
  if (levels === undefined || levels.length > MOST_LEVELS) {
    return [
      [
        ...rule,
        say`Where ${p} does not divide ${math`f′(a)`} there is one digit, and Newton’s method finds many at once. Elsewhere all digits work or none does. The rows are too many to show.`,
      ],
    ];
  }
  return [
    rule,
    ...levels.map((level, j): Step => {
      const rows = level.map(({ a, excess, slope, lifted }): Cell[] => [
        a,
        math`${excess} + ${slope}${t} ≡ 0`,
        lifted.length === 0 ? 'none' : slope === 0n ? 'any' : (lifted[0] - a) / p ** BigInt(j + 1),
        join(lifted),
      ]);
      return [
        say`From ${p ** BigInt(j + 1)} to ${p ** BigInt(j + 2)}:`,
        table(['a', math`mod ${p}`, t, 'roots'], rows),
      ];
    }),
  ];
}

function conclusion(roots: LocalRoots, name: string, budget: Budget): Line {
  const count = localCount(roots);
  if (count === 0n) return say`So there is no root modulo ${roots.modulus}.`;
  if (count <= MOST_CHOICES) return say`So ${residuesShown(membersOf(roots, budget), roots.modulus, name)}.`;
  return say`So modulo ${roots.modulus}, ${localShown(roots, name)}.`;
}

const withConclusion = (steps: readonly Step[], roots: LocalRoots, name: string, budget: Budget): Step[] => {
  const shown = steps.filter((step) => step.length > 0);
  return [...shown.slice(0, -1), [...(shown.at(-1) ?? []), conclusion(roots, name, budget)]];
};

function pieceSteps(piece: Piece, name: string, budget: Budget): Step[] {
  const {
    congruence: { f },
    power,
    roots,
  } = piece;
  if (f.length > MOST_TERMS)
    return withConclusion([['The polynomial is too long for its working to be shown.']], roots, name, budget);
  const firsts = power.exponent === 1 ? roots : rootsModPrimePower(f, { ...power, exponent: 1 }, budget);
  const modPrime = withConclusion(primeSteps(f, power.prime, name, budget), firsts, name, budget);
  if (power.exponent === 1 || localCount(firsts) === 0n) return modPrime;
  return [
    ...modPrime,
    ...withConclusion(liftingSteps(piece, membersOf(firsts, budget), name, budget), roots, name, budget),
  ];
}

/** Every choice of one root for each part of the modulus. */
function combiningSteps({ set, modulus }: SolvedSystem, name: string, budget: Budget): Step[] {
  const count = countOf(set);
  if (set.length < 2 || count === 0n) return [];
  const counts = say`Each choice of one root for each of ${listOf(set.map((part) => part.modulus))} gives one solution, by the Chinese remainder theorem. That makes ${math`${join(set.map(localCount), '*')} = ${count}`}.`;
  if (count > MOST_CHOICES || set.length > MOST_PIECES) return [[counts]];
  const selectors = set.map(({ modulus: m }) =>
    signedMod((modulus / m) * divideMod(1n, modulus / m, m, budget), modulus),
  );
  const choices = set.reduce<bigint[][]>(
    (all, part) => all.flatMap((choice) => membersOf(part, budget).map((root) => [...choice, root])),
    [[]],
  );
  const rows = choices.map((choice) => [
    ...choice,
    mod(
      choice.reduce((total, root, i) => total + root * selectors[i], 0n),
      modulus,
    ),
  ]);
  const combination = linearCombination(selectors.map((selector, i) => [selector, math`a_${i + 1}`]));
  return [
    [counts],
    [
      say`Use ${congruence(variable(name), combination, modulus)}, where each coefficient is 1 modulo its own part and 0 modulo the others.`,
      table([...set.map(({ modulus: m }, i) => math`a_${i + 1} mod ${m}`), variable(name)], rows),
    ],
  ];
}

function tidied(problem: Problem, congruences: readonly Congruence[]): Step {
  const [name] = problem.names;
  if (congruences.some(({ f }) => f.length > MOST_TERMS)) return [];
  const forms = congruences.map((one) =>
    isLinear(one) ? linearShown(...coefficientsOf(one), one.m, name) : congruenceShown(one, name),
  );
  const same = forms.every((form, i) => toText(form) === toText(written(problem.statements[i])));
  return same ? [] : ['Collect the terms, and reduce the numbers.', ...forms];
}

export function congruenceSteps(
  problem: Problem,
  congruences: readonly Congruence[],
  solved: SolvedSystem,
  budget: Budget,
): Step[] {
  const [name] = problem.names;
  const steps = [tidied(problem, congruences)];
  const linear = congruences.filter(isLinear);
  const classes = linear.map((one) => linearClass(one, budget));
  if (congruences.length === 1 && linear.length === 1) {
    return [...steps, ...linearSteps(linear[0], name, budget)];
  }
  const unsolved = linear.flatMap((one, i) => {
    const [[a, b], own] = [coefficientsOf(one), classes[i]];
    return a === 1n
      ? []
      : [
          [
            linearShown(a, b, one.m, name),
            own ? say`gives ${own.modulus === 1n ? 'no condition' : classShown(own, name)}` : 'has no solution',
          ],
        ];
  });
  if (unsolved.length > 0)
    steps.push([
      'Solve each linear congruence: divide by the gcd of the coefficient and the modulus, and multiply by the inverse.',
      table([], unsolved),
    ]);
  if (!classes.every((one) => one !== undefined)) return steps;
  steps.push(...mergingSteps(classes, name, budget));

  for (const piece of solved.pieces.slice(0, MOST_PIECES)) {
    const own = solved.pieces.filter(({ congruence: one }) => one === piece.congruence);
    const powers: PrimePower[] = own.map(({ power }) => power);
    const { m } = piece.congruence;
    if (own[0] === piece) {
      const rest = m / product(own.map(({ roots }) => roots.modulus));
      const factors = rest === 1n ? productOfPowers(powers) : math`${productOfPowers(powers)} * ${rest}`;
      const which =
        congruences.length > 1 && piece.congruence.f.length <= MOST_TERMS
          ? say`Take ${congruenceShown(piece.congruence, name)}.`
          : undefined;
      const first = m === piece.roots.modulus ? say`${piece.power.prime} first` : 'each prime power in turn';
      const plan = m === piece.power.prime ? undefined : say`Since ${math`${m} = ${factors}`}, solve modulo ${first}.`;
      steps.push(which ? [sentences(which, plan)] : plan ? [plan] : []);
    }
    steps.push(...pieceSteps(piece, name, budget));
  }
  const others = solved.pieces.slice(MOST_PIECES);
  if (others.length > 0)
    steps.push([
      'The other prime powers go the same way.',
      ...others.slice(-30).map(({ roots }) => say`Modulo ${roots.modulus}, ${localShown(roots, name)}.`),
      ...(others.length > 30 ? [say`${others.length - 30} more are left out.`] : []),
    ]);
  if (solved.pieces.length === 0 || solved.pieces.some(({ roots }) => localCount(roots) === 0n)) return steps;
  if (congruences.length > 1) {
    steps.push([
      'For each prime, keep the roots that all the congruences share.',
      ...solved.set.slice(0, 30).map((part) => say`Modulo ${part.modulus}, ${localShown(part, name)}.`),
    ]);
  }
  return [...steps, ...combiningSteps(solved, name, budget)];
}
