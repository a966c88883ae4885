import type { Figure } from '../../../src/answer/figure.ts';
import { primitiveRoot } from '../../../src/math/arithmetic/primitive-root.ts';
import { isPrimeWord } from '../../../src/math/factor/word.ts';
import { rootPeriod } from '../../../src/math/facts/quadratic.ts';
import { Subject } from '../../../src/math/facts/subject.ts';
import { nextPrime } from '../../../src/math/primes/neighbours.ts';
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
import { euclidSquares, markovTree } from '../pictures/journeys.ts';
import { nestedPentagons } from '../pictures/patterns.ts';
import * as tables from '../pictures/tables.ts';
import * as own from './own-challenges.ts';
import * as shared from './shared-themes.ts';
import { type Theme, theme } from './theme.ts';

/** A picture that needs only the number, for the themes that share it. */
const showing = (look: string, draw: (n: bigint) => Figure) => ({ look, picture: (_: unknown, n: bigint) => draw(n) });

const lattice = showing('divisor-lattice', parts.divisorLattice);
const liars = showing('liars', tables.fermatLiars);
const pratt = showing('tree', parts.prattTree);
const walk = showing('walk', graphs.legendreWalk);
const period = showing('period', graphs.periodBars);
const squaring = showing('chords', circles.squaringChords);
const gap = showing('primes-around', (p) => tables.primesAround(p, [p, nextPrime(p)], 'the ends of the gap'));
const leastRootChords = showing('chords', (p) =>
  circles.timesChords(p, primitiveRoot(p) ?? 1n, 'A primitive root joins all the residues but 0 in one path.'),
);

const hasFewDivisors = (_: unknown, n: bigint): boolean => new Subject(n).tau <= 36n;

/** The scarcest come first, since a number goes to the first theme that wants it. */
export const UNIVERSITY_THEMES: readonly Theme[] = [
  shared.perfect,
  shared.amicable,
  shared.taxicab,
  shared.piFraction,
  shared.weird,
  theme(primes.wieferich, [1093, 3511], { ...pratt }),
  theme(primes.wilson, [13, 563], { ...leastRootChords }),
  theme(primes.mersennePrime, [31, 8191], { ...pratt }),
  theme(primes.fermatPrime, [17, 257], { ...leastRootChords }),
  theme(quadratic.heegner, [11, 163], { ...walk }),
  theme(factors.carmichael, [561, 8911], { ...liars }),
  theme(modular.strongPseudoprime, [2047, 8321], { ...liars }),
  theme(modular.pseudoprime, [341, 6000], { ...liars }),
  theme(factors.giuga, [30, 1722], { ...lattice }),
  theme(divisors.harmonic, [140, 3000], { suits: hasFewDivisors, ...lattice }),
  theme(divisors.highlyComposite, [24, 1260], { ...lattice }),
  theme(modular.primitiveRootRecord, [23, 2200], { ...leastRootChords }),
  theme(primes.gapRecord, [23, 1400], {
    ...gap,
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
  theme(quadratic.markov, [13, 9077], { look: 'tree', picture: (_, n) => markovTree(n), challenge: own.nextMarkov }),
  shared.catalan,
  theme(divisors.highlyTotient, [48, 1440], { look: 'totient', picture: graphs.takenByTotient }),
  theme(quadratic.periodRecord, [19, 2000], { ...period }),
  shared.partition,
  shared.pascal,
  shared.hailstoneRecord,
  shared.constructible,
  shared.ruthAaron,
  theme(shapes.pentagonal, [35, 1100], { picture: nestedPentagons }),
  theme(factors.achilles, [72, 5000], { suits: hasFewDivisors, ...lattice }),
  theme(quadratic.idoneal, [21, 1848], { quota: 28, ...squaring }),
  theme(sequences.farey, [19, 700], { quota: 32, picture: circles.fordCircles, challenge: own.fareyNeighbour }),
  shared.goldbachRecord,
  shared.quadruplet,
  shared.eulerPrime,
  shared.triangleArea,
  shared.cunningham,
  theme(quadratic.mordell, [17, 3000], { picture: graphs.mordellCurve }),
  shared.twoCubes,
  shared.manySquares,
  theme(powers.eisenstein, [91, 2000], {
    look: 'lattice-circle',
    picture: (_, n) => circles.triangularLatticeCircle(n),
  }),
  theme(primes.germain, [83, 3000], { quota: 28, ...pratt }),
  theme(modular.fullPeriod, [47, 1500], {
    look: 'chords',
    picture: (_, p) =>
      circles.timesChords(p, 10n, `Each remainder in the long division of 1 by ${p} is joined to the next.`),
    challenge: own.lastOfPeriod,
  }),
  theme(primes.longGap, [139, 3000], {
    quota: 24,
    ...gap,
  }),
  theme(modular.residueExcess, [59, 1500], { ...walk }),
  theme(powers.twoSquares, [37, 1500], {
    suits: (_, n) => isPrimeWord(n),
    picture: ([pair], p) => circles.gaussianTiles(pair, p),
  }),
  theme(quadratic.negativePell, [50, 3000], {
    suits: (_, d) => (rootPeriod(d)?.length ?? 0) >= 5,
    ...period,
  }),
  theme(factors.rootsOfOne, [120, 2000], { quota: 28, ...squaring }),
  theme(divisors.nontotient, [14, 700], { quota: 24, look: 'totient', picture: (_, n) => graphs.missedByTotient(n) }),
  theme(divisors.mertensZero, [39, 2500], { quota: 28, picture: (_, n) => graphs.mertensPath(n) }),
  shared.lucky,
];
