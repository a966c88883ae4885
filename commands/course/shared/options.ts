import { InputError } from '../../../src/input/input-error.ts';

/** Refuses an option that would otherwise be ignored. `given` maps each option's name to its value, if it has one. */
export function refuseOthers(
  given: Readonly<Record<string, unknown>>,
  used: readonly string[],
  what: string,
  example?: string,
): void {
  const stray = Object.keys(given).find((name) => given[name] !== undefined && !used.includes(name));
  if (stray !== undefined) throw new InputError(`${stray}= does not go with ${what}. Leave one of them out.`, example);
}
