import { InputError, quoted } from '../input/input-error.ts';
import { plainNotation } from '../input/notation.ts';
import { firstValue } from '../input/split.ts';
import { didYouMean, suggest } from '../input/suggest.ts';
import type { Parameter, Parameters } from './command.ts';

/** A question's text, sorted into the values that were named and the rest. */
export interface Sorted {
  readonly named: Map<string, string>;
  readonly unnamed: string;
}

export const takesRest = ({ place, runsOn }: Parameter<unknown>): boolean =>
  runsOn === true || place === 'whole' || place === 'list';

export function unknownOption(word: string, parameters: Parameters): InputError {
  const names = Object.keys(parameters);
  const known = names.length === 0 ? 'It takes none.' : `It takes ${names.join(', ')}.`;
  return new InputError(`This command has no option ${quoted(word)}. ${known}${didYouMean(word, names, '', '=')}`);
}

/** Finds each `name=` and `name:`, taking care not to mistake part of an equation for one. */
function markers(text: string, parameters: Parameters): { name: string; from: number; to: number }[] {
  const names = Object.keys(parameters);
  const found: { name: string; from: number; to: number }[] = [];
  const anyVerbatim = Object.values(parameters).some(({ verbatim }) => verbatim);
  // Quoted text is matched first, so that nothing inside it counts.
  for (const match of text.matchAll(/["“][^"“”]*["”]|(?<=^|[\s,;$])(?:--|—)?([a-z][a-z\d-]*) *[=:＝](?!=)\s*/gi)) {
    const word = match[1]?.toLowerCase();
    const inEquation = /[-+*/^−·×]\s*$/.test(text.slice(0, match.index));
    if (word === undefined || (inEquation && word.length < 3)) continue;
    if (names.includes(word)) found.push({ name: word, from: match.index, to: match.index + match[0].length });
    else if (!anyVerbatim && /^[a-z]{3,}$/.test(word) && (word.length > 3 || suggest(word, names) !== undefined)) {
      throw unknownOption(word, parameters);
    }
  }
  return found;
}

const trimPunctuation = (text: string): string => text.replace(/^[\s,;]+|[\s,;]+$/g, '');

/** A named value, and any unnamed text that follows it. */
function valueAndRest(text: string, parameter: Parameter<unknown>): [string, string] {
  const inQuotes = /^["“]([^"“”]*)["”](.*)$/s.exec(text);
  if (inQuotes) return [inQuotes[1], inQuotes[2]];
  if (takesRest(parameter)) return [text, ''];
  const word = parameter.choices && /^([^\s,;]*)(.*)$/s.exec(text);
  return word ? [word[1], word[2]] : firstValue(plainNotation(text));
}

/** Takes a closing word that can only be one option's choice, as in `/factor 91 by rho`. */
function takeBareChoice(sorted: Sorted, parameters: Parameters): Sorted {
  const [, before, word] = /^(.*\S)\s+([a-z][a-z\d-]+)$/is.exec(sorted.unnamed) ?? [];
  const owners = Object.entries(parameters).filter(
    ([name, { place, choices }]) =>
      place === 'option' && !sorted.named.has(name) && choices?.includes(word?.toLowerCase()),
  );
  if (owners.length !== 1 || Object.values(parameters).some(({ verbatim }) => verbatim)) return sorted;
  const leadIn = new RegExp(`(?:\\s+(?:using|with|by|via))?(?:\\s+(?:--)?${owners[0][0]})?$`, 'i');
  const unnamed = trimPunctuation(before.replace(leadIn, ''));
  return { named: new Map([...sorted.named, [owners[0][0], word]]), unnamed };
}

export function sortNamed(text: string, parameters: Parameters): Sorted {
  const found = markers(text, parameters);
  const named = new Map<string, string>();
  const unnamed = [text.slice(0, found[0]?.from)];
  found.forEach(({ name, to }, i) => {
    const [value, rest] = valueAndRest(trimPunctuation(text.slice(to, found[i + 1]?.from)), parameters[name]);
    if (named.has(name)) throw new InputError(`${name} is given twice.`);
    if (value === '') throw new InputError(`${name}= has no value after it.`);
    named.set(name, value);
    unnamed.push(rest);
  });
  const pieces = unnamed.map(trimPunctuation).filter((piece) => !/^\$*$/.test(piece));
  return takeBareChoice({ named, unnamed: pieces.join(' ') }, parameters);
}
