/** The primes up to `limit`, by the sieve of Eratosthenes on the odd numbers. It holds limit/2 bytes at once. */
export function primesUpTo(limit: number): number[] {
  if (limit < 2) return [];
  const struck = new Uint8Array(Math.floor((limit + 1) / 2));
  const primes = [2];
  for (let i = 1; i < struck.length; i++) {
    if (struck[i]) continue;
    const p = 2 * i + 1;
    primes.push(p);
    for (let j = (p * p - 1) / 2; j < struck.length; j += p) struck[j] = 1;
  }
  return primes;
}
