import { type Budget, UNLIMITED } from '../../../src/math/core/budget.ts';
import type { Random } from '../../../src/math/core/random.ts';
import { Subject } from '../../../src/math/facts/subject.ts';
import { factOf, KINDS } from '../facts/rank.ts';
import type { Theme } from './theme.ts';

const QUOTA = 40;
/** How many posts a theme, and a kind of picture, rests before it leads again, while others have numbers left. */
const [SHORTEST_REST, LONGEST_REST] = [10, 30];
/** A theme with many numbers must come round sooner, or it would be all that is left at the end of two years. */
const SHARE_OF_TURN = 0.85;
const CANDIDATES = 4;

export interface Audience {
  readonly themes: readonly Theme[];
  /** Whether facts beyond school mathematics may be told. */
  readonly advanced: boolean;
}

export interface Entry {
  readonly theme: Theme;
  readonly n: bigint;
}

/** A fact is notable if fewer than this many numbers up to 5,000 have it, and rare if fewer than `RARE` do. */
const NOTABLE = 700;
const RARE = 100;

/** A common fact does not make a number interesting by itself: two notable facts of other families must join it. */
function isInteresting({ kind: lead }: Theme, subject: Subject, advanced: boolean): boolean {
  if (lead.census[0] < RARE) return true;
  const families = new Set([lead.family ?? lead.name]);
  for (const kind of KINDS) {
    const family = kind.family ?? kind.name;
    if (kind.census[0] >= NOTABLE || (kind.advanced && !advanced) || families.has(family)) continue;
    if (factOf(kind, subject) !== undefined && families.add(family).size > 2) return true;
  }
  return false;
}

/** Pauses at each number it tries, and adds those it keeps to `entries`. */
function* search({ themes, advanced }: Audience, entries: Entry[]): Generator<void> {
  const taken = new Set<bigint>();
  for (const theme of themes) {
    const full = entries.length + (theme.quota ?? QUOTA);
    for (let n = BigInt(theme.range[0]); n <= theme.range[1] && entries.length < full; n++) {
      yield;
      const subject = new Subject(n);
      const witness = taken.has(n) ? undefined : theme.kind.find(subject);
      if (witness === undefined || theme.suits?.(witness, n) === false) continue;
      if (!isInteresting(theme, subject, advanced)) continue;
      entries.push({ theme, n });
      taken.add(n);
    }
  }
}

const pools = new Map<Audience, { entries: Entry[]; searching: Generator<void> }>();

/**
 * Every number that can be posted, each under the first theme that wants it. The search takes a second or two and is
 * made once; if it runs out of time, the next call goes on from there.
 */
export function poolOf(audience: Audience, budget: Budget = UNLIMITED): readonly Entry[] {
  const entries: Entry[] = [];
  const pool = pools.get(audience) ?? { entries, searching: search(audience, entries) };
  pools.set(audience, pool);
  while (!pool.searching.next().done) budget.check();
  return pool.entries;
}

const lookOf = ({ look, kind }: Theme): string => look ?? kind.name;

/** For each theme, how much of its rest it has had: 1 if all. `kinds` are the leading kinds, oldest first. */
function restedness(pool: readonly Entry[], kinds: readonly string[]): Map<Theme, number> {
  const sizes = new Map<Theme, number>();
  for (const { theme } of pool) sizes.set(theme, (sizes.get(theme) ?? 0) + 1);
  const themes = [...sizes.keys()];
  const restOf = (group: readonly Theme[]): number => {
    const last = Math.max(...group.map(({ kind }) => kinds.lastIndexOf(kind.name)));
    const turn = pool.length / group.reduce((total, theme) => total + (sizes.get(theme) ?? 0), 0);
    const due = Math.min(LONGEST_REST, Math.max(SHORTEST_REST, SHARE_OF_TURN * turn));
    return last < 0 ? 1 : Math.min(1, (kinds.length - 1 - last) / due);
  };
  const alike = (theme: Theme): Theme[] => themes.filter((other) => lookOf(other) === lookOf(theme));
  return new Map(themes.map((theme) => [theme, Math.min(restOf([theme]), restOf(alike(theme)))]));
}

/**
 * A few numbers that could be posted today. They are drawn evenly from those not yet used, so that the rare ones are
 * spread over the years and the last month is as good as the first. Both lists are oldest first.
 */
export function candidates(
  pool: readonly Entry[],
  used: readonly string[],
  kinds: readonly string[],
  random: Random,
): Entry[] {
  const lastUse = new Map(used.map((number, i) => [number, i]));
  const age = ({ n }: Entry): number => lastUse.get(`${n}`) ?? -1;
  const unused = pool.filter((entry) => age(entry) < 0);
  // Only a history longer than two years can use up the pool.
  const open = unused.length > 0 ? unused : pool.toSorted((a, b) => age(a) - age(b)).slice(0, 2 * QUOTA);
  const rests = restedness(pool, kinds);
  const best = Math.max(...open.map(({ theme }) => rests.get(theme) ?? 0));
  const rested = open.filter(({ theme }) => rests.get(theme) === best);
  return Array.from({ length: CANDIDATES }, () => random.pick(rested));
}
