import type { Budget } from '../core/budget.ts';
import { mod } from '../core/integer.ts';
import { powMod } from '../modular/power.ts';
import { constantOf, type FormTerm, type IntegerForm, isConstant } from './integer-form.ts';

// A composite modulus forbids nothing that its prime powers allow.
const MODULI = [2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 17, 19, 23, 25, 27, 29, 31, 32, 37, 41, 43, 47, 49, 53, 59, 61, 64];
const MOST_EVALUATIONS = 300_000;

export const LARGEST_OBSTRUCTION: number = MODULI[MODULI.length - 1];

/** Terms that share no unknown with the rest, and the values that they take together. */
export interface Summand {
  readonly terms: IntegerForm;
  readonly values: readonly number[];
}

/** Modulo m the terms other than the constant take only `values`, and would have to take `needed`. */
export interface Obstruction {
  readonly modulus: number;
  readonly summands: readonly Summand[];
  readonly values: readonly number[];
  readonly needed: number;
}

const unknownsOf = (terms: IntegerForm): number[] => [
  ...new Set(terms.flatMap(({ exponents }) => exponents.flatMap((e, i) => (e > 0 ? [i] : [])))),
];

function separate(terms: IntegerForm): IntegerForm[] {
  let groups: { terms: FormTerm[]; unknowns: Set<number> }[] = [];
  for (const term of terms) {
    const own = unknownsOf([term]);
    const linked = groups.filter(({ unknowns }) => own.some((i) => unknowns.has(i)));
    const joined = {
      terms: [...linked.flatMap((group) => group.terms), term],
      unknowns: new Set([...linked.flatMap((group) => [...group.unknowns]), ...own]),
    };
    groups = [...groups.filter((group) => !linked.includes(group)), joined];
  }
  return groups.map((group) => group.terms);
}

const ascending = (values: Iterable<number>): number[] => [...new Set(values)].sort((a, b) => a - b);

/** Undefined if there are too many points to try. */
function valuesModulo(terms: IntegerForm, m: number, budget: Budget): number[] | undefined {
  const unknowns = unknownsOf(terms);
  const points = m ** unknowns.length;
  if (points * terms.length > MOST_EVALUATIONS) return undefined;
  const powers = (e: number): number[] =>
    Array.from({ length: m }, (_, x) => Number(powMod(BigInt(x), BigInt(e), BigInt(m))));
  const tables = terms.map(({ coefficient, exponents }) => {
    budget.check();
    return { start: Number(mod(coefficient, BigInt(m))), factors: unknowns.map((i) => powers(exponents[i])) };
  });
  const values = new Set<number>();
  for (let point = 0; point < points && values.size < m; point++) {
    let total = 0;
    for (const { start, factors } of tables) {
      let [term, digits] = [start, point];
      for (const factor of factors) {
        term = (term * factor[digits % m]) % m;
        digits = Math.floor(digits / m);
      }
      total += term;
    }
    values.add(total % m);
  }
  return ascending(values);
}

/** The least small modulus modulo which form = 0 has no solution. */
export function findObstruction(
  form: IntegerForm,
  budget: Budget,
  largest = LARGEST_OBSTRUCTION,
): Obstruction | undefined {
  for (const modulus of MODULI.filter((m) => m <= largest)) {
    const live = form.filter((term) => !isConstant(term) && term.coefficient % BigInt(modulus) !== 0n);
    const summands = separate(live).map((terms) => ({ terms, values: valuesModulo(terms, modulus, budget) }));
    if (!summands.every((summand): summand is typeof summand & Summand => summand.values !== undefined)) continue;
    const values = summands.reduce(
      (sums, summand) => ascending(sums.flatMap((sum) => summand.values.map((value) => (sum + value) % modulus))),
      [0],
    );
    const needed = Number(mod(-constantOf(form), BigInt(modulus)));
    if (!values.includes(needed)) return { modulus, summands, values, needed };
  }
  return undefined;
}
