import type { Group } from '../../src/command/command.ts';
import { factor } from './algebraic/factor.ts';
import { hermite } from './algebraic/hermite.ts';
import { interpolate } from './algebraic/interpolate.ts';
import { liouville } from './algebraic/liouville.ts';
import { minpoly } from './algebraic/minpoly.ts';
import { norm } from './algebraic/norm.ts';
import { pade } from './algebraic/pade.ts';
import { primitive } from './algebraic/primitive.ts';
import { simplify } from './algebraic/simplify.ts';
import { symmetric } from './algebraic/symmetric.ts';

export const algebraic: Group = {
  name: 'algebraic',
  summary: 'Minimal polynomials, radicals, factoring over ℚ, and the tools of transcendence proofs',
  description:
    'Computes exactly with numbers built from roots, factors polynomials over ℚ, and runs the constructions of Liouville, Padé and Hermite.',
  subcommands: [minpoly, simplify, factor, primitive, norm, liouville, pade, hermite, symmetric, interpolate],
};
