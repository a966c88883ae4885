import type { Json } from '../../../src/answer/answer.ts';
import { type Entry, type Exercise, type Givens, isGroup, type Level } from '../../../src/command/command.ts';
import { InputError } from '../../../src/input/input-error.ts';

/** One student at one exercise. It is stored between turns, so a later release may add fields but not change these. */
export type Sitting = {
  readonly topic: string;
  readonly level: Level;
  readonly givens: Givens;
  /** The student named no topic, so the next exercise may have another. */
  readonly mixed: boolean;
  readonly hints: number;
  readonly misses: number;
  /** Its score has been given. */
  readonly over: boolean;
};

export const exercisesOf = (entries: readonly Entry[]): Exercise[] =>
  entries.flatMap((entry) => (isGroup(entry) ? entry.subcommands : [entry])).flatMap(({ exercises = [] }) => exercises);

export function restore(state: Json, exercises: readonly Exercise[]): { sitting: Sitting; exercise: Exercise } {
  const stored = (state ?? {}) as Partial<Sitting>;
  const { level, givens } = stored;
  const exercise = exercises.find(({ topic }) => topic === stored.topic);
  if (exercise === undefined || level === undefined || givens === undefined) {
    throw new InputError('That kind of exercise is no longer set.', '/practice');
  }
  const defaults = { mixed: false, hints: 0, misses: 0, over: false };
  return { sitting: { ...defaults, ...stored, topic: exercise.topic, level, givens }, exercise };
}
