import type { Answer, Json } from '../../../src/answer/answer.ts';
import { toFormula } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { Random } from '../../../src/math/core/random.ts';
import { Subject } from '../../../src/math/facts/subject.ts';
import { lineText } from '../../../src/render/blocks.ts';
import { Numerals } from '../../../src/render/numerals.ts';
import { recompute } from '../facts/evidence.ts';
import { examine, type Fact, sentenceOf } from '../facts/rank.ts';
import type { Challenge, Setter } from './challenge.ts';
import { GOALS } from './goals.ts';
import type { SetChallenge } from './judge.ts';
import { candidates, type Entry, poolOf } from './pool.ts';
import { SCHOOL_CHALLENGES } from './school-challenges.ts';
import { SCHOOL_PUZZLES } from './school-puzzles.ts';
import { SCHOOL_THEMES } from './school-themes.ts';
import { UNIVERSITY_CHALLENGES } from './university-challenges.ts';
import { UNIVERSITY_COUNTS } from './university-counts.ts';
import { UNIVERSITY_THEMES } from './university-themes.ts';
import { byFreshness, postsSince, type Recent, remembering, staleness, supporting } from './variety.ts';

export const LEVELS = {
  school: { themes: SCHOOL_THEMES, setters: [...SCHOOL_CHALLENGES, ...SCHOOL_PUZZLES], advanced: false },
  university: { themes: UNIVERSITY_THEMES, setters: [...UNIVERSITY_CHALLENGES, ...UNIVERSITY_COUNTS], advanced: true },
} as const;

/** What the scheduler knows of a channel. The same request always gets the same post. */
export type PostRequest = {
  readonly level: keyof typeof LEVELS;
  readonly seed: string;
  /** The numbers of the last two years, oldest first. */
  readonly used: readonly string[];
  /** The leading kinds of the last posts, oldest first. */
  readonly kinds: readonly string[];
  /** The `recent` in the value of the last post, if that is still kept. */
  readonly recent?: Recent | null;
};

const seedOf = (text: string): number =>
  [...text].reduce((hash, char) => Math.imul(hash ^ char.charCodeAt(0), 16777619), 2166136261) >>> 0;

/** A theme's own challenge is set only if the class has not had it for this many posts. */
const OWN_CHALLENGE_REST = 25;

/** The theme's own challenge, or else the general one that has waited longest and suits the number. */
function challengeFor(
  { theme, n }: Entry,
  lead: Fact,
  subject: Subject,
  setters: readonly Setter[],
  recent: Recent,
  random: Random,
): { challenge: Challenge; name: string; spoilers: readonly string[] } {
  const ownName = `own-${theme.look ?? lead.kind.name}`;
  const isDue = postsSince(recent, ownName) >= OWN_CHALLENGE_REST && random.index(4) > 0;
  const own = isDue ? theme.challenge?.(lead.witness, n, random) : undefined;
  if (own !== undefined) return { challenge: own, name: ownName, spoilers: [] };
  const told = [lead.kind.name, lead.kind.family, ...(theme.shows ?? [])];
  for (const { name, set, spoilers = [] } of byFreshness(setters, recent, random)) {
    const challenge = spoilers.some((spoiler) => told.includes(spoiler)) ? undefined : set(subject, random);
    if (challenge !== undefined) return { challenge, name, spoilers };
  }
  throw new Error(`no challenge suits ${n}`);
}

function assertSound(lines: Parameters<typeof recompute>[0], { goal, answer, givens }: Challenge, n: bigint): void {
  if (!recompute(lines).every(Boolean) || GOALS[goal].fault(answer, givens) !== undefined) {
    throw new Error(`The check of the post for ${n} failed.`);
  }
}

interface Draft {
  readonly entry: Entry;
  readonly subject: Subject;
  /** Those that suit the level. */
  readonly facts: readonly Fact[];
  readonly lead: Fact;
}

/** Each number of a pool is examined once, however many channels consider it. */
const drafted = new WeakMap<Entry, Draft>();

function draftOf(entry: Entry, advanced: boolean): Draft {
  const known = drafted.get(entry);
  if (known !== undefined) return known;
  // So small a number takes a few milliseconds, and a post must not depend on the time that is left.
  const subject = new Subject(entry.n);
  const facts = examine(subject).facts.filter(({ kind }) => advanced || !kind.advanced || kind === entry.theme.kind);
  const lead = facts.find(({ kind }) => kind === entry.theme.kind);
  if (lead === undefined) throw new Error(`${entry.n} has lost its leading fact`);
  const draft = { entry, subject, facts, lead };
  drafted.set(entry, draft);
  return draft;
}

export function dailyPost(state: Json, budget: Budget): Answer {
  const request = (state ?? {}) as Partial<PostRequest>;
  const { level = 'school', seed = '', used = [], kinds = [] } = request;
  const recent = request.recent ?? [];
  const { setters, advanced } = LEVELS[level];
  const random = Random.seeded(seedOf(`${level} ${seed} ${used.at(-1)}`));
  const drafts = candidates(poolOf(LEVELS[level], budget), used, kinds, random).map((entry) => {
    const draft = draftOf(entry, advanced);
    return { ...draft, stale: staleness(supporting(draft.facts, draft.lead, recent, random), recent) };
  });
  const { entry, subject, facts, lead } = drafts.reduce((best, draft) => (draft.stale < best.stale ? draft : best));
  const { theme, n } = entry;

  const { challenge, name, spoilers } = challengeFor(entry, lead, subject, setters, recent, random);
  const fit = facts.filter(({ kind }) => !spoilers.some((spoiler) => spoiler === kind.name || spoiler === kind.family));
  const others = supporting(fit, lead, recent, random);
  const lines = [
    say`${sentenceOf(lead, n, n)} ${toFormula(lead.kind.explore(lead.witness, `${n}`))}`,
    ...others.map((fact) => sentenceOf(fact, n, 'It')),
  ];
  assertSound([...lines, challenge.solution], challenge, n);

  const told = [lead, ...others].map(({ kind }) => kind.name);
  const task = lineText(challenge.task, new Numerals()).replace(/ Reply with .*$/, '');
  const set: SetChallenge = { number: `${n}`, goal: challenge.goal, givens: challenge.givens.map(String) };
  return {
    question: say`Number of the day: ${n}`,
    result: [...lines, say`Challenge: ${challenge.task}`],
    figures: () => [theme.picture(lead.witness, n)],
    value: {
      number: n,
      kind: lead.kind.name,
      kinds: told,
      challenge: name,
      recent: remembering(recent, [...told, name]),
      solution: `${task} ${lineText(challenge.solution, new Numerals())}`,
    },
    dialogue: { state: set, choices: [{ id: 'answer', label: 'Answer', input: 'Your answer' }] },
  };
}
