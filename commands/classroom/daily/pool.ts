import { type Budget, UNLIMITED } from '../../../src/math/core/budget.ts';
import type { Random } from '../../../src/math/core/random.ts';
import { Subject } from '../../../src/math/facts/subject.ts';
import { factOf, KINDS } from '../facts/rank.ts';
import type { Theme } from './theme.ts';

const QUOTA = 40;
/** A theme rests this many posts before it leads again, while others have numbers left. */
const REST = 10;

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
  const lookOf = ({ look, kind }: Theme): string => look ?? kind.name;
  const looks = new Map(pool.map(({ theme }) => [theme.kind.name, lookOf(theme)]));
  for (let rest = REST; rest > 0; rest--) {
    const resting = kinds.slice(-rest).map((name) => looks.get(name));
    const rested = open.filter(({ theme }) => !resting.includes(lookOf(theme)));
    if (rested.length > 0) return random.pick(rested);
  }
  return random.pick(open);
}
