import { stripWrapping, unwrapChat } from '../input/chat-text.ts';
import type { Catalogue } from './catalogue.ts';

/** A typed line such as `/factor 360`, or Discord's form: a command such as `primes count` with named options. */
export type Question = string | { readonly command: string; readonly options: Readonly<Record<string, string>> };

/** The first word, in lower case, and the text after it. */
export function firstWord(text: string): [word: string, rest: string] {
  const [, word = '', rest = text] = /^([a-z]+(?:-[a-z]+)*)(?::(?=\s))?(.*)$/is.exec(text.trim()) ?? [];
  return [word.toLowerCase(), rest.trim()];
}

/** The command's name and the text after it, without the slash or Slack's `/nt`. */
export function commandWord(question: Question): [word: string, rest: string] {
  const line = stripWrapping(unwrapChat(typeof question === 'string' ? question : question.command));
  return firstWord(line.replace(/^(?:\/nt\s+)?[/／]?/i, ''));
}

/** The command that a question names, such as `factor` or `primes count`, found without reading its arguments. */
export function commandPath(question: Question, catalogue: Catalogue): string | undefined {
  const [word, rest] = commandWord(question);
  const command = catalogue.find(({ name }) => name === word);
  const subcommand = command?.subcommands.find(({ name }) => name === firstWord(rest)[0]);
  return subcommand === undefined ? command?.name : `${word} ${subcommand.name}`;
}
