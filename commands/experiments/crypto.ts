import type { Group } from '../../src/command/command.ts';
import { cointoss } from './crypto/cointoss.ts';
import { dh } from './crypto/dh.ts';
import { identify } from './crypto/identify.ts';
import { rsa } from './crypto/rsa.ts';

export const crypto: Group = {
  name: 'crypto',
  summary: 'RSA, Diffie–Hellman and two games of square roots, with their attacks',
  description:
    'Four protocols of public-key cryptography, run with your numbers or fresh ones, and the attacks on each. ' +
    'They are for teaching: nothing is padded and every key is printed, so protect nothing real with them.',
  subcommands: [rsa, dh, identify, cointoss],
};
