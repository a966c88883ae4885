import { defineCommand } from '../../src/command/command.ts';
import { typedInteger } from '../../src/command/parameters.ts';
import { type Expr, numberExpr } from '../../src/input/expr.ts';
import { modulusParameter } from './shared/modulus.ts';
import { CONGRUENCE_KEYS, solveProblem } from './solve/solve-problem.ts';

export const sqrtmod = defineCommand({
  name: 'sqrtmod',
  summary: 'All square roots of a modulo m',
  description:
    'A short way to /solve x² ≡ a (mod m). m may have 5,000 digits, as long as it can be factored in time; if you know its factors, type it as their product.',
  parameters: { a: typedInteger('The number whose roots are wanted'), m: modulusParameter },
  examples: [
    { ask: '/sqrtmod 10 mod 13', about: 'modulo a prime' },
    { ask: '/sqrtmod 81 mod 104', about: 'eight roots' },
    { ask: '/sqrtmod -7 mod 2^100', about: 'a power of 2' },
  ],
  valueKeys: CONGRUENCE_KEYS,
  run({ a, m }, { budget }) {
    const left: Expr = { kind: 'power', left: { kind: 'name', name: 'x' }, right: numberExpr(2n) };
    const statements = [{ left, right: a.expr, modulus: m }];
    return solveProblem({ statements, names: ['x'], conditions: [], inequalities: [] }, false, budget);
  },
});
