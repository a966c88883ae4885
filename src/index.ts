// The public library. Whatever is exported here is a promise to users.

export * from './library/approximation.ts';
export * from './library/counting.ts';
export * from './library/equations.ts';
export * from './library/integers.ts';
export * from './library/modular.ts';
export * from './library/primes.ts';
export { Budget, OutOfTime, type Progress } from './math/core/budget.ts';
export { Rational } from './math/core/rational.ts';
