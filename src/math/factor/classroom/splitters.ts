import type { Budget } from '../../core/budget.ts';
import { bitLength } from '../../core/integer.ts';
import { fermat } from '../fermat.ts';
import { pMinusOne } from '../p-minus-one.ts';
import { rho } from '../rho.ts';
import { Search } from '../search.ts';
import { SIEVE_FROM_BITS } from '../siqs/parameters.ts';
import type { Find, Piece } from '../state.ts';
import { cfrac } from './cfrac.ts';
import { classGroupSplit } from './class-group.ts';
import { dixon } from './dixon.ts';
import { lenstra } from './lenstra.ts';
import { shamir } from './shamir.ts';
import { linearSieve, quadraticSieve } from './small-sieves.ts';
import { squfof } from './squfof.ts';
import { strassen } from './strassen.ts';

export const METHODS = [
  'trial',
  'fermat',
  'rho',
  'pm1',
  'squfof',
  'classgroup',
  'shamir',
  'strassen',
  'dixon',
  'cfrac',
  'linear',
  'ecm',
  'qs',
] as const;

export type Method = (typeof METHODS)[number];

export interface Splitter {
  /** What the composite must be for the method to apply. */
  readonly needs: 'nothing' | 'odd' | 'odd and no power';
  /** Undefined when the method has had a fair try. @throws OutOfTime */
  split(piece: Piece, budget: Budget): Find | undefined;
}

export const FERMAT_GIVES_UP_AT = 100_000_000;
export const RHO_GIVES_UP_AT = 10_000_000;
export const SMOOTHNESS_GIVES_UP_AT = 1_000_000;
const RHO_CONSTANTS = 20n;
const SMOOTHNESS_BASES = [2n, 3n, 5n, 6n, 7n, 10n, 11n, 12n, 13n, 14n, 15n, 17n];
// Chords and tangents can be followed by hand, but are a hundred times slower than the kernel.
const AFFINE_CURVES_BELOW = 10n ** 15n;

function byRho({ value }: Piece, budget: Budget): Find | undefined {
  for (let c = 1n; c <= RHO_CONSTANTS; c++) {
    const meeting = rho(value, c, RHO_GIVES_UP_AT, budget);
    if (meeting === undefined) break;
    if (meeting.divisor < value) return { method: 'rho', ...meeting };
  }
  return undefined;
}

/** The least power of ten that serves as a bound, with a second stage only after the last. */
function byPMinusOne(piece: Piece, budget: Budget): Find | undefined {
  const { value } = piece;
  for (let firstBound = 10; firstBound <= SMOOTHNESS_GIVES_UP_AT; firstBound *= 10) {
    const secondBound = firstBound < SMOOTHNESS_GIVES_UP_AT ? firstBound : 10 * firstBound;
    for (const base of SMOOTHNESS_BASES) {
      const found = pMinusOne(value, { base, firstBound, secondBound }, budget);
      if (found !== undefined && found.divisor < value) return { method: 'pm1', ...found };
      if (found === undefined && base === SMOOTHNESS_BASES[0]) break;
      if (found !== undefined) piece.allAtOnce = true;
    }
    // Past n a higher bound has nothing to add.
    if (piece.allAtOnce && firstBound > value) break;
  }
  return undefined;
}

function byCurves(piece: Piece, budget: Budget): Find | undefined {
  if (piece.value < AFFINE_CURVES_BELOW) return named('lenstra', lenstra(piece.value, budget));
  for (const search = new Search(budget); ; ) {
    const find = search.fourCurves(piece);
    if (find !== undefined) return find;
  }
}

function bySieve(piece: Piece, budget: Budget): Find | undefined {
  if (bitLength(piece.value) >= SIEVE_FROM_BITS) return new Search(budget).sieve(piece);
  return named('qs', quadraticSieve(piece.value, budget));
}

const named = <const Name, Found>(method: Name, found: Found | undefined): ({ method: Name } & Found) | undefined =>
  found === undefined ? undefined : { method, ...found };

const needs = 'odd and no power';

export const SPLITTERS: Readonly<Record<Exclude<Method, 'trial'>, Splitter>> = {
  fermat: { needs: 'odd', split: ({ value }, budget) => named('fermat', fermat(value, FERMAT_GIVES_UP_AT, budget)) },
  rho: { needs, split: byRho },
  pm1: { needs, split: byPMinusOne },
  squfof: { needs, split: ({ value }, budget) => named('squfof', squfof(value, budget)) },
  classgroup: { needs, split: ({ value }, budget) => named('classgroup', classGroupSplit(value, budget)) },
  shamir: { needs: 'nothing', split: ({ value }, budget) => named('shamir', shamir(value, budget)) },
  strassen: { needs: 'nothing', split: ({ value }, budget) => named('strassen', strassen(value, budget)) },
  dixon: { needs, split: ({ value }, budget) => named('dixon', dixon(value, budget)) },
  cfrac: { needs, split: ({ value }, budget) => named('cfrac', cfrac(value, budget)) },
  linear: { needs, split: ({ value }, budget) => named('linear', linearSieve(value, budget)) },
  ecm: { needs, split: byCurves },
  qs: { needs, split: bySieve },
};
