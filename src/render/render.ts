import type { Answer, Json, Value } from '../answer/answer.ts';
import type { Figure } from '../answer/figure.ts';
import { Budget, unlessOutOfTime } from '../math/core/budget.ts';
import { Rational } from '../math/core/rational.ts';
import { firstMessage } from './message.ts';
import { type Picture, pageText, type Reply, type Wants } from './reply.ts';
import { working } from './working.ts';

const PRINTING_MS = 2000;

function toJson(value: Value): Json {
  if (value === undefined || value === null) return null;
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number' && !Number.isSafeInteger(value))
    throw new RangeError(`a value takes no float, got ${value}`);
  if (typeof value !== 'object' || value instanceof Rational) return value.toString();
  if (Array.isArray(value)) return value.map(toJson);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, toJson(inner)]));
}

// Formulas inside figures hold bigints, which JSON lacks.
const storeFigures = (figures: readonly Figure[]): string =>
  JSON.stringify(figures, (_, value: unknown) => (typeof value === 'bigint' ? { bigint: `${value}` } : value));

export const restoreFigures = (stored: string): Figure[] =>
  JSON.parse(stored, (_, value: { bigint?: string } | null) =>
    value?.bigint === undefined ? value : BigInt(value.bigint),
  );

export async function drawAll(figures: readonly Figure[]): Promise<Picture[]> {
  if (figures.length === 0) return [];
  const { drawFigure } = await import('./pictures/draw.ts');
  const pictures: Picture[] = [];
  for (const figure of figures) pictures.push(await drawFigure(figure));
  return pictures;
}

const NO_TIME_FOR_STEPS = [['There was no time left to write out the working.']];

/** Everything of a reply that comes from the answer itself. */
export async function render(answer: Answer, wants: Wants): Promise<Omit<Reply, 'command' | 'cacheable' | 'ms'>> {
  const printed = new Map<bigint, string>();
  const { title, body, file } = firstMessage(answer, wants.files, printed);
  const steps = wants.steps ? (unlessOutOfTime(() => answer.steps?.() ?? []) ?? NO_TIME_FOR_STEPS) : [];
  const { pages, hint, file: workingFile } = working(steps, wants.files, printed, new Budget(PRINTING_MS));
  const wanted = <T>(wish: boolean, make?: () => readonly T[]): readonly T[] =>
    (wish && make && unlessOutOfTime(make)) || [];
  const stepFigures = wanted(wants.steps && wants.pictures, answer.stepFigures);
  return {
    status: answer.partial ? 'partial' : 'ok',
    title,
    body,
    text: `${title}\n${pageText(body)}`,
    value: toJson(answer.value),
    steps: pages,
    hint,
    pictures: await drawAll(wanted(wants.pictures, answer.figures)),
    stepFigures: stepFigures.length > 0 ? storeFigures(stepFigures) : undefined,
    files: [file, ...wanted(wants.files, answer.files), workingFile].filter((one) => one !== undefined),
    resume: answer.resume,
    dialogue: answer.dialogue,
    score: answer.score,
  };
}
