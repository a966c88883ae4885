import { expression } from '../../../src/answer/expression.ts';
import { type Formula, join, math, symbols } from '../../../src/answer/formula.ts';
import { variable } from '../../../src/answer/notation.ts';
import { checkBounds } from '../../../src/command/parameters.ts';
import { type Expr, numberExpr } from '../../../src/input/expr.ts';
import { excerpt, InputError, quoted } from '../../../src/input/input-error.ts';
import { ambiguous } from '../../../src/input/literal.ts';
import { parseExpression } from '../../../src/input/parse.ts';
import { toPolynomial, unknownsIn } from '../../../src/input/polynomial.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import type { Condition } from '../../../src/math/diophantine/conditions.ts';
import { integerForm } from '../../../src/math/diophantine/integer-form.ts';
import { byName, Multivariate } from '../../../src/math/polynomial/multivariate.ts';
import { checkRemainder, percentAsMod, readModulus, splitModuli } from '../shared/modulus.ts';
import { clausesOf, RELATION } from './clauses.ts';
import { difference, type Problem, type Statement } from './problem.ts';

export const MOST_STATEMENTS = 50;
const MOST_UNKNOWNS = 20;

const INEQUALITY = /([<>≤≥≠])/;
const ZERO = numberExpr(0n);

const side = (text: string): Expr => parseExpression(text, { variables: true, integers: true });

/** m | a is the congruence a ≡ 0 (mod m). One whose m has an unknown is the equation that a/m is whole. */
function readStatement(clause: string, budget: Budget): Statement {
  const [divisor, multiple, ...others] = clause.split('|');
  const divides = multiple !== undefined && others.length === 0;
  const [body, ...moduli] = divides ? [multiple, divisor] : splitModuli(percentAsMod(clause));
  // A programmer's `x^2 mod 7 = 2` has its modulus in the middle.
  const [modulus, ...after] = moduli[0]?.split(/[=≡]/) ?? [];
  const sides = [...body.split(/[=≡]/), ...after];
  if (sides.length > 2 || moduli.length > 1) {
    const what = sides.length > 2 ? 'equals sign' : '“mod”';
    throw new InputError(`${quoted(clause)} has more than one ${what}. Put a comma between two statements.`);
  }
  if (sides.length === 2 && sides.some((text) => text.trim() === '')) {
    throw new InputError(`One side of ${quoted(clause)} is missing.`);
  }
  const [left, right = ZERO] = sides.map(side);
  if (modulus === undefined) return { left, right };
  if (/(?<![a-z])[a-z](?![a-z\d])/i.test(modulus) && unknownsIn(side(modulus)).length > 0) {
    return { left, right, divisor: side(modulus) };
  }
  const read = readModulus(modulus, budget);
  if (after.length > 0) checkRemainder(right, read.value, budget);
  return { left, right, modulus: read };
}

