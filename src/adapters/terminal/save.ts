import { mkdirSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';

/** Writes a file into the folder under a name that is still free, and returns its path. */
export function saveFile(folder: string, name: string, content: string | Uint8Array): string {
  mkdirSync(folder, { recursive: true });
  const { name: stem, ext } = parse(name);
  for (let copy = 1; ; copy++) {
    const path = join(folder, copy === 1 ? stem + ext : `${stem}-${copy}${ext}`);
    try {
      writeFileSync(path, content, { flag: 'wx' });
      return path;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}
