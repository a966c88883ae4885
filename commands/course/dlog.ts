import { defineCommand } from '../../src/command/command.ts';
import { choice, integer, option } from '../../src/command/parameters.ts';
import { InputError } from '../../src/input/input-error.ts';
import { logarithm } from './dlog/answer.ts';
import { METHODS } from './dlog/units.ts';
import { aroundMod, exponential, modulusWithin, subscripted } from './shared/powers-notation.ts';

function notation(text: string): string[] | undefined {
  const [before, ...m] = aroundMod(text) ?? [text];
  const [, target, base] = /^(?:of )?(.+?) (?:to )?(?:the )?base (.+)$/i.exec(before) ?? [];
  const pair =
    exponential(before) ?? subscripted('ind|d?log', before) ?? (base === undefined ? undefined : [base, target]);
  if (pair === undefined && /[=≡]/.test(before)) {
    throw new InputError(
      '/dlog takes a congruence of the form g^x ≡ a (mod m). /solve takes other kinds.',
      '/dlog 3^x ≡ 13 (mod 17)',
    );
  }
  return pair && [...pair, ...m];
}

export const dlog = defineCommand({
  name: 'dlog',
  summary: 'The discrete logarithm, or index: the least x ≥ 0 with gˣ ≡ a (mod m)',
  description:
    'Every x ≥ 0 with g^x ≡ a (mod m), for any g and m, or why there is none. Small moduli get a table or Gelfond’s baby and giant steps, and the rest Pohlig–Hellman with rho or index calculus. m may have 2,000 digits; the time depends on the greatest prime in the order of g, which in the usual time can have about 15 digits, or 30 if the modulus has no more. Past 24 and 38 digits it is refused. method=fermat-quotient is for powers of an odd prime.',
  parameters: {
    g: integer('The base'),
    a: integer('The number to be reached'),
    m: modulusWithin({ mostDigits: 2000 }),
    method: option(choice('How to work it out; chosen by size if left out', METHODS)),
  },
  examples: [
    { ask: '/dlog 3 13 mod 17', about: 'from a table of powers' },
    { ask: '/dlog 2^x ≡ 37 (mod 101)', about: 'by baby and giant steps' },
    { ask: '/dlog ind_2 774919 mod 1000003', about: 'by Pohlig–Hellman' },
    { ask: '/dlog 2 228 mod 383 method=rho', about: 'by Pollard’s walk' },
    { ask: '/dlog 2 7 mod 125 method=fermat-quotient', about: 'modulo a prime power' },
    { ask: '/dlog 2 6 mod 10', about: 'a base that is no unit' },
  ],
  valueKeys: {
    exponent: 'the least exponent, or null',
    period: 'the step from each solution to the next: 0 if there is only one, null if it is not known',
  },
  split: notation,
  run: ({ g, a, m, method }, { budget }) => logarithm({ g, a, m }, method, budget),
});
