import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ask, budgetOfChecks } from '../../support/ask.ts';
import cases from './cases.json' with { type: 'json' };

const answer = async (question) => (await ask(question)).value;
const fractions = (pairs) => pairs.map((pair) => pair.join('/')).join(' ');

describe('/approx', () => {
  it.each(cases.filter((one) => one.ask.startsWith('/approx')))(
    'agrees with PARI on $ask',
    async ({ ask: question, value }) => {
      expect(await answer(question)).toMatchObject(value);
    },
  );

  it.each([
    ['log(3)/log(2) max=665', '2/1 3/2 8/5 19/12 65/41 84/53 485/306 1054/665'],
    ['1054/665', '2/1 3/2 8/5 19/12 65/41 84/53 485/306 1054/665'],
    ['sqrt(2) max=70', '1/1 3/2 7/5 17/12 41/29 99/70'],
    ['log2(3/2) up to 700', '1/1 1/2 3/5 7/12 24/41 31/53 179/306 389/665'],
    ['0.242264 q<=200', '0/1 1/4 7/29 8/33 39/161 47/194'],
    ['365.242264/29.53059 334', '12/1 25/2 37/3 99/8 136/11 235/19 4131/334'],
    ['(1+sqrt(17))/2 max 57', '3/1 5/2 18/7 23/9 41/16 146/57'],
    ['2/3', '1/1 2/3'],
    ['pi q<113', '3/1 22/7 333/106'],
    ['[1; (2)] with denominator at most 12', '1/1 3/2 7/5 17/12'],
    ['cbrt(7+5*sqrt(2))+cbrt(7-5*sqrt(2))', '2/1'],
  ])('%s has the convergents %s', async (x, expected) => {
    expect(fractions((await answer(`/approx ${x}`)).convergents)).toBe(expected);
  });

  it.each([
    ['0.24219 test=1/4', { kind: 'second', drift: '128' }],
    ['0.24219 test=97/400', { kind: 'neither', drift: '3226' }],
    ['0.24219 test=8/33', { kind: 'second', drift: '4269' }],
    ['pi test=311/99', { kind: 'first' }],
    ['2/3 test=0', { kind: 'neither' }],
    ['3/8 test=3/8', { kind: 'second', drift: null }],
    ['pi max=1000', { intermediates: '10' }],
    ['1/10^30+1 max=10^40', { intermediates: '499999999999999999999999999999' }],
    ['log2(3/2), log2(5/4) delta=1e-2', { q: '12', p: ['7', '4'] }],
    ['log2(3/2), log2(5/4) delta=1e-6', { q: '4296', p: ['2513', '1383'] }],
    ['sqrt(2) sqrt(3) delta=3.5e-10', { q: '326491', p: ['461728', '565499'] }],
    ['log2(3/2), log2(5/4) max=5000', { q: '4296', proven: true, records: expect.arrayContaining(['12', '53']) }],
    ['sqrt(2) method=pigeonhole max=7', { q: '5', p: ['7'] }],
    ['1/11.862, 1/29.457 target=0.5, 0.5', { q: '516', proven: true }],
    ['sqrt(2) target=12345*sqrt(2) max=10^30', { q: '12345', p: ['0'], proven: true }],
    ['sqrt(2), 2sqrt(2) target=0.1, 0.7 max=10^20', { proven: false }],
  ])('%s', async (x, value) => {
    expect(await answer(`/approx ${x}`)).toMatchObject(value);
  });

  it('names a fraction that is just as close', async () => {
    expect((await ask('/approx 5/12 max=3')).text).toContain('1/3 is just as close');
  });

  it('gives the records so far when the time runs out', async () => {
    const question = '/approx pi, e max=10^30';
    const [whole, cut] = [await ask(question), await ask(question, { budget: budgetOfChecks(600) })];
    expect(cut).toMatchObject({ status: 'partial', value: { proven: false } });
    expect(cut.value.records.length).toBeGreaterThan(2);
    expect(cut.value.records).toEqual(whole.value.records.slice(0, cut.value.records.length));
  });
});

describe('/equivalent', () => {
  it('links a quadratic irrational with each image of it, and its matrix takes y to x', () =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 300 }),
        fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 5 }),
        async (n, terms) => {
          const y = `sqrt(${4 * n + 2})/3`;
          const x = terms.reduce((tail, a) => `${a}+1/(${tail})`, y);
          const { equivalent, matrix } = await answer(`/equivalent x=${x} y=${y}`);
          const [[a, b], [c, d]] = matrix;
          expect(equivalent).toBe(true);
          expect((await answer(`/cf ((${a})*${y}+(${b}))/((${c})*${y}+(${d})) - (${x})`)).exact).toBe('0');
        },
      ),
      { numRuns: 20 },
    ));

  it.each([
    ['sqrt(10), sqrt(10)/2', false],
    ['(8+sqrt(79))/3, (8+sqrt(79))/5', false],
    ['sqrt(2), sqrt(3)', false],
    ['sqrt(2), sqrt(3+2*sqrt(2))', true],
    ['3/7, -22', true],
    ['pi, 22/7', false],
    ['cbrt(2), sqrt(2)', false],
    ['cbrt(2), cbrt(4)/2', true],
    ['pi, (2pi+1)/(pi+1)', true],
    ['pi, 4atan(1)+1', null],
    ['pi, pi+exp(-3000)', null],
    ['pi, e', null],
    ['sqrt(2*10^18+6), sqrt(2*10^18+6)/2', null],
  ])('%s is %s', async (pair, equivalent) => {
    expect(await answer(`/equivalent ${pair}`)).toMatchObject({ equivalent });
  });

  it('lists the reduced numbers of a discriminant', async () => {
    const { cycles } = await answer('/equivalent (1+sqrt(17))/2');
    expect(cycles.map(fractions)).toEqual(['3/2 3/4 1/4']);
  });
});

