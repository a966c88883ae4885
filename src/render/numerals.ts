import { abs } from '../math/core/integer.ts';

/** Prints integers, shortening long ones to their ends and a digit count, and remembers whether it had to. */
export class Numerals {
  shortened = false;
  private readonly mostDigits: number;
  private readonly printed: Map<bigint, string>;

  /** `printed` is shared between the renderings of one answer: a million digits take 200 ms to print. */
  constructor(mostDigits: number = Number.POSITIVE_INFINITY, printed: Map<bigint, string> = new Map()) {
    this.mostDigits = mostDigits;
    this.printed = printed;
  }

  /** The sign and the digits, and for a shortened number how many digits the whole has. */
  parts(n: bigint): { digits: string; count?: string } {
    const size = abs(n);
    const all = this.printed.get(size) ?? size.toString();
    if (all.length > 100) this.printed.set(size, all);
    const sign = n < 0n ? '−' : '';
    if (all.length <= this.mostDigits) return { digits: sign + all };
    this.shortened = true;
    const end = Math.min(20, Math.floor(this.mostDigits / 4));
    const count = String(all.length).replace(/\B(?=(\d{3})+$)/g, ',');
    return { digits: `${sign}${all.slice(0, end)}…${all.slice(-end)}`, count };
  }
}
