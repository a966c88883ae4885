import { InputError, quoted } from '../input/input-error.ts';
import type { Question } from '../runner/runner.ts';

const TYPED = /(?<=^|[\s,;`])(?:--|[–—])?private\s{0,3}[=:]\s{0,3}([^\s,;`]*)/gi;

export function readYesOrNo(text: string, name: string, example: string): boolean {
  if (/^(y|yes|true|on|1)$/i.test(text)) return true;
  if (/^(n|no|false|off|0)$/i.test(text)) return false;
  throw new InputError(`“${name}” is yes or no, not ${quoted(text)}.`, example);
}

/**
 * Takes `private=yes` out of a question, whether it came as an option or was typed into one.
 * @throws InputError
 */
export function takePrivacy(asked: Question): { question: Question; isPrivate?: boolean } {
  const said: string[] = [];
  const strip = (text: string): string =>
    text.replace(TYPED, (_, value: string) => {
      said.push(value);
      return '';
    });
  let question: Question;
  if (typeof asked === 'string') question = strip(asked).trim();
  else {
    const { private: option, ...others } = asked.options;
    if (option !== undefined) said.push(option);
    const options = Object.entries(others).map(([name, text]) => [name, strip(text).trim()]);
    question = { command: asked.command, options: Object.fromEntries(options) };
  }
  const wishes = said.map((text) => readYesOrNo(text, 'private', '/factor 360 private=yes'));
  // Of two wishes that differ, the one that can do no harm wins.
  return { question, isPrivate: wishes.length > 0 ? wishes.includes(true) : undefined };
}
