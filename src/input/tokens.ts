import { Rational } from '../math/core/rational.ts';
import { type Expr, FUNCTIONS, type FunctionName } from './expr.ts';
import { InputError, quoted } from './input-error.ts';
import { MOST_NESTING, tooDeep } from './limits.ts';
import { ambiguous, readLiteral } from './literal.ts';
import { didYouMean } from './suggest.ts';

export interface ReadingOptions {
  /** Only whole numbers make sense here, which settles what 1,234 means. */
  readonly integers?: boolean;
  /** Letters are unknowns. */
  readonly variables?: boolean;
}

/** A value, an operator, a function's name, or everything between a pair of brackets. */
export type Token = { readonly from: number; readonly to: number } & (
  | { readonly kind: 'leaf'; readonly expr: Expr }
  | { readonly kind: 'operator'; readonly symbol: string }
  /** `index` is the 2 of log2 or the 3 of cbrt, which becomes the last argument. */
  | { readonly kind: 'function'; readonly name: FunctionName; readonly index?: bigint }
  | { readonly kind: 'group'; readonly tokens: readonly Token[] }
);

const SPELLINGS: ReadonlyMap<string, FunctionName> = new Map([
  ...(Object.keys(FUNCTIONS) as FunctionName[]).map((name) => [name, name] as const),
  ['cbrt', 'root'],
  ['nthroot', 'root'],
  ['ln', 'log'],
  ['arctan', 'atan'],
  ['binom', 'binomial'],
  ['choose', 'binomial'],
  ['hcf', 'gcd'],
  ['fib', 'fibonacci'],
  ['eulerphi', 'totient'],
]);
const CONSTANTS = ['pi', 'phi', 'gamma'];
const WORDS = [...SPELLINGS.keys(), ...CONSTANTS].sort((a, b) => b.length - a.length);
const CLOSING: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** Whether the text ends in a function that still waits for its argument. */
export function endsInFunction(text: string): boolean {
  const word = /([a-z]+)(?:_\d+|(?<=log)(?:2|10))?$/i.exec(text)?.[1].toLowerCase() ?? '';
  return [...SPELLINGS.keys()].some((name) => word.endsWith(name));
}

/** Cuts a run of letters such as `xy` or `pisqrt` into known words and single letters. */
function wordsOf(run: string, variables: boolean): string[] {
  const words: string[] = [];
  for (let at = 0; at < run.length; at += words[words.length - 1].length) {
    words.push(WORDS.find((word) => run.toLowerCase().startsWith(word, at)) ?? run[at]);
  }
  const letters = words.filter((word) => word.length === 1);
  const plausible = variables
    ? letters.length <= 4 && new Set(letters).size === letters.length && !/^(mod|and)$/i.test(run)
    : letters.every((letter) => 'eEi'.includes(letter)) && letters.length <= 1;
  if (plausible) return words;
  const hint = run.length > 2 ? didYouMean(run, WORDS) : '';
  throw new InputError(`${quoted(run)} is not a number${variables ? ', an unknown' : ''} or a known function.${hint}`);
}

const whole = (n: bigint): Expr => ({ kind: 'number', value: Rational.of(n) });

/** M67 is Mersenne's 2^67 − 1, but F5 may be Fermat's number or Fibonacci's. */
function namedNumber(rest: string, from: number): Token | undefined {
  const [written, letter, bare, braced] = /^([MF])_?(?:(\d+)|[({](\d+)[)}])/.exec(rest) ?? [];
  if (written === undefined) return undefined;
  const index = BigInt(bare ?? braced);
  if (letter === 'F') throw ambiguous(written, `2^(2^${index})+1`, `fib(${index})`);
  const expr: Expr = {
    kind: 'subtract',
    left: { kind: 'power', left: whole(2n), right: whole(index) },
    right: whole(1n),
  };
  return { kind: 'leaf', expr, from, to: from + written.length };
}

/** Products such as `3 ab` and `uv w` have no run that reads as English. */
const ENGLISH = /^(?=[a-z]{2})[a-z]*(?:[eio]|a[f-w]|u[a-t])/i;

/** The “or” of `3 or x` would pass as a product of two unknowns. Spaces set it off, as they do no factor. */
function checkNoWord(text: string, at: number): void {
  const [run] = /^[a-z]*/i.exec(text.slice(at)) ?? [''];
  const [before, after] = [text.slice(0, at), text.slice(at + run.length)];
  if (/[a-z]$/i.test(before) || !ENGLISH.test(run) || wordsOf(run, true).length < run.length) return;
  if (!/[\w)!] $/.test(before) && !/^ [\w(]/.test(after)) return;
  throw new InputError(
    `${quoted(run)} is a word that has no meaning in ${quoted(text)}. If it is a product, write ${[...run].join('*')}.`,
  );
}

