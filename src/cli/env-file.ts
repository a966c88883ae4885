import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from './decode-text.ts';

const ASSIGNMENT = /^\s*(?:export\s+|set\s+)?([A-Za-z_]\w*)\s*[=:]\s*(.*?)\s*$/;

/** Node's own parser takes neither a byte-order mark nor the curly quotes that word processors put in. */
export function parseEnv(text: string): Record<string, string> {
  const variables: Record<string, string> = {};
  for (const line of text.replace(/\p{Cf}/gu, '').split('\n')) {
    const [, name, written] = ASSIGNMENT.exec(line) ?? [];
    if (name === undefined) continue;
    const inQuotes = /^(?:["“”](.*?)["“”]|['‘’](.*?)['‘’])\s*(?:#.*)?$/.exec(written);
    const value = inQuotes ? (inQuotes[1] ?? inQuotes[2]) : written.replace(/(?:^|\s+)#.*$/, '');
    // The example file's empty line for a token must not undo one that was pasted in above it.
    if (value !== '') variables[name.toUpperCase()] = value;
  }
  return variables;
}

/** Adds the variables of .env, or of the .env.txt that Notepad makes of it, to those that are not already set. */
export function loadEnvFile(folder: string = process.cwd(), environment: NodeJS.ProcessEnv = process.env): void {
  const file = ['.env', '.env.txt']
    .map((name) => join(folder, name))
    .find((path) => existsSync(path) && statSync(path).isFile());
  if (file === undefined) return;
  for (const [name, value] of Object.entries(parseEnv(decodeText(readFileSync(file))))) environment[name] ??= value;
}
