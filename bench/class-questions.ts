import type { Visit } from '../test/platforms/stand-in.ts';

/** Each is given a number that no other question has, so that the cache answers none. */
export type Question = (n: number) => string;

export const TEXT_QUESTIONS: readonly Question[] = [
  (n) => `/legendre ${n} 1000003`,
  (n) => `/isprime ${n}`,
  (n) => `/padic ${n}/3 7`,
  (n) => `/primes next ${n}`,
  (n) => `/legendre 2 ${2 * n + 1}`,
  (n) => `/isprime 2^64+${n}`,
  (n) => `/pell ${n * n + 2}`,
];

/** Composite with few primes, so that it comes with its factor tree. */
export const pictureQuestion: Question = (n) => `/factor ${12 * (6 * n + 1)}`;

/** Charts are the slowest kind of picture. */
export const chartQuestion: Question = (n) => `/curve x^3+${n}x+1 97`;

/** What a class asks: one in ten has a picture, one is a mistake, and one is private. */
const MIXED: readonly Question[] = [
  ...TEXT_QUESTIONS,
  pictureQuestion,
  (n) => `/legendre ${n}+ 7`,
  (n) => `/number ${n} private=yes`,
];

export const mixedQuestion = (i: number): string => MIXED[i % MIXED.length](1000 + i);

export type Outcome = 'answered' | 'refused' | 'failed' | 'lost' | 'doubled';

export function outcomeOf(visit: Visit): Outcome {
  // Slack's word about a picture that it would not take is a message of its own.
  const answers = visit.answers.filter(({ text }) => !text.startsWith('Slack '));
  if (answers.length !== 1) return answers.length === 0 ? 'lost' : 'doubled';
  const [{ text, private: isPrivate }] = answers;
  if (isPrivate && /Try again (in|when)/.test(text)) return 'refused';
  return /went wrong|There is no command/.test(text) ? 'failed' : 'answered';
}

export const wentWrong = (visit: Visit): boolean => !['answered', 'refused'].includes(outcomeOf(visit));
