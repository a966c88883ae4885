import type { Step } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { babyGiant } from '../../../src/math/arithmetic/logarithm/baby-giant.ts';
import { type LocalLog, pohligHellman, prepareLocal } from '../../../src/math/arithmetic/logarithm/pohlig-hellman.ts';
import { engineFor } from '../../../src/math/arithmetic/logarithm/prime-order.ts';
import { firstPowers } from '../../../src/math/arithmetic/powers.ts';
import { type Budget, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { lcm } from '../../../src/math/core/gcd.ts';
import { digitCount, max } from '../../../src/math/core/integer.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { multiplyOut } from '../../../src/math/factor/factorization.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { probableNote } from '../shared/certainty.ts';
import { across } from '../shared/listing.ts';
import { byFermatQuotients } from './fermat-quotient.ts';
import { amongUnits, type Obstacle } from './obstacles.ts';
import { pohligHellmanSteps } from './pohlig-hellman.ts';
import type { Problem, Worked } from './problem.ts';
import { byBabyGiant, byRho } from './square-root-methods.ts';

export const METHODS = ['bsgs', 'pohlig-hellman', 'rho', 'fermat-quotient', 'table'] as const;
export type Method = (typeof METHODS)[number];

const TABLE_UP_TO = 30n;
const GELFOND_UP_TO = 1000n;
const MOST_TABLE_ORDER = 1000n;
// Past this order, bsgs and rho work on one prime of it at a time.
const WHOLE_GROUP_UP_TO = 10n ** 10n;
const MOST_BSGS_PRIME = 10n ** 15n;
// A modulus this long may be hard to factor, so a small exponent is looked for first.
const SEARCH_FROM = 1n << 128n;
// Rho would take days on a prime past this.
const MOST_RHO_PRIME = 10n ** 24n;
const HARD_FROM_DIGITS = 8;
const PERIOD_MS = 200;

export type Outcome =
  | ({ readonly kind: 'solved'; readonly notes: readonly Line[] } & Worked)
  /** The least exponent, where the order of g is out of reach. */
  | { readonly kind: 'least'; readonly exponent: bigint; readonly steps: () => Step[] }
  | ({ readonly kind: 'none' } & Obstacle)
  | { readonly kind: 'unfinished'; readonly cause: Line };

function byTable({ g, a, m }: Problem, n: bigint): Worked {
  const powers = firstPowers(g, m, Number(n) + 1);
  const x = BigInt(powers.indexOf(a));
  const steps = (): Step[] => [
    [
      say`List the powers of ${g} modulo ${m} until 1 comes back.`,
      across(['x', math`${g}^x`], [[...powers.keys()], powers]),
    ],
    [say`${a} stands at ${math`x = ${x}`}, and the list repeats with period ${n}.`],
  ];
  return { solutions: { residue: x, modulus: n }, steps };
}

const wholeOrder = (locals: readonly LocalLog[], budget: Budget): bigint =>
  locals.reduce((all, { order }) => lcm(all, multiplyOut(order), budget), 1n);

const greatestPrime = (locals: readonly LocalLog[]): bigint =>
  locals.flatMap(({ order, power }) => order.map(({ prime }) => (prime === power.prime ? 1n : prime))).reduce(max, 1n);

/** How far that first search goes, in about the same time whatever the modulus. */
const smallBound = (m: bigint): bigint => (m < 1n << 1024n ? 1n << 30n : 1n << 22n);

/** Refuses a search that could never end. A prime whose part of a is 1 needs none. */
function requireReach(
  { a }: Problem,
  prepared: readonly LocalLog[],
  search: 'bsgs' | 'rho' | undefined,
  budget: Budget,
): void {
  if (prepared.some(({ test }) => test !== 1n)) return;
  for (const {
    power: { prime: p },
    order,
  } of prepared) {
    const far = order.find(
      (q) =>
        q.prime > MOST_RHO_PRIME &&
        q.prime !== p &&
        engineFor(p, q.prime, search) === 'rho' &&
        powMod(a, multiplyOut(order) / multiplyOut([q]), p, budget) !== 1n,
    );
    if (far === undefined) continue;
    throw new InputError(
      `The order of g has a prime factor of ${digitCount(far.prime)} digits. The limit is 24, or 38 for a prime modulus of that length with the method left out. Cryptography rests on such logarithms being out of reach.`,
    );
  }
}

function solvePrepared(
  problem: Problem,
  prepared: readonly LocalLog[],
  asked: Method | undefined,
  budget: Budget,
): Outcome {
  const { g, a, m } = problem;
  const method = asked ?? (m <= TABLE_UP_TO ? 'table' : m <= GELFOND_UP_TO ? 'bsgs' : 'pohlig-hellman');
  if (method === 'bsgs' && greatestPrime(prepared) > MOST_BSGS_PRIME) {
    throw new InputError(
      'For method=bsgs the primes in the order of g can be at most 10^15. Leave the method out to have the quickest chosen.',
    );
  }
  const n = wholeOrder(prepared, budget);
  if (method === 'table' && n > MOST_TABLE_ORDER)
    throw new InputError(
      'method=table lists every power of g, so its order can be at most 1,000.',
      '/dlog 3 13 mod 17 method=table',
    );
  const search = method === 'bsgs' || method === 'rho' ? method : undefined;
  requireReach(problem, prepared, search, budget);
  // The classroom methods need to know that a solution exists, and this also says why when none does.
  const { locals, solutions } = pohligHellman(g, a, prepared, budget, search);
  if (solutions === undefined) return { kind: 'none', ...amongUnits(problem, locals, budget) };
  const solved = { kind: 'solved', notes: probableNote(...locals.map(({ order }) => order)) } as const;
  if (method === 'table') return { ...solved, ...byTable(problem, n) };
  if (method === 'fermat-quotient') return { ...solved, ...byFermatQuotients(problem, budget) };
  if (search !== undefined && n <= WHOLE_GROUP_UP_TO)
    return { ...solved, ...(search === 'rho' ? byRho : byBabyGiant)(problem, n, budget) };
  const split: Step =
    search === undefined ? [] : ['The order is above 10^10, so the method is used on one of its primes at a time.'];
  return { ...solved, solutions, steps: () => [split, ...pohligHellmanSteps(problem, locals, solutions)] };
}

/** gˣ ≡ a for units g and a. */
export function solveUnits(problem: Problem, method: Method | undefined, budget: Budget): Outcome {
  const { g, a, m } = problem;
  const small = m >= SEARCH_FROM && method === undefined ? babyGiant(g, a, m, smallBound(m), budget) : undefined;
  const time = small === undefined ? budget : budget.slice(PERIOD_MS);
  const prepared = unlessOutOfTime(() => primeFactors(m, time).map((power) => prepareLocal(g, a, power, time)));
  if (small !== undefined) {
    // The period is given up only when its own time ran out, and not the question's.
    budget.check();
    const steps = (): Step[] => [
      [
        say`The modulus is long, so small exponents are looked for first, by baby and giant steps. The first that works is ${small}.`,
      ],
    ];
    if (prepared === undefined) return { kind: 'least', exponent: small, steps };
    const modulus = wholeOrder(prepared, budget);
    return {
      kind: 'solved',
      solutions: { residue: small, modulus },
      steps,
      notes: probableNote(...prepared.map(({ order }) => order)),
    };
  }
  if (prepared === undefined) {
    return {
      kind: 'unfinished',
      cause: say`The time ran out before the order of g was found. That needs the primes p of m, those of each ${math`p - 1`}, and several powers modulo m.`,
    };
  }
  const length = digitCount(greatestPrime(prepared));
  const cause =
    length < HARD_FROM_DIGITS
      ? 'The time ran out in the search, as each power takes long with such a modulus.'
      : say`The time ran out in the search. The order of g has a prime factor of ${length} digits, and the time grows quickly with that length.`;
  return unlessOutOfTime(() => solvePrepared(problem, prepared, method, budget)) ?? { kind: 'unfinished', cause };
}
