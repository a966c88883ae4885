import { type Answer, check } from '../../src/answer/answer.ts';
import { expression } from '../../src/answer/expression.ts';
import { join, math, toFormula } from '../../src/answer/formula.ts';
import { raised } from '../../src/answer/notation.ts';
import { type Line, say } from '../../src/answer/prose.ts';
import { defineCommand } from '../../src/command/command.ts';
import { parameter } from '../../src/command/parameters.ts';
import { readTypedInteger } from '../../src/input/numbers.ts';
import { abs } from '../../src/math/core/integer.ts';
import { Subject } from '../../src/math/facts/subject.ts';
import { judgeReply } from './daily/judge.ts';
import { dailyPost } from './daily/post.ts';
import { recompute } from './facts/evidence.ts';
import { examine, type Fact, KINDS, sentenceOf, withoutRepeats } from './facts/rank.ts';

const MOST_SHOWN = 5;
const MOST_FACTORS_SHOWN = 12;
const LONGEST_COMMAND = 100;

const ZERO: readonly Line[] = [
  say`0 is a multiple of every number, and the only one with infinitely many divisors. ${toFormula('/gcd 0 12')}`,
  say`It is even, a square and a cube, and neither prime nor composite. ${toFormula('/squares 0')}`,
];

/** The number as it can be typed into the next question: in digits if they are few, or else as it came. */
function typeable(n: bigint, typed: string, negative: boolean): string {
  if (n < 10n ** 24n) return `${n}`;
  return negative ? `abs(${typed})` : /^[\d!]+$/.test(typed) ? typed : `(${typed})`;
}

/** The command that explores a fact, or the nearest thing to it that is short enough to print. */
function explorer({ kind, witness }: Fact, n: string): string | undefined {
  const whole = (question: string): string => question.replace(/^(\/\w+ )\(([^()]*)\)( method=\S+)?$/, '$1$2$3');
  return [kind.explore(witness, n), `/factor ${n}`].map(whole).find(({ length }) => length <= LONGEST_COMMAND);
}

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

function describe(subject: Subject, typed: string): Omit<Answer, 'question'> {
  const { n } = subject;
  const { facts, unexamined } = examine(subject);
  const shown = withoutRepeats(facts).slice(0, MOST_SHOWN);
  const lineOf = (fact: Fact, opening: Line | bigint): Line => {
    const question = explorer(fact, typed);
    return say`${sentenceOf(fact, n, opening)}${question === undefined ? '' : say` ${toFormula(question)}`}`;
  };
  const told = [...shown.map((fact, i) => lineOf(fact, i === 0 && n < 10n ** 24n ? n : 'It')), ...factorLine(subject)];
  const others = facts.filter((fact) => !shown.includes(fact)).map((fact) => lineOf(fact, 'It'));
  const verdicts = recompute([...told, ...others]);
  const late = say`The time ran out before ${unexamined} of the ${KINDS.length} kinds of fact could be tried.`;
  return {
    result: unexamined > 0 ? [...told, late] : told,
    check:
      verdicts.length > 0 ? check('each equation was worked out again as printed', verdicts.every(Boolean)) : undefined,
    steps: others.length > 0 ? () => others.map((line) => [line]) : undefined,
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
    `Tries ${KINDS.length} kinds of fact on any whole number: shapes, sequences, digits, prime families, divisors, ` +
    'sums of powers, pseudoprimes, periods and records. The five rarest come with their evidence and a command ' +
    'that explores them, and the others are under Steps. Searches and records are tried only on numbers small ' +
    'enough for them. If the number cannot be factored in time, the answer says how many kinds were left untried.',
  parameters: {
    n: parameter('A whole number, such as 1729 or 2^127-1', (text, name, budget) => ({
      text,
      ...readTypedInteger(text, name, budget),
    })),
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
  run({ n: { text, value, expr } }, { budget }) {
    const question = say`The number ${expression(expr)}`;
    if (value === 0n) return { question, result: ZERO, value: { number: 0n, kinds: [], probable: [] } };
    const answer = describe(new Subject(abs(value), budget), typeable(abs(value), text, value < 0n));
    const aside = value < 0n ? ['Leave the minus sign aside.'] : [];
    return { ...answer, question, result: [...aside, ...answer.result] };
  },
  turn: ({ state, choice, input = '' }, { budget }) =>
    choice === 'daily' ? dailyPost(state, budget) : judgeReply(state, input, budget),
});
