import { expect, test } from 'vitest';
import { byBestMethod } from '../../../commands/primes/isprime/automatic.ts';
import { readCertificate } from '../../../src/certificate/read.ts';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { findFlaw } from '../../../src/math/primes/certificate/verify.ts';
import {
  between,
  isPrimeByDefinition,
  PRIMES_NEAR_POWERS_OF_TWO,
  RANDOM_PRIMES,
  STRONG_PSEUDOPRIMES,
} from '../../math/primes/reference.ts';
import { ask } from '../../support/ask.ts';
import { interrupted } from '../../support/interrupted.ts';

const verdictOf = async (question) => (await ask(`/isprime ${question}`)).value.verdict;
const certificateIn = ({ files }) => readCertificate(files.find(({ name }) => name === 'certificate.json').content);

function expectRight(n: bigint, prime: boolean) {
  const { verdict, check } = byBestMethod(n, { budget: UNLIMITED });
  if (verdict !== (prime ? 'prime' : 'composite') || check?.passed === false) expect.fail(`${n}: ${verdict}`);
}

test('every n to 10^5 gets the right proven verdict', () => {
  for (let n = 2; n <= 100_000; n++) expectRight(BigInt(n), isPrimeByDefinition(n));
});

test('so do the numbers where trial division ends, and those around 2^32, 2^53, 2^64 and 2^128', () => {
  for (const n of between(1_001_900, 1_002_100)) expectRight(BigInt(n), isPrimeByDefinition(n));
  for (const [k, offsets] of PRIMES_NEAR_POWERS_OF_TWO) {
    for (const d of between(-200, 200)) expectRight(2n ** k + BigInt(d), offsets.includes(d));
  }
});

test('strong pseudoprimes, Carmichael numbers, prime powers and close primes come with their witness', async () => {
  const [p, q] = [2n ** 64n + 13n, 2n ** 64n + 37n];
  const k = 100000000000000008960n;
  for (const n of [
    ...STRONG_PSEUDOPRIMES,
    (6n * k + 1n) * (12n * k + 1n) * (18n * k + 1n),
    3511n ** 2n,
    p * p,
    p * p * q,
    p * q,
  ]) {
    const { value } = await ask(`/isprime ${n}`);
    expect(value).toMatchObject({ prime: false, proven: true });
    expect(value.witness ?? value.divisor).toMatch(/^\d+$/);
  }
});

test('every general method is right about every n to 130, and claims no more than it shows', async () => {
  const strength = {
    trial: 'prime',
    fermat: 'probable',
    strong: 'probable',
    miller: 'conditional',
    pratt: 'prime',
    pocklington: 'prime',
    nplus1: 'prime',
    aprcl: 'prime',
  };
  for (const [method, best] of Object.entries(strength)) {
    for (const n of between(-1, 130)) {
      const expected = n < 2 ? 'neither' : n === 2 ? 'prime' : isPrimeByDefinition(n) ? best : 'composite';
      expect(await verdictOf(`${n} method=${method}`), `${n} by ${method}`).toBe(expected);
    }
  }
});

test('a composite that passes a test is still called composite, whatever the method', async () => {
  for (const method of ['fermat', 'strong', 'miller', 'pratt', 'pocklington', 'nplus1', 'aprcl']) {
    for (const n of [341n, 561n, 2047n, 3281n, STRONG_PSEUDOPRIMES[9]])
      expect(await verdictOf(`${n} method=${method}`)).toBe('composite');
  }
  expect((await ask('/isprime 561 method=fermat')).text).toContain('Carmichael number 3 · 11 · 17');
  expect((await ask('/isprime 341 method=fermat')).text).toContain('a pseudoprime to base 2');
  expect((await ask('/isprime 2047 base=2')).value).toMatchObject({ passed: true, witness: '3' });
  expect((await ask('/isprime 4 method=fermat base=5')).value).toMatchObject({ passed: true, divisor: '2' });
});

test('trial division of 1009 tries the primes up to 31', async () => {
  const { working } = await ask('/isprime 1009 method=trial');
  expect([...working.matchAll(/^ ?(\d+) +\d+$/gm)].map((row) => Number(row[1]))).toEqual([
    2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31,
  ]);
});

test('Fermat’s test of 437 shows each power on the way to 2^436', async () => {
  const { working, value } = await ask('/isprime 437 method=fermat');
  const rows = [...working.matchAll(/^ *(\d+) +\S+ +(\d+)$/gm)].map((row) => `${row[1]}:${row[2]}`);
  expect(rows.join(' ')).toBe('3:8 6:64 13:326 27:170 54:58 109:173 218:213 436:358');
  expect(value).toMatchObject({ witness: '2', residue: '358' });
});

test('the chain of squares for 561 gives away a factor, and random rounds state their bound', async () => {
  expect((await ask('/isprime 561 method=strong')).working).toMatch(
    /35 +263\n +70 +166\n140 +67\n280 +1\n.*gcd\(66, n\) = 33/,
  );
  expect((await ask('/isprime 1009 rounds=7')).text).toContain('at most 4⁻⁷');
});

