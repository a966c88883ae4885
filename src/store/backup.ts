import { chmodSync, existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { SetupError } from '../config.ts';
import { databasePath, isStoreFault } from './database.ts';

function withFile<T>(path: string, use: (sqlite: Sqlite.Database) => T): T {
  const sqlite = new Sqlite(path, { readonly: true });
  try {
    return use(sqlite);
  } finally {
    sqlite.close();
  }
}

export const isSound = (sqlite: Sqlite.Database): boolean => sqlite.pragma('quick_check', { simple: true }) === 'ok';

/**
 * Copies the database as it is at one moment, while the bot goes on using it. The copy has its name only once it is
 * whole and has been read back.
 * @throws SetupError
 */
export function backUp(dataDir: string, destination: string): void {
  const source = databasePath(dataDir);
  if (!existsSync(source)) throw new SetupError(`There is no database at ${source}: check DATA_DIR.`);
  if (existsSync(destination)) throw new SetupError(`${destination} exists already: name a new file.`);
  const unfinished = `${destination}.${process.pid}.part`;
  try {
    mkdirSync(dirname(destination), { recursive: true });
    withFile(source, (sqlite) => sqlite.prepare('VACUUM INTO ?').run(unfinished));
    chmodSync(unfinished, 0o600);
    if (!withFile(unfinished, isSound)) throw new SetupError(`${source} is damaged, so no copy was kept.`);
    renameSync(unfinished, destination);
  } catch (error) {
    rmSync(unfinished, { force: true });
    throw isStoreFault(error) ? new SetupError(`${source} could not be copied to ${destination} (${error}).`) : error;
  }
}
