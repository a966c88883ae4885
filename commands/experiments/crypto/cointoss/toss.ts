import { type Answer, type Choice, check, type Step, table } from '../../../../src/answer/answer.ts';
import type { Figure } from '../../../../src/answer/figure.ts';
import { join, math } from '../../../../src/answer/formula.ts';
import { type Line, listOf, say } from '../../../../src/answer/prose.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { product } from '../../../../src/math/core/integer.ts';
import { rootsModulo } from '../../../../src/math/crypto/two-primes.ts';
import { BAILLIE_PSW_PROVEN_BELOW } from '../../../../src/math/primes/baillie-psw.ts';
import { offer } from '../game.ts';
import { brief, type Event, exchangePicture } from '../picture.ts';
import type { PrimeOptions } from '../primes.ts';

export const USUAL_DIGITS = 8;

export interface Settings extends PrimeOptions {
  readonly side: 'caller' | 'keeper';
  /** We are the one who cheats. */
  readonly cheat: boolean;
}

/** What lasts from one toss to the next. */
export interface Match {
  readonly settings: Settings;
  readonly wins: number;
  readonly losses: number;
}

/** The keeper has the primes. The caller sends a square, gets a root back, and wins by factoring m. */
export interface Toss extends Match {
  /** Only one, if the keeper cheats. */
  readonly primes: readonly bigint[];
  readonly sealed: string;
  /** The caller's number, if we were told it. */
  readonly a?: bigint;
  readonly square?: bigint;
  readonly root?: bigint;
}

export const TOSS_AGAIN: Choice = { id: 'again', label: 'Toss again' };

const questionOf = ({ settings }: Match): Line => `Classroom coin toss by telephone: you are the ${settings.side}`;

const publicValue = ({ settings, primes, square, root }: Toss) => ({
  side: settings.side,
  m: product(primes),
  square,
  root,
});

export const playing = (toss: Toss, result: Answer['result'], choices: readonly Choice[]): Answer => ({
  question: questionOf(toss),
  result,
  value: publicValue(toss),
  dialogue: offer(toss, choices),
});

export const gcdLine = (a: bigint, root: bigint, m: bigint, divisor: bigint): Line =>
  math`gcd(${a} - ${root}, ${m}) = ${divisor}`;

function picture({ settings, primes, a, square, root }: Toss, callerWon: boolean): Figure[] {
  if (square === undefined || root === undefined) return [];
  const names = settings.side === 'caller' ? ['Keeper (me)', 'Caller (you)'] : ['Keeper (you)', 'Caller (me)'];
  const events: Event[] = [
    { at: 0, lines: primes.map((prime, i) => `${'pq'[i]} = ${brief(prime)}`) },
    { from: 0, to: 1, text: `m = ${brief(product(primes))}` },
    { at: 1, lines: [a === undefined ? 'chooses a' : `a = ${brief(a)}`] },
    { from: 1, to: 0, text: `a² ≡ ${brief(square)}` },
    { at: 0, lines: [primes.length === 1 ? 'finds only two roots' : 'finds all four roots'] },
    { from: 0, to: 1, text: `r = ${brief(root)}` },
    callerWon
      ? { from: 1, to: 0, text: 'a factor of m: caller wins' }
      : { from: 1, to: 0, text: 'no factor: keeper wins' },
  ];
  return [exchangePicture('A coin toss by telephone', names, events)];
}

function working({ primes, square }: Toss, roots: readonly bigint[], budget: Budget): Step[] {
  const rule: Step = [
    say`If ${math`r^2 ≡ a^2`} but ${math`r ≢ ±a`}, then m divides ${math`(a - r)(a + r)`} and neither bracket, so ${math`gcd(a - r, m)`} is one of its primes. Two of the four roots are like that, and the keeper cannot tell which two: the toss is fair.`,
  ];
  if (square === undefined) return [rule];
  const local = primes.map((p) => say`${math`±${rootsModulo(square, [p], budget)[0]}`} modulo ${p}`);
  const rows = roots.map((root) => [root, ...primes.map((p) => root % p)]);
  const finding = [
    say`The square roots of ${square} are ${listOf(local)}.${primes.length > 1 ? ' The Chinese remainder theorem joins each choice of signs.' : ''}`,
    table(['root', ...primes.map((p) => math`mod ${p}`)], rows),
  ];
  return [finding, rule];
}

/** The end of a toss, with the secrets and the score. */
export function ended(toss: Toss, callerWon: boolean, verdict: readonly Line[], budget: Budget): Answer {
  const { settings, primes, square, a } = toss;
  const m = product(primes);
  const won = callerWon === (settings.side === 'caller');
  const match: Match = { settings, wins: toss.wins + Number(won), losses: toss.losses + Number(!won) };
  const roots = square === undefined ? [] : rootsModulo(square, primes, budget);
  const probable = primes.some((p) => p >= BAILLIE_PSW_PROVEN_BELOW) ? 'probable ' : '';
  const factors = primes.length > 1 ? [say`In ${probable}primes, ${math`m = ${join(primes, '*')}`}.`] : [];
  const rooted = square === undefined ? [] : [say`The roots of ${square} are ${listOf(roots)}.`];
  const isRoot = (root: bigint): boolean => (root * root) % m === square;
  const used = [a, toss.root].filter((root) => root !== undefined);
  return {
    question: questionOf(toss),
    result: [...verdict, ...factors, ...rooted, say`You have won ${match.wins} and lost ${match.losses}.`],
    check:
      square === undefined
        ? undefined
        : check(
            say`each root squares to ${square} modulo ${m}`,
            roots.length > 0 && roots.every(isRoot) && used.every((root) => roots.includes(root)),
          ),
    figures: () => picture(toss, callerWon),
    steps: () => working(toss, roots, budget),
    value: { ...publicValue(toss), won, primes, roots, a, wins: match.wins, losses: match.losses },
    dialogue: offer(match, [TOSS_AGAIN]),
  };
}