/** In `a ≡ b, c ≡ d (mod m)` the modulus serves both, and so it does where the last alone has one and all use =. */
function shareModuli(statements: readonly Statement[], clauses: readonly string[]): Statement[] {
  const onlyLast = statements.findIndex(({ modulus }) => modulus) === statements.length - 1;
  const last = clauses[clauses.length - 1];
  const plain = onlyLast && clauses.every((clause) => clause.includes('=')) && !/(?:mod|%).*=/i.test(last);
  if (plain && clauses.length > 1 && /^[a-z]_?\d* ?= ?-?\d+ ?\(? ?mod/i.test(last)) {
    throw new InputError(
      `The modulus may belong to ${quoted(last)} alone, or to every statement. Write ≡ in each that is a congruence.`,
      '/solve x + y = 10, x ≡ 1 (mod 3)',
    );
  }
  return statements.map((statement, i) => {
    if (statement.modulus || statement.divisor || !(plain || clauses[i].includes('≡'))) return statement;
    const modulus = statements.slice(i).find((later) => later.modulus)?.modulus;
    if (modulus !== undefined) return { ...statement, modulus };
    throw new InputError(`The congruence ${quoted(clauses[i])} needs its modulus.`, '/solve 3x ≡ 2 (mod 5)');
  });
}

/** Text copied from a PDF loses its superscripts, and x2 would be read as an unknown with an index. */
function checkIndices(names: readonly string[], text: string): void {
  const numbered = names.some((name) => /^.[01]$/.test(name));
  const lost = names.find((name) => {
    const kin = names.filter((other) => other[0] === name[0]);
    return name.length > 1 && text.includes(name) && !numbered && (kin.length === 1 || kin.includes(name[0]));
  });
  if (lost === undefined) return;
  const [letter, index] = [lost[0], lost.slice(1)];
  throw new InputError(`Write ${letter}^${index} for a power, or ${letter}_${index} for an unknown with an index.`);
}

function unknownsOf(statements: readonly Statement[], text: string): string[] {
  const exprs = statements.flatMap((statement) => [difference(statement), statement.divisor ?? ZERO]);
  const names = [...new Set(exprs.flatMap(unknownsIn))].sort(byName);
  if (names.length === 0) {
    throw new InputError('That has no unknown to find. /calc says whether it is true.', '/calc -9 ≡ 16 (mod 5)');
  }
  if (names.length > MOST_UNKNOWNS)
    throw new InputError(`That has more than ${MOST_UNKNOWNS} unknowns, which is the limit.`);
  const twin = names.find((name) => name !== name.toLowerCase() && names.includes(name.toLowerCase()));
  if (twin !== undefined) {
    throw new InputError(
      `That has both ${twin} and ${twin.toLowerCase()}. Use one case for one unknown, and another letter for another.`,
    );
  }
  checkIndices(names, text);
  return names;
}

function conditionOf(left: Expr, sign: string, right: Expr, names: readonly string[], budget: Budget): Condition {
  const [larger, smaller] = '<≤'.includes(sign) ? [right, left] : [left, right];
  const f = toPolynomial({ kind: 'subtract', left: larger, right: smaller }, budget);
  const stranger = f.variables().find((name) => !names.includes(name));
  if (stranger !== undefined) throw new InputError(`${stranger} is in an inequality, but in no equation.`);
  if (f.degree() > 1) throw new InputError('An inequality must be linear, such as 0 < x < y.');
  const whole = f.scale(f.denominator(budget), budget);
  const form = integerForm('<>'.includes(sign) ? whole.sub(Multivariate.constant(1n)) : whole, names, budget);
  for (const { coefficient } of form) checkBounds(coefficient, 'A bound', { mostDigits: 1000 });
  return { form, test: sign === '≠' ? 'non-zero' : 'non-negative' };
}

/** A chain such as 0 ≤ x < 10, in which a place may hold a list, as in x, y > 0. */
function readInequality(
  clause: string,
  names: readonly string[],
  budget: Budget,
): { shown: Formula; conditions: Condition[] } {
  const parts = clause.split(INEQUALITY);
  const signs = parts.filter((_, i) => i % 2 === 1);
  const places = parts.filter((_, i) => i % 2 === 0).map((place) => place.split(';').map(side));
  const conditions = signs.flatMap((sign, i) =>
    places[i].flatMap((left) =>
      places[i + 1].flatMap((right) =>
        (left.kind === 'call' && left.name === 'abs' && '<≤'.includes(sign)
          ? [left.args[0], { kind: 'negate', operand: left.args[0] } as const]
          : [left]
        ).map((each) => conditionOf(each, sign, right, names, budget)),
      ),
    ),
  );
  const shown = places.flatMap((place, i) => [
    join(place.map(expression)),
    symbols(i < signs.length ? ` ${signs[i]} ` : ''),
  ]);
  return { shown: join(shown, ''), conditions };
}

/** Puts `x, y > 0` and `0 < x, y < 9` together again after the cut at commas. */
function rejoinLists(clauses: readonly string[]): string[] {
  const joined: string[] = [];
  for (const clause of clauses) {
    const last = joined.at(-1) ?? '';
    const waiting = /^(?:-?\d+ ?[<≤] ?)?[a-z]_?\d*(?:;[a-z]_?\d*)*$/i.test(last);
    const continues = INEQUALITY.test(last) ? /^[a-z]_?\d*(?: ?[<≤] ?\d.*)?$/i : /^[a-z]_?\d*(?: ?[<>≤≥≠].*)?$/i;
    if (waiting && continues.test(clause)) joined[joined.length - 1] = `${last};${clause}`;
    else joined.push(clause);
  }
  return joined;
}

export function readProblem(text: string, budget: Budget): Problem {
  const { clauses: cut, least } = clausesOf(text);
  const all = rejoinLists(cut);
  const clauses = all.filter((clause) => !INEQUALITY.test(clause));
  if (clauses.length === 0) throw new InputError('That has no equation or congruence to solve.');
  if (all.length > MOST_STATEMENTS)
    throw new InputError(`That has more than ${MOST_STATEMENTS} statements, which is the limit.`);
  const unsure = clauses.length > 1 ? clauses.find((clause) => clause.includes('!=')) : undefined;
  if (unsure !== undefined) throw ambiguous(unsure, unsure.replace('!=', ' ≠ '), unsure.replace('!=', '! = '));
  // A modulus after a comma belongs to what came before.
  for (let i = clauses.length - 1; i > 0; i--) {
    if (/^\(? ?mod(?![a-z])/i.test(clauses[i])) clauses.splice(i - 1, 2, `${clauses[i - 1]} ${clauses[i]}`);
  }
  const stray = clauses.find((clause) => !RELATION.test(clause));
  if (stray !== undefined && clauses.length > 1)
    throw new InputError(`${quoted(stray)} is no equation: it has no = or ≡.`);
  const statements = shareModuli(
    clauses.map((clause) => readStatement(clause, budget)),
    clauses,
  );
  const names = unknownsOf(statements, text);
  const read = all
    .filter((clause) => INEQUALITY.test(clause))
    .map((clause) => {
      if (/[=≡]/.test(clause))
        throw new InputError(`Put a comma between the equation and the inequality in “${excerpt(clause)}”.`);
      return readInequality(clause, names, budget);
    });
  if (least !== undefined) {
    read.unshift({
      shown: math`${join(names.map(variable))} ${symbols(least === 0n ? '≥' : '>')} 0`,
      conditions: names.map((name) => conditionOf({ kind: 'name', name }, '≥', numberExpr(least), names, budget)),
    });
  }
  return {
    statements,
    names,
    conditions: read.flatMap(({ conditions }) => conditions),
    inequalities: read.map(({ shown }) => shown),
  };
}
