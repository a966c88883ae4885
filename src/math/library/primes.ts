export { primePi } from '../primes/count/count.ts';
export { nthPrime } from '../primes/count/nth-prime.ts';
export { nextPrime, previousPrime } from '../primes/neighbours.ts';
export { type Primality, primality } from '../primes/prove.ts';
export { primesBetween } from '../primes/segmented-sieve.ts';
