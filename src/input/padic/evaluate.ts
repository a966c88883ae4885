import type { Budget } from '../../math/core/budget.ts';
import { Rational } from '../../math/core/rational.ts';
import {
  addPadic,
  exactPadic,
  multiplyPadic,
  type PadicNumber,
  raisePadic,
  valuationOf,
} from '../../math/padic/number.ts';
import { quadraticEquation, simplest } from '../../math/padic/recognise.ts';
import { nthRoots, type PadicRoot } from '../../math/padic/roots.ts';
import { dividesByZero, exactPower } from '../exact-operations.ts';
import type { Expr } from '../expr.ts';
import { InputError } from '../input-error.ts';
import { keyOf, RadicalEvaluator, rootSign } from '../radicals.ts';

const MOST_INDEX = 100n;
const MOST_ROOTS = 20;
/** 20,000 decimal digits. */
const MOST_HEIGHT = 66_439;

/** One root sign of an expression. */
export interface Radical {
  readonly expr: Expr;
  readonly radicand: PadicNumber;
  readonly index: number;
  /** All its values in Q_p, with the one that is taken first. */
  readonly values: readonly PadicRoot[];
}

/** The expression takes a root that Q_p does not have. */
export class MissingRoot extends Error {
  readonly radical: Radical;

  constructor(radical: Radical) {
    super('There is no such root.');
    this.name = 'MissingRoot';
    this.radical = radical;
  }
}

function limited(x: PadicNumber): PadicNumber {
  if (x.height > MOST_HEIGHT)
    throw new InputError('A p-adic number can be built from numbers of up to 20,000 digits, and that takes more.');
  return x;
}

/** Gives an expression its value in Q_p. A root that is written twice has the same value both times. */
export class PadicEvaluator extends RadicalEvaluator<PadicNumber> {
  private readonly p: bigint;
  private readonly met = new Map<string, Radical>();

  constructor(p: bigint, budget: Budget) {
    super(budget);
    this.p = p;
  }

  /** Inner ones first. */
  get radicals(): Radical[] {
    return [...this.met.values()];
  }

  /** @throws InputError, MissingRoot */
  override value(expr: Expr): PadicNumber {
    return limited(super.value(expr));
  }

  protected other(): never {
    throw new InputError(
      'That is defined by a real limit, as π, e and logarithms are, so it has no p-adic value here. Use fractions, roots, a polynomial or digits.',
    );
  }

  protected constant(x: Rational | bigint): PadicNumber {
    return exactPadic(Rational.from(x), this.p);
  }

  protected sum(x: PadicNumber, y: PadicNumber): PadicNumber {
    return x.exact && y.exact ? this.constant(x.exact.add(y.exact, this.budget)) : addPadic(x, y);
  }

  protected product(x: PadicNumber, y: PadicNumber): PadicNumber {
    return x.exact && y.exact ? this.constant(x.exact.mul(y.exact, this.budget)) : multiplyPadic(x, y);
  }

  protected power(x: PadicNumber, exponent: bigint): PadicNumber {
    if (x.exact) return this.constant(exactPower(x.exact, Rational.of(exponent), this.budget) as Rational);
    if (valuationOf(x, this.budget) < Infinity) return raisePadic(x, exponent);
    if (exponent < 0n) throw dividesByZero();
    return this.constant(0n);
  }

  /** 1 for a fraction, 2 for a quadratic number, and 3 for anything else. */
  private complexity(x: PadicNumber): number {
    return x.exact ? 1 : quadraticEquation(x, this.budget) ? 2 : 3;
  }

  protected root(base: Expr, degree: bigint): PadicNumber {
    if (degree > MOST_INDEX) throw new InputError(`A p-adic root can have an index of at most ${MOST_INDEX}.`);
    const radicand = simplest(this.value(base), this.budget);
    if (radicand.exact?.isZero()) return radicand;
    const key = `${degree} ${radicand.exact ?? keyOf(base)}`;
    const known = this.met.get(key);
    if (known !== undefined) return known.values[0].number;
    if (this.met.size === MOST_ROOTS)
      throw new InputError(`A p-adic number can have at most ${MOST_ROOTS} different roots in it.`);
    const index = Number(degree);
    const found = nthRoots(radicand, index, this.budget).map((root) => ({
      ...root,
      number: simplest(root.number, this.budget),
    }));
    // Whoever writes ∛8 means 2, though Q₇ has two more cube roots of 8.
    const ranks = found.map(({ number }) => (found.length > 2 ? this.complexity(number) : 0));
    const taken = ranks.indexOf(Math.min(...ranks));
    const values = found.length === 0 ? found : [found[taken], ...found.toSpliced(taken, 1)];
    const radical: Radical = {
      expr: rootSign(base, degree),
      radicand,
      index,
      values,
    };
    if (values.length === 0) throw new MissingRoot(radical);
    this.met.set(key, radical);
    return values[0].number;
  }
}
