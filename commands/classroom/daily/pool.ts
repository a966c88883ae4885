import { type Budget, UNLIMITED } from '../../../src/math/core/budget.ts';
import type { Random } from '../../../src/math/core/random.ts';
import { Subject } from '../../../src/math/facts/subject.ts';
import type { Theme } from './theme.ts';

const QUOTA = 40;
/** A theme rests this many posts before it leads again, while others have numbers left. */
const REST = 10;

export interface Entry {
  readonly theme: Theme;
  readonly n: bigint;
}

/** Pauses at each number it tries, and adds those it keeps to `entries`. */
function* search(themes: readonly Theme[], entries: Entry[]): Generator<void> {
  const taken = new Set<bigint>();
  for (const theme of themes) {
    const full = entries.length + (theme.quota ?? QUOTA);
    for (let n = BigInt(theme.range[0]); n <= theme.range[1] && entries.length < full; n++) {
      yield;
      const witness = taken.has(n) ? undefined : theme.kind.find(new Subject(n));
      if (witness === undefined || theme.suits?.(witness, n) === false) continue;
      entries.push({ theme, n });
      taken.add(n);
    }
  }
}

const pools = new Map<readonly Theme[], { entries: Entry[]; searching: Generator<void> }>();

/**
 * Every number that can be posted, each under the first theme that wants it. The search takes about a second and is
 * made once; if it runs out of time, the next call goes on from there.
 */
export function poolOf(themes: readonly Theme[], budget: Budget = UNLIMITED): readonly Entry[] {
  const entries: Entry[] = [];
  const pool = pools.get(themes) ?? { entries, searching: search(themes, entries) };
  pools.set(themes, pool);
  while (!pool.searching.next().done) budget.check();
  return pool.entries;
}

/**
 * Draws evenly from the numbers not yet used, so that the rare ones are spread over the years and the last month is
 * as good as the first. Both lists are oldest first.
 */
export function choose(
  pool: readonly Entry[],
  used: readonly string[],
  kinds: readonly string[],
  random: Random,
): Entry {
  const lastUse = new Map(used.map((number, i) => [number, i]));
  const age = ({ n }: Entry): number => lastUse.get(`${n}`) ?? -1;
  const unused = pool.filter((entry) => age(entry) < 0);
  // Only a history longer than two years can use up the pool.
  const open = unused.length > 0 ? unused : pool.toSorted((a, b) => age(a) - age(b)).slice(0, 2 * QUOTA);
  for (let rest = REST; rest > 0; rest--) {
    const resting = kinds.slice(-rest);
    const rested = open.filter(({ theme }) => !resting.includes(theme.kind.name));
    if (rested.length > 0) return random.pick(rested);
  }
  return random.pick(open);
}
