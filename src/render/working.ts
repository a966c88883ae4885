import type { AnswerFile, Step } from '../answer/answer.ts';
import { say } from '../answer/prose.ts';
import type { Budget } from '../math/core/budget.ts';
import { partOf } from './blocks.ts';
import { plainLine } from './message.ts';
import { Numerals } from './numerals.ts';
import { paginate } from './pages.ts';
import { type Page, type Part, partText } from './reply.ts';

const MOST_DIGITS = 60;
const MOST_PAGES = 30;
const MOST_FILE_LENGTH = 2_000_000;
const WHOLE_WORKING = 'working.txt';

export interface Working {
  readonly pages: readonly Page[];
  readonly hint?: Page;
  readonly file?: AnswerFile;
}

function* partsOf(steps: readonly Step[], numerals: Numerals, budget: Budget): Generator<Part> {
  for (const [i, step] of steps.entries()) {
    for (const [j, block] of step.entries()) {
      if (budget.expired()) {
        yield plainLine('The rest of the working is too long to print.');
        return;
      }
      const numbered = j === 0 && steps.length > 1;
      const isTable = typeof block !== 'string' && block.kind === 'table';
      if (numbered && isTable) yield plainLine(`${i + 1}.`);
      yield partOf(numbered && !isTable ? say`${i + 1}. ${block}` : block, numerals);
    }
  }
}

function wholeWorking(steps: readonly Step[], printed: Map<bigint, string>, budget: Budget): AnswerFile {
  let content = '';
  for (const part of partsOf(steps, new Numerals(undefined, printed), budget)) {
    const text = partText(part);
    if (content.length + text.length > MOST_FILE_LENGTH) {
      content += 'The rest of the working is too long for this file.\n';
      break;
    }
    content += `${text}\n`;
  }
  return { name: WHOLE_WORKING, content, button: 'Working in full' };
}

/** Numbers the steps and lays them out on pages. What had to be shortened is whole in a file. */
export function working(
  allSteps: readonly Step[],
  withFile: boolean,
  printed: Map<bigint, string>,
  budget: Budget,
): Working {
  const steps = allSteps.filter((step) => step.length > 0);
  const numerals = new Numerals(MOST_DIGITS, printed);
  const pages: Page[] = [];
  for (const page of paginate(partsOf(steps, numerals, budget))) {
    if (pages.length < MOST_PAGES) pages.push(page);
    else {
      pages.push([plainLine(withFile ? `The working goes on in ${WHOLE_WORKING}.` : 'The working goes on.')]);
      break;
    }
  }
  const [hint] = steps.length > 1 ? paginate(partsOf(steps.slice(0, 1), numerals, budget)) : [];
  const shortened = numerals.shortened || pages.length > MOST_PAGES;
  return { pages, hint, file: shortened && withFile ? wholeWorking(steps, printed, budget) : undefined };
}
