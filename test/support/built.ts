import { fileURLToPath } from 'node:url';

export const RESIDUE = fileURLToPath(new URL('../../dist/residue.js', import.meta.url));
export const WORKER_FILE = new URL('../../dist/worker.js', import.meta.url);

export const RSA_100 =
  1522605027922533360535618378132637429718068114961380688657908494580122963258952897654000350692006139n;