it('/farey lists the fractions, and counts as many as Σφ gives', async () => {
  expect((await answer('/farey 4')).fractions.join(' ')).toBe('0 1/4 1/3 1/2 2/3 3/4 1');
  expect(await answer('/farey 1000')).toMatchObject({ count: '304193', fractions: null });
});

describe('/lll', () => {
  it.each([
    '(1, 1, 1) (-1, 0, 2) (3, 5, 6)',
    '[[1,1,1],[-1,0,2],[3,5,6]]',
    '[1,1,1;-1,0,2;3,5,6]',
    '1 1 1; -1 0 2; 3 5 6',
    'b1 = (1,1,1)^T, b2 = (-1,0,2)^T, b3 = (3,5,6)^T',
    '(1 1 1), (−1 0 2), (3 5 6)',
  ])('reads %s', async (vectors) => {
    const { basis, gram } = await answer(`/lll ${vectors}`);
    expect([basis.join(' '), gram]).toEqual(['0,1,0 1,0,1 -1,0,2', '9']);
  });

  it('finds the shortest vector that a search does', () => {
    const entry = fc.integer({ min: 0, max: 100 });
    return fc.assert(
      fc.asyncProperty(entry, entry, fc.integer({ min: 1, max: 300 }), async (a, b, m) => {
        let least = m * m;
        for (let x = -9; x <= 9; x++) {
          for (let y = -9; y <= 9; y++) {
            const z = a * x + b * y;
            if (x !== 0 || y !== 0) least = Math.min(least, x * x + y * y + (z - m * Math.round(z / m)) ** 2);
          }
        }
        const { shortest, gram } = await answer(
          `/lll (1,0,${a}) (0,1,${b}) (0,0,${m}) (2,-1,${2 * a - b + m}) delta=0.3`,
        );
        expect([shortest.reduce((total, c) => total + c * c, 0), gram]).toEqual([least, `${m * m}`]);
      }),
      { numRuns: 40 },
    );
  });

  it('takes fractions', async () => {
    expect(await answer('/lll (1/2, 2) (3, 4) (5, 6)')).toMatchObject({ gram: '1', shortest: ['1/2', '0'] });
  });
});

it.each([
  ['/approx 2 pi', 'Write a product with *'],
  ['/approx 0,25', 'a decimal with a point'],
  ['/approx pi max=0', 'at least 1'],
  ['/approx pi, e max=10^61', 'at most 10^60'],
  ['/approx pi, e target=0.5', 'one target'],
  ['/approx pi, e test=22/7', 'for one number'],
  ['/approx pi delta=2', 'between 0 and 1'],
  ['/approx 4atan(1)/pi', 'in disguise'],
  ['/equivalent pi', 'y is missing'],
  ['/equivalent sqrt(10^9+7)', 'up to 10^7'],
  ['/farey 2001', 'at most 2,000'],
  ['/lll (1, 2) (3, 4, 5)', 'vector 2 has 3'],
  ['/lll (1,000, 2) (3, 4, 5)', 'digits in groups'],
  ['/lll (1,500, 2) (3, 4, 5)', 'digits in groups'],
  ['/lll (1, 2) (3, 4', 'do not match'],
  ['/lll (0, 0) (0, 0)', 'Every vector is 0'],
  ['/lll (1, pi) (3, 4)', 'must be a fraction'],
  ['/lll (1, 2) (3, 4) delta=1/4', 'above 1/4'],
])('refuses %s', async (question, cause) => {
  expect(await ask(question)).toMatchObject({ status: 'invalid', text: expect.stringContaining(cause) });
});

it.each([
  ['/approx 3/4 max=2', '1/2 is just as close'],
  ['/approx 3/4 test=1/2', '1/1 is just as close'],
  ['/approx 3/2', '2/1 is as good as 1/1'],
  ['/approx pi 22/7', 'put test= before it'],
  ['/equivalent sqrt(2), -sqrt(2)', 'More simply, x = −y.'],
  ['/equivalent [1; (2)], [(2)]', 'More simply, x = y − 1.'],
  ['/farey F_5', 'It has 11 fractions'],
])('%s says %s', async (question, text) => {
  expect((await ask(question)).text).toContain(text);
});
