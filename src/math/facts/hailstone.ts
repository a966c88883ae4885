/** From here down every flight stays far below 2⁵³: the highest, from 704511, reaches 5.7·10¹⁰. */
export const HAILSTONE_LIMIT = 1_000_000n;

const next = (value: number): number => (value % 2 === 0 ? value / 2 : 3 * value + 1);

/** From n to 1, halving even numbers and taking odd ones to 3n + 1. */
export function flight(n: bigint): number[] {
  const values = [Number(n)];
  for (let value = values[0]; value !== 1; values.push(value)) value = next(value);
  return values;
}

export function flightLength(n: bigint): number {
  let steps = 0;
  for (let value = Number(n); value !== 1; value = next(value)) steps++;
  return steps;
}
