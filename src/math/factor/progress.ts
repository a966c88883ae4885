import { Budget } from '../core/budget.ts';
import type { FactoringState } from './state.ts';

const MOST_SHOWN = 5;
const SHOWN_BELOW = 10n ** 40n;

function knownFactors({ trial, primes }: FactoringState): string | undefined {
  const shown = [...trial.found.slice(0, MOST_SHOWN), ...primes.slice(-MOST_SHOWN)]
    .filter(({ prime }) => prime < SHOWN_BELOW)
    .map(({ prime, exponent }) => (exponent > 1 ? `${prime}^${exponent}` : `${prime}`));
  if (shown.length === 0) return undefined;
  return [...shown, ...(shown.length < trial.found.length + primes.length ? ['…'] : [])].join(' · ');
}

/** The same budget, with the primes found so far added to each report of progress. */
export function withKnownFactors(budget: Budget, state: FactoringState): Budget {
  return new Budget(budget.remainingMs(), {
    cancelled: () => budget.expired(),
    onProgress: (progress) => budget.report({ ...progress, known: knownFactors(state) }),
  });
}
