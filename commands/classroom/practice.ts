import { defineCommand, type Exercise, type Level } from '../../src/command/command.ts';
import { choice, option, optional, words } from '../../src/command/parameters.ts';
import { InputError, quoted } from '../../src/input/input-error.ts';
import { didYouMean, suggest } from '../../src/input/suggest.ts';
import { exercisesOf, restore } from './practice/sitting.ts';
import { attempt, hint, showWorking, start } from './practice/turns.ts';

const LEVELS: ReadonlyMap<string, Level> = new Map([
  ['1', 1],
  ['2', 2],
  ['3', 3],
  ['easy', 1],
  ['medium', 2],
  ['hard', 3],
]);

function exerciseOn(topic: string, exercises: readonly Exercise[]): Exercise {
  const exercise = exercises.find((one) => one.topic === topic);
  if (exercise !== undefined) return exercise;
  if (/^-?\d+$/.test(topic)) throw new InputError('The levels are 1, 2 and 3.', '/practice level=2');
  const topics = exercises.map((one) => one.topic);
  throw new InputError(
    `There are no exercises on ${quoted(topic)}. The topics are ${topics.join(', ')}.${didYouMean(topic, topics)}`,
    `/practice ${suggest(topic, topics) ?? topics[0]}`,
  );
}

/** The words after the command, which may hold a topic and a level in either order. */
function readRequest(text: string): { topic?: string; level?: Level } {
  const all = text
    .toLowerCase()
    .split(/[\s,/`]+/)
    .filter((word) => word !== '' && word !== 'level');
  const [levels, topics] = [all.filter((word) => LEVELS.has(word)), all.filter((word) => !LEVELS.has(word))];
  if (topics.length > 1 && /^-?\d+$/.test(topics[1])) return { topic: topics[1] };
  if (levels.length > 1) throw new InputError('An exercise has one level.', '/practice pell level=2');
  return { topic: topics.length > 0 ? topics.join('-') : undefined, level: LEVELS.get(levels[0]) };
}

export const practice = defineCommand({
  name: 'practice',
  summary: 'A fresh exercise: answer it, take a hint, or see the working',
  description:
    'Sets an exercise with new numbers, on the topic named or on any, at level 1, 2 or 3. Every valid form of the ' +
    'answer is accepted, and you may try as often as you like. Each hint is the next step of the real working. ' +
    'An exercise counts as solved if you answer it before you ask for the whole working.',
  parameters: {
    topic: optional(words('A topic such as factor, legendre or pell; any if left out'), ''),
    level: option(choice('How hard: 1 (the default), 2 or 3', ['1', '2', '3'])),
  },
  examples: [
    { ask: '/practice', about: 'an easy exercise on any topic' },
    { ask: '/practice legendre level=2', about: 'a Legendre symbol that needs reciprocity' },
    { ask: '/practice pell hard', about: 'Pell’s equation at level 3' },
  ],
  valueKeys: {
    topic: 'the topic of the exercise',
    level: '1, 2 or 3',
    givens: 'the numbers in the task, by name',
    hints: 'how many hints have been taken',
    correct: 'whether the reply just given was right; null in any other turn',
  },
  run(args, context) {
    const exercises = exercisesOf(context.commands);
    const { topic, level = 1 } = readRequest(args.topic);
    const exercise = topic === undefined ? context.random.pick(exercises) : exerciseOn(topic, exercises);
    return start(exercise, LEVELS.get(args.level ?? '') ?? level, topic === undefined, context);
  },
  turn({ state, choice: move, input = '' }, context) {
    const exercises = exercisesOf(context.commands);
    const { sitting, exercise } = restore(state, exercises);
    if (move === 'answer') return attempt(sitting, exercise, input, context);
    if (move === 'hint') return hint(sitting, exercise, context);
    if (move === 'working') return showWorking(sitting, exercise, context);
    if (move === 'harder') return start(exercise, sitting.level === 1 ? 2 : 3, sitting.mixed, context);
    if (move !== 'another') throw new InputError(`An exercise has no choice ${quoted(move)}.`, '/practice');
    const others = sitting.mixed ? exercises.filter((one) => one !== exercise) : [];
    return start(others.length > 0 ? context.random.pick(others) : exercise, sitting.level, sitting.mixed, context);
  },
});
