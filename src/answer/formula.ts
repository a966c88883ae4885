import { Rational } from '../math/core/rational.ts';

/** Mathematics written once, which src/render prints as Unicode text and as TeX. */
export type Formula =
  | { readonly kind: 'number'; readonly value: bigint }
  /** Letters, digits, operators and spaces, as they look in text. */
  | { readonly kind: 'symbols'; readonly text: string }
  /** Words or users' text: never read as notation. */
  | { readonly kind: 'words'; readonly text: string }
  | { readonly kind: 'row'; readonly items: readonly Formula[] }
  | { readonly kind: 'power' | 'subscript'; readonly base: Formula; readonly script: Formula }
  | { readonly kind: 'fraction' | 'legendre'; readonly top: Formula; readonly bottom: Formula }
  | { readonly kind: 'root'; readonly body: Formula; readonly index?: Formula }
  /** A repeating block: in round brackets as text, overlined in TeX. */
  | { readonly kind: 'period'; readonly body: Formula }
  | { readonly kind: 'matrix'; readonly rows: readonly (readonly Formula[])[] };

/** What a formula can be made of. A `number` must be a safe integer, and a string is words. */
export type Term = Formula | Rational | bigint | number | string;

const row = (items: readonly Formula[]): Formula => (items.length === 1 ? items[0] : { kind: 'row', items });

/** Notation built at run time, such as a variable's name or certain decimals. Not for users' free text. */
export const symbols = (text: string): Formula => ({
  kind: 'symbols',
  text: text.replaceAll('-', '−').replaceAll('*', '·'),
});

export function toFormula(term: Term): Formula {
  if (typeof term === 'string') return { kind: 'words', text: term };
  if (typeof term === 'bigint') return { kind: 'number', value: term };
  if (typeof term === 'number') {
    if (!Number.isSafeInteger(term)) throw new RangeError(`a formula takes no float, got ${term}`);
    return { kind: 'number', value: BigInt(term) };
  }
  if (!(term instanceof Rational)) return term;
  if (term.isInteger()) return toFormula(term.num);
  return term.num < 0n ? row([symbols('-'), toFormula(term.neg())]) : fraction(term.num, term.den);
}

export function fraction(top: Term, bottom: Term): Formula {
  return { kind: 'fraction', top: toFormula(top), bottom: toFormula(bottom) };
}

/** The Legendre, Jacobi or Kronecker symbol. */
export function legendreSymbol(top: Term, bottom: Term): Formula {
  return { kind: 'legendre', top: toFormula(top), bottom: toFormula(bottom) };
}

export function root(body: Term, index?: Term): Formula {
  return { kind: 'root', body: toFormula(body), index: index === undefined ? undefined : toFormula(index) };
}

export const period = (body: Term): Formula => ({ kind: 'period', body: toFormula(body) });

export function matrix(rows: readonly (readonly Term[])[]): Formula {
  return { kind: 'matrix', rows: rows.map((entries) => entries.map(toFormula)) };
}

/** The terms with notation between them, as in `join(factors, ' * ')`. */
export function join(terms: readonly Term[], separator = ', '): Formula {
  const between = symbols(separator);
  const items = terms.flatMap((term, i) => (i === 0 ? [toFormula(term)] : [between, operand(term, separator)]));
  return { kind: 'row', items };
}

export const tuple = (terms: readonly Term[]): Formula => row([symbols('('), join(terms), symbols(')')]);

const bracketed = (body: Formula): Formula => row([symbols('('), body, symbols(')')]);

function isNegative(formula: Formula): boolean {
  if (formula.kind === 'number') return formula.value < 0n;
  if (formula.kind === 'symbols') return formula.text.startsWith('−');
  return formula.kind === 'row' && formula.items.length > 0 && isNegative(formula.items[0]);
}

/** Brackets a negative term that follows an operator, as in 3·(−5). */
function operand(term: Term, before: string): Formula {
  const formula = toFormula(term);
  return /[-−+*·×/±]\s*$/.test(before) && isNegative(formula) ? bracketed(formula) : formula;
}

/** Whether a formula reads as one unit, so that a script, a root or a slash needs no brackets around it. */
export function isAtom(formula: Formula): boolean {
  if (formula.kind === 'number') return formula.value >= 0n;
  if (formula.kind === 'symbols') return /^(\p{L}+|[\d.]+|[^−])$/u.test(formula.text);
  if (formula.kind !== 'row') return formula.kind !== 'fraction';
  let depth = 0;
  const outline = formula.items.map((item) => (item.kind === 'symbols' ? item.text : '•')).join('');
  // One pair of brackets around the whole, perhaps after a function's name.
  const inner = /^[\p{L}•]*[([](.*)[)\]]$/u.exec(outline)?.[1];
  for (const char of inner ?? '') {
    if ('(['.includes(char)) depth++;
    else if (')]'.includes(char) && --depth < 0) return false;
  }
  return inner !== undefined && !outline.startsWith('•');
}

export function power(base: Term, exponent: Term): Formula {
  const below = toFormula(base);
  const bare = isAtom(below) && below.kind !== 'power' && below.kind !== 'root';
  return { kind: 'power', base: bare ? below : bracketed(below), script: toFormula(exponent) };
}

type Token = string | Formula;

/** Reads tokens up to `closing`, turning `^`, `_` and `√` with their arguments into nodes. */
function readRow(tokens: Token[], closing?: string): Formula {
  const items: Formula[] = [];
  const argument = (): Formula => {
    const next = tokens.shift() ?? '';
    return next === '{' ? readRow(tokens, '}') : typeof next === 'string' ? symbols(next) : next;
  };
  let before = '';
  for (let token = tokens.shift(); token !== undefined && token !== closing; token = tokens.shift()) {
    if (token === '^') items.push(power(items.pop() ?? symbols(''), argument()));
    else if (token === '_') items.push({ kind: 'subscript', base: items.pop() ?? symbols(''), script: argument() });
    else if (token === '√') items.push(root(argument()));
    else if (typeof token === 'string') items.push(symbols(token));
    else items.push(tokens[0] === '^' ? token : operand(token, before));
    before = typeof token !== 'string' ? '' : token === ' ' ? before : token;
  }
  return row(items);
}

/**
 * A formula as it is typed: `-` and `*` become − and ·, other symbols (≡, ≤, φ) stand for themselves, and `^`, `_`
 * and `√` take one token or a `{group}`. Negative and compound terms get the brackets they need.
 * @example math`${x}^2 - ${d}*${y}^2 ≡ p_{n-1} (mod ${m})`
 */
export function math(parts: TemplateStringsArray, ...terms: Term[]): Formula {
  const tokens = parts.flatMap((part, i): Token[] => {
    const literal = part.match(/\d+(?:\.\d+)?|gcd|lcm|ord|ind|log|ln|sin|cos|./gsu) ?? [];
    return i < terms.length ? [...literal, toFormula(terms[i])] : literal;
  });
  return readRow(tokens);
}
