import { type Budget, UNLIMITED } from '../core/budget.ts';
import { abs, mod, removeFactor } from '../core/integer.ts';

export type SymbolValue = -1 | 0 | 1;

const WATCH_FROM = 1n << 1024n;

/** The Jacobi symbol (a/n) for odd n ≥ 1, which is Legendre's when n is prime. */
export function jacobi(a: bigint, n: bigint, budget: Budget = UNLIMITED): SymbolValue {
  if (n < 1n || n % 2n === 0n) throw new RangeError('jacobi needs an odd n ≥ 1');
  let [top, bottom] = [mod(a, n), n];
  let negative = false;
  while (top !== 0n) {
    if (top >= WATCH_FROM) budget.check();
    const eighth = Number(bottom & 7n);
    if ((top & 1n) === 0n) {
      const { exponent, rest } = (top & 2n) === 0n ? removeFactor(top, 2n) : { exponent: 1, rest: top >> 1n };
      if (exponent % 2 === 1 && (eighth === 3 || eighth === 5)) negative = !negative;
      top = rest;
    }
    if ((top & 3n) === 3n && (eighth & 3) === 3) negative = !negative;
    [top, bottom] = [bottom % top, top];
  }
  return bottom !== 1n ? 0 : negative ? -1 : 1;
}

/** The Kronecker symbol (a/n), which extends Jacobi's to every integer n. */
export function kronecker(a: bigint, n: bigint, budget: Budget = UNLIMITED): SymbolValue {
  if (n === 0n) return abs(a) === 1n ? 1 : 0;
  const { exponent, rest } = removeFactor(abs(n), 2n);
  if (exponent > 0 && a % 2n === 0n) return 0;
  const odd = jacobi(a, rest, budget);
  const fromTwos = exponent % 2 === 1 && (mod(a, 8n) === 3n || mod(a, 8n) === 5n);
  const fromSign = n < 0n && a < 0n;
  return odd === 0 ? 0 : (odd === -1) !== (fromTwos !== fromSign) ? -1 : 1;
}
