import { InputError, quoted } from '../input/input-error.ts';
import { checkLength } from '../input/limits.ts';
import { didYouMean, suggest } from '../input/suggest.ts';
import { type Command, type Entry, isGroup } from './command.ts';
import { commandWord, firstWord, type Question } from './locate.ts';
import { SERVER_COMMANDS } from './server-commands.ts';
import { commandKnownAs } from './synonyms.ts';

export interface Located {
  readonly command: Command;
  /** Such as `primes count`. */
  readonly path: string;
  /** The arguments, not yet read. */
  readonly given: string | Readonly<Record<string, string>>;
}

const exampleOf = (entry: Entry): string => (isGroup(entry) ? entry.subcommands[0] : entry).examples[0].ask;

function unknownCommand(word: string, entries: readonly Entry[]): InputError {
  if (word === '') return new InputError('A question starts with a command.', '/help');
  if (SERVER_COMMANDS.some(({ name }) => name === word)) {
    return new InputError(`/${word} works only in Discord and Slack.`, `/help ${word}`);
  }
  const paths = new Map(entries.map((entry) => [entry.name, exampleOf(entry)]));
  for (const { name, examples } of SERVER_COMMANDS) paths.set(name, examples[0].ask);
  const names = [...paths.keys()];
  for (const { name, subcommands } of entries.filter(isGroup)) {
    for (const command of subcommands) paths.set(`${name} ${command.name}`, exampleOf(command));
  }
  const withoutGroup = [...paths.keys()].find((path) => path.endsWith(` ${word}`));
  const path = commandKnownAs(word) ?? withoutGroup ?? suggest(word, names) ?? '';
  const example = paths.get(path);
  const cause = `There is no command ${quoted(word)}.`;
  return example ? new InputError(`${cause} Did you mean /${path}?`, example) : new InputError(cause, '/help');
}

/** The chat platforms have taken this option out by now, and at a terminal every answer is private. */
const PRIVACY = /(?<=^|\s)private ?[=:] ?(?:yes|no)(?=\s|$)/i;

const SHORT_NUMBER = /^\d[\d^*+!-]{0,24}$/;

/**
 * Finds the command that a question names.
 * @throws InputError, with a suggestion where there is one
 */
export function locate(question: Question, entries: readonly Entry[]): Located {
  checkLength(typeof question === 'string' ? question : Object.values(question.options).join(''));
  const [word, rest] = commandWord(question);
  const given = (text: string): Located['given'] =>
    typeof question === 'string' ? text.replace(PRIVACY, '').trim() : question.options;
  const entry = entries.find(({ name }) => name === word);
  if (entry === undefined) throw unknownCommand(word, entries);
  if (!isGroup(entry)) return { command: entry, path: word, given: given(rest) };

  const [second, args] = firstWord(rest);
  const command = entry.subcommands.find(({ name }) => name === second);
  if (command !== undefined) return { command, path: `${word} ${second}`, given: given(args) };
  const names = entry.subcommands.map(({ name }) => name);
  if (entry.likely && SHORT_NUMBER.test(rest)) {
    const forms = entry.likely.map((form) => form.replace('#', rest));
    throw new InputError(
      `/${word} needs a word before the number. Did you mean ${forms.slice(0, -1).join(', ')} or ${forms.at(-1)}? The words are: ${names.join(', ')}.`,
      exampleOf(entry),
    );
  }
  const known = commandKnownAs(second);
  const tried = names.find((name) => known === `${word} ${name}`) ?? second;
  const suggested = suggest(tried, names);
  const meant = entry.subcommands.find(({ name }) => name === suggested);
  const hint = didYouMean(tried, names, `/${word} `);
  throw new InputError(`/${word} must be followed by one of: ${names.join(', ')}.${hint}`, exampleOf(meant ?? entry));
}
