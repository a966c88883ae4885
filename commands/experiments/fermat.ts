import type { Group } from '../../src/command/command.ts';
import { curve } from './fermat/curve.ts';
import { regular } from './fermat/regular.ts';
import { triples } from './fermat/triples.ts';

export const fermat: Group = {
  name: 'fermat',
  summary: 'Around Fermat’s last theorem: regular primes, triples and curves',
  description:
    'Kummer’s criterion, Pythagorean triples, and the curves xⁿ + yⁿ = 1. Fermat’s primality test and his way of factoring are method=fermat of /isprime and /factor.',
  likely: ['/fermat regular #', '/fermat curve #', '/isprime # method=fermat', '/factor # method=fermat'],
  subcommands: [regular, triples, curve],
};
