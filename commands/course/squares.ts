import { defineCommand } from '../../src/command/command.ts';
import { choice, integer, option } from '../../src/command/parameters.ts';
import { squaresAnswer } from './squares/answer.ts';
import { SPLITTINGS } from './squares/two.ts';

export const squares = defineCommand({
  name: 'squares',
  summary: 'n as a sum of the fewest positive squares, and why not fewer',
  description:
    'Writes n, of up to 1,000 digits, as one, two, three or four squares. Only telling two from three can need its primes. method=lagrange follows the proof of the four-square theorem, for primes up to 10^6; the other methods split each prime 4k + 1, pigeonhole and period up to 10^12. show=all lists up to 2,000 sums of two squares, or those of three or four for n up to 100,000.',
  parameters: {
    n: integer('The number', { least: 0n, mostDigits: 1000 }),
    method: option(choice('How a prime is written as squares', [...SPLITTINGS, 'lagrange'])),
    show: option(choice('List every way with that many squares', ['all'])),
  },
  examples: [
    { ask: '/squares 1105', about: 'two squares, in four ways' },
    { ask: '/squares 979', about: 'why two are too few' },
    { ask: '/squares 10^99+7', about: 'four squares of a long number' },
    { ask: '/squares 29 method=period', about: 'from the continued fraction of √29' },
    { ask: '/squares 231 method=lagrange', about: 'by the proof of Lagrange’s theorem' },
  ],
  valueKeys: {
    fewest: 'how many positive squares it takes',
    squares: 'those squares, ascending',
    roots: 'their roots',
    ways: 'the number of such sums, order aside: for two squares, or with `show=all`',
    all: 'the roots of each, when they are listed',
    four: 'with `method=lagrange`: the four roots that the proof gives',
  },
  run: ({ n, method, show }, { budget }) => squaresAnswer(n, method, show !== undefined, budget),
});