test('Lucas’s test, Lucas–Lehmer and Pépin’s test give the known residues', async () => {
  const expected = [
    ['2^3-1 method=lucas', true, '0'],
    ['2^11-1 method=lucas', false, '1034'],
    ['2^11-1 method=lucas-lehmer', false, '1736'],
    ['65537 method=pepin', true, '65536'],
    ['2^32+1 method=pepin', false, '10324303'],
  ];
  for (const [question, prime, residue] of expected) {
    expect((await ask(`/isprime ${question}`)).value).toMatchObject({ prime, proven: true, residue });
  }
  const primeExponents = [];
  for (const s of between(2, 62))
    if ((await verdictOf(`2^${s}-1 method=lucas-lehmer`)) === 'prime') primeExponents.push(s);
  expect(primeExponents).toEqual([2, 3, 5, 7, 13, 17, 19, 31, 61]);
});

test('numbers 2^s ± 1 are split by their form where they can be', async () => {
  const divisorOf = async (n) => (await ask(`/isprime ${n}`)).value.divisor;
  expect(await Promise.all(['2^32+1', '2^(61*67)-1', '2^(3*256)+1', '2^113-1'].map(divisorOf))).toEqual([
    '641',
    `${2n ** 61n - 1n}`,
    `${2n ** 256n + 1n}`,
    '3391',
  ]);
  expect(await verdictOf('2^256+1')).toBe('composite');
});

test('every certificate that is attached proves the number that was asked about', async () => {
  const questions = [
    [2n ** 127n - 1n, ''],
    [2n ** 127n - 1n, 'method=lucas'],
    [5n, 'method=pepin'],
    [65537n, 'method=pepin'],
    [3n, 'method=nplus1'],
    ...['', 'method=pratt', 'method=pocklington', 'method=nplus1'].map((method) => [RANDOM_PRIMES[1], method]),
  ];
  for (const [n, method] of questions) {
    const certificate = certificateIn(await ask(`/isprime ${n} ${method}`));
    expect([certificate.prime, findFlaw(certificate)]).toEqual([n, undefined]);
  }
});

test('the twins 256200945·2^3426 ± 1 are proven, one by each side', async () => {
  expect((await ask('/isprime 256200945*2^3426+1')).text).toMatch(/this is proven.\nThe proof is by Proth/);
  expect((await ask('/isprime 256200945*2^3426-1')).text).toMatch(/this is proven.\nThe proof is by Riesel/);
});

test('the n − 1 test stops factoring once it has enough', async () => {
  const hard = RANDOM_PRIMES[3] * RANDOM_PRIMES[4];
  const easy = [1000003n, 1000033n, 1000037n, 1000039n].reduce((product, p) => product * p ** 3n, 1n);
  const reply = await ask(`/isprime ${58n * easy * hard + 1n} method=pocklington`);
  expect(reply.value.verdict).toBe('prime');
  expect(certificateIn(reply).steps[0].minus.factors.every(({ prime }) => prime < 2_000_000n)).toBe(true);
});

test('a given base is used if it serves, and is otherwise replaced openly', async () => {
  expect((await ask('/isprime 1009 method=pratt base=17')).value.base).toBe('17');
  expect((await ask('/isprime 1009 method=pratt base=2')).text).toContain(
    'The base 2 does not meet the conditions, and 11',
  );
});

test('a certifying method draws its tree at once', async () => {
  const { pictures } = await ask('/isprime 1000003 method=pratt', { pictures: true });
  expect(pictures.map(({ name }) => name)).toEqual(['certificate-tree.png']);
});

test('a prime of 92 digits and no special form is proven by APR-CL', async () => {
  const { value, working } = await ask(`/isprime ${'1'.repeat(44)}2007${'1'.repeat(44)}`);
  expect(value).toMatchObject({ prime: true, proven: true, method: 'aprcl' });
  expect(working).toMatch(/Left out: \d+ more tests/);
});

test('a prime past APR-CL’s limit is called probable, with what that means', async () => {
  const { status, value, text } = await ask('/isprime 10^500+961');
  expect([status, value.prime, value.proven]).toEqual(['ok', true, false]);
  expect(text).toContain('no composite is known to');
});

test.each([`${RANDOM_PRIMES[4]}`, '2^1279-1', `${RANDOM_PRIMES[0]} method=miller`])(
  'a proof of %s that runs out of time claims nothing, and goes on to the same answer',
  async (question) => {
    expect((await interrupted(`/isprime ${question}`)).value.proven).toBe(false);
  },
);

test('saved work that cannot be read is ignored', async () => {
  for (const resume of [
    null,
    7,
    'aprcl',
    { key: 'aprcl', numbers: ['3'] },
    { key: 'aprcl', numbers: [1, 2, 3, 4, 5] },
  ]) {
    expect((await ask('/isprime 3281 method=aprcl', { resume })).value.divisor).toBe('17');
  }
});

test.each([
  ['97 method=lucas-lehmer', 'not 2^s − 1'],
  ['2^13-1 method=lucas', '13 is 1 mod 4'],
  ['97 method=pepin', 'needs a Fermat number'],
  ['97 method=aprcl base=2', 'takes no base'],
  ['97 base=194', 'multiple of n'],
  ['97 base=3 rounds=2', 'random bases'],
  ['10^500+1 method=aprcl', 'at most 500 digits'],
  ['10^40000', 'at most 40,000 digits'],
  ['1000003^2000', 'past 10,000 digits'],
  ['7.5', 'whole number'],
])('/isprime %s is refused with its cause', async (question, cause) => {
  const { status, text } = await ask(`/isprime ${question}`);
  expect([status, text]).toEqual(['invalid', expect.stringContaining(cause)]);
});
