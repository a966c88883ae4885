export { nextPrime, previousPrime } from '../primes/neighbours.ts';
export { type Primality, primality } from '../primes/prove.ts';
export { primesBetween } from '../primes/segmented-sieve.ts';
