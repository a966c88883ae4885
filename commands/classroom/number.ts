import { type Answer, check } from '../../src/answer/answer.ts';
import { expression } from '../../src/answer/expression.ts';
import { join, math, toFormula } from '../../src/answer/formula.ts';
import { raised } from '../../src/answer/notation.ts';
import { type Line, say } from '../../src/answer/prose.ts';
import { defineCommand, type Entry } from '../../src/command/command.ts';
import { checkBounds, parameter } from '../../src/command/parameters.ts';
import { readTypedInteger } from '../../src/input/numbers.ts';
import { abs } from '../../src/math/core/integer.ts';
import { COUNTED_BELOW, Subject } from '../../src/math/facts/subject.ts';
import { judgeReply } from './daily/judge.ts';
import { dailyPost } from './daily/post.ts';
import { recompute } from './facts/evidence.ts';
import { prime } from './facts/primes.ts';
import { examine, type Fact, KINDS, sentenceOf, withoutRepeats } from './facts/rank.ts';
import { suggestion, typeable } from './facts/suggestion.ts';
import { withLetterFor } from './facts/wording.ts';

const MOST_SHOWN = 5;
const MOST_FACTORS_SHOWN = 12;
const MOST_DIGITS = 100_000;
/** From here on the sentences say n, not the digits. */
const LONG = 10n ** 24n;

const ZERO: readonly Line[] = [
  say`0 is a multiple of every number, and the only one with infinitely many divisors. ${toFormula('/gcd 0 12')}`,
  say`It is even, a square and a cube, and neither prime nor composite. ${toFormula('/squares 0')}`,
];

function factorLine({ n, factorization }: Subject): Line[] {
  const factors = factorization?.factors ?? [];
  const rest = factorization?.unfactored ?? [];
  if (factors.length === 0 || factors[0].prime === n) return [];
  if (factors.length > MOST_FACTORS_SHOWN) {
    const found = rest.length > 0 ? 'At least ' : '';
    return [say`${found}${factors.length} different primes divide it, starting with ${factors[0].prime}.`];
  }
  const equation = math`${n} = ${join([...factors.map(({ prime, exponent }) => raised(prime, exponent)), ...rest], ' * ')}`;
  if (rest.length > 0) return [say`So far ${equation}, where the last part is not yet factored.`];
  return [say`In ${factors.every(({ proven }) => proven) ? '' : 'proven or probable '}primes, ${equation}.`];
}

function describe(subject: Subject, typed: string, commands: readonly Entry[]): Omit<Answer, 'question'> {
  const { n } = subject;
  const { facts, unexamined } = examine(subject);
  // Without its place among the primes, "it is prime" adds nothing to a rarer fact about primes.
  const isImplied = (fact: Fact): boolean =>
    fact.kind === prime && n >= COUNTED_BELOW && facts.some(({ kind }) => kind.ofPrimes && kind !== prime);
  const shown = withoutRepeats(facts.filter((fact) => !isImplied(fact))).slice(0, MOST_SHOWN);
  const lineOf = (fact: Fact, opening: Line | bigint): Line => {
    const question = suggestion(fact, typed, commands);
    return say`${sentenceOf(fact, n, opening)}${question === undefined ? '' : say` ${toFormula(question)}`}`;
  };
  const told = [...shown.map((fact, i) => lineOf(fact, i === 0 && n < LONG ? n : 'It')), ...factorLine(subject)];
  const others = facts.filter((fact) => !shown.includes(fact)).map((fact) => lineOf(fact, 'It'));
  const verdicts = recompute([...told, ...others]);
  const brief = (line: Line): Line => (n < LONG ? line : withLetterFor(n, line));
  const late = say`The time ran out before ${unexamined} of the ${KINDS.length} kinds of fact could be tried.`;
  return {
    result: [...told.map(brief), ...(unexamined > 0 ? [late] : [])],
    check:
      verdicts.length > 0 ? check('each equation was worked out again as printed', verdicts.every(Boolean)) : undefined,
    steps: others.length > 0 ? () => others.map((line) => [brief(line)]) : undefined,
    value: {
      number: n,
      kinds: facts.map(({ kind }) => kind.name),
      probable: facts.filter(({ probable }) => probable).map(({ kind }) => kind.name),
    },
    partial: unexamined > 0,
  };
}

export const number = defineCommand({
  name: 'number',
  summary: 'What is interesting about a number, rarest first',
  description:
    `Tries ${KINDS.length} kinds of fact on a whole number of up to 100,000 digits: shapes, sequences, digits, prime families, divisors, ` +
    'sums of powers, pseudoprimes, periods and records. The five rarest come with their evidence and a command ' +
    'that explores them, and the others are under Steps. Searches and records are tried only on numbers small ' +
    'enough for them. If the number cannot be factored in time, the answer says how many kinds were left untried.',
  parameters: {
    n: parameter('A whole number, such as 1729 or 2^127-1', (text, name, budget) => {
      const { value, expr } = readTypedInteger(text, name, budget);
      return { text, expr, value: checkBounds(value, name, { mostDigits: MOST_DIGITS }) };
    }),
  },
  examples: [
    { ask: '/number 1729', about: 'Ramanujan’s taxicab' },
    { ask: '/number 5040', about: 'the number of citizens in Plato’s city' },
    { ask: '/number 2^127-1', about: 'the prime that Lucas proved in 1876' },
  ],
  valueKeys: {
    number: 'the number that the facts are about, without its sign',
    kinds: 'the names of all the kinds of fact found, rarest first',
    probable: 'those of them that rest on a probable prime',
  },
  run({ n: { text, value, expr } }, { budget, commands }) {
    const n = abs(value);
    const question = say`The number ${value < LONG ? expression(expr) : math`n = ${expression(expr)}`}`;
    if (value === 0n) return { question, result: ZERO, value: { number: 0n, kinds: [], probable: [] } };
    const answer = describe(new Subject(n, budget), typeable(n, text, value < 0n), commands);
    const aside =
      value < 0n ? [n < LONG ? 'Leave the minus sign aside.' : 'Leave the minus sign aside, and call the rest n.'] : [];
    return { ...answer, question, result: [...aside, ...answer.result] };
  },
  turn: ({ state, choice, input = '' }, { budget }) =>
    choice === 'daily' ? dailyPost(state, budget) : judgeReply(state, input, budget),
});
