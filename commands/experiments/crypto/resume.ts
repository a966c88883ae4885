import type { Json } from '../../../src/answer/answer.ts';
import type { Context } from '../../../src/command/command.ts';

/** "Keep going" must attack the same numbers, and not draw fresh ones. */
export const keepDrawn = (numbers: Readonly<Record<string, bigint>>): Json =>
  Object.fromEntries(Object.entries(numbers).map(([name, value]) => [name, `${value}`]));

export function drawnBefore<const Name extends string>(
  { resume }: Context,
  names: readonly Name[],
): Record<Name, bigint> | undefined {
  const kept = (resume ?? {}) as Readonly<Record<string, Json>>;
  if (!names.every((name) => /^\d+$/.test(`${kept[name]}`))) return undefined;
  return Object.fromEntries(names.map((name) => [name, BigInt(`${kept[name]}`)])) as Record<Name, bigint>;
}
