import { distance } from 'fastest-levenshtein';

/** Two letters swapped count as one slip, not two. */
function slips(typed: string, name: string): number {
  const edits = distance(typed, name);
  return edits === 2 && [...typed].sort().join('') === [...name].sort().join('') ? 1 : edits;
}

/** The name that a mistyped or shortened word most likely means, if any is close. */
export function suggest(word: string, names: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  if (typed.length > 40) return undefined;
  const shortened = (name: string): boolean =>
    Math.min(typed.length, name.length) >= 3 && (name.startsWith(typed) || typed.startsWith(name));
  const ranked = names
    .map((name) => ({ name, cost: Math.min(slips(typed, name), shortened(name) ? 1.5 : Number.POSITIVE_INFINITY) }))
    .filter(({ name, cost }) => cost <= (Math.max(typed.length, name.length) > 4 ? 2 : 1.5) && cost < name.length)
    .sort((a, b) => a.cost - b.cost);
  return ranked[0]?.name;
}

/** " Did you mean …?", or nothing. */
export function didYouMean(word: string, names: readonly string[], prefix = '', suffix = ''): string {
  const name = suggest(word, names);
  return name === undefined ? '' : ` Did you mean ${prefix}${name}${suffix}?`;
}
