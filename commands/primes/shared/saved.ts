import type { Json } from '../../../src/answer/answer.ts';

/** Work to go on from, as a list of integers ≥ 0. The key names what they mean, and changes when that does. */
export function save(key: string, numbers: readonly (bigint | number)[]): Json {
  return { key, numbers: numbers.map((n) => n.toString(16)) };
}

/** The list saved under this key, in rows of `width`. Anything else counts as nothing saved. */
export function restore(resume: Json | undefined, key: string, width: number): bigint[][] {
  const saved = Object(resume) as { key?: Json; numbers?: Json };
  const numbers: readonly Json[] = saved.key === key && Array.isArray(saved.numbers) ? saved.numbers : [];
  if (numbers.length % width !== 0 || !numbers.every((n) => typeof n === 'string' && /^[\da-f]+$/.test(n))) return [];
  return Array.from({ length: numbers.length / width }, (_, row) =>
    numbers.slice(row * width, (row + 1) * width).map((n) => BigInt(`0x${n}`)),
  );
}
