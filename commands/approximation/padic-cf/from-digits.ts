import { type Answer, type AnswerFile, type Cell, check, type Step } from '../../../src/answer/answer.ts';
import { csv } from '../../../src/answer/csv.ts';
import { type Formula, fraction, join, math, period, symbols, type Term } from '../../../src/answer/formula.ts';
import {
  continuedFraction,
  elided,
  exactNumber,
  figures,
  quadraticNumber,
  raised,
} from '../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import { InputError } from '../../../src/input/input-error.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { lcm } from '../../../src/math/core/gcd.ts';
import { log2 } from '../../../src/math/core/integer.ts';
import type { Rational } from '../../../src/math/core/rational.ts';
import { qualityOf } from '../../../src/math/padic/approximation/criterion.ts';
import { withUnitNumerators } from '../../../src/math/padic/approximation/pairs-to-fraction.ts';
import {
  type Algorithm,
  errorOrders,
  expandPadic,
  type PadicExpansion,
  type PadicTerm,
  padicConvergents,
  unrollTerms,
} from '../../../src/math/padic/continued-fraction.ts';
import { type PadicNumber, shiftPadic, valuationOf } from '../../../src/math/padic/number.ts';
import { scaleOf } from '../../../src/math/padic/padic.ts';
import type { Quadratic } from '../../../src/math/padic/quadratic.ts';
import { Undecided } from '../../../src/math/real/real.ts';
import { orderTerm } from '../../shared/padic.ts';
import { firstRows, MOST_ROWS } from '../../shared/rows.ts';
import { hasError, undecidedLine } from '../alpha.ts';
import { nested, typeset } from './storeys.ts';

const MOST_BITS_OF_ONE = 100_000;
const MOST_BITS_IN_ALL = 12_000_000;

interface Expanded {
  readonly p: bigint;
  readonly schneider: boolean;
  readonly expansion: PadicExpansion;
  readonly terms: readonly PadicTerm[];
  readonly convergents: readonly Rational[][];
  /** Of each convergent's error. The last is missing if the given digits do not decide it. */
  readonly orders: readonly number[];
}

function closed({ a, b, d }: Quadratic): Formula {
  const r = lcm(a.den, b.den);
  return b.isZero() ? exactNumber(a) : quadraticNumber(a.mul(r).num, b.mul(r).num, d, r);
}

function endingLine(alpha: PadicNumber, { terms, ending }: PadicExpansion): Line {
  const last = terms.length - 1;
  switch (ending.kind) {
    case 'finite':
      return say`It ends after ${counted(terms.length, 'term')}.`;
    case 'periodic':
      return say`It repeats with period ${last - ending.from}, because the complete quotients ${math`x_${ending.from}`} and ${math`x_${last}`} are both ${closed(terms[last].complete as Quadratic)}.`;
    case 'aperiodic':
      return say`It never ends or repeats: a period would give ${math`x_${ending.at} = ${closed(terms[ending.at].complete as Quadratic)}`} a positive real conjugate, and it has none.`;
    case 'imprecise':
      return undecidedLine(alpha, 'the next term');
    case 'unknown':
      return alpha.exact
        ? say`Like every fraction it ends or repeats, but not within ${counted(terms.length, 'term')}.`
        : alpha.given
          ? 'Digits alone cannot show whether it ends or repeats.'
          : say`No end or period was found in ${counted(terms.length, 'term')}. Only fractions and quadratic numbers can have one.`;
  }
}

/** The entries for each term from `first` on, as a preperiod and a period if those are short, or else as far as asked. */
function listed({ expansion, terms }: Expanded, first: number, entry: (term: PadicTerm) => Term): [Term[], Term[]] {
  const { ending, terms: all } = expansion;
  if (ending.kind === 'periodic' && all.length <= MOST_ROWS) {
    const start = ending.from + first;
    return [all.slice(first, start).map(entry), all.slice(start, all.length - 1 + first).map(entry)];
  }
  const ends = ending.kind === 'finite' && terms.length === all.length;
  return [[...elided(terms.slice(first).map(entry), MOST_ROWS), ...(ends ? [] : [symbols('…')])], []];
}

function sequence([lead, repeating]: [Term[], Term[]]): Formula {
  return join(repeating.length === 0 ? lead : [...lead, period(join(repeating))]);
}

function steps(expanded: Expanded, ending: Line): Step[] {
  const { p, schneider, terms, convergents, orders } = expanded;
  const letter = schneider ? math`b_k` : math`a_k`;
  const exact = terms[0].complete !== undefined;
  const head: Cell[] = ['k', ...(exact ? [math`x_k`] : []), letter, ...(schneider ? [math`e_k`] : [])];
  const row = ({ term, exponent, complete }: PadicTerm, k: number): Cell[] => [
    k,
    ...(complete ? [closed(complete)] : []),
    term,
    ...(schneider ? [k === 0 ? '' : exponent] : []),
  ];
  const convergent = ([P, Q]: Rational[], k: number): Cell[] => {
    const order = orders[k];
    if (order === undefined) return [k, P, Q, '?'];
    return [
      k,
      P,
      Q,
      orderTerm(order),
      ...(schneider ? [figures(qualityOf({ pair: [P.num, Q.num], order, atLeast: false }, p), 3)] : []),
    ];
  };
  const rescaled = withUnitNumerators(
    terms.slice(1, 12).map(({ term, exponent }) => ({ a: scaleOf(p, exponent), b: term })),
  );
  return [
    [
      schneider
        ? say`Let ${letter} be the first digit of ${math`x_k`}, and ${math`e_{k+1}`} the valuation of what is left. Then ${math`x_{k+1} = ${p}^{(e_{k+1})}/(x_k - b_k)`} is a unit again.`
        : say`Let ${letter} be the ${p}-adic floor of ${math`x_k`}: the sum of its terms up to ${math`${p}^0`}. Then ${math`x_{k+1} = 1/(x_k - a_k)`}.`,
      ...firstRows(head, terms.slice(0, expanded.expansion.terms.length), row),
    ],
    [
      schneider
        ? say`The convergents follow from ${math`P_k = b_k*P_{k-1} + ${p}^{(e_k)}*P_{k-2}`}, and the same for Q. The error has order ${math`e_1 + ⋯ + e_{k+1}`}. The quality, ${math`max(P, Q)^2`} times the error, is at most 1 for a best approximation.`
        : say`The convergents follow from ${math`P_k = a_k*P_{k-1} + P_{k-2}`}, and the same for Q. If ${math`a_i`} has ${math`${p}^{(n_i)}`} below, the error has order ${math`2(n_1 + ⋯ + n_k) + n_{k+1}`}.`,
      ...firstRows(['k', 'P', 'Q', 'order', ...(schneider ? ['quality ≈'] : [])], convergents, convergent),
    ],
    ...(schneider && terms.length > 1
      ? [[say`Rescaled so that every numerator is 1, it begins ${continuedFraction([terms[0].term, ...rescaled])}.`]]
      : []),
    [ending],
  ];
}

