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

/** Whether n takes more steps to reach 1 than any smaller number. */
export function isFlightRecord(n: bigint): boolean {
  const [last, own] = [Number(n), flightLength(n)];
  const lengths = new Uint16Array(last);
  for (let start = 2; start < last; start++) {
    let [value, steps] = [start, 0];
    for (; value >= start; value = next(value)) steps++;
    lengths[start] = steps + lengths[value];
    if (lengths[start] >= own) return false;
  }
  return true;
}
