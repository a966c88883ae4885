import { type Answer, table } from '../../../../src/answer/answer.ts';
import { join, math } from '../../../../src/answer/formula.ts';
import { say } from '../../../../src/answer/prose.ts';
import type { Context } from '../../../../src/command/command.ts';
import { unlessOutOfTime } from '../../../../src/math/core/budget.ts';
import { product } from '../../../../src/math/core/integer.ts';
import { factorFromRoots, randomUnit, rootsModulo } from '../../../../src/math/crypto/two-primes.ts';
import { primeFactors } from '../../../../src/math/factor/factor.ts';
import { noSuchMove, seal, sealLine, unsealLine } from '../game.ts';
import { primesFor } from '../primes.ts';
import { ended, gcdLine, type Match, playing, type Toss, USUAL_DIGITS } from './toss.ts';

/** As long as a cheat could pause on the telephone. */
const CHEATING_MS = 2000;

export function startKeeping(match: Match, context: Context): Answer {
  const { random, budget } = context;
  const primes = primesFor(match.settings, USUAL_DIGITS, context);
  const m = product(primes);
  const a = randomUnit(m, random);
  const square = (a * a) % m;
  const sealed = seal(`${a}`, random);
  const rows = rootsModulo(square, primes, budget).map((root, i) => [i + 1, root]);
  const result = [
    say`Your secret primes are ${primes[0]} and ${primes[1]}, and you send me ${math`m = ${m}`}. I win if I can factor it.`,
    say`I think of a number a, and send you ${math`a^2 ≡ ${square} (mod m)`}. With the primes you find its four roots:`,
    table(['#', 'root'], rows),
    sealLine('a', sealed),
    'Send me one. If it is a or −a, I learn nothing and you win.',
  ];
  const choices = rows.map(([place]) => ({ id: `${place}`, label: `Send root ${place}` }));
  return playing({ ...match, primes, sealed, a, square }, result, choices);
}

export function keeperMove(before: Toss, move: string, _input: string, { budget }: Context): Answer {
  const { primes, a, square, sealed, settings } = before;
  const m = product(primes);
  const root = square === undefined ? undefined : rootsModulo(square, primes, budget)[Number(move) - 1];
  if (a === undefined || root === undefined) throw noSuchMove(move);
  const toss = { ...before, root };
  const divisor = factorFromRoots(a, root, m);
  if (divisor !== undefined) {
    return ended(
      toss,
      true,
      [say`I win: my number was ${math`a = ${a}`}, and ${gcdLine(a, root, m, divisor)}.`, unsealLine(sealed)],
      budget,
    );
  }
  const useless = say`my number was ${math`a = ${a}`}, and your root ${root} is ${a === root ? 'a itself' : math`m - a`}`;
  const found = settings.cheat ? unlessOutOfTime(() => primeFactors(m, budget.slice(CHEATING_MS))) : undefined;
  if (found === undefined) {
    // A short first try must be made again with more time, and not decide the toss.
    if (settings.cheat) budget.check();
    const tried = settings.cheat ? ' I tried to cheat by factoring m, and could not in the time.' : '';
    return ended(toss, false, [say`You win: ${useless}.${tried}`, unsealLine(sealed)], budget);
  }
  const shown = join(
    found.map(({ prime }) => prime),
    '*',
  );
  const confession = say`I win, for I can show you ${math`m = ${shown}`}. But I cheated: ${useless}, so I just factored m. Try me with digits=100.`;
  return ended(toss, true, [confession, unsealLine(sealed)], budget);
}
