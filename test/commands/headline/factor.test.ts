import { describe, expect, test } from 'vitest';
import { factorExercise } from '../../../commands/headline/factor/exercise.ts';
import { METHOD_NOTES } from '../../../commands/headline/factor/method-notes.ts';
import { factorTree } from '../../../commands/headline/factor/tree.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { Random } from '../../../src/math/core/random.ts';
import { METHODS } from '../../../src/math/factor/classroom/splitters.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { ask, budgetOfChecks } from '../../support/ask.ts';
import { RSA_100 } from '../../support/semiprimes.ts';

const written = ({ value }) => value.factors.map(([p, e]) => (e === '1' ? p : `${p}^${e}`)).join(' ');

test.each([
  ['1234567', '127 9721'],
  ['1111111', '239 4649'],
  ['11111111111', '21649 513239'],
  ['6025729', '41 47 53 59'],
  ['2520', '2^3 3^2 5 7'],
  ['9163', '7^2 11 17'],
  ['2047', '23 89'],
  ['437', '19 23'],
  ['561', '3 11 17'],
  ['1729', '7 13 19'],
  ['2^32+1', '641 6700417'],
  ['21493760', '2^11 5 2099'],
  ['2^67-1', '193707721 761838257287'],
  [
    '10^96-1',
    '3^3 7 11 13 17 37 73 97 101 137 353 449 641 1409 9901 69857 206209 5882353 99990001 66554101249 75118313082913 9999999900000001',
  ],
  [
    '(11^104+1)/(11^8+1)',
    '86759222313428390812218077095850708048977 108488104853637470612961399842972948409834611525790577216753',
  ],
  [
    '2^512+1',
    '2424833 7455602825647884208337395736200454918783366342657 741640062627530801524787141901937474059940781097519023905821316144415759504705008092818711693940737',
  ],
])('%s has its known factors, all proven', async (n, factors) => {
  const reply = await ask(`/factor ${n}`);
  expect(written(reply)).toBe(factors);
  expect(reply).toMatchObject({ status: 'ok', value: { sign: '1', unfactored: [], probable: [] } });
});

test('a small number is worked as by hand', async () => {
  const { text, working } = await ask('/factor -13992');
  expect(text).toContain('−13992 = −1 · 2³ · 3 · 11 · 53\nEvery factor is proven prime.');
  expect(working).toContain('Divide by 2, 3 times: 13992 = 2³ · 1749.');
  expect(working).toContain('5 and 7 do not divide 583. Divide by 11, once: 583 = 11 · 53.');
  expect(working).toContain('13² > 53');
});

test('units and primes are named as such, and 0 is refused', async () => {
  expect((await ask('/factor -1')).value).toMatchObject({ sign: '-1', factors: [] });
  expect((await ask('/factor 1')).text).toContain('neither prime nor composite');
  expect((await ask('/factor 17')).text).toContain('17 is prime (proven).');
  expect(await ask('/factor 0')).toMatchObject({
    status: 'invalid',
    text: expect.stringContaining('every prime divides it'),
  });
});

test('a prime too long to prove is marked probable, unless its form gives a proof', async () => {
  const general = await ask('/factor 6(10^300+331)');
  expect(general).toMatchObject({ status: 'ok', value: { probable: [`${10n ** 300n + 331n}`] } });
  expect(general.text).toContain('The prime of 301 digits is probable');
  expect((await ask('/factor 2^1279-1')).text).toContain('is prime (proven)');
});

test('the working says when a factor was looked up or came from algebra', async () => {
  expect((await ask('/factor (11^104+1)/(11^8+1)')).working).toContain('looked up');
  expect((await ask('/factor 2^214+1')).working).toContain('Aurifeuille');
});

test('a product that no search could split comes apart where it was typed', async () => {
  const answer = await ask('/factor -(2^127-1)^2*(2^521-1)(2^607-1)*(1/2)*6');
  expect(written(answer)).toBe(`3 ${2n ** 127n - 1n}^2 ${2n ** 521n - 1n} ${2n ** 607n - 1n}`);
  expect(answer.working).toContain('typed as a product');
});

