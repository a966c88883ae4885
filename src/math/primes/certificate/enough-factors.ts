import { Budget } from '../../core/budget.ts';
import { factorFrom } from '../../factor/factor.ts';
import { initialState } from '../../factor/state.ts';
import type { Factorer } from './build.ts';

/** Factors only until the proof has what it needs, so that a hard cofactor is left alone. @throws OutOfTime */
export const untilEnough =
  (budget: Budget): Factorer =>
  (m, isEnough) => {
    const state = initialState(m);
    let [seen, enough] = [0, false];
    const cancelled = (): boolean => {
      const { trial, primes } = state;
      if (trial.found.length + primes.length > seen) {
        seen = trial.found.length + primes.length;
        enough = isEnough([...trial.found, ...primes]);
      }
      return enough || budget.expired();
    };
    const watching = new Budget(budget.remainingMs(), {
      cancelled,
      onProgress: ({ stage }) => budget.report({ stage }),
    });
    const { factors, unfactored } = factorFrom(m, state, watching);
    if (unfactored.length > 0) budget.check();
    return factors;
  };
