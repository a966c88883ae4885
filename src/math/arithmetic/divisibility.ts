import type { Budget } from '../core/budget.ts';
import { abs, signedMod } from '../core/integer.ts';
import { divideMod } from '../modular/power.ts';

/** The k of least size with 10k ≡ 1 (mod d), for d coprime to 10. Then d | 10u + v exactly when d | u + kv. */
export const trimMultiplier = (d: bigint): bigint => signedMod(divideMod(1n, 10n, d), d);

/** n ≥ 0, then the size of what `replace` makes of each number in turn, for as long as that shrinks. */
export function shrinkingChain(n: bigint, replace: (n: bigint) => bigint, budget: Budget): bigint[] {
  const chain = [n];
  for (let next = abs(replace(n)); next < chain[chain.length - 1]; next = abs(replace(next))) {
    budget.check();
    chain.push(next);
  }
  return chain;
}

/** The blocks of so many decimal digits of n ≥ 0, from the right. */
export function blocksOf(n: bigint, length: number): bigint[] {
  const unit = 10n ** BigInt(length);
  const blocks = [n % unit];
  for (let rest = n / unit; rest > 0n; rest /= unit) blocks.push(rest % unit);
  return blocks;
}

/** The shortest blocks of digits, if there are any up to `longest`, with 10^length ≡ sign (mod d). */
export function blockRule(d: bigint, longest: number): { length: number; sign: bigint } | undefined {
  for (let length = 1; length <= longest; length++) {
    const sign = signedMod(10n ** BigInt(length), d);
    if (abs(sign) === 1n) return { length, sign };
  }
  return undefined;
}
