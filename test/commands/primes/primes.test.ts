import { expect, test } from 'vitest';
import { primesGroup } from '../../../commands/primes/primes.ts';
import { readCertificate } from '../../../src/certificate/read.ts';
import { findFlaw } from '../../../src/math/primes/certificate/verify.ts';
import { between, isPrimeByDefinition } from '../../math/primes/reference.ts';
import { ask, budgetOfChecks } from '../../support/ask.ts';
import { interrupted } from '../../support/interrupted.ts';

const valueFor = async (question) => (await ask(`/primes ${question}`)).value;
const strings = (numbers) => numbers.map(String);

// From the worked examples of a first course, and from PARI.
test.each([
  ['count 10', { count: '4' }],
  ['count 100', { count: '25' }],
  ['count 1', { count: '0' }],
  ['count -7', { count: '0' }],
  ['count 98216', { count: '9432' }],
  ['count 5660312', { count: '391036' }],
  ['count 522254446', { count: '27464745' }],
  ['nth 1', { prime: '2' }],
  ['nth 601', { prime: '4421' }],
  ['nth 725549', { prime: '10984241' }],
  ['next -9', { prime: '2' }],
  ['next 2', { prime: '3' }],
  ['next 436273009', { gap: '282' }],
  ['next 218209405436543', { gap: '906' }],
  ['next 944768165643377082045187899038498478', { prime: '944768165643377082045187899038498689', proven: true }],
  ['next 10^300', { gap: '331', proven: false }],
  ['previous 2', { prime: null }],
  ['previous 3', { prime: '2' }],
  ['previous 2^128', { gap: '159', proven: true }],
  ['list 156*5^202-1 156*5^202+1 kind=twin', { count: '1', proven: false }],
  ['list 291*2^1553-1 291*2^1553+1 kind=twin', { count: '1' }],
  ['list -20 -1', { count: '0' }],
  ['list 10^6 kind=twin', { count: '8169' }],
  ['list 2^64-100 2^64+20', { primes: strings([-95n, -83n, -59n, 13n].map((d) => 2n ** 64n + d)), proven: false }],
  [
    'gaps 126',
    {
      records: [
        [2, 1],
        [3, 2],
        [7, 4],
        [23, 6],
        [89, 8],
      ].map(strings),
    },
  ],
  ['mersenne 61', { exponents: strings([2, 3, 5, 7, 13, 17, 19, 31, 61]) }],
  ['mersenne exponent=24036583', { digits: '7235733' }],
  ['mersenne exponent=25964951', { digits: '7816230' }],
  ['mersenne exponent=30402457', { digits: '9152052' }],
  ['mersenne exponent=11', { digits: '4', divisor: '23' }],
  ['bertrand 317', { prime: '331', chain: strings([2, 3, 5, 7, 13, 23, 43, 83, 163, 317, 631]) }],
  ['run 10', { first: '3628802', last: '3628810', earliest: '114' }],
  ['run 73', { earliest: '155922' }],
  ['run 155', { earliest: null }],
  ['euclid 2 3 5 7 11 13', { number: '30031', primes: ['59', '509'] }],
  ['euclid 3 5', { primes: ['2'] }],
  ['bounds 2', { lcm: '60', primorial: '2', coefficients: ['1', '-2', '1'] }],
  ['divisors 2^32+1', { modulus: '128', candidates: ['257', '641'], divisor: '641' }],
  ['divisors 4294967297 base=65537 order=128', { modulus: '128', divisor: '641' }],
  ['divisors 2^31-1', { modulus: '62', divisor: null }],
  ['divisors (10^7-1)/9', { modulus: '14', divisor: '239' }],
  ['divisors 2^15-1', { modulus: null, divisor: '31' }],
  [
    'carmichael 561',
    {
      carmichael: true,
      factors: [
        ['3', '1'],
        ['11', '1'],
        ['17', '1'],
      ],
    },
  ],
  ['carmichael 1729', { carmichael: true }],
  ['carmichael 341', { carmichael: false }],
  ['carmichael 1093^2', { carmichael: false }],
  ['carmichael 19', { carmichael: false }],
  ['pseudoprimes 3000 kind=carmichael', { numbers: strings([561, 1105, 1729, 2465, 2821]) }],
  ['pseudoprimes 1000 kind=strong base=3', { numbers: ['121', '703'] }],
  ['pseudoprimes 340', { count: '0' }],
  ['lucas 2^61-1', { order: `${2n ** 61n}` }],
])('/primes %s', async (question, value) => {
  expect(await valueFor(question)).toMatchObject(value);
});

test('the estimates of π(10^9) are PARI’s, to every digit shown', async () => {
  const { text } = await ask('/primes count 10^9');
  expect(text).toMatch(/x\/ln x +48254942\.4 +1\.0537\nli x, from 2 +50849233\.9 +1\.0000/);
  expect(text).toContain('16723888.6 < π(x) < 167238886.5');
});

