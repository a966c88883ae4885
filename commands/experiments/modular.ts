import type { Group } from '../../src/command/command.ts';
import { dedekind } from './modular/dedekind.ts';
import { eisenstein } from './modular/eisenstein.ts';
import { j } from './modular/j.ts';
import { kloosterman } from './modular/kloosterman.ts';
import { tau } from './modular/tau.ts';

export const modular: Group = {
  name: 'modular',
  summary: 'Coefficients of modular forms, and the sums that come with them',
  description:
    'Ramanujan’s τ, the j-invariant and Eisenstein’s series, and the sums of Dedekind and Kloosterman, each with its identities checked. For arithmetic modulo m, use /calc.',
  likely: ['/modular tau #', '/modular j #', '/modular eisenstein #'],
  subcommands: [tau, j, eisenstein, dedekind, kloosterman],
};
