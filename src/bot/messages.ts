// What each kind of message shows, on any platform.

import { excerpt } from '../input/input-error.ts';
import { notice, type Page, type Picture, type Reply } from '../render/reply.ts';
import type { Progress, Question } from '../runner/runner.ts';
import type { StoredAnswer } from '../store/answers.ts';
import { button } from './buttons.ts';
import type { Button, Message } from './chat.ts';
import { line, plural, waitOf } from './wording.ts';

export function plainMessage(title: string, body: Page, buttons: readonly Button[] = []): Message {
  return { tone: 'ok', title, body, pictures: [], files: [], buttons };
}

export function replyMessage(
  { status, title, body, pictures, files }: Reply,
  buttons: readonly Button[] = [],
): Message {
  return { tone: status, title, body, pictures, files: files.filter((file) => !file.button), buttons };
}

export const complaint = (message: string, example?: string): Message =>
  replyMessage(notice('invalid', message, example));

const primary = (plain: Button): Button => ({ ...plain, primary: true });

/** The buttons that anyone may press: each answers privately. */
function readingButtons({ key, reply }: StoredAnswer): Button[] {
  const steps = reply.steps.length > 0 ? [button('Steps', 'steps', key)] : [];
  const picture = reply.steps.length === 0 && reply.stepFigures ? [button('Picture', 'steps', key)] : [];
  const files = reply.files.flatMap((file, i) => (file.button ? [button(file.button, 'file', key, i)] : []));
  return [...steps, ...picture, ...files];
}

export const resultMessage = (answer: StoredAnswer): Message => replyMessage(answer.reply, readingButtons(answer));

export function answerMessage(answer: StoredAnswer): Message {
  const { key, reply, round } = answer;
  const choices = reply.dialogue?.choices.map(({ label }, i) => button(label, 'choice', key, `${round}.${i}`)) ?? [];
  const more = reply.status === 'partial' ? [primary(button('Keep going', 'more', key, round))] : [];
  // The asker is named in the button, so that it still works when the stored answer has gone.
  const remove = answer.private ? [] : [button('Delete', 'delete', key, answer.user)];
  if (!answer.hinted) return replyMessage(reply, [...choices, ...more, ...readingButtons(answer), ...remove]);
  const body = reply.hint ?? [line('Try it yourself first.')];
  const buttons = [primary(button('Show the result', 'result', key)), ...more, ...remove];
  return {
    ...plainMessage(reply.title, body, buttons),
    tone: reply.status,
    footer: reply.hint && 'A hint to start with',
  };
}

export function stepsMessage({ key, reply }: StoredAnswer, page: number, pictures: readonly Picture[]): Message {
  const count = reply.steps.length;
  const back = page > 0 ? [button('Previous', 'page', key, page - 1)] : [];
  const on = page + 1 < count ? [primary(button('Next', 'page', key, page + 1))] : [];
  const footer = count > 1 ? `Page ${page + 1} of ${count}` : undefined;
  return { ...plainMessage(reply.title, reply.steps[page] ?? [], [...back, ...on]), footer, pictures };
}

function typed(question: Question): string {
  if (typeof question === 'string') return question;
  return [`/${question.command}`, ...Object.values(question.options)].join(' ');
}

const BAR_LENGTH = 12;

/**
 * A job's time starts only when a worker takes it, so the message gives the allowance and no countdown.
 * @param waiting the long jobs that no worker has taken yet
 */
export function progressMessage(answer: StoredAnswer, progress: Progress, allowedMs: number, waiting: number): Message {
  const { stage, share, secondsLeft, known } = progress;
  const plain = (text: string, code = false) =>
    ({ kind: 'line', spans: [{ text: text.slice(0, 500), code }] }) as const;
  const body = [plain(excerpt(typed(answer.question)), true), plain(stage)];
  if (share !== undefined && share >= 0 && share <= 1) {
    const bar = '▰'.repeat(Math.floor(share * BAR_LENGTH)).padEnd(BAR_LENGTH, '▱');
    const estimate = secondsLeft && Number.isFinite(secondsLeft) ? `, about ${waitOf(secondsLeft * 1000)} to go` : '';
    body.push(plain(`${bar} ${Math.floor(share * 100)}%${estimate}`));
  }
  if (known && !answer.hinted) body.push(plain(known));
  const message = plainMessage('Working…', body, [button('Cancel', 'cancel', answer.key, answer.round)]);
  const queue = waiting > 0 ? ` · ${plural(waiting, 'long question')} in the queue` : '';
  return { ...message, tone: 'working', footer: `Up to ${waitOf(allowedMs)} of computing${queue}` };
}