test('each node of a factor tree is the product of its two children', async () => {
  const leaves = ({ label, children }) => {
    if (children === undefined) return [Number(label)];
    expect(Number(children[0].label) * Number(children[1].label)).toBe(Number(label));
    return children.flatMap(leaves);
  };
  expect(leaves(factorTree(2520n, primeFactors(2520n))[0].root).sort()).toEqual([2, 2, 2, 3, 3, 5, 7]);
  expect((await ask('/factor 360', { pictures: true })).pictures).toHaveLength(1);
  expect((await ask('/factor 97', { pictures: true })).pictures).toEqual([]);
});

test.each(['x^2-1', 'x² − 5x + 6', 'a^4 + 4b^4', '(t+1)^3-1'])(
  '%s is sent on to a command that factors it',
  async (f) => {
    const { status, text } = await ask(`/factor ${f}`);
    expect(status).toBe('invalid');
    expect((await ask(/Try: (\/algebraic factor .*)/.exec(text)[1])).value).toEqual(
      (await ask(`/algebraic factor ${f}`)).value,
    );
  },
);

test.each(['twelve', '3+4i', '1/2+1', 'x-x+1/2'])('%s is not called a polynomial', async (text) => {
  expect(await ask(`/factor ${text}`)).toMatchObject({
    status: 'invalid',
    text: expect.not.stringContaining('polynomial'),
  });
});

test.each([
  ['p-1', 'p − 1 method'],
  ['SIQS', 'the quadratic sieve'],
  ['pollard-rho', 'Pollard’s rho'],
  ['lenstra', 'the elliptic curve method'],
])('method=%s is understood', async (name, words) => {
  expect((await ask(`/factor of 8051 method=${name}`)).text.split('\n')[0]).toContain(words);
});

describe('out of time', () => {
  test('6 times RSA-100 names 2 and 3, says what the rest would take, and goes on from there', async () => {
    const curves = ({ text }) => Number(/After (\d+) elliptic curves/.exec(text)[1]);
    const first = await ask(`/factor 6*${RSA_100}`, { budget: budgetOfChecks(450) });
    expect(first).toMatchObject({ status: 'partial', value: { unfactored: [`${RSA_100}`], untested: [] } });
    expect(written(first)).toBe('2 3');
    expect(first.text).toMatch(/is composite.*a prime of up to 30 digits.*out of reach.*roughly 1 hour/);
    const second = await ask(`/factor 6*${RSA_100}`, { budget: budgetOfChecks(450), resume: first.resume });
    expect(curves(second)).toBeGreaterThan(curves(first));
  });

  test('a part that was not tested is not called composite', async () => {
    const { status, text, working, value } = await ask('/factor 3(2^2203-1)', { budget: budgetOfChecks(800) });
    expect([status, value.untested]).toEqual(['partial', [`${2n ** 2203n - 1n}`]]);
    expect(text).toContain('may be prime or composite');
    expect(text + working).not.toContain('is composite');
  });

  test('at whatever point it stops, an answer can be written and then finished', async () => {
    for (const question of ['/factor 12*1000003^2*(2^101-1)*(2^89-1)', '/factor 12*1000036000099 method=cfrac']) {
      const { value } = await ask(question);
      for (let checks = 10; checks < 1000; checks *= 3) {
        const { resume } = await ask(question, { budget: budgetOfChecks(checks) });
        expect((await ask(question, { resume })).value).toEqual(value);
      }
    }
  });

  test('work saved in a form that cannot be read is ignored', async () => {
    for (const resume of [7, { old: [] }, 'x']) expect(written(await ask('/factor 91', { resume }))).toBe('7 13');
  });
});

