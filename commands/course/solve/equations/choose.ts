import type { Answer, Step } from '../../../../src/answer/answer.ts';
import { type Line, say } from '../../../../src/answer/prose.ts';
import { isExponential } from '../../../../src/input/exponential.ts';
import { childrenOf, type Expr } from '../../../../src/input/expr.ts';
import { hasUnknown, overOneDenominator } from '../../../../src/input/fraction.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { degreeOf, type IntegerForm, isConstant } from '../../../../src/math/diophantine/integer-form.ts';
import { LARGEST_OBSTRUCTION } from '../../../../src/math/diophantine/obstruction.ts';
import { toText } from '../../../../src/render/unicode.ts';
import { notForColumns } from '../columns.ts';
import { asLinear, equationShown, formOf } from '../forms.ts';
import { difference, type Problem, sentences, written } from '../problem.ts';
import { answerOf } from './answer.ts';
import { solveQuadratic } from './conic.ts';
import { solveDivisor } from './divisor.ts';
import { solveAlongLine, solveAsGraph, solveByFactor, solveInOneUnknown } from './higher.ts';
import { latticeAnswer } from './lattice.ts';
import { solveLinearEquations } from './linear.ts';
import { solveAsMultiple } from './multiple.ts';
import { obstructed } from './obstruction.ts';
import { solveSinglePower } from './power.ts';
import { explore, exploreAsTyped, solveBySearch, solvesAll } from './search.ts';
import type { Equations, Solved } from './solved.ts';
import { diagonalOf, solveLegendre } from './ternary.ts';

const hasFunction = (expr: Expr): boolean =>
  expr.kind === 'call' ? hasUnknown(expr) : childrenOf(expr).some(hasFunction);

const leadingPositive = (form: IntegerForm): IntegerForm =>
  form[0]?.coefficient < 0n && !isConstant(form[0])
    ? form.map((term) => ({ ...term, coefficient: -term.coefficient }))
    : form;

function asPolynomials(problem: Problem, budget: Budget): Equations {
  const { names, statements } = problem;
  const divisors: Expr[] = [];
  const forms = statements.map((statement) => {
    const m = statement.modulus?.value;
    const expr =
      m === undefined ? overOneDenominator(difference(statement), budget, divisors).top : difference(statement);
    return { form: leadingPositive(formOf(expr, names, m, budget)), m };
  });
  const nonZero = divisors.map((divisor) => ({
    form: formOf(divisor, names, undefined, budget),
    test: 'non-zero' as const,
  }));
  return { problem, names, forms, conditions: [...problem.conditions, ...nonZero] };
}

function tidied({ problem, names, forms, conditions }: Equations): Step[] {
  const equations = forms.flatMap(({ form, m }, i) =>
    m === undefined ? [{ form, typed: problem.statements[i] }] : [],
  );
  if (equations.some(({ form }) => form.length > 30)) return [];
  if (equations.every(({ form, typed }) => toText(equationShown(form, names)) === toText(written(typed)))) return [];
  const doing =
    conditions.length > problem.conditions.length
      ? 'Multiply through by the denominators, and collect the terms.'
      : 'Collect the terms, with whole coefficients.';
  return [[doing, ...equations.map(({ form }) => equationShown(form, names))]];
}

const kindOf = ({ forms, names }: Equations): Line =>
  forms.length > 1
    ? 'This is a system that is not linear.'
    : say`This is ${forms[0].m === undefined ? 'an equation' : 'a congruence'} of degree ${degreeOf(forms[0].form)} in ${names.length} unknowns.`;

/** A complete solution of one equation that is not linear, where a method gives one. */
function solveOne(form: IntegerForm, names: readonly string[], kind: Line, budget: Budget): Solved | undefined {
  if (names.length === 1) return solveInOneUnknown(form, names[0], budget);
  if (names.length === 2 && degreeOf(form) === 2) return solveQuadratic(form, names, budget);
  const none = obstructed(form, names, kind, LARGEST_OBSTRUCTION, budget);
  if (none !== undefined || names.length > 2) return none;
  return solveAsGraph(form, names, kind, budget) ?? solveByFactor(form, names, kind, budget);
}

const isFiniteSet = ({ paths = [], recurrence, lattice }: Solved): boolean =>
  paths.length === 0 && !recurrence && !lattice;

