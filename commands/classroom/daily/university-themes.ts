import { primitiveRoot } from '../../../src/math/arithmetic/primitive-root.ts';
import { isPrimeWord } from '../../../src/math/factor/word.ts';
import { FIGURATE, figurateIndex } from '../../../src/math/facts/figurate.ts';
import { rootPeriod } from '../../../src/math/facts/quadratic.ts';
import * as terms from '../../../src/math/facts/sequences.ts';
import { Subject } from '../../../src/math/facts/subject.ts';
import * as divisors from '../facts/divisors.ts';
import * as factors from '../facts/factors.ts';
import * as modular from '../facts/modular.ts';
import * as powers from '../facts/powers.ts';
import * as primes from '../facts/primes.ts';
import * as quadratic from '../facts/quadratic.ts';
import * as sequences from '../facts/sequences.ts';
import * as shapes from '../facts/shapes.ts';
import * as circles from '../pictures/circles.ts';
import * as parts from '../pictures/divisors.ts';
import * as graphs from '../pictures/graphs.ts';
import { euclidSquares, flow, markovTree } from '../pictures/journeys.ts';
import { nestedPentagons } from '../pictures/patterns.ts';
import { twoCubes } from '../pictures/solids.ts';
import * as tables from '../pictures/tables.ts';
import * as own from './own-challenges.ts';
import * as shared from './shared-themes.ts';
import { type Theme, theme } from './theme.ts';

const lattice = (_: unknown, n: bigint) => parts.divisorLattice(n);
const liars = (_: unknown, n: bigint) => tables.fermatLiars(n);
const pratt = (_: unknown, p: bigint) => parts.prattTree(p);
const hasFewDivisors = (_: unknown, n: bigint): boolean => new Subject(n).tau <= 36n;

const leastRootChords = (_: unknown, p: bigint) =>
  circles.timesChords(
    p,
    primitiveRoot(p) ?? 1n,
    'The multiplier is the least primitive root, so the chords form one closed path.',
  );

/** The scarcest come first, since a number goes to the first theme that wants it. */
export const UNIVERSITY_THEMES: readonly Theme[] = [
  shared.perfect,
  shared.amicable,
  shared.taxicab,
  shared.piFraction,
  shared.weird,
  theme(primes.wieferich, [1093, 3511], { picture: pratt }),
  theme(primes.wilson, [13, 563], { picture: leastRootChords }),
  theme(primes.mersennePrime, [31, 8191], { picture: pratt }),
  theme(primes.fermatPrime, [17, 257], { picture: leastRootChords }),
  theme(quadratic.heegner, [11, 163], { picture: (_, p) => graphs.legendreWalk(p) }),
  theme(factors.carmichael, [561, 8911], { picture: liars }),
  theme(modular.strongPseudoprime, [2047, 8321], { picture: liars }),
  theme(modular.pseudoprime, [341, 6000], { picture: liars }),
  theme(factors.giuga, [30, 1722], { picture: lattice }),
  theme(divisors.harmonic, [140, 3000], { suits: hasFewDivisors, picture: lattice }),
  theme(divisors.highlyComposite, [24, 1260], { picture: lattice }),
  theme(modular.primitiveRootRecord, [23, 2200], { picture: leastRootChords }),
  theme(primes.gapRecord, [23, 1400], {
    picture: (next, p) => tables.primesAround(p, [p, next], 'the ends of the gap'),
  }),
  theme(quadratic.pellRecord, [13, 1100], { picture: (_, d) => graphs.pellSizes(d) }),
  theme(sequences.pellNumber, [12, 6000], {
    picture: ({ before }, n) =>
      euclidSquares(
        n + before,
        n,
        `A rectangle of ${n + before} by ${n}`,
        'One square, then two at a time: √2 = [1; 2, 2, 2, …].',
      ),
  }),
  theme(quadratic.markov, [13, 9077], { picture: (_, n) => markovTree(n), challenge: own.nextMarkov }),
  theme(sequences.catalan, [14, 4862], {
    picture: ({ index }, n) => graphs.growth(terms.catalan, 'Catalan numbers', index, n),
  }),
  theme(quadratic.periodRecord, [19, 2000], { picture: (_, d) => graphs.periodBars(d) }),
  theme(sequences.partition, [22, 8349], {
    picture: ({ index }, n) => graphs.growth(terms.partitionNumbers, 'partition numbers', index, n),
  }),
  shared.pascal,
  shared.hailstoneRecord,
  shared.constructible,
  shared.ruthAaron,
  theme(shapes.pentagonal, [35, 1100], { picture: nestedPentagons }),
  theme(factors.achilles, [72, 5000], { suits: hasFewDivisors, picture: lattice }),
  theme(quadratic.idoneal, [21, 1848], { quota: 28, picture: (_, n) => circles.squaringChords(n) }),
  theme(sequences.farey, [19, 700], { quota: 32, picture: circles.fordCircles, challenge: own.fareyNeighbour }),
  theme(primes.eulerPrime, [151, 2500], {
    quota: 24,
    picture: (_, p) =>
      tables.ulamSpiral(
        p,
        41n,
        (q) => figurateIndex(FIGURATE.euler, q, 0n) !== undefined,
        'primes from Euler’s formula',
      ),
  }),
  theme(powers.triangleArea, [30, 9999], {
    suits: ([a, , c]) => 8n * a > c,
    picture: ([a, b, c], n) => circles.pythagoras([a, b], c, `${n} is a congruent number`),
  }),
  theme(primes.cunningham, [41, 4000], {
    quota: 24,
    picture: (chain, p) =>
      flow(
        `A Cunningham chain from ${p}`,
        'Each arrow doubles and adds 1.',
        [...chain, 2n * chain[chain.length - 1] + 1n],
        'not prime',
      ),
  }),
  theme(quadratic.mordell, [17, 3000], { picture: graphs.mordellCurve }),
  theme(powers.twoCubes, [28, 5000], { quota: 32, picture: twoCubes }),
  shared.manySquares,
  theme(powers.eisenstein, [91, 2000], { picture: (_, n) => circles.triangularLatticeCircle(n) }),
  theme(primes.germain, [83, 3000], { quota: 28, picture: pratt }),
  theme(modular.fullPeriod, [47, 1500], {
    picture: (_, p) =>
      circles.timesChords(p, 10n, `Each remainder in the long division of 1 by ${p} is joined to the next.`),
    challenge: own.lastOfPeriod,
  }),
  theme(primes.longGap, [139, 3000], {
    quota: 24,
    picture: (next, p) => tables.primesAround(p, [p, next], 'the ends of the gap'),
  }),
  theme(modular.residueExcess, [59, 1500], { picture: (_, p) => graphs.legendreWalk(p) }),
  theme(powers.twoSquares, [37, 1500], {
    suits: (_, n) => isPrimeWord(n),
    picture: ([pair], p) => circles.gaussianTiles(pair, p),
  }),
  theme(quadratic.negativePell, [50, 3000], {
    suits: (_, d) => (rootPeriod(d)?.length ?? 0) >= 5,
    picture: (_, d) => graphs.periodBars(d),
  }),
  theme(factors.rootsOfOne, [120, 2000], { picture: (_, n) => circles.squaringChords(n) }),
  theme(divisors.nontotient, [14, 400], { quota: 24, picture: (_, n) => graphs.missedByTotient(n) }),
  theme(primes.goldbach, [30, 1000], {
    quota: 32,
    suits: (_, n) => n % 6n === 0n,
    picture: (_, n) => circles.goldbachArcs(n),
  }),
];
