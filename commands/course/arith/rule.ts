import { expressionWith } from '../../../src/answer/expression.ts';
import { type Formula, math, symbols } from '../../../src/answer/formula.ts';
import { variable } from '../../../src/answer/notation.ts';
import { evaluate } from '../../../src/input/evaluate.ts';
import type { Expr } from '../../../src/input/expr.ts';
import { InputError, quoted } from '../../../src/input/input-error.ts';
import { parseExpression } from '../../../src/input/parse.ts';
import { unknownsIn } from '../../../src/input/polynomial.ts';
import { lambda, mu, phi, sigma, tau } from '../../../src/math/arithmetic/functions.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { digitCount } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import type { PrimePower } from '../../../src/math/factor/factorization.ts';
import { type FunctionName, LETTERS, SPELLINGS } from './subject.ts';

const MOST_VALUE_DIGITS = 1000;
const FUNCTIONS: Record<FunctionName, (factors: readonly PrimePower[]) => bigint> = { phi, lambda, mu, tau, sigma };

/** A function's value at the divisor, or at n divided by it, which the parser sees as an unknown z1, z2, …. */
interface Call {
  readonly name: FunctionName;
  readonly atQuotient: boolean;
}

const callNamed = (letter: string, calls: readonly Call[]): Call | undefined =>
  letter.startsWith('z') ? calls[Number(letter.slice(1)) - 1] : undefined;

/** A formula that the user gives for an arithmetic function. */
export interface Rule {
  readonly expr: Expr;
  readonly calls: readonly Call[];
  /** It does not use both d and n. */
  readonly ofDivisorAlone: boolean;
}

/** `letters` are those it may use. With d among them, it may also use φ(d), μ(n/d) and the like. */
export function readRule(text: string, name: string, letters: readonly string[], example: string): Rule {
  const calls: Call[] = [];
  const pattern = new RegExp(
    `(?<![a-z])(${Object.keys(SPELLINGS).join('|')})(?![a-z])(?: ?\\( ?(d|n ?/ ?d|n) ?\\)|(?! ?\\())`,
    'gi',
  );
  const hasD = /(?<![a-z])d(?![a-z])/.test(text);
  const plain = !letters.includes('d')
    ? text
    : text.replace(pattern, (_, word: string, at = 'd') => {
        if (at === 'n' && hasD) throw new InputError(`In ${name}, a function is taken at d or at n/d.`, example);
        return `(z${calls.push({ name: SPELLINGS[word.toLowerCase()], atQuotient: at.includes('/') })})`;
      });
  const refusal = `${name} is a formula in ${letters.join(' and ')}, so it cannot use`;
  if (/z/i.test(text)) throw new InputError(`${refusal} “z”.`, example);
  const expr = parseExpression(plain, { variables: true, integers: true });
  const stray = unknownsIn(expr).find((letter) => !letters.includes(letter) && !letter.startsWith('z'));
  if (stray !== undefined) throw new InputError(`${refusal} ${quoted(stray)}.`, example);
  // A formula in n alone is a function of its argument, whatever that is called.
  const renamed =
    hasD || !letters.includes('d')
      ? expr
      : substitute(expr, (letter) => (letter === 'n' ? { kind: 'name', name: 'd' } : undefined));
  return {
    expr: renamed,
    calls,
    ofDivisorAlone: !unknownsIn(renamed).includes('n') && !calls.some(({ atQuotient }) => atQuotient),
  };
}

function substitute(expr: Expr, replacement: (name: string) => Expr | undefined): Expr {
  const inner = (part: Expr): Expr => substitute(part, replacement);
  if (expr.kind === 'number') return expr;
  if (expr.kind === 'name') return replacement(expr.name) ?? expr;
  if (expr.kind === 'negate') return { ...expr, operand: inner(expr.operand) };
  return expr.kind === 'call'
    ? { ...expr, args: expr.args.map(inner) }
    : { ...expr, left: inner(expr.left), right: inner(expr.right) };
}

/** The rule as it was understood. */
export function ruleFormula({ expr, calls }: Rule): Formula {
  return expressionWith(expr, (letter) => {
    const call = callNamed(letter, calls);
    return call === undefined
      ? variable(letter)
      : math`${symbols(LETTERS[call.name])}(${symbols(call.atQuotient ? 'n/d' : 'd')})`;
  });
}

export interface Place {
  readonly letters: Readonly<Record<string, bigint>>;
  readonly divisor?: readonly PrimePower[];
  readonly quotient?: readonly PrimePower[];
}

export function ruleAt(
  { expr, calls }: Rule,
  { letters, divisor = [], quotient = [] }: Place,
  budget: Budget,
): Rational {
  const valueFor = (letter: string): bigint | undefined => {
    const call = callNamed(letter, calls);
    return call === undefined ? letters[letter] : FUNCTIONS[call.name](call.atQuotient ? quotient : divisor);
  };
  const numbers = substitute(expr, (letter) => {
    const value = valueFor(letter);
    return value === undefined ? undefined : { kind: 'number', value: Rational.of(value) };
  });
  const { exact } = evaluate(numbers, budget);
  if (!(exact instanceof Rational))
    throw new InputError('The values of that formula must be whole numbers or fractions.', '/arith 12 sum=1/d');
  if (digitCount(exact.num * exact.den) > MOST_VALUE_DIGITS)
    throw new InputError(
      'A value of that formula has more than 1,000 digits, which is the limit.',
      '/arith 12 sum=d^2',
    );
  return exact;
}