describe('method=', () => {
  test.each([
    ['1234567 method=trial', 'No prime from 2 to 126 divides 1234567'],
    ['5959 method=fermat', '79     282  no'],
    ['8051 method=rho', 'gcd(1848 − 7474, 8051) = 97'],
    ['246082373 method=pm1', 'gcd(130940741 − 1, 246082373) = 2521'],
    ['11111 method=squfof', 'P = −94 and Q = 5'],
    ['8051 method=classgroup', '(45, 7, 45)'],
    ['8051 method=shamir', '83      2407   83'],
    ['8051 method=strassen', 'Try the numbers from 81 to 90'],
    ['84923 method=dixon', '56859² ≡ 36540² (mod 84923)'],
    ['13290059 method=cfrac', '171341  −2050  −2·5²·41'],
    ['5959 method=linear', 'c·c′'],
    ['455839 method=ecm', 'gcd(163615, 455839) = 761'],
    ['1649 method=qs', '114² ≡ 80² (mod 1649)'],
    ['2^64+1 method=ecm', 'Suyama'],
    ['2^101-1 method=qs', 'Sieve many polynomials'],
    ['2^4*7^3 method=dixon', '343 = 7³'],
  ])('%s shows its working', async (question, line) => {
    const { status, working, value } = await ask(`/factor ${question}`);
    expect([status, value.unfactored]).toEqual(['ok', []]);
    expect(working).toContain(line);
  });

  test.each(METHODS.filter((method) => method !== 'shamir'))(
    '%s splits a 13-digit number in a few pages',
    async (method) => {
      const reply = await ask(`/factor 1000036000099 method=${method}`);
      expect(written(reply)).toBe('1000003 1000033');
      expect(reply.steps.length).toBeLessThan(4);
    },
  );

  test.each(METHODS)('%s refuses a number past its limit, with one that works', async (method) => {
    const { mostDigits, example } = METHOD_NOTES[method];
    const { status, text } = await ask(`/factor 10^${mostDigits}+1 method=${method}`);
    expect([status, text]).toEqual(['invalid', expect.stringContaining(`/factor ${example} method=${method}`)]);
    expect((await ask(`/factor ${example} method=${method}`)).value.factors).toHaveLength(2);
  });

  test('a method that cannot split the number says why, and no other takes over', async () => {
    // Both primes are one more than twice a prime.
    const n = 2000000579n * 2000001743n;
    const { status, text, value } = await ask(`/factor 2*${n} method=pm1`);
    expect([status, value.factors, value.unfactored]).toEqual(['ok', [['2', '1']], [`${n}`]]);
    expect(text).toContain('cannot split it: it needs a prime p for which p − 1');
  });
});

describe('the exercise', () => {
  const judge = (reply) => factorExercise.judge({ n: '360' }, reply, UNLIMITED);

  test.each([
    '2^3*3^2*5',
    '5·3²·2³',
    '360 = 2³ × 3² × 5',
    '2, 2, 2, 3, 3 and 5',
    '2 2 2 3 3 5',
    '2^3 x 3^2 x 5',
    '2.2.2.3.3.5',
    '2^{3} \\cdot 3^{2} \\cdot 5',
    '(2^3)(3^2)(5)',
  ])('accepts %s', (reply) => expect(judge(reply)).toEqual({ correct: true }));

  test.each(['360', '8*9*5', '2*3*5', '1*2^3*3^2*5', '6^2*10'])('rejects %s', (reply) => {
    expect(judge(reply).correct).toBe(false);
  });

  test.each(['banana', '359+1', ''])('cannot read “%s”', (reply) => expect(() => judge(reply)).toThrow(InputError));

  test('accepts the answer that its own question gives, at each level', async () => {
    const random = Random.seeded(3);
    for (let i = 0; i < 30; i++) {
      const givens = factorExercise.make(1 + (i % 3), random);
      const reply = await ask(factorExercise.question(givens));
      expect(factorExercise.judge(givens, written(reply), UNLIMITED).correct).toBe(true);
      expect(reply.hint).toBeDefined();
    }
  });
});
