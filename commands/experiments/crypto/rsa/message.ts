import { type Block, type Step, table } from '../../../../src/answer/answer.ts';
import { type Formula, join, math } from '../../../../src/answer/formula.ts';
import { elided } from '../../../../src/answer/notation.ts';
import { type Line, say } from '../../../../src/answer/prose.ts';
import { integer, list } from '../../../../src/command/parameters.ts';
import { excerpt, InputError, quoted } from '../../../../src/input/input-error.ts';
import { plainNotation } from '../../../../src/input/notation.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { CODE_RULE, readLetters, textOf } from '../letters.ts';
import { squarings } from '../powers.ts';
import { MOST_DIGITS } from '../primes.ts';

export const MOST_BLOCKS = 100;
const MOST_LISTED = 8;

/** One of the three is present. */
export interface Message {
  readonly text?: string;
  readonly plain?: readonly bigint[];
  readonly cipher?: readonly bigint[];
}

export const blockList = (description: string) =>
  list(integer(description, { least: 0n, mostDigits: MOST_DIGITS }), 1, MOST_BLOCKS);

/** Words, or numbers; and numbers as books label them, such as `m=65` or `decrypt 2790`. */
export function readMessage(typed: string, name: string, budget: Budget): Message {
  const inQuotes = /^["“](.*)["”]$/s.exec(typed)?.[1];
  const [, label, numbers] = /^(?:([mxcy] *=|(?:en|de)crypt\b) *)?([^\p{L}]*\d[^\p{L}]*)$/iu.exec(typed) ?? [];
  if (inQuotes === undefined && numbers !== undefined) {
    const blocks = blockList('').read(plainNotation(numbers), name, budget);
    return /^[cyd]/i.test(label ?? '') ? { cipher: blocks } : { plain: blocks };
  }
  const option = /(\w+) *=/.exec(typed)?.[1];
  if (option !== undefined) {
    throw new InputError(
      `This command has no option ${quoted(option)}. It takes p, q, n, e, d, phi, roots, cipher, digits and attack.`,
    );
  }
  return { text: readLetters(inQuotes ?? typed, name, MOST_BLOCKS) };
}

export function checkBlocks(blocks: readonly bigint[], n: bigint): void {
  const large = blocks.find((block) => block >= n);
  if (large === undefined) return;
  throw new InputError(
    `A block must be less than N = ${excerpt(n)}, and ${excerpt(large)} is not. Cut it into shorter numbers, or take a larger key.`,
  );
}

export const listed = (blocks: readonly bigint[]): Formula => join(elided(blocks, MOST_LISTED));

export const isCut = (blocks: readonly bigint[]): boolean => blocks.length > MOST_LISTED;

/** The blocks, and the text if they spell one. Short numbers spell something too easily for that to mean much. */
export function reading(plain: readonly bigint[]): Line {
  const text = textOf(plain) ?? '';
  return text.length < 2 ? listed(plain) : say`${listed(plain)}, which in the code A = 10, B = 11, … spells “${text}”`;
}

export function codingStep(plain: readonly bigint[]): Step {
  const rows = plain.map((x) => [`“${textOf([x])}”`, x]);
  const weak = plain.length > 1 && plain.every((x) => x < 100n);
  return [
    `Number the letters (${CODE_RULE}), and cut the digits into blocks less than N.`,
    table(['text', 'x'], rows),
    ...(weak ? ['With one letter a block this is a mere substitution, which counting letters would break.'] : []),
  ];
}

/** Raising each block to a power, the first of them by hand. */
export function raising(from: readonly bigint[], to: readonly bigint[], exponent: bigint, n: bigint): Block[] {
  const rows = from.map((block, i) => [math`${block}^${exponent} ≡ ${to[i]}`]);
  const byHand = squarings(from[0], exponent, n);
  if (from.length === 1) return [...byHand, say`That gives ${rows[0][0]} modulo ${n}.`];
  return [...byHand, byHand.length > 0 ? 'The other blocks go the same way:' : 'Modulo N:', table([], rows)];
}
