import type { Expr, FunctionName } from '../input/expr.ts';
import { type Formula, fraction, isAtom, join, math, power, root, symbols, toFormula } from './formula.ts';
import { variable } from './notation.ts';

const POSTFIX: Partial<Record<FunctionName, string>> = { factorial: '!', doublefactorial: '!!', primorial: '#' };
const NAMES: Partial<Record<FunctionName, string>> = { binomial: 'C', totient: 'φ', fibonacci: 'fib', log: 'ln' };

const isSum = (expr: Expr): boolean => expr.kind === 'add' || expr.kind === 'subtract';

const startsWithMinus = (expr: Expr): boolean =>
  expr.kind === 'negate' ||
  (expr.kind === 'multiply' && startsWithMinus(expr.left)) ||
  (expr.kind === 'divide' && expr.left.kind === 'negate');

/** Joins into one flat row, so that a sum of thousands of terms does not nest thousands deep. */
function chain(left: Formula, sign: string, right: Formula): Formula {
  return { kind: 'row', items: [...(left.kind === 'row' ? left.items : [left]), symbols(sign), right] };
}

function call(name: FunctionName, args: readonly Formula[]): Formula {
  const [x, y] = args;
  const postfix = POSTFIX[name];
  if (postfix !== undefined)
    return chain(isAtom(x) && x.kind !== 'power' && x.kind !== 'root' ? x : math`(${x})`, '', symbols(postfix));
  if (name === 'sqrt' || name === 'root') return root(x, y);
  if (name === 'log' && y !== undefined) return math`log_${y}(${x})`;
  if (name === 'abs') return math`|${x}|`;
  if (name === 'floor') return math`⌊${x}⌋`;
  if (name === 'ceil') return math`⌈${x}⌉`;
  return { kind: 'row', items: [symbols(`${NAMES[name] ?? name}(`), join(args), symbols(')')] };
}

/** Whether a product reads well with no dot before this factor, as 2π and 3x² do. */
function followsClosely(expr: Expr): boolean {
  if (expr.kind === 'power') return expr.left.kind === 'name';
  return expr.kind === 'name' || (expr.kind === 'call' && expr.name === 'sqrt');
}

/** Whether it reads well with no dot after this factor, as in −3x, 2xy and x²y. */
function leadsClosely(expr: Expr): boolean {
  if (expr.kind === 'negate') return leadsClosely(expr.operand);
  if (expr.kind === 'multiply') return leadsClosely(expr.right);
  if (expr.kind === 'power') return expr.left.kind === 'name' && expr.right.kind === 'number';
  return expr.kind === 'number' || expr.kind === 'name';
}

/** A typed expression as it was understood, with the brackets that its structure needs. */
export const expression = (expr: Expr): Formula => expressionWith(expr, variable);

/** {@link expression}, where `named` writes the unknowns. */
export function expressionWith(expr: Expr, named: (name: string) => Formula): Formula {
  const inner = (part: Expr): Formula => expressionWith(part, named);
  const inBrackets = (part: Expr, needed: boolean): Formula => (needed ? math`(${inner(part)})` : inner(part));
  switch (expr.kind) {
    case 'number':
      return expr.decimal === undefined ? toFormula(expr.value) : symbols(expr.decimal);
    case 'name':
      return named(expr.name);
    case 'negate':
      return math`-${inBrackets(expr.operand, isSum(expr.operand))}`;
    case 'call':
      return call(expr.name, expr.args.map(inner));
    case 'power':
      return power(inner(expr.left), inner(expr.right));
    case 'divide':
      return expr.left.kind === 'negate'
        ? math`-${fraction(inner(expr.left.operand), inner(expr.right))}`
        : fraction(inner(expr.left), inner(expr.right));
    case 'multiply': {
      const close = followsClosely(expr.right) && leadsClosely(expr.left);
      const right = inBrackets(expr.right, isSum(expr.right) || startsWithMinus(expr.right));
      return chain(inBrackets(expr.left, isSum(expr.left)), close ? '' : '*', right);
    }
    default: {
      const right = inBrackets(expr.right, isSum(expr.right) || startsWithMinus(expr.right));
      return chain(inner(expr.left), expr.kind === 'add' ? ' + ' : ' - ', right);
    }
  }
}
