// The /settings commands, apart from switching commands off and on.
import { InputError, quoted } from '../../input/input-error.ts';
import type { ServerSettings } from '../../store/settings.ts';
import type { Message } from '../chat.ts';
import { plainMessage } from '../messages.ts';
import { readYesOrNo } from '../privacy.ts';
import { ceilingsOf, type Figures, rulesOf } from '../rules.ts';
import { line, plural } from '../wording.ts';
import type { Call } from './call.ts';
import { closureLines } from './exam.ts';
import { readChoice } from './own-arguments.ts';

export function showSettings(call: Call): Message {
  const rules = rulesOf(call.context, call.exchange.asker.server);
  const seconds = (count: number): string => plural(count, 'second');
  const allowance = (questions: number, compute: number): string =>
    `${plural(questions, 'question')} a minute and ${seconds(compute)} of computing an hour`;
  return plainMessage('Settings', [
    line(`Answers are ${rules.privateAnswers ? 'private' : 'public'} by default.`),
    line(rules.hintsFirst ? 'A hint comes first, with the result behind a button.' : 'The result comes at once.'),
    line(`A question gets ${seconds(rules.budgetMs / 1000)}, and “Keep going” ${seconds(rules.keepGoingMs / 1000)}.`),
    line(`Each user has ${allowance(rules.userQuestionsPerMinute, rules.userSecondsPerHour)}.`),
    line(`The server has ${allowance(rules.serverQuestionsPerMinute, rules.serverSecondsPerHour)}.`),
    ...closureLines(call),
  ]);
}

function change(call: Call, changes: ServerSettings): Message {
  call.context.store.settings.change(call.exchange.asker.server, changes);
  return showSettings(call);
}

export const setAnswers = (call: Call): Message =>
  change(call, { privateAnswers: readChoice(call.info, 'default', call.options.default ?? call.words) === 'private' });

export function setHints(call: Call): Message {
  const text = call.options.first ?? call.words;
  if (!text) throw new InputError('Choose on or off.');
  return change(call, { hintsFirst: /^first$/i.test(text) || readYesOrNo(text, 'hints', '/settings hints on') });
}

/** Each option's figure, and how many of the figure's units one typed unit is. */
const FIGURES: Readonly<Record<string, readonly [keyof Figures, number]>> = {
  budget: ['budgetMs', 1000],
  'keep-going': ['keepGoingMs', 1000],
  questions: ['userQuestionsPerMinute', 1],
  seconds: ['userSecondsPerHour', 1],
  'server-questions': ['serverQuestionsPerMinute', 1],
  'server-seconds': ['serverSecondsPerHour', 1],
};

export function setLimits(call: Call): Message {
  const ceilings = ceilingsOf(call.context.config);
  const given = Object.entries(FIGURES).filter(([name]) => call.options[name] !== undefined);
  if (given.length === 0 || call.words) throw new InputError(`Name each figure: ${Object.keys(FIGURES).join(', ')}.`);
  const changes = given.map(([name, [figure, scale]]) => {
    const text = call.options[name]?.trim() ?? '';
    if (/^default$/i.test(text)) return [figure, undefined];
    const amount = Number(/^(\d+)\s*(s|secs?|seconds?)?,?$/i.exec(text)?.[1]) * scale;
    if (amount >= scale && amount <= ceilings[figure]) return [figure, amount];
    const range = `a whole number from 1 to the operator’s ceiling of ${ceilings[figure] / scale}`;
    throw new InputError(`“${name}” is ${range}, or “default”, not ${quoted(text)}.`);
  });
  return change(call, Object.fromEntries(changes));
}