test('count, nth, next and previous pass their checks and agree with one another from 2 on', async () => {
  const primes = between(2, 80).filter(isPrimeByDefinition);
  for (const x of between(2, 70)) {
    const below = primes.filter((p) => p <= x);
    const replies = [`count ${x}`, `nth ${below.length}`, `previous ${x + 1}`, `next ${x}`];
    const [{ count }, nth, previous, next] = await Promise.all(replies.map(valueFor));
    expect([count, nth.prime, previous.prime, next.prime]).toEqual(
      strings([below.length, below.at(-1), below.at(-1), primes[below.length]]),
    );
  }
});

test('lists of each kind agree with the definitions at the edges of the range', async () => {
  const kinds = {
    all: () => true,
    twin: (p, b) => p + 2 <= b && isPrimeByDefinition(p + 2),
    germain: (p) => isPrimeByDefinition(2 * p + 1),
  };
  for (const [kind, belongs] of Object.entries(kinds)) {
    for (const [a, b] of [
      [0, 1],
      [2, 2],
      [3, 5],
      [4, 7],
      [5, 6],
      [24, 28],
      [29, 200],
    ]) {
      const expected = between(a, b).filter((p) => isPrimeByDefinition(p) && belongs(p, b));
      expect((await valueFor(`list ${a} ${b} kind=${kind}`)).primes).toEqual(strings(expected));
    }
  }
});

test('a long list is whole in its file, and a short one is drawn', async () => {
  const { files } = await ask('/primes list 10000');
  expect(files[0].content.trim().split('\r\n')).toEqual([
    'prime',
    ...strings(between(2, 10_000).filter(isPrimeByDefinition)),
  ]);
  expect((await ask('/primes list 100', { pictures: true })).pictures[0].alt).toContain('leaving 25 primes');
});

test('the run from 1223 gives the textbook’s four rounds, and a certificate', async () => {
  const { value, files } = await ask('/primes build 50 start=1223');
  expect(value.rounds.map(([, Q]) => Q)).toEqual(['1231', '3011067', '18132808071644', '657597457125248955270143281']);
  expect(value.prime).toBe('864868831235187275941586469515911058724056920216597427');
  expect(findFlaw(readCertificate(files[0].content))).toBeUndefined();
});

test('a built prime has the length asked for, and is fresh each time', async () => {
  const [first, second] = [await ask('/primes build 40'), await ask('/primes build 40')];
  expect([first.value.prime.length, first.cacheable]).toEqual([40, false]);
  expect(second.value.prime).not.toBe(first.value.prime);
});

test('a polygon is constructible just when φ(n) is a power of 2', async () => {
  const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
  for (const n of [...between(3, 70), 255, 257, 289, 771]) {
    const totient = between(1, n).filter((k) => gcd(k, n) === 1).length;
    expect((await valueFor(`polygon ${n}`)).constructible, `${n}`).toBe((totient & (totient - 1)) === 0);
  }
});

test('the Lucas sequence at half its period is −2 only for p ≡ ±1 (mod 8)', async () => {
  const halves = { 5: 2, 7: -2, 17: -2, 19: 2, 29: 2, 31: -2, 41: -2, 43: 2 };
  for (const [p, v] of Object.entries(halves))
    expect((await valueFor(`lucas ${p}`)).half).toBe(`${(v + Number(p)) % Number(p)}`);
});

test.each(['gaps 10^6', 'mersenne 700', 'next 10^310', 'build 100 start=1223'])(
  '/primes %s goes on from where its time ran out',
  async (question) => {
    expect((await interrupted(`/primes ${question}`)).text).toContain('The time ran out');
  },
);

test('a list that runs out of time says so, and holds only primes', async () => {
  const { status, text, value } = await ask('/primes list 10^6', { budget: budgetOfChecks(4) });
  expect([status, text.includes('The time ran out')]).toEqual(['partial', true]);
  expect(value.primes.slice(0, 3)).toEqual(['2', '3', '5']);
});

test('every example answers, and fills only keys that are documented', async () => {
  for (const { examples, valueKeys } of primesGroup.subcommands) {
    for (const example of examples) {
      const { status, value, working } = await ask(example.ask);
      expect([status, working.length > 0], example.ask).toEqual(['ok', true]);
      expect(Object.keys(valueKeys)).toEqual(expect.arrayContaining(Object.keys(value)));
    }
  }
});

test.each([
  ['count 10^15+1', 'at most 10^15'],
  ['nth 0', 'at least 1'],
  ['next 10^1000', 'at most 1,000 digits'],
  ['list 200 100', 'backward'],
  ['list 10^8', '/primes count'],
  ['list 10^20 10^20+10^5', 'Past 10^15'],
  ['build 1', 'at least 2'],
  ['build 20 start=15', 'must be a prime'],
  ['mersenne 100 exponent=7', 'not both'],
  ['euclid 2 4', 'must be a prime'],
  ['divisors 100', 'must be odd'],
  ['divisors 2^32+1 base=2 order=128', 'its order is not 128'],
  ['divisors 2^32+1 base=3 order=128', 'is not 1 modulo n'],
  ['divisors 10^20+39', 'No base up to 100'],
  ['pseudoprimes 100 kind=carmichael base=3', 'take no base'],
])('/primes %s is refused with its cause', async (question, cause) => {
  const { status, text } = await ask(`/primes ${question}`);
  expect([status, text]).toEqual(['invalid', expect.stringContaining(cause)]);
});
