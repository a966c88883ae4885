import type { Random } from '../../../src/math/core/random.ts';
import { commonness, type Fact, withoutRepeats } from '../facts/rank.ts';

/** For each of the last posts, oldest first, the names of its facts and of its challenge. */
export type Recent = readonly (readonly string[])[];

const POSTS_REMEMBERED = 30;
/** A fourth fact is told only if about this few numbers up to 5,000 have it, and it has not been told lately. */
const WORTH_A_FOURTH = Math.log(900);
/** A kind of fact that was told yesterday ranks as if it were this many times commoner. The effect then fades. */
const WEARINESS = Math.log(60);
const FADING = 0.88;
/** Of the numbers up to 5,000. */
const COMMONPLACE = 3000;

export const remembering = (recent: Recent, names: readonly string[]): Recent =>
  [...recent, names].slice(-POSTS_REMEMBERED);

/** How many posts have gone by since one had this name in it. */
export function postsSince(recent: Recent, name: string): number {
  const last = recent.findLastIndex((names) => names.includes(name));
  return last < 0 ? POSTS_REMEMBERED : recent.length - 1 - last;
}

/** Two or three facts to go with the lead: the rarest, allowing for what the class has just heard. */
export function supporting(facts: readonly Fact[], lead: Fact, recent: Recent, random: Random): Fact[] {
  const cost = ({ kind }: Fact): number => commonness(kind, 1n) + WEARINESS * FADING ** postsSince(recent, kind.name);
  const ranked = facts
    .filter((fact) => fact !== lead && fact.kind.name !== 'size')
    .map((fact) => ({ fact, rank: cost(fact) + random.index(50) / 100 }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ fact }) => fact);
  const lastResort = facts.filter(({ kind }) => kind.name === 'size');
  return withoutRepeats([lead, ...ranked, ...lastResort])
    .slice(1, 4)
    .filter((fact, i) => i < 2 || cost(fact) < WORTH_A_FOURTH);
}

/** How much of these facts the class has heard lately. One that nearly every number has counts as heard yesterday. */
export const staleness = (facts: readonly Fact[], recent: Recent): number =>
  facts.reduce(
    (total, { kind }) => total + (kind.census[0] > COMMONPLACE ? 1 : FADING ** postsSince(recent, kind.name)),
    0,
  );

/** The longest unused first, and otherwise by chance. */
export function byFreshness<T extends { readonly name: string }>(
  items: readonly T[],
  recent: Recent,
  random: Random,
): T[] {
  return items
    .map((item) => ({ item, rest: postsSince(recent, item.name) + random.index(400) / 100 }))
    .sort((a, b) => b.rest - a.rest)
    .map(({ item }) => item);
}
