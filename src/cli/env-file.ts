import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../input/input-error.ts';
import { decodeText, encodingOf } from './decode-text.ts';

type Warn = (sentence: string) => void;

const ASSIGNMENT = /^\s*(?:export\s+|set\s+)?([A-Za-z_]\w*)\s*[=:]\s*(.*?)\s*$/;

/** Node's own parser takes neither a byte-order mark nor the curly quotes that word processors put in. */
function parseEnv(text: string, warn: Warn): Record<string, string> {
  const variables: Record<string, string> = {};
  for (const [index, line] of text
    .replace(/\p{Cf}/gu, '')
    .split('\n')
    .entries()) {
    const [, name, written] = ASSIGNMENT.exec(line) ?? [];
    if (name === undefined) {
      // The line itself is left out, since it may be a token.
      if (!/^\s*(?:[#;[]|$)/.test(line))
        warn(`Line ${index + 1} of .env is skipped: it is not of the form NAME=value.`);
      continue;
    }
    const inQuotes = /^(?:["“”](.*?)["“”]|['‘’](.*?)['‘’])\s*(?:#.*)?$/.exec(written);
    const value = inQuotes ? (inQuotes[1] ?? inQuotes[2]) : written.replace(/(?:^|\s+)#.*$/, '');
    // The example file's empty line for a token must not undo one that was pasted in above it.
    if (value !== '') variables[name.toUpperCase()] = value;
  }
  return variables;
}

/** Adds the variables of .env, or of the .env.txt that Notepad makes of it, to those that are not already set. */
export function loadEnvFile(
  folder: string = process.cwd(),
  environment: NodeJS.ProcessEnv = process.env,
  warn: Warn = console.error,
): void {
  const file = ['.env', '.env.txt']
    .map((name) => join(folder, name))
    .find((path) => existsSync(path) && statSync(path).isFile());
  if (file === undefined) return;
  const bytes = readFileSync(file);
  for (const [name, value] of Object.entries(parseEnv(decodeText(bytes), warn))) {
    // "ANSI" is a different code page in each country, and a folder's name must not be guessed.
    if (encodingOf(bytes) === 'windows-1252' && /\P{ASCII}/u.test(value)) {
      throw new InputError(`${name} has a letter that .env does not spell out: save that file again as UTF-8.`);
    }
    environment[name] ??= value;
  }
}