function termsFile({ terms, schneider }: Expanded): AnswerFile[] {
  if (terms.length <= MOST_ROWS) return [];
  const rows = terms.map(({ term, exponent }, k) => (schneider ? [k, term, k === 0 ? '' : exponent] : [k, term]));
  return [{ name: 'terms.csv', content: csv(schneider ? ['k', 'b', 'e'] : ['k', 'a'], rows) }];
}

function expand(x: PadicNumber, algorithm: Algorithm, count: number, budget: Budget): PadicExpansion {
  try {
    return expandPadic(x, algorithm, count, budget);
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    throw new InputError('Each term of that number uses up too many of its digits. Ask for fewer with terms=.');
  }
}

/** A convergent has about as many digits as the order of its error, so huge terms must be few. */
function checkLength(orders: readonly number[], p: bigint): void {
  let total = 0;
  const tooLong = orders.filter(Number.isFinite).findIndex((order) => {
    const bits = order * log2(p);
    total += bits;
    return bits > MOST_BITS_OF_ONE || total > MOST_BITS_IN_ALL;
  });
  if (tooLong > 0)
    throw new InputError(`The convergents of that number grow so fast that terms can be at most ${tooLong}.`);
}

/** Ruban's or Schneider's continued fraction. @throws TooFewDigits if not even the first term is known */
export function fromDigitsAnswer(
  alpha: PadicNumber,
  algorithm: Algorithm,
  count: number,
  budget: Budget,
): Omit<Answer, 'question'> {
  const { p } = alpha;
  const schneider = algorithm === 'schneider';
  const shift = schneider ? valuationOf(alpha, budget) : 0;
  const x = shiftPadic(alpha, -shift);
  // One term more gives the order of the last convergent.
  const expansion = expand(x, algorithm, count + 1, budget);
  const { ending } = expansion;
  const longer = unrollTerms(expansion, count + 1);
  const terms = longer.slice(0, count);
  const ends = ending.kind === 'finite' && longer.length === terms.length;
  const orders = [...errorOrders(longer, p), ...(ends ? [Infinity] : [])];
  checkLength(orders, p);
  const convergents = padicConvergents(terms, p, budget);
  const expanded = { p, schneider, expansion, terms, convergents, orders };

  const name = shift === 0 ? math`α` : fraction(math`α`, raised(p, shift));
  const storeys = terms.slice(1).map(({ term, exponent }) => ({ a: schneider ? raised(p, exponent) : 1, b: term }));
  const whole = math`${name} = ${terms[0].term}${storeys.length > 0 ? math` + ${nested(storeys, !ends)}` : ends ? '' : math` + ⋯`}`;
  const quotients = listed(expanded, 0, ({ term }) => term);
  const exponents =
    terms.length === 1 && ending.kind !== 'periodic'
      ? []
      : [math`e = ${sequence(listed(expanded, 1, ({ exponent }) => exponent))}`];
  const closing = endingLine(
    alpha,
    ending.kind === 'imprecise' && longer.length > count ? { ...expansion, ending: { kind: 'unknown' } } : expansion,
  );
  const k = orders.length - 1;
  const last = convergents[k]?.[0].div(convergents[k][1], budget);
  return {
    result: [
      ...(schneider
        ? [whole, math`b = ${sequence(quotients)}`, ...exponents]
        : [math`α = ${continuedFraction(...quotients)}`]),
      closing,
    ],
    check:
      last &&
      check(
        ends
          ? say`folding the terms back up gives ${last}`
          : say`the convergent ${last} differs from ${name} by a number of valuation ${orders[k]}, as the terms predict`,
        hasError(x, last, orders[k], budget),
      ),
    steps: () => [
      ...(shift === 0
        ? []
        : [[say`Schneider’s algorithm needs a unit, and α has valuation ${shift}. So expand ${math`x_0 = ${name}`}.`]]),
      ...steps(expanded, closing),
    ],
    stepFigures: () => typeset(whole),
    files: () => termsFile(expanded),
    value: {
      terms: terms.map(({ term }) => term),
      ...(schneider ? { exponents: terms.slice(1).map(({ exponent }) => exponent), shift } : {}),
      convergents,
      orders: terms.map((_, i) => (Number.isFinite(orders[i]) ? orders[i] : null)),
      ending: ending.kind,
      preperiod: ending.kind === 'periodic' ? ending.from : null,
      period: ending.kind === 'periodic' ? expansion.terms.slice(ending.from, -1).map(({ term }) => term) : [],
    },
  };
}
