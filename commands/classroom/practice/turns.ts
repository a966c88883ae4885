import type { Answer, Block, Choice, Step } from '../../../src/answer/answer.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import type { Context, Exercise, Level, Verdict } from '../../../src/command/command.ts';
import { stripWrapping, unwrapChat } from '../../../src/input/chat-text.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { partOf } from '../../../src/render/blocks.ts';
import { Numerals } from '../../../src/render/numerals.ts';
import { fitsPage } from '../../../src/render/pages.ts';
import type { Sitting } from './sitting.ts';

const ANSWER: Choice = { id: 'answer', label: 'Answer', input: 'Your answer' };
const HINT: Choice = { id: 'hint', label: 'Hint' };
const WORKING: Choice = { id: 'working', label: 'Show working' };
const ANOTHER: Choice = { id: 'another', label: 'Another' };
const HARDER: Choice = { id: 'harder', label: 'A harder one' };

/** Stands for the line of checking, which the renderer adds. */
const ROOM_FOR_CHECK = ' '.repeat(200);

const fits = (blocks: readonly Block[]): boolean =>
  fitsPage([...blocks, ROOM_FOR_CHECK].map((block) => partOf(block, new Numerals())));

function headed(heading: string, [first, ...rest]: Step): Block[] {
  return typeof first !== 'string' && first.kind === 'table'
    ? [heading, first, ...rest]
    : [say`${heading} ${first}`, ...rest];
}

const stepsOf = (solution: Answer): Step[] => (solution.steps?.() ?? []).filter((step) => step.length > 0);

/** The steps of the real working, short of the last. Of a single step, the line that says what to do. */
function hintsFor({ givens }: Sitting, exercise: Exercise, context: Context): Step[] {
  const steps = stepsOf(context.ask(exercise.question(givens)));
  return steps.length === 1 && steps[0].length > 1 ? [steps[0].slice(0, 1)] : steps.slice(0, -1);
}

function message(sitting: Sitting, result: readonly Block[], choices: readonly Choice[], correct?: boolean): Answer {
  const { topic, level, givens, hints } = sitting;
  return {
    question: `Practice: ${topic}, level ${level}`,
    result,
    value: { topic, level, givens, hints, correct },
    dialogue: { state: sitting, choices },
  };
}

/** Each turn replaces the message before it, so the task is repeated, with as many of the latest hints as fit. */
function open(
  sitting: Sitting,
  exercise: Exercise,
  context: Context,
  news: readonly Line[],
  correct?: boolean,
): Answer {
  const hints = sitting.hints > 0 ? hintsFor(sitting, exercise, context) : undefined;
  const exhausted = hints !== undefined && sitting.hints >= hints.length;
  const given = (hints ?? []).slice(0, sitting.hints).map((step, i) => headed(`Hint ${i + 1}.`, step));
  const closing = exhausted
    ? [hints.length > 0 ? 'The last step is yours.' : 'This takes one step, so there is no hint.']
    : [];
  const showing = (from: number): Block[] => [
    ...news,
    exercise.prompt(sitting.givens),
    ...given.slice(from).flat(),
    ...closing,
  ];
  const from = given.findIndex((_, i) => fits(showing(i)));
  const choices = [ANSWER, ...(exhausted ? [] : [HINT]), WORKING, ANOTHER];
  return message(sitting, showing(from < 0 ? given.length - 1 : from), choices, correct);
}

export function start(exercise: Exercise, level: Level, mixed: boolean, context: Context): Answer {
  const givens = exercise.make(level, context.random);
  return open({ topic: exercise.topic, level, givens, mixed, hints: 0, misses: 0, over: false }, exercise, context, []);
}

export const hint = (sitting: Sitting, exercise: Exercise, context: Context): Answer =>
  open({ ...sitting, hints: sitting.hints + 1 }, exercise, context, []);

const scoreOf = ({ topic, level, over }: Sitting, correct: boolean) => (over ? undefined : { topic, level, correct });

export function attempt(sitting: Sitting, exercise: Exercise, reply: string, context: Context): Answer {
  const bare = stripWrapping(unwrapChat(reply));
  let verdict: Verdict;
  try {
    if (bare === '') throw new InputError('The reply is empty.');
    verdict = exercise.judge(sitting.givens, bare, context.budget);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Not an error of its own, since the task that says how to reply must stay in sight.
    return open(sitting, exercise, context, [`${error.message} That does not count as a try.`]);
  }
  if (!verdict.correct) {
    const news = say`That is not right.${verdict.remark === undefined ? '' : say` ${verdict.remark}`}`;
    return open({ ...sitting, misses: sitting.misses + 1 }, exercise, context, [news], false);
  }
  const tries = sitting.misses === 0 ? 'at the first try' : say`after ${counted(sitting.misses + 1, 'try', 'tries')}`;
  const help = sitting.hints === 0 ? '' : say`, with ${counted(sitting.hints, 'hint')}`;
  const result = [say`Correct, ${tries}${help}.`, exercise.prompt(sitting.givens)];
  const choices = [ANOTHER, ...(sitting.level < 3 ? [HARDER] : []), WORKING];
  return { ...message({ ...sitting, over: true }, result, choices, true), score: scoreOf(sitting, true) };
}

export function showWorking(sitting: Sitting, exercise: Exercise, context: Context): Answer {
  const solution = context.ask(exercise.question(sitting.givens));
  const steps = stepsOf(solution);
  const task = exercise.prompt(sitting.givens);
  const whole = [task, ...steps.flatMap((step, i) => headed(`${i + 1}.`, step)), ...solution.result];
  const inline = fits(whole);
  const result = inline
    ? whole
    : [task, ...solution.result, 'The working is too long for this message, and is under Steps.'];
  return {
    ...message({ ...sitting, over: true }, result, [ANOTHER]),
    check: solution.check,
    steps: inline ? undefined : () => steps,
    score: scoreOf(sitting, false),
  };
}
