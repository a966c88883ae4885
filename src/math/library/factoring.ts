export { factor, primeFactors } from '../factor/factor.ts';
export type { Factorization, PrimeFactor, PrimePower } from '../factor/factorization.ts';
export { type PerfectPower, perfectPower } from '../factor/perfect-power.ts';
