import type { FunctionNode, MathNode, OperatorNode, ParenthesisNode, SymbolNode } from 'mathjs';
import { create, parseDependencies } from 'mathjs/number';
import { Rational } from '../math/core/rational.ts';
import { type Expr, FUNCTIONS, type FunctionName, type Operator } from './expr.ts';
import { InputError, quoted } from './input-error.ts';
import { checkLength, MOST_NESTING, tooDeep } from './limits.ts';
import { ambiguous } from './literal.ts';
import { plainNotation } from './notation.ts';
import { type ReadingOptions, type Token, tokenize } from './tokens.ts';

const OPERATORS: Readonly<Record<string, Operator>> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '^': 'power',
};
const POSTFIX: Readonly<Record<string, FunctionName>> = { '!': 'factorial', '!!': 'doublefactorial', '#': 'primorial' };

/** Two values with no operator between them. */
export class SideBySide extends InputError {
  readonly left: string;
  readonly right: string;

  constructor(text: string, leftEnd: number, rightStart: number) {
    super(`Two numbers stand side by side with no operator in ${quoted(text)}.`);
    this.left = text.slice(0, leftEnd);
    this.right = text.slice(rightStart);
  }
}

let mathjsParse: ((source: string) => MathNode) | undefined;

/**
 * Spells tokens out for mathjs, with every product and every function's brackets explicit. Each value goes as a
 * placeholder, so mathjs sees no digits to round and no name of the user's.
 */
class Speller {
  readonly leaves: Expr[] = [];
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  private fault(cause: string): InputError {
    return new InputError(`${cause} in ${quoted(this.text)}.`);
  }

  private leaf(expr: Expr): string {
    return `v${this.leaves.push(expr) - 1}`;
  }

  /** Takes one value off the front: a leaf, a bracket, or a function with its argument. */
  private value(tokens: Token[], depth: number): string {
    if (depth > MOST_NESTING) throw tooDeep();
    const token = tokens.shift();
    if (token === undefined) throw this.fault('A value is missing at the end');
    if (token.kind === 'operator') throw this.fault(`A value is missing before “${token.symbol}”`);
    if (token.kind === 'leaf') return this.leaf(token.expr);
    if (token.kind === 'group') return `(${this.row([...token.tokens], depth + 1)})`;
    const args = this.argumentsOf(token.name, tokens, depth + 1);
    if (token.index !== undefined) args.push(this.leaf({ kind: 'number', value: Rational.of(token.index) }));
    const [fewest, most] = FUNCTIONS[token.name];
    if (args.length < fewest || args.length > most) {
      throw this.fault(
        `${token.name} takes ${fewest}${most > fewest ? ` to ${most}` : ''}, not ${args.length}, arguments`,
      );
    }
    return `${token.name}(${args.join(',')})`;
  }

  private argumentsOf(name: FunctionName, tokens: Token[], depth: number): string[] {
    const next = tokens[0];
    if (next?.kind === 'group') {
      tokens.shift();
      const lists: Token[][] = [[]];
      for (const token of next.tokens) {
        if (token.kind === 'operator' && token.symbol === ',') lists.push([]);
        else lists[lists.length - 1].push(token);
      }
      return lists.map((list) => this.row(list, depth));
    }
    const negated = next?.kind === 'operator' && next.symbol === '-' && tokens.shift() !== undefined;
    const argument = this.value(tokens, depth);
    const after = tokens[0];
    if (name !== 'sqrt' && name !== 'root' && after?.kind === 'operator' && after.symbol === '^') {
      throw this.fault(`Brackets are needed to tell ${name}(a^b) from ${name}(a)^b`);
    }
    return [negated ? `-${argument}` : argument];
  }

  /** A signed value with its postfix marks and its tower of powers. */
  private factor(tokens: Token[], depth: number): string {
    const symbolAhead = (): string => (tokens[0]?.kind === 'operator' ? tokens[0].symbol : '');
    let negative = false;
    while (symbolAhead() === '+' || symbolAhead() === '-') {
      negative = negative !== (symbolAhead() === '-');
      tokens.shift();
    }
    let spelt = this.value(tokens, depth);
    for (let marks = 1; symbolAhead() in POSTFIX; marks++) {
      if (depth + marks > MOST_NESTING) throw tooDeep();
      spelt = `${POSTFIX[symbolAhead()]}(${spelt})`;
      tokens.shift();
    }
    if (symbolAhead() === '^' && tokens.shift()) spelt += `^${this.factor(tokens, depth + 1)}`;
    return negative ? `-${spelt}` : spelt;
  }

  row(tokens: Token[], depth: number): string {
    const all = [...tokens];
    const lastTaken = (): Token => all[all.length - tokens.length - 1];
    let spelt = this.factor(tokens, depth);
    let slash: Token | undefined;
    while (tokens.length > 0) {
      const [before, next] = [lastTaken(), tokens[0]];
      if (next.kind === 'operator') {
        if (next.symbol === ',') throw this.fault('One value is expected, but there is a comma');
        slash = next.symbol === '/' ? next : undefined;
        tokens.shift();
        spelt += next.symbol + this.factor(tokens, depth);
        continue;
      }
      // In `pi 10` or `sqrt(2) 10` the 10 is more likely an option that has lost its name than a factor.
      const isNumber = (token: Token): boolean => token.kind === 'leaf' && token.expr.kind === 'number';
      if (isNumber(next) && (isNumber(before) || (next.from > before.to && tokens.length === 1))) {
        throw new SideBySide(this.text, before.to, next.from);
      }
      spelt += `*${this.factor(tokens, depth)}`;
      if (slash !== undefined) {
        const piece = (from: number, to?: number): string => this.text.slice(from, to).trim();
        const [start, middle, end] = [piece(0, slash.to), piece(slash.to, before.to), piece(next.from, lastTaken().to)];
        const rest = piece(lastTaken().to);
        throw ambiguous(this.text, `${start}${middle}*${end}${rest}`, `${start}(${middle}*${end})${rest}`);
      }
    }
    return spelt;
  }
}

function fromNode(node: MathNode, leaves: readonly Expr[]): Expr {
  if (node.type === 'SymbolNode') return leaves[Number((node as SymbolNode).name.slice(1))];
  if (node.type === 'ParenthesisNode') return fromNode((node as ParenthesisNode).content, leaves);
  if (node.type === 'FunctionNode') {
    const { fn, args } = node as FunctionNode;
    return { kind: 'call', name: fn.name as FunctionName, args: args.map((arg) => fromNode(arg, leaves)) };
  }
  const { op, args } = node as OperatorNode;
  const left = fromNode(args[0], leaves);
  if (args.length === 1) return { kind: 'negate', operand: left };
  return { kind: OPERATORS[op], left, right: fromNode(args[1], leaves) };
}

/**
 * Reads one expression as people type it.
 * @throws InputError
 */
export function parseExpression(typed: string, options: ReadingOptions = {}): Expr {
  checkLength(typed);
  const text = plainNotation(typed);
  if (text === '') throw new InputError('A value is missing.');
  const speller = new Speller(text);
  const source = speller.row([...tokenize(text, options)], 0);
  if (source === 'v0') return speller.leaves[0];
  mathjsParse ??= create(parseDependencies).parse;
  return fromNode(mathjsParse(source), speller.leaves);
}
