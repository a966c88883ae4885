import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readSettings, SetupError } from '../config.ts';
import { backUp } from '../store/backup.ts';
import { type Action, EXIT } from './invocation.ts';

export const backup: Action = async ({ args }) => {
  if (args.length > 1 || args[0]?.startsWith('-'))
    throw new SetupError('The call is `residue backup [FILE or FOLDER]`.');
  const { dataDir } = readSettings();
  const [place = `${join(dataDir, 'backups')}/`] = args;
  const isFolder = /[\\/]$/.test(place) || (existsSync(place) && statSync(place).isDirectory());
  const dated = `residue-${new Date().toISOString().replace(/[-:]|\.\d+/g, '')}.db`;
  const destination = isFolder ? join(place, dated) : place;
  backUp(dataDir, destination);
  console.log(`The database is copied to ${destination}`);
  return EXIT.ok;
};
