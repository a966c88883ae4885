/** Each partition of n with its parts falling, the one with the greatest parts first. */
export function* listPartitions(n: number, distinct: boolean, greatest: number = n): Generator<number[]> {
  if (n === 0) yield [];
  for (let first = Math.min(n, greatest); first >= 1; first--) {
    for (const rest of listPartitions(n - first, distinct, distinct ? first - 1 : first)) yield [first, ...rest];
  }
}
