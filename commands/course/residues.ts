import { defineCommand } from '../../src/command/command.ts';
import { choice, integer, list, option } from '../../src/command/parameters.ts';
import { InputError } from '../../src/input/input-error.ts';
import { indicesAnswer } from './residues/indices.ts';
import { ordersAnswer } from './residues/orders.ts';
import { powersAnswer, rootsAnswer } from './residues/powers.ts';
import { completeAnswer, tableAnswer, testAnswer } from './residues/systems.ts';
import { eulerAnswer, pairingAnswer, wilsonAnswer } from './residues/theorems.ts';
import { elementAnswer, unitsAnswer, zeroDivisorsAnswer } from './residues/units.ts';
import { refuseOthers } from './shared/options.ts';
import { modulusWithin } from './shared/powers-notation.ts';

/** Each view with the options it takes. Without `show`, the first that takes all those given is meant. */
const VIEWS = {
  units: ['a'],
  complete: ['test'],
  'zero-divisors': [],
  squares: ['a'],
  powers: ['k', 'a'],
  orders: ['order'],
  indices: ['g', 'a'],
  wilson: ['a'],
  euler: ['a'],
  addition: [],
  multiplication: [],
} as const;
type View = keyof typeof VIEWS;
const NAMES = Object.keys(VIEWS) as View[];
const LONG = { mostDigits: 300 };

function implied(options: Readonly<Record<string, unknown>>): View {
  const given = Object.keys(options).filter((name) => options[name] !== undefined);
  const view = NAMES.find((name) => given.every((one) => (VIEWS[name] as readonly string[]).includes(one)));
  if (view === undefined) throw new InputError(`${given.map((name) => `${name}=`).join(' and ')} do not go together.`);
  return view;
}

export const residues = defineCommand({
  name: 'residues',
  summary: 'The residues modulo m: units, zero divisors, squares, powers, orders, indices, Wilson',
  description:
    'The units modulo m and their group, or what show= names. With a=, the same about one residue; with k= and a=, the roots of x^k ≡ a by indices. Residues are listed for m up to 10,000 and counted for m up to 300 digits, if it can be factored in time. The addition and multiplication tables take m up to 20.',
  parameters: {
    m: modulusWithin({ least: 2n, ...LONG }),
    show: option(choice('What to show; the units if left out', NAMES)),
    a: option(integer('One residue to ask about', LONG)),
    k: option(integer('The exponent, for k-th powers', { least: 1n, mostDigits: 30 })),
    g: option(integer('The primitive root that indices refer to; the least if left out', LONG)),
    order: option(integer('List the units of this order', { least: 1n, ...LONG })),
    test: option(list(integer('Numbers to test for being a complete or reduced system', LONG), 1, 1000)),
  },
  examples: [
    { ask: '/residues 20', about: 'the units and their group' },
    { ask: '/residues 13 show=squares', about: 'quadratic residues' },
    { ask: '/residues 13 show=indices', about: 'an index table' },
    { ask: '/residues 17 k=4 a=13', about: 'x^4 ≡ 13, by indices' },
    { ask: '/residues 13 show=orders', about: 'the units of each order' },
    { ask: '/residues 11 show=wilson', about: 'inverses in pairs' },
    { ask: '/residues 6 test=0, 7, 14, -3, 10, 5', about: 'a complete system?' },
  ],
  valueKeys: {
    count: 'how many there are of what was asked for',
    units: 'the units',
    orders: 'the orders of the generators',
    generators: 'independent generators of the units',
    residues: 'the residues asked for; for powers, those that are units',
    nonresidues: 'for powers: the other units',
    values: 'for powers: every value, non-units included',
    absolute: 'with `show=complete`: the absolutely least residues',
    roots: 'with `k` and `a`: the roots, up to 1,000',
    table: 'rows: `[order, count]`, `[unit, …indices]`, or sums or products',
    indices: 'with `show=indices` and `a`: its indices',
    factorial: 'with `show=wilson`: (m − 1)! modulo m',
    pairs: 'with `show=wilson`: the pairs',
    complete: 'with `test`: whether it is a complete system',
    reduced: 'with `test`: whether it is a reduced system',
    residue: 'with `a`: its least non-negative residue',
    signed: 'with `a`: its absolutely least residue',
    inverse: 'with a unit `a`: its inverse',
    partner: 'with a zero divisor `a`: the least b > 0 with ab ≡ 0',
  },
  rephrase: (text) => text.replace(/^(?:the )?([a-z-]{5,}) mod(?:ulo)? (.+)$/i, '$2 $1').replace(/ cubes$/i, ' k=3'),
  run({ m, show, ...options }, { budget }) {
    const view = show ?? implied(options);
    refuseOthers(options, VIEWS[view], `show=${view}`);
    const { a, g, order, test, k = view === 'squares' ? 2n : undefined } = options;
    switch (view) {
      case 'units':
        return a === undefined ? unitsAnswer(m, budget) : elementAnswer(a, m, budget);
      case 'complete':
        return test === undefined ? completeAnswer(m) : testAnswer(test, m, budget);
      case 'zero-divisors':
        return zeroDivisorsAnswer(m, budget);
      case 'squares':
      case 'powers':
        if (k === undefined) throw new InputError('show=powers needs the exponent k.', '/residues 13 k=3');
        return a === undefined ? powersAnswer(k, m, budget) : rootsAnswer(k, a, m, budget);
      case 'orders':
        return ordersAnswer(m, order, budget);
      case 'indices':
        return indicesAnswer(m, a, g, budget);
      case 'wilson':
        return a === undefined ? wilsonAnswer(m, budget) : pairingAnswer(a, m, budget);
      case 'euler':
        return eulerAnswer(a, m, budget);
      default:
        return tableAnswer(view, m);
    }
  },
});
