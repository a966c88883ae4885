import type { Budget } from '../core/budget.ts';

/** A power from the repeated squares of the base. It shares no product with squaring from the left, so it checks that. */
export function powerFromRight<T>(base: T, exponent: bigint, one: T, times: (a: T, b: T) => T, budget: Budget): T {
  const bits = exponent.toString(2);
  let [power, square] = [one, base];
  for (let i = bits.length - 1; i >= 0; i--) {
    budget.check();
    if (bits[i] === '1') power = times(power, square);
    if (i > 0) square = times(square, square);
  }
  return power;
}
