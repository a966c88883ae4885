import { Budget } from '../../../src/math/core/budget.ts';
import { ask } from '../../support/ask.ts';

/** Asks with pictures, and lets the time run out once a stage has been reported so many times. */
export function askUntil(question, stage, reports = 1) {
  let seen = 0;
  const onProgress = (progress) => {
    if (progress.stage === stage) seen++;
  };
  return ask(question, {
    budget: new Budget(undefined, { cancelled: () => seen >= reports, onProgress }),
    pictures: true,
  });
}
