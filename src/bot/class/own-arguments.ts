import type { CommandInfo } from '../../command/catalogue.ts';
import { commandWord, firstWord } from '../../command/locate.ts';
import { SERVER_COMMANDS } from '../../command/server-commands.ts';
import { InputError, quoted } from '../../input/input-error.ts';
import { didYouMean, suggest } from '../../input/suggest.ts';
import type { Question } from '../../runner/runner.ts';
import { listed } from '../wording.ts';

/** A call of one of the bot's own commands. */
export interface OwnArguments {
  /** Such as `daily set`. */
  readonly path: string;
  readonly info: CommandInfo;
  readonly options: Readonly<Record<string, string | undefined>>;
  /** What was typed without a name. */
  readonly words: string;
}

const LONGEST = 500;
const NAME = /(?<=^|\s)(?:--)?([a-z][a-z_-]*)\s*=/gi;

/** A value runs up to the next name, so that `zone=New York` needs no quotes. */
function readOptions(text: string, info: CommandInfo): Pick<OwnArguments, 'options' | 'words'> {
  const [words, ...pieces] = text.split(NAME).map((piece) => piece.trim());
  const names = info.parameters.map((parameter) => parameter.name);
  const options: Record<string, string> = {};
  for (let i = 0; i < pieces.length; i += 2) {
    const typed = pieces[i].toLowerCase().replaceAll('_', '-');
    const name = ['tz', 'timezone'].includes(typed) ? 'zone' : typed;
    if (!names.includes(name)) {
      throw new InputError(
        `There is no option ${quoted(pieces[i])}.${didYouMean(name, names, '', '=')}`,
        info.examples[0].ask,
      );
    }
    if (name in options) throw new InputError(`“${name}” is given twice.`, info.examples[0].ask);
    options[name] = pieces[i + 1];
  }
  return { options, words };
}

/** Discord's boxes as a typed line, since the first may hold a whole pasted example. */
function lineOf(boxes: Readonly<Record<string, string>>, { parameters: [first] }: CommandInfo): string {
  const unnamed = first?.positional ? first.name : '';
  const named = Object.entries(boxes).flatMap(([name, text]) => (name === unnamed ? [] : [`${name}=${text}`]));
  return [boxes[unnamed] ?? '', ...named].join(' ');
}

/**
 * Undefined if the question is for a worker.
 * @throws InputError
 */
export function readOwnCommand(question: Question): OwnArguments | undefined {
  const typed = typeof question === 'string' ? question : question.command;
  const [name, afterName] = commandWord(question);
  const entry = SERVER_COMMANDS.find((command) => command.name === name);
  if (!entry) return undefined;
  const given = typeof question === 'string' ? {} : question.options;
  if ([typed, ...Object.values(given)].some((text) => text.length > LONGEST)) {
    throw new InputError(`/${name} reads at most ${LONGEST} characters.`, entry.examples[0].ask);
  }
  const isGroup = entry.subcommands.length > 0;
  const [sub, rest] = isGroup ? firstWord(afterName) : ['', afterName];
  const info = isGroup ? entry.subcommands.find((command) => command.name === (afterName ? sub : 'show')) : entry;
  if (!info) {
    const names = entry.subcommands.map((command) => command.name);
    const nearest = entry.subcommands.find((command) => command.name === suggest(sub, names)) ?? entry;
    const cause = `After /${name} comes ${listed(names, 'disjunction')}, not ${quoted(sub || rest)}.`;
    throw new InputError(cause, nearest.examples[0].ask);
  }
  const { options, words } = readOptions(`${rest} ${lineOf(given, info)}`.replace(/["“”]/g, ' '), info);
  if (words && info.parameters.length === 0) {
    throw new InputError(`Nothing comes after ${info.examples[0].ask}.`, info.examples[0].ask);
  }
  return { path: isGroup ? `${name} ${info.name}` : name, info, options, words };
}

/**
 * The value of a parameter that has choices. Any unmistakable beginning will do.
 * @throws InputError
 */
export function readChoice(info: CommandInfo, name: string, text: string): string {
  const choices = info.parameters.find((parameter) => parameter.name === name)?.choices ?? [];
  const fitting = choices.filter((choice) => choice.startsWith(text.trim().toLowerCase()));
  if (fitting.length === 1) return fitting[0];
  throw new InputError(`Choose ${listed(choices, 'disjunction')}${text ? `, not ${quoted(text)}` : ''}.`);
}
