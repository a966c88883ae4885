import type { Group } from '../../src/command/command.ts';
import { bertrand } from './primes/bertrand.ts';
import { bounds } from './primes/bounds.ts';
import { build } from './primes/build.ts';
import { carmichael } from './primes/carmichael.ts';
import { count } from './primes/count.ts';
import { divisors } from './primes/divisors.ts';
import { euclid } from './primes/euclid.ts';
import { gaps } from './primes/gaps.ts';
import { list } from './primes/list.ts';
import { lucas } from './primes/lucas.ts';
import { mersenne } from './primes/mersenne.ts';
import { next, previous } from './primes/neighbour.ts';
import { nth } from './primes/nth.ts';
import { polygon } from './primes/polygon.ts';
import { pseudoprimes } from './primes/pseudoprimes.ts';
import { run } from './primes/run.ts';

export const primesGroup: Group = {
  name: 'primes',
  summary: 'Count, find, list and build primes, and see how they are spread',
  description:
    'Counts primes, finds and lists them, builds proven ones, and runs the classical constructions on how they are spread.',
  likely: ['/primes list #', '/primes count #', '/primes nth #', '/isprime #'],
  subcommands: [
    count,
    nth,
    next,
    previous,
    list,
    gaps,
    build,
    mersenne,
    bertrand,
    run,
    euclid,
    bounds,
    divisors,
    polygon,
    carmichael,
    pseudoprimes,
    lucas,
  ],
};
