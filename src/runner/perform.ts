import { randomInt } from 'node:crypto';
import { ENTRIES, TOPICS } from '../../commands/registry.ts';
import type { Answer } from '../answer/answer.ts';
import { readArguments } from '../command/arguments.ts';
import type { Context } from '../command/command.ts';
import { type Located, locate } from '../command/dispatch.ts';
import { InputError } from '../input/input-error.ts';
import { checkLength } from '../input/limits.ts';
import { type Budget, OutOfTime } from '../math/core/budget.ts';
import { Random } from '../math/core/random.ts';
import { Undecided } from '../math/real/real.ts';
import { lineText } from '../render/blocks.ts';
import { Numerals } from '../render/numerals.ts';
import { drawAll, render, restoreFigures } from '../render/render.ts';
import { notice, type Reply } from '../render/reply.ts';
import { ourFault, outOfTime } from './outcomes.ts';
import { type Job, TEXT_ONLY } from './runner.ts';

export interface PerformOptions {
  /** A partial answer will be tried again with more time, so only its text is worth rendering. */
  readonly provisional?: boolean;
  /** Called when the computing is over. Rendering has its own time. */
  readonly onRendering?: () => void;
}

/** An answer found at the last moment still gets this long to write out its working. */
const WORKING_MS = 2000;

const UNDECIDED =
  'Thousands of digits do not settle this: part of it seems to be exactly zero or a whole number in disguise. Write that part in its simplest form.';

function checked(answer: Answer): Answer {
  if (answer.check?.passed === false)
    throw new Error(`The check failed: ${lineText(answer.check.line, new Numerals(60))}`);
  return answer;
}

function run({ command, given }: Located, context: Context): Answer {
  return checked(command.run(readArguments(command, given, context.budget), context));
}

function failure(error: unknown, located: Located | undefined): Reply {
  const example = located?.command.examples[0].ask ?? '/help';
  if (error instanceof InputError) return notice('invalid', error.message, error.example ?? example);
  if (error instanceof Undecided) return notice('invalid', UNDECIDED, example);
  return error instanceof OutOfTime ? outOfTime() : ourFault(error);
}

/** Reads, computes, checks and renders one job. It never throws: every outcome is a reply. */
export async function perform(job: Job, budget: Budget, options: PerformOptions = {}): Promise<Reply> {
  const started = performance.now();
  let located: Located | undefined;
  const finish = (reply: Omit<Reply, 'command' | 'ms'>): Reply => ({
    ...reply,
    command: located?.path ?? '',
    ms: performance.now() - started,
  });
  let drewRandom = false;
  const context: Context = {
    budget,
    resume: job.kind === 'ask' ? job.resume : undefined,
    commands: ENTRIES,
    topics: TOPICS,
    random: new Random(() => {
      drewRandom = true;
      return randomInt(2 ** 32);
    }),
    ask: (question) => run(locate(question, ENTRIES), { ...context, resume: undefined }),
  };
  try {
    if (job.kind === 'draw') {
      options.onRendering?.();
      const pictures = await drawAll(restoreFigures(job.figures));
      return finish({ ...notice('ok', ''), body: [], pictures, cacheable: true });
    }
    located = locate(job.kind === 'ask' ? job.question : job.command, ENTRIES);
    let answer: Answer;
    if (job.kind === 'ask') answer = run(located, context);
    else {
      if (located.command.turn === undefined) throw new Error(`/${located.path} holds no dialogue`);
      checkLength(job.turn.input ?? '');
      answer = checked(located.command.turn(job.turn, context));
    }
    options.onRendering?.();
    if (!answer.partial) budget.extend(WORKING_MS);
    const rendered = await render(answer, answer.partial && options.provisional ? TEXT_ONLY : job.wants);
    // Working that met the deadline may be cut short, and the next asker deserves all of it.
    const complete = !answer.partial && !budget.expired();
    return finish({ ...rendered, cacheable: complete && job.kind === 'ask' && !drewRandom && !answer.dialogue });
  } catch (error) {
    return finish(failure(error, located));
  }
}
