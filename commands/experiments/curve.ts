import { type Line, say } from '../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../src/command/command.ts';
import { choice, option, prime } from '../../src/command/parameters.ts';
import { excerpt, InputError } from '../../src/input/input-error.ts';
import { SWEEP_METHODS, SWEEP_MOST_DEGREE } from '../../src/math/curves/sweeps.ts';
import { BAILLIE_PSW_PROVEN_BELOW } from '../../src/math/primes/baillie-psw.ts';
import { answerModuloTwo, countedAnswer, unfinishedAnswer } from './curve/answer.ts';
import { curveParameter } from './curve/equation.ts';
import { chooseMethod, countBy, METHOD_NAMES, problemOf, whyNot } from './curve/problem.ts';
import { withRace } from './curve/race.ts';

const PROBABLE = 'This takes p to be prime. It is a probable prime, and /isprime can prove it.';

export const curve: Command = defineCommand({
  name: 'curve',
  summary: 'Count the solutions of y² ≡ f(x) modulo a prime, plot them, and race the methods',
  description:
    'Counts the pairs (x, y), and for p up to 5,000 plots them. The trace of a cubic is p − N, the usual sign today. Terms in y and xy are allowed, and so are PARI’s lists [a, b] and [a1, a2, a3, a4, a6]. For degrees 3 and 4, p can be at most 10^24; for degrees 5 to 100, 2·10^8. For lower degrees, and for curves with complex multiplication such as y² = x³ + 7, it can have 160 digits. The methods pairs and list stop at 50,000, and table and euler at 2·10^8.',
  parameters: {
    f: curveParameter(SWEEP_MOST_DEGREE),
    p: prime('The prime modulus', { mostDigits: 160 }),
    method: option(
      choice('How to count; race times the methods against each other', [...SWEEP_METHODS, 'bsgs', 'cm', 'race']),
    ),
  },
  examples: [
    { ask: '/curve x^3 + 2x + 1 mod 97', about: 'plotted' },
    { ask: '/curve y^2 = x^3 - 1 mod 7 method=euler', about: 'small enough to follow by hand' },
    { ask: '/curve x^3 + 2x + 1 mod 10007 method=race', about: 'five methods, timed' },
    { ask: '/curve x^3 + 2x + 1 mod 10^18 + 3', about: 'by baby steps and giant steps' },
    { ask: '/curve x^3 + 7 mod 2^256 - 2^32 - 977', about: 'the curve secp256k1' },
  ],
  valueKeys: {
    affine: 'the number N of pairs (x, y); points at infinity are not counted',
    trace: 'p − N for a cubic, and otherwise `null`',
    method: 'the method that gave N: `pairs`, `list`, `table`, `euler`, `bsgs`, `cm` or `formula`',
  },
  split: (text) => /^(.+?)\s+(?:over|in)\s+(?:GF|F|Z)\s*[_/]?\s*(.+?)Z?$/is.exec(text)?.slice(1),
  run({ f: equation, p, method: asked }, { budget, random, resume }) {
    if (equation.c % p === 0n)
      throw new InputError(
        `${excerpt(p)} divides a denominator or the coefficient of y², so modulo ${excerpt(p)} this is no curve y² ≡ f(x).`,
      );
    if (p === 2n) return answerModuloTwo(equation, budget);
    const problem = problemOf(equation, p, budget);
    const wanted = asked === 'race' ? undefined : asked;
    const began = performance.now();
    const result = countBy(problem, chooseMethod(problem, wanted), budget, resume);
    const seconds = (performance.now() - began) / 1000;
    if (!('count' in result)) return unfinishedAnswer(problem, result);
    const notes: Line[] = p < BAILLIE_PSW_PROVEN_BELOW ? [] : [PROBABLE];
    if (wanted !== undefined && wanted !== result.method)
      notes.unshift(
        say`The method ${wanted} ${whyNot(problem, wanted)}, so this count is by ${METHOD_NAMES[result.method]}.`,
      );
    const answer = countedAnswer(problem, result, notes, budget);
    return asked === 'race' ? withRace(answer, problem, { ...result, seconds }, random, budget) : answer;
  },
});
