import { mod } from '../core/integer.ts';

/** The values of x² − dy² modulo a small m, ascending. */
export function valuesModulo(d: bigint, m: number): number[] {
  const squares = [...new Set(Array.from({ length: m }, (_, x) => (x * x) % m))];
  const minusD = Number(mod(-d, BigInt(m)));
  return [...new Set(squares.flatMap((xx) => squares.map((yy) => (xx + minusD * yy) % m)))].sort((a, b) => a - b);
}

/** The least modulus up to 128 modulo which x² − dy² = n has no solution, found by trying every residue. */
export function smallObstruction(d: bigint, n: bigint): number | undefined {
  for (let m = 3; m <= 128; m++) {
    // Modulo a prime that does not divide 2dn there is always a solution.
    const mayObstruct = ((2n * d * n) % BigInt(m)) ** 7n % BigInt(m) === 0n;
    if (mayObstruct && !valuesModulo(d, m).includes(Number(mod(n, BigInt(m))))) return m;
  }
  return undefined;
}
