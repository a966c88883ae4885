import { defineCommand } from '../../src/command/command.ts';
import { checkBounds, count, integer, option, optional, parameter } from '../../src/command/parameters.ts';
import { InputError } from '../../src/input/input-error.ts';
import { readInteger } from '../../src/input/numbers.ts';
import { refuseOthers } from './shared/options.ts';
import { arithmeticSum } from './sum/arithmetic.ts';
import { harmonicAnswer } from './sum/harmonic.ts';
import { functionParameter, notation, type SumName } from './sum/names.ts';
import { chebyshevAnswer, reciprocalsAnswer } from './sum/primes.ts';
import { coprimeAnswer, legendreAnswer } from './sum/sieve.ts';
import { readExponent, zetaAnswer } from './sum/zeta.ts';

/** The power of 10 that x can reach. */
const REACH: Record<Exclude<SumName, 'zeta'>, number> = {
  phi: 12,
  tau: 15,
  sigma: 13,
  mu: 12,
  squarefree: 13,
  coprime: 100,
  primes: 7,
  theta: 9,
  psi: 9,
  '1/p': 9,
  harmonic: 100,
};

export const sum = defineCommand({
  name: 'sum',
  summary: 'Σφ, Στ, Σσ, Mertens, θ, ψ, Σ1/p, harmonic and ζ: the value beside its main term',
  description:
    'A sum over the numbers or the primes up to x, beside its main term, with a plot. x can reach 10^15 for tau, 10^13 for sigma and squarefree, 10^12 for phi and mu, 10^9 for theta, psi and 1/p, 10^7 for primes (by Legendre’s sieve), and 10^100 for harmonic and coprime. For zeta, x is the exponent s, a fraction above 0 and up to 100.',
  parameters: {
    function: functionParameter,
    x: parameter('Where the sum ends; for zeta, the exponent s', (text) => text),
    m: optional(integer('For coprime: count the numbers coprime to this', { least: 1n, mostDigits: 25 })),
    terms: option(count('For zeta: how far the series and the product go; 100 if left out', 2, 2000)),
    digits: option(count('For zeta: how many places; 20 if left out', 1, 200)),
  },
  examples: [
    { ask: '/sum phi 100', about: 'beside 3x²/π²' },
    { ask: '/sum tau 10^12', about: 'by Dirichlet’s hyperbola' },
    { ask: '/sum mu 10000', about: 'Mertens’s function' },
    { ask: '/sum coprime 100 30', about: 'by inclusion and exclusion' },
    { ask: '/sum psi 100', about: 'Chebyshev’s ψ, and lcm(1, …, 100)' },
    { ask: '/sum 1/p 10^6', about: 'the reciprocals of the primes' },
    { ask: '/sum zeta 2', about: 'the series and Euler’s product' },
  ],
  valueKeys: {
    sum: 'the exact sum or count; for harmonic and 1/p, with x up to 10,000',
    approximation: 'the sum as a decimal, rounded, where it is no whole number',
    main: 'the main term as a decimal, rounded',
    product: 'for 1/p: the product of the 1/(1 − 1/p), rounded',
    lcm: 'for psi with x up to 10,000: lcm(1, …, x)',
    coefficient: 'for zeta at an even s: ζ(s)/π^s',
  },
  split: notation,
  run({ function: name, x: text, ...options }, { budget }) {
    refuseOthers(options, name === 'zeta' ? ['terms', 'digits'] : name === 'coprime' ? ['m'] : [], name);
    if (name === 'zeta')
      return zetaAnswer(readExponent(text, budget), options.terms ?? 100, options.digits ?? 20, budget);
    const least = ['primes', 'theta', 'psi', '1/p'].includes(name) ? 2n : 1n;
    const x = checkBounds(readInteger(text, 'x', budget), `For ${name}, x`, {
      least,
      most: 10n ** BigInt(REACH[name]),
    });
    switch (name) {
      case 'coprime':
        if (options.m === undefined)
          throw new InputError(
            'coprime needs a third value, the m that the numbers are coprime to.',
            '/sum coprime 100 30',
          );
        return coprimeAnswer(x, options.m, budget);
      case 'primes':
        return legendreAnswer(x, budget);
      case 'theta':
      case 'psi':
        return chebyshevAnswer(name, x, budget);
      case '1/p':
        return reciprocalsAnswer(x, budget);
      case 'harmonic':
        return harmonicAnswer(x, budget);
      default:
        return arithmeticSum(name, x, budget);
    }
  },
});
