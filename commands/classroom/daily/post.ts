import type { Answer, Json } from '../../../src/answer/answer.ts';
import { toFormula } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { Random } from '../../../src/math/core/random.ts';
import { Subject } from '../../../src/math/facts/subject.ts';
import { lineText } from '../../../src/render/blocks.ts';
import { Numerals } from '../../../src/render/numerals.ts';
import { recompute } from '../facts/evidence.ts';
import { commonness, examine, type Fact, sentenceOf, withoutRepeats } from '../facts/rank.ts';
import type { Challenge, Setter } from './challenge.ts';
import { GOALS } from './goals.ts';
import type { SetChallenge } from './judge.ts';
import { choose, type Entry, poolOf } from './pool.ts';
import { SCHOOL_CHALLENGES } from './school-challenges.ts';
import { SCHOOL_THEMES } from './school-themes.ts';
import { UNIVERSITY_CHALLENGES } from './university-challenges.ts';
import { UNIVERSITY_THEMES } from './university-themes.ts';

export const LEVELS = {
  school: { themes: SCHOOL_THEMES, setters: SCHOOL_CHALLENGES, advanced: false },
  university: { themes: UNIVERSITY_THEMES, setters: UNIVERSITY_CHALLENGES, advanced: true },
} as const;

/** What the scheduler knows of a channel. The same request always gets the same post. */
export type PostRequest = {
  readonly level: keyof typeof LEVELS;
  readonly seed: string;
  /** The numbers of the last two years, oldest first. */
  readonly used: readonly string[];
  /** The leading kinds of the last posts, oldest first. */
  readonly kinds: readonly string[];
};

/** A fourth fact is told only if about this few numbers up to 5,000 have it. */
const WORTH_A_FOURTH = Math.log(900);

const seedOf = (text: string): number =>
  [...text].reduce((hash, char) => Math.imul(hash ^ char.charCodeAt(0), 16777619), 2166136261) >>> 0;

/** The setters take turns by the day, so that a kind of challenge does not soon come back. */
function challengeFor(
  entry: Entry,
  lead: Fact,
  subject: Subject,
  setters: readonly Setter[],
  day: number,
  random: Random,
) {
  const own = random.index(3) > 0 ? entry.theme.challenge?.(lead.witness, entry.n, random) : undefined;
  if (own !== undefined) return { challenge: own, name: lead.kind.name, spoilers: [] };
  const told = [lead.kind.name, lead.kind.family, ...(entry.theme.shows ?? [])];
  for (let i = 0; i < setters.length; i++) {
    const { name, set, spoilers = [] } = setters[(3 * day + i) % setters.length];
    const challenge = spoilers.some((spoiler) => told.includes(spoiler)) ? undefined : set(subject, random);
    if (challenge !== undefined) return { challenge, name, spoilers };
  }
  throw new Error(`no challenge suits ${entry.n}`);
}

/** The rarest facts beside the lead. Chance reorders those of like rarity, so that the common ones take turns. */
function supporting(facts: readonly Fact[], lead: Fact, n: bigint, random: Random): Fact[] {
  const ranked = facts
    .filter((fact) => fact !== lead && fact.kind.name !== 'size')
    .map((fact) => ({ fact, rank: commonness(fact.kind, n) + random.index(100) / 100 }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ fact }) => fact);
  const fallback = facts.filter(({ kind }) => kind.name === 'size');
  return withoutRepeats([lead, ...ranked, ...fallback])
    .slice(1, 4)
    .filter(({ kind }, i) => i < 2 || commonness(kind, 1n) < WORTH_A_FOURTH);
}

function assertSound(lines: Parameters<typeof recompute>[0], { goal, answer, givens }: Challenge, n: bigint): void {
  if (!recompute(lines).every(Boolean) || GOALS[goal].fault(answer, givens) !== undefined) {
    throw new Error(`The check of the post for ${n} failed.`);
  }
}

export function dailyPost(state: Json, budget: Budget): Answer {
  const { level = 'school', seed = '', used = [], kinds = [] } = (state ?? {}) as Partial<PostRequest>;
  const { themes, setters, advanced } = LEVELS[level];
  const random = Random.seeded(seedOf(`${level} ${seed} ${used.at(-1)}`));
  const entry = choose(poolOf(themes, budget), used, kinds, random);
  const { theme, n } = entry;
  // So small a number takes a few milliseconds, and a post must not depend on the time that is left.
  const subject = new Subject(n);
  const { facts } = examine(subject);
  const lead = facts.find(({ kind }) => kind === theme.kind);
  if (lead === undefined) throw new Error(`${n} has lost its leading fact`);

  const day = Math.floor(Date.parse(seed) / 86_400_000);
  const { challenge, name, spoilers } = challengeFor(
    entry,
    lead,
    subject,
    setters,
    day >= 0 ? day : used.length,
    random,
  );
  const fit = facts.filter(
    ({ kind }) =>
      (advanced || !kind.advanced) && !spoilers.some((spoiler) => spoiler === kind.name || spoiler === kind.family),
  );
  const others = supporting(fit, lead, n, random);
  const lines = [
    say`${sentenceOf(lead, n, n)} ${toFormula(lead.kind.explore(lead.witness, `${n}`))}`,
    ...others.map((fact) => sentenceOf(fact, n, 'It')),
  ];
  assertSound([...lines, challenge.solution], challenge, n);

  const task = lineText(challenge.task, new Numerals()).replace(/ Reply with .*$/, '');
  const set: SetChallenge = { number: `${n}`, goal: challenge.goal, givens: challenge.givens.map(String) };
  return {
    question: say`Number of the day: ${n}`,
    result: [...lines, say`Challenge: ${challenge.task}`],
    figures: () => [theme.picture(lead.witness, n)],
    value: {
      number: n,
      kind: lead.kind.name,
      kinds: [lead, ...others].map(({ kind }) => kind.name),
      challenge: name,
      solution: `${task} ${lineText(challenge.solution, new Numerals())}`,
    },
    dialogue: { state: set, choices: [{ id: 'answer', label: 'Answer', input: 'Your answer' }] },
  };
}
