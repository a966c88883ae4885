import type { Answer, AnswerFile } from '../answer/answer.ts';
import { say } from '../answer/prose.ts';
import { lineText, partOf } from './blocks.ts';
import { Numerals } from './numerals.ts';
import { fitsPage, lengthOf, paginate } from './pages.ts';
import { PAGE_LENGTH, PAGE_PARTS, type Page, type Part, pageText, TITLE_LENGTH } from './reply.ts';

/** The longest numbers that are printed whole, tried in turn until the message fits. */
const RESULT_DIGITS = [400, 120, 40];
const ECHO_DIGITS = 60;
const CHECK_LENGTH = 400;
const WHOLE_ANSWER = 'answer.txt';

export interface FirstMessage {
  readonly title: string;
  readonly body: Page;
  /** The answer in full, when the message could not hold it. */
  readonly file?: AnswerFile;
}

export const plainLine = (text: string): Part => ({ kind: 'line', spans: [{ text, code: false }] });

function clip(text: string, most: number): string {
  if (text.length <= most) return text;
  const end = Math.floor(most / 3);
  return `${text.slice(0, most - end - 3)} … ${text.slice(-end)}`.replace(/\p{Cs}/gu, '');
}

function checkPart({ check }: Answer, printed: Map<bigint, string>): Part[] {
  if (check === undefined) return [];
  const line = say`Check: ${check.line} ✓`;
  const part = partOf(line, new Numerals(ECHO_DIGITS, printed));
  if (lengthOf([part]) <= CHECK_LENGTH) return [part];
  return [plainLine(clip(lineText(line, new Numerals(20, printed)), CHECK_LENGTH))];
}

/** The title and the result on one page. What does not fit is named, and goes in a file if files are wanted. */
export function firstMessage(answer: Answer, withFile: boolean, printed: Map<bigint, string>): FirstMessage {
  const title = clip(lineText(answer.question, new Numerals(ECHO_DIGITS, printed)).replace(/\s+/g, ' '), TITLE_LENGTH);
  const check = checkPart(answer, printed);
  const resultAt = (numerals: Numerals): Part[] =>
    answer.result.map((block) => partOf(block, numerals)).filter((part) => lengthOf([part]) > 1);
  const whole = (): AnswerFile => {
    const numerals = new Numerals(undefined, printed);
    return {
      name: WHOLE_ANSWER,
      content: `${lineText(answer.question, numerals)}\n\n${pageText(resultAt(numerals))}\n`,
    };
  };
  const pointer = withFile ? [plainLine(`The whole is in ${WHOLE_ANSWER}.`)] : [];

  let result: Part[] = [];
  for (const digits of RESULT_DIGITS) {
    const numerals = new Numerals(digits, printed);
    result = resultAt(numerals);
    const body = [...result, ...check, ...(numerals.shortened ? pointer : [])];
    if (fitsPage(body)) return { title, body, file: numerals.shortened && withFile ? whole() : undefined };
  }
  const ending = [plainLine('… and it goes on.'), ...check, ...pointer];
  const [start] = paginate(result, PAGE_LENGTH - lengthOf(ending), PAGE_PARTS - ending.length);
  return { title, body: [...start, ...ending], file: withFile ? whole() : undefined };
}