/** A system is settled when its linear part, or one equation, leaves finitely many points to test. */
function solveSystem(equations: Equations, budget: Budget): Solved | undefined {
  const { forms, names } = equations;
  const kind = kindOf(equations);
  const tested = (part: Solved): Solved => {
    const points = part.points?.filter((point) => solvesAll(forms, point)) ?? [];
    const fewer = points.length < (part.points?.length ?? 0);
    return {
      kind,
      points,
      remark: part.points?.length ? undefined : part.remark,
      steps: () => [...part.steps(), fewer ? ['Keep the solutions that meet the other statements too.'] : []],
    };
  };
  const linear = forms.filter(({ form }) => degreeOf(form) <= 1).map((one) => asLinear(one, names.length));
  const others = forms.filter(({ form, m }) => degreeOf(form) > 1 && m === undefined).map(({ form }) => form);
  const part = linear.length > 0 ? solveLinearEquations(linear, names, false, budget) : undefined;
  if (part !== undefined && isFiniteSet(part)) return tested(part);
  if (part?.paths !== undefined) {
    const along = solveAlongLine(others, part.paths[0], names, kind, budget);
    if (along !== undefined) return tested(along);
    if (linear.length + others.length === forms.length)
      return { ...part, kind, steps: () => [...part.steps(), ['The other equations hold all along that line.']] };
  }
  for (const form of others) {
    const one = solveOne(form, names, kind, budget);
    if (one !== undefined && isFiniteSet(one)) {
      const taken = say`Take ${equationShown(form, names)}.`;
      return tested({
        ...one,
        remark: sentences(taken, one.remark ?? 'It has no solution.'),
        steps: () => [[taken], ...one.steps()],
      });
    }
  }
  return undefined;
}

/** An unknown that stands alone, with the coefficient ±1, takes up whatever the others make. */
function freeChoice({ forms, names, conditions }: Equations): string | undefined {
  const [{ form }] = forms;
  const alone = names.findIndex((_, i) => {
    const terms = form.filter(({ exponents }) => exponents[i] > 0);
    return terms.length === 1 && degreeOf(terms) === 1 && terms[0].coefficient ** 2n === 1n;
  });
  return forms.length > 1 || conditions.length > 0 || alone < 0 ? undefined : names[alone];
}

/** Equations in whole numbers, perhaps with congruences among them. */
export function solveEquations(problem: Problem, byColumns: boolean, budget: Budget): Answer {
  const divisor = problem.statements.find((statement) => statement.divisor)?.divisor;
  const unusual = problem.statements.map(difference).some((expr) => isExponential(expr) || hasFunction(expr));
  if (byColumns && (unusual || divisor !== undefined)) throw notForColumns();
  if (divisor !== undefined)
    return answerOf({ ...problem, problem, forms: [] }, solveDivisor(problem, divisor, budget), () => [], budget);
  if (unusual) {
    const solved = solveSinglePower(problem, budget);
    return solved
      ? answerOf({ ...problem, problem, forms: [] }, solved, () => [], budget)
      : (solveAsMultiple(problem, budget) ?? exploreAsTyped(problem, budget));
  }
  const equations = asPolynomials(problem, budget);
  const { names, forms, conditions } = equations;
  const opening = (): Step[] => tidied(equations);
  if (forms.every(({ form }) => degreeOf(form) <= 1)) {
    const solved = solveLinearEquations(
      forms.map((one) => asLinear(one, names.length)),
      names,
      byColumns,
      budget,
    );
    const searched =
      solved.lattice && conditions.length > 0 ? solveBySearch(equations, solved.kind, budget) : undefined;
    if (solved.lattice && searched === undefined)
      return latticeAnswer(equations, solved, solved.lattice, opening, budget);
    return answerOf(equations, searched ?? solved, opening, budget);
  }
  if (byColumns) throw notForColumns();
  const single = forms.length === 1 && forms[0].m === undefined ? forms[0].form : undefined;
  const linearConditions = conditions.every(({ form }) => degreeOf(form) <= 1);
  const diagonal = single && linearConditions ? diagonalOf(single) : undefined;
  const legendre = diagonal && solveLegendre(equations, diagonal, budget);
  if (legendre !== undefined) return legendre;
  const kind = kindOf(equations);
  const solved = single ? solveOne(single, names, kind, budget) : solveSystem(equations, budget);
  const usable = solved?.recurrence && !linearConditions ? undefined : solved;
  const settled = usable ?? solveBySearch(equations, kind, budget);
  return settled
    ? answerOf(equations, settled, opening, budget)
    : explore(equations, kind, freeChoice(equations), budget);
}
