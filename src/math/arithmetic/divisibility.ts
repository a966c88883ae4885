import type { Budget } from '../core/budget.ts';
import { abs, signedMod } from '../core/integer.ts';
import { divideMod } from '../modular/power.ts';

/** The k of least size with 10k ≡ 1 (mod d), for d coprime to 10. Then d | 10u + v exactly when d | u + kv. */
export const trimMultiplier = (d: bigint): bigint => signedMod(divideMod(1n, 10n, d), d);

/** n ≥ 0, then |u + kv| for each 10u + v in turn, for as long as that shrinks. */
export function trimChain(n: bigint, k: bigint, budget: Budget): bigint[] {
  const chain = [n];
  for (let last = n; ; ) {
    budget.check();
    const next = abs(last / 10n + k * (last % 10n));
    if (next >= last) return chain;
    chain.push(next);
    last = next;
  }
}

/** The shortest blocks of digits, if there are any up to `longest`, with 10^length ≡ sign (mod d). */
export function blockRule(d: bigint, longest: number): { length: number; sign: bigint } | undefined {
  for (let length = 1; length <= longest; length++) {
    const sign = signedMod(10n ** BigInt(length), d);
    if (abs(sign) === 1n) return { length, sign };
  }
  return undefined;
}
