// The public library. Whatever is exported here is a promise to users.

export * from './math/library/approximation.ts';
export * from './math/library/core.ts';
export * from './math/library/course.ts';
export * from './math/library/experiments.ts';
export * from './math/library/factoring.ts';
export * from './math/library/primes.ts';