/** Among unknowns, 2e+3 may be a sum, and beside x2 the literal 0x1 may be a term. */
function checkNoUnknown(literal: string, text: string): void {
  const indexed = /(?<!\b0)[xb]_?\d/.test(text);
  const parts = /^(\d+)(e[-+]\d+)$/.exec(literal) ?? (indexed ? /^(0)([xb]\d)$/.exec(literal) : null);
  if (parts === null) return;
  const number = parts[2].startsWith('e') ? `${parts[1]}*10^${parts[2].replace(/e\+?/, '')}` : parts[2].slice(1);
  throw ambiguous(literal, `${parts[1]}*${parts[2]}`, number);
}

const ADVICE: Readonly<Record<string, string>> = {
  '±': ' Ask once for each sign.',
  '%': ' For a remainder, ask /calc with mod, as in /calc 100 mod 7.',
};

/** The token for the word at the start of `rest`, without its position. */
function readWord(rest: string, from: number, variables: boolean): Token {
  if (/^C\s*\([^()]*,/.test(rest)) return { kind: 'function', name: 'binomial', from, to: from + 1 };
  const named = variables ? undefined : namedNumber(rest, from);
  if (named !== undefined) return named;
  const [word] = wordsOf(/^[a-z]+/i.exec(rest)?.[0] ?? '', variables);
  const after = rest.slice(word.length);
  const to = from + word.length;
  if (word === 'phi' && after.startsWith('(')) return { kind: 'function', name: 'totient', from, to };
  const counted = word === 'pi' ? /^ ?\((\d+)\)/.exec(after) : null;
  if (counted) throw ambiguous(`pi(${counted[1]})`, `pi*${counted[1]}`, `/primes count ${counted[1]}`);
  const name = SPELLINGS.get(word);
  if (name === undefined) {
    const index = variables && word.length === 1 ? /^_?(\d{1,3})(?!\d)|^_\{(\d{1,3})\}/.exec(after) : null;
    const spelt = index ? word + Number(index[1] ?? index[2]) : word === 'E' && !variables ? 'e' : word;
    return { kind: 'leaf', expr: { kind: 'name', name: spelt }, from, to: to + (index?.[0].length ?? 0) };
  }
  if (word === 'cbrt') return { kind: 'function', name, index: 3n, from, to };
  const indexed = word === 'log' || word === 'root' ? /^_(\d+)|^_\{(\d+)\}|^(2|10)(?=\(| \d)/.exec(after) : null;
  if (indexed === null) return { kind: 'function', name, from, to };
  return {
    kind: 'function',
    name,
    index: BigInt(indexed[1] ?? indexed[2] ?? indexed[3]),
    from,
    to: to + indexed[0].length,
  };
}

/** Cuts plain notation into tokens, with brackets matched. */
export function tokenize(text: string, { integers = false, variables = false }: ReadingOptions): readonly Token[] {
  let at = 0;
  const readUntil = (closing: string | undefined, depth: number, commaSeparates: boolean): Token[] => {
    if (depth > MOST_NESTING) throw tooDeep();
    const tokens: Token[] = [];
    while (at < text.length && text[at] !== closing) {
      const [from, char, rest, last] = [at, text[at], text.slice(at), tokens.at(-1)];
      const operator = /^(?:!!(?!!)|[-+*/^!#,])/.exec(rest)?.[0];
      if (/\s/.test(char)) at++;
      else if (/^\.?\d/.test(rest)) {
        const { literal, length } = readLiteral(rest, { integers, commaSeparates });
        if (variables && integers) checkNoUnknown(rest.slice(0, length), text);
        tokens.push({ kind: 'leaf', expr: literal, from, to: from + length });
      } else if (operator !== undefined) {
        tokens.push({ kind: 'operator', symbol: operator, from, to: from + operator.length });
      } else if (!variables && last !== undefined && last.kind !== 'operator' && /^x\s*[\d(]/i.test(rest)) {
        tokens.push({ kind: 'operator', symbol: '*', from, to: from + 1 });
      } else if (/[a-z]/i.test(char)) {
        if (variables) checkNoWord(text, at);
        tokens.push(readWord(rest, from, variables));
      } else if (char in CLOSING) {
        at++;
        // In log(1,5) the comma is taken for a separator, as in gcd(12,345).
        const takesMore = last?.kind === 'function' && last.index === undefined && FUNCTIONS[last.name][1] > 1;
        tokens.push({ kind: 'group', tokens: readUntil(CLOSING[char], depth + 1, takesMore), from, to: at + 1 });
      } else if (')]}'.includes(char)) throw new InputError(`The “${char}” in ${quoted(text)} closes no bracket.`);
      else throw new InputError(`${quoted([...rest][0])} has no meaning in ${quoted(text)}.${ADVICE[char] ?? ''}`);
      at = Math.max(at, tokens.at(-1)?.to ?? 0);
    }
    if (closing !== undefined && at >= text.length)
      throw new InputError(`A “${closing}” is missing from ${quoted(text)}.`);
    return tokens;
  };
  return readUntil(undefined, 0, false);
}
