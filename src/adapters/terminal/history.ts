import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FILE = 'terminal-history.txt';

/** Newest first, as readline keeps it. */
export function loadHistory(folder: string): string[] {
  try {
    return readFileSync(join(folder, FILE), 'utf8').split('\n').filter(Boolean);
  } catch {
    return [];
  }
}

export function saveHistory(folder: string, history: readonly string[]): void {
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, FILE), history.join('\n'));
  } catch {
    // In a read-only folder the chat still works, and only forgets its history.
  }
}
