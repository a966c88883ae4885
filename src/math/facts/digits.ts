import { iroot } from '../core/roots.ts';

export const reversed = (digits: string): string => [...digits].reverse().join('');

export function isPalindrome(digits: string): boolean {
  for (let i = 0; 2 * i < digits.length; i++) if (digits[i] !== digits[digits.length - 1 - i]) return false;
  return true;
}

export function digitSum(digits: string, weigh: (digit: number) => number = (digit) => digit): bigint {
  let total = 0;
  for (const digit of digits) total += weigh(Number(digit));
  return BigInt(total);
}

/** The sums of the squares of the digits, each of the one before, if they come to 1. Every other chain passes 4. */
export function happyChain(digits: string): bigint[] | undefined {
  const chain = [digitSum(digits, (digit) => digit ** 2)];
  for (let last = chain[0]; last !== 1n; chain.push(last)) {
    if (last === 4n) return undefined;
    last = digitSum(`${last}`, (digit) => digit ** 2);
  }
  return chain;
}

/** The two parts of n², the right one as long as n, if they are positive and add up to n. */
export function kaprekarParts(n: bigint, length: number): [bigint, bigint] | undefined {
  const [square, unit] = [n * n, 10n ** BigInt(length)];
  const [left, right] = [square / unit, square % unit];
  return left > 0n && right > 0n && left + right === n ? [left, right] : undefined;
}

/** The longest way, of three digits or more, to write n with ones alone in some base. */
export function asRepunit(n: bigint): { base: bigint; length: number } | undefined {
  for (let length = n.toString(2).length; length >= 3; length--) {
    const base = iroot(n, length - 1);
    if (base > 1n && base ** BigInt(length) - 1n === n * (base - 1n)) return { base, length };
  }
  return undefined;
}

/** Two divisors of half the length, not both ending in 0, that have the digits of their product between them. */
export function fangs(n: bigint, divisors: readonly bigint[]): [bigint, bigint] | undefined {
  const sorted = (digits: string): string => [...digits].sort().join('');
  const whole = sorted(`${n}`);
  const small = divisors.find((d) => {
    const [a, b] = [`${d}`, `${n / d}`];
    return a.length === b.length && !(a.endsWith('0') && b.endsWith('0')) && sorted(a + b) === whole;
  });
  return small === undefined ? undefined : [small, n / small];
}

export const rotations = (digits: string): bigint[] =>
  Array.from(digits, (_, i) => BigInt(digits.slice(i) + digits.slice(0, i)));

/** The digits of n > 9, continued by adding up as many terms as there are digits, if that comes to n. */
export function keithSequence(n: bigint): bigint[] | undefined {
  const terms = Array.from(`${n}`, BigInt);
  for (let [next, oldest] = [digitSum(`${n}`), 0]; next <= n; next = 2n * next - terms[oldest++]) {
    terms.push(next);
    if (next === n) return terms;
  }
  return undefined;
}
