import type { Answer } from '../../src/answer/answer.ts';
import { math } from '../../src/answer/formula.ts';
import { productOfPowers } from '../../src/answer/notation.ts';
import { counted, type Line, say } from '../../src/answer/prose.ts';
import { type Budget, OutOfTime } from '../../src/math/core/budget.ts';
import { product } from '../../src/math/core/integer.ts';
import { Unfactored } from '../../src/math/factor/factor.ts';
import { PeriodUnfinished } from '../../src/math/quadratic/pell.ts';
import { probableNote } from '../course/shared/certainty.ts';

const MOST_FACTORS_SHOWN = 12;

/** The time ran out, and these lines say where, and what is known. */
export class Stopped extends OutOfTime {
  readonly lines: readonly Line[];

  constructor(...lines: Line[]) {
    super();
    this.lines = lines;
  }
}

function unfactoredLine({ n, found: { factors, unfactored } }: Unfactored): Line {
  const some =
    factors.length === 0 || factors.length > MOST_FACTORS_SHOWN
      ? ''
      : say` So far it is ${math`${productOfPowers(factors)} * ${product(unfactored)}`}.`;
  return say`This needs the prime factors of ${n}, and the time ran out before they were all found.${some}`;
}

/** What a time-out knows about itself. */
export function whereStopped(error: OutOfTime): readonly Line[] {
  if (error instanceof Stopped) return error.lines;
  if (error instanceof Unfactored) return [unfactoredLine(error)];
  if (!(error instanceof PeriodUnfinished)) return [];
  return [
    say`This needs the period of the continued fraction of ${math`√${error.d}`}. It had not ended after ${counted(error.terms, 'term')}, when the time ran out.`,
  ];
}

/** The question of an answer that may be cut short, and what holds however far it gets. */
export interface Fallback {
  readonly question: Line;
  readonly known?: readonly Line[];
  readonly value?: Answer['value'];
}

/** The answer, with a note if it rests on a probable prime; or, if the time runs out, what is known by then. */
export function withCaveats(budget: Budget, work: () => Answer, fallback: () => Fallback): Answer {
  try {
    const { result: answer, assumed } = budget.withAssumedPrimes(work);
    const note = answer.partial ? [] : probableNote(assumed.map((prime) => ({ prime, exponent: 1 })));
    return { ...answer, result: [...answer.result, ...note] };
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    const { question, known = [], value = {} } = fallback();
    const cause = whereStopped(error);
    const result = [...known, ...(cause.length > 0 ? cause : ['The time ran out before the answer was complete.'])];
    return { question, result, value, partial: true };
  }
}
