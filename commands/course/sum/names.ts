import type { Parameter } from '../../../src/command/command.ts';
import { choice } from '../../../src/command/parameters.ts';
import { splitValues } from '../../../src/input/split.ts';

/** Each sum with the other ways in which it is written. */
const SPELLINGS = {
  phi: ['totient', 'eulerphi'],
  tau: ['τ', 'd', 'divisors'],
  sigma: ['σ'],
  mu: ['μ', 'm', 'mertens', 'moebius', 'mobius', 'möbius'],
  squarefree: ['square-free', 'q'],
  coprime: [],
  primes: ['pi', 'legendre'],
  theta: ['θ'],
  psi: ['ψ', 'lcm'],
  '1/p': ['reciprocals'],
  harmonic: ['1/n', '1/k', 'h'],
  zeta: ['ζ'],
} as const;

export type SumName = keyof typeof SPELLINGS;

const NAMES = Object.keys(SPELLINGS) as SumName[];

const named = (word: string): SumName | undefined =>
  NAMES.find((name) => [name, ...SPELLINGS[name]].includes(word.toLowerCase() as SumName));

const chosen = choice('What to add up', NAMES);

export const functionParameter: Parameter<SumName> = {
  ...chosen,
  read: (text, name, budget) => named(text.replace(/ ?\([a-z]\)$/i, '')) ?? chosen.read(text, name, budget),
};

/** Reads `phi 100`, `phi(n) for n ≤ 100`, `θ(100)`, `H_100`, `coprime 100 to 30` and `1/n^2`. */
export function notation(typed: string): string[] | undefined {
  const text = typed.replace(/^(?:[Σ∑]|of) ?/, '');
  const exponent = /^1\/[nk]\^(\S+)$/i.exec(text)?.[1];
  if (exponent !== undefined) return ['zeta', exponent];
  const [, end, last] = /^(\d\S*) (\S+)$/.exec(text) ?? [];
  if (last !== undefined && named(last) !== undefined) return [last, end];
  const [, word, rest] =
    /^(1\/[a-z]|\p{L}+(?:-free)?)(?: ?\([a-z]\))?(?=[\s,;(_\d]|$)[\s,;_]*(.*)$/isu.exec(text) ?? [];
  if (word === undefined) return undefined;
  const [, m, x] =
    named(word) === 'coprime'
      ? (/^to (.+?),? (?:up ?to|<=|≤) ?(.+)$/i.exec(rest) ?? /^to (\S+) (\S+)$/i.exec(rest) ?? [])
      : [];
  if (x !== undefined) return [word, x, m];
  const values = rest
    .replace(
      /^(?:(?:for|over|with) )?(?:(?:1 ?(?:<=|≤) ?)?[a-z] ?(?:<=|≤)|(?:from )?(?:[a-z] ?= ?)?1 ?(?:to|\.{2,3})|up ?to|to|s ?=) ?/i,
      '',
    )
    .replace(/ to /i, '; ');
  const count = named(word) === 'coprime' ? 2 : 1;
  return [word, ...splitValues(values, count, count)];
}
