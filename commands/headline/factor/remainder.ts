import { counted, type Line, say } from '../../../src/answer/prose.ts';
import { bitLength, digitCount } from '../../../src/math/core/integer.ts';
import { LANES_TO_BITS } from '../../../src/math/factor/ecm/lanes.ts';
import { digitsSearched, digitsWithin, expectedCurvesMs } from '../../../src/math/factor/ecm/schedule.ts';
import { leastTestMs } from '../../../src/math/factor/pipeline.ts';
import { RESUMABLE_SIEVE_BITS } from '../../../src/math/factor/search.ts';
import { expectedSieveMs, SIEVE_TO_BITS, sieveParameters } from '../../../src/math/factor/siqs/parameters.ts';
import { rowsNeeded, shareOfSieving } from '../../../src/math/factor/siqs/siqs.ts';
import type { Piece } from '../../../src/math/factor/state.ts';
import { ALL_AT_ONCE, capitalised, METHOD_NOTES } from './method-notes.ts';
import type { Solution } from './solve.ts';

const MOST_PIECES_TOLD = 3;
const TEN_MINUTES = 600_000;
const YEAR = 365 * 86_400;
const UNITS = [
  ['million years', 1e6 * YEAR],
  ['thousand years', 1e3 * YEAR],
  ['year', YEAR],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
] as const;

/** A time to one significant figure. */
function roughly(ms: number): Line {
  const seconds = Math.max(1, ms / 1000);
  if (seconds > 1e9 * YEAR) return 'over a billion years';
  const [unit, length] = UNITS.find(([, length]) => seconds >= length) ?? UNITS[4];
  return say`roughly ${counted(Number((seconds / length).toPrecision(1)), unit, length > YEAR ? unit : undefined)}`;
}

/** Scaled from the 2,700 core-years of RSA-250, which has 829 bits. That is too hopeful at 100 digits, hence the hour. */
function fieldSieveMs(bits: number): number {
  const exponent = (size: number): number => Math.cbrt((64 / 9) * size * Math.LN2 * Math.log(size * Math.LN2) ** 2);
  return 3_600_000 + 2700 * YEAR * 1000 * Math.exp(exponent(bits) - exponent(829));
}

function outlook({ value, effort, relations }: Piece): Line {
  const bits = bitLength(value);
  const searched = digitsSearched(effort.curves);
  if (relations !== undefined && relations.rows.length > 0) {
    const needed = rowsNeeded(sieveParameters(bits).baseSize);
    const left = roughly(expectedSieveMs(bits) * (1 - shareOfSieving(relations, needed)));
    return say`The quadratic sieve has ${Math.min(needed, relations.rows.length)} of the ${needed} relations it needs, and should take ${left} more.`;
  }
  const curves =
    searched > 0
      ? say`After ${effort.curves} elliptic curves, a prime of under ${searched} digits in it is unlikely. `
      : '';
  if (bits <= SIEVE_TO_BITS) {
    const atOnce =
      bits > RESUMABLE_SIEVE_BITS ? ', but at this length it starts only when one run’s budget is that long' : '';
    return say`${curves}The quadratic sieve would split it in ${roughly(expectedSieveMs(bits))}${atOnce}.`;
  }
  const reach = bits > LANES_TO_BITS ? 0 : digitsWithin(bits, expectedCurvesMs(bits, effort.curves) + TEN_MINUTES);
  const hope =
    reach > searched
      ? say`Ten more minutes would probably find a prime of up to ${reach} digits, if it has one.`
      : 'More time may find a small prime.';
  return say`${curves}${hope} Failing that it is out of reach here: a general number of this length needs the number field sieve, which takes a specialised program ${roughly(fieldSieveMs(bits))} on one processor.`;
}

function pieceLine(piece: Piece, first: boolean, { method, state, factors }: Solution): Line {
  const { value, known, givenUp, allAtOnce, exponent } = piece;
  const whole = factors.length === 0 && state.pieces.length === 1 && exponent === 1;
  const subject = whole ? 'It' : value < 10n ** 20n ? value : say`The factor of ${digitCount(value)} digits`;
  if (known !== 'composite') {
    const testMs = leastTestMs(bitLength(value));
    const cost = testMs > 1000 ? say`, which would take ${roughly(4 * testMs)}` : '';
    return say`${subject} may be prime or composite: there was no time for a test${cost}.`;
  }
  if (method === undefined && !first) return say`${subject} is composite, and is not split either.`;
  if (method === undefined) return say`${subject} is composite, and has not been split yet. ${outlook(piece)}`;
  const { name, failure = 'it found no divisor' } = METHOD_NOTES[method];
  if (givenUp)
    return say`${subject} is composite. ${capitalised(name)} cannot split it: ${allAtOnce ? ALL_AT_ONCE : failure}.`;
  return say`${subject} is composite, and ${name} has not split it yet.${method === 'qs' ? say` ${outlook(piece)}` : ''}`;
}

/** What is known of the parts that are not factored, and what it would take to finish. */
export function whatIsLeft(solution: Solution): Line[] {
  const { phase, trial, pieces } = solution.state;
  if (phase === 'trial') {
    const reached = trial.triedTo > 2 ? say`, and had reached ${trial.triedTo}` : '';
    const subject = trial.found.length > 0 ? 'The last factor' : 'It';
    return [say`Trial division was not finished${reached}. ${subject} may be prime or composite.`];
  }
  const more = pieces.length - MOST_PIECES_TOLD;
  return [
    ...pieces.slice(0, MOST_PIECES_TOLD).map((piece, i) => pieceLine(piece, i === 0, solution)),
    ...(more > 0
      ? [say`The last ${more === 1 ? 'factor is' : say`${more} factors are`} not known to be prime either.`]
      : []),
  ];
}
