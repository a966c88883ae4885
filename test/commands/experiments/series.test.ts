import { describe, expect, test } from 'vitest';
import { ask, budgetOfChecks } from '../../support/ask.ts';

const valueFor = async (question) => (await ask(question)).value;
const valuesFor = (command, inputs, key) =>
  Promise.all(inputs.split(' ').map(async (n) => (await valueFor(`${command} ${n}`))[key]));
const words = (text) => text.split(' ');
const csvOf = async (question) => (await ask(question)).files.find(({ name }) => name.endsWith('.csv'));

describe('the worked examples of van der Blij and Beukers', () => {
  test.each(['pentagonal', 'rademacher'])('p(n) by method=%s', async (method) => {
    const ns = '1 2 3 4 5 6 7 8 9 10 20 30 40 50 60 70 80 90 100 14031';
    expect(await valuesFor(`/partitions method=${method}`, ns, 'count')).toEqual([
      ...words('1 2 3 5 7 11 15 22 30 42 627 5604 37338 204226 966467 4087968 15796476 56634173 190569292'),
      '9285303047590993169434851566712775089291605635846500545682816458081504034675675123958955911347418883832206343272915999134500745',
    ]);
  });

  test.each([
    ['/partitions parts=distinct', '7 8 9 10 11 12', 'even', '3 3 4 5 6 7'],
    ['/partitions parts=distinct', '7 8 9 10 11 12', 'odd', '2 3 4 5 6 8'],
    ['/partitions terms=10', '100', 'sum', '190569292.001'],
    ['/modular tau', '1 2 3 4 5', 'coefficient', '1 -24 252 -1472 4830'],
    ['/modular j', '-1 0 1 2', 'coefficient', '1 744 196884 21493760'],
    [
      '/bernoulli',
      '2 4 6 8 10 12 14 16 18 20',
      'result',
      '1/6 -1/30 1/42 -1/30 5/66 -691/2730 7/6 -3617/510 43867/798 -174611/330',
    ],
  ])('%s %s: %s', async (command, inputs, key, expected) => {
    expect(await valuesFor(command, inputs, key)).toEqual(words(expected));
  });

  test('sixty terms of the series round to c(1) and c(2), whose factors are given', async () => {
    expect((await valuesFor('/modular j terms=60', '1 2', 'sum')).map(Math.round)).toEqual([196884, 21493760]);
    expect((await ask('/modular j 1')).text).toContain('2² · 3³ · 1823\nIt is also 196883 + 1');
    expect((await ask('/modular j 2')).text).toContain('2¹¹ · 5 · 2099');
  });

  test('the odd primes up to 23 are regular', async () => {
    expect(await valuesFor('/fermat regular', '3 5 7 11 13 17 19 23', 'regular')).toEqual(Array(8).fill(true));
  });

  test('triples, and the point of the circle for t = 2', async () => {
    const { value, working } = await ask('/fermat triples 13');
    expect(value).toEqual({ count: '2', all: '3', triples: [words('3 4 5'), words('5 12 13')] });
    expect(working).toContain('2  (3/5, 4/5)');
  });

  test('curves of genus 0 and 1, with and without points', async () => {
    expect(await valueFor('/fermat curve x^2+y^2=3')).toMatchObject({ genus: '0', rational: 'none' });
    expect(await valueFor('/fermat curve x^3+y^3=4')).toMatchObject({ genus: '1', rational: 'none' });
    const { rational, points } = await valueFor('/fermat curve x^3+y^3=22');
    expect([rational, points[0]]).toEqual(['infinite', ['17299/9954', '25469/9954']]);
  });
});

// The longer figures are from PARI/GP.
test.each([
  ['/partitions 0', { count: '1' }],
  ['/partitions 492', { count: '1474382572040363953132' }],
  ['/partitions 100 terms=1', { count: '190569292', sum: '190568944.783' }],
  ['/partitions 0 parts=distinct', { count: '1', even: '1', odd: '0' }],
  ['/partitions 200 parts=distinct', { count: '487067746' }],
  ['/bernoulli 0', { result: '1' }],
  ['/bernoulli 1', { result: '-1/2' }],
  ['/bernoulli 3', { result: '0' }],
  ['/bernoulli 10^100+1', { result: '0' }],
  ['/bernoulli 68', { result: '-78773130858718728141909149208474606244347001/30' }],
  ['/modular tau 1888', { coefficient: '1020749088398376960' }],
  ['/modular tau 63001', { coefficient: '-80561663527802406257321747' }],
  ['/modular tau 999983', { coefficient: '1973100245304651899186860265129232' }],
  ['/modular j 55', { coefficient: '1038483010587949794068925153685932435825' }],
  ['/modular eisenstein 2', { coefficient: '-24' }],
  ['/modular eisenstein 4 n=0', { coefficient: '1' }],
  ['/modular eisenstein 6 n=2', { coefficient: '-16632' }],
  ['/modular eisenstein 12', { coefficient: '65520/691' }],
  ['/modular dedekind 0 1', { coefficient: '0' }],
  ['/modular dedekind -10 34', { coefficient: '-1/17' }],
  [
    '/modular dedekind 10^20+39 10^21+117',
    { coefficient: '30525030525030523161782661782661782445/1000000000000000000117' },
  ],
  ['/modular kloosterman 1 1 1', { coefficient: '1' }],
  ['/modular kloosterman 1 0 30', { coefficient: '-1', decimal: '-1.000000000000' }],
  ['/modular kloosterman 1 1 7', { coefficient: null, decimal: '2.048917339522' }],
  ['/fermat regular 37', { regular: false, indices: ['32'] }],
  ['/fermat regular 491', { indices: words('292 336 338') }],
  ['/fermat regular 16843', { indices: ['16840'] }],
  ['/fermat triples 4', { count: '0', triples: [] }],
  ['/fermat triples 10^4', { count: '1593', all: '12471' }],
  ['/fermat curve 1', { genus: '0', rational: 'infinite' }],
  ['/fermat curve 2 c=5', { rational: 'infinite' }],
  ['/fermat curve 3', { genus: '1', points: [words('0 1'), words('1 0')] }],
  ['/fermat curve 3 c=16', { rational: 'finite', points: [words('2 2')] }],
  ['/fermat curve 3 c=25', { rational: 'none' }],
  ['/fermat curve 5 c=31', { genus: '6', rational: 'finite', points: [words('-1 2'), words('2 -1')] }],
  ['/fermat curve 7 upto=105', { genus: '15', density: '19/35', covered: '57' }],
])('%s', async (question, expected) => {
  expect(await valueFor(question)).toMatchObject(expected);
});

test.each([
  ['/partitions p(100)', '/partitions 100'],
  ['/partitions of 1,000', '/partitions 1000'],
  ['/partitions 12 into distinct parts', '/partitions 12 parts=distinct'],
  ['/partitions 12 parts = distinct', '/partitions 12 parts=distinct'],
  ['/partitions 50 by Rademacher', '/partitions 50 method=rademacher'],
  ['/partitions p(50) terms 4', '/partitions 50 terms=4'],
  ['/partitions (2+3)*(1+1)', '/partitions 10'],
  ['/bernoulli B₁₂', '/bernoulli 12'],
  ['/bernoulli B_{12}', '/bernoulli 12'],
  ['/modular tau(12)', '/modular tau 12'],
  ['/modular j c(-1)', '/modular j -1'],
  ['/modular eisenstein E_4', '/modular eisenstein 4'],
  ['/modular eisenstein weight 12', '/modular eisenstein 12'],
  ['/modular dedekind s(5,17)', '/modular dedekind 5 17'],
  ['/modular dedekind 5/17', '/modular dedekind 5 17'],
  ['/modular kloosterman K(1, 2; 7)', '/modular kloosterman 1 2 7'],
  ['/modular kloosterman 1 2 mod 7', '/modular kloosterman 1 2 7'],
  ['/fermat triples up to 100', '/fermat triples 100'],
  ['/fermat triples z < 65', '/fermat triples 64'],
  ['/fermat curve x⁵ + y⁵ = z⁵', '/fermat curve 5'],
  ['/fermat curve x^{3} + y^{3} = 9', '/fermat curve 3 c=9'],
])('%s is read as %s', async (typed, plain) => {
  const [reply, expected] = [await ask(typed), await ask(plain)];
  expect([reply.status, reply.text]).toEqual(['ok', expected.text]);
});

test.each([
  ['/partitions -1', 'at least 0'],
  ['/partitions 10^9+1', 'at most 10^9'],
  ['/partitions 10^6 method=pentagonal', 'at most 100,000'],
  ['/partitions 10^6 parts=distinct', 'at most 100,000'],
  ['/partitions 9 parts=distinct method=rademacher', 'leave them out'],
  ['/partitions 9 method=pentagonal terms=3', 'belongs to Rademacher'],
  ['/partitions 0 method=rademacher', 'needs n ≥ 1'],
  ['/bernoulli 100002', 'An even n can be at most 100,000'],
  ['/modular tau 10000019', 'one is 10000019'],
  ['/modular j 0 terms=5', 'needs n ≥ 1'],
  ['/modular eisenstein 3', 'ask for weight 6'],
  ['/modular dedekind 1 0', 'k must be at least 1'],
  ['/fermat regular 39', 'must be a prime'],
  ['/fermat regular 2', 'at least 3'],
  ['/fermat curve x^3 + y^4 = 1', 'one exponent'],
  ['/fermat curve x^3 + y^3 = 2(3)', 'one exponent'],
])('%s is refused', async (question, cause) => {
  expect(await ask(question)).toMatchObject({ status: 'invalid', text: expect.stringContaining(cause) });
});

test.each([
  ['/partitions 5', 'n,p(n)', '5,7'],
  ['/partitions 100 method=rademacher', 'terms,sum minus p(n)', '1,-347.216'],
  ['/partitions 12 parts=distinct', 'parts,partitions', '3,7'],
  ['/bernoulli 4', 'n,numerator,denominator', '12,-691,2730'],
  ['/modular tau 2', 'n,tau(n)', '539,-907217963244684'],
  ['/modular j 1', 'n,c(n)', '-1,1'],
  ['/modular eisenstein 4', 'n,numerator,denominator', '2,2160,1'],
  ['/modular dedekind 1 7', 'h,numerator,denominator', '5,-1,14'],
  ['/modular kloosterman 1 1 7', 'h,inverse,r', '3,5,1'],
  ['/fermat regular 37', 'k,B_k mod 37', '32,0'],
  ['/fermat triples 20', 'x,y,z,a,b', '8,15,17,4,1'],
  ['/fermat curve 7', 'p,density,covered up to 100000', '5,0.466667,46667'],
])('the CSV of %s', async (question, head, row) => {
  const { content, button } = await csvOf(question);
  expect([button, content.split('\r\n')[0], content]).toEqual(['CSV', head, expect.stringContaining(`\r\n${row}`)]);
});

test('a CSV that is cut says so in its name', async () => {
  const { name, content } = await csvOf('/fermat triples 130000');
  expect([name, content.trim().split('\r\n').length]).toEqual(['triples-first-20000-rows.csv', 20_001]);
});

test('the identities in the working come out equal in numbers', async () => {
  expect((await ask('/modular tau 2')).working).toMatch(/Δ\(i\/2\) ≈ (0\.0142\d{7}) and 2¹²·Δ\(2i\) ≈ \1\./);
  expect((await ask('/modular eisenstein 8')).working).toMatch(/give about (\d\.\d{6}), and .* gives about \1\./);
  expect((await ask('/bernoulli 2')).working).toMatch(
    /= \(1\/3\)x³ − \(1\/2\)x² \+ \(1\/6\)x\.\n.*ζ\(2\) = \(1\/6\)π²/,
  );
});

test('the smallest questions have their working and pictures', async () => {
  const questions = [
    ...['1', '3', '9', '1 method=rademacher', '2 parts=distinct', '40 parts=distinct'].map(
      (rest) => `/partitions ${rest}`,
    ),
    ...['tau 1', 'dedekind 1 3', 'kloosterman 0 0 3', 'j 1 terms=1'].map((rest) => `/modular ${rest}`),
    ...['regular 11', 'triples 5', 'curve 1', 'curve 2 c=3', 'curve 999'].map((rest) => `/fermat ${rest}`),
    '/bernoulli 2',
  ];
  for (const question of questions) {
    const { status, working, pictures } = await ask(question, { pictures: true });
    const drawn = !/^\/partitions [12]( parts.*)?$/.test(question);
    expect([question, status, working !== '', pictures.length > 0]).toEqual([question, 'ok', true, drawn]);
  }
});

describe('out of time', () => {
  test('the series gives an interval that holds the count, wherever it is stopped', async () => {
    const count = BigInt((await valueFor('/partitions 5000')).count);
    const widths = [];
    for (const checks of [150, 400, 1000]) {
      const { status, value } = await ask('/partitions 5000', { budget: budgetOfChecks(checks) });
      const [low, high] = value.between.map(BigInt);
      expect([status, low <= count && count < high]).toEqual(['partial', true]);
      widths.push(high - low);
    }
    expect(widths[0] > widths[1] && widths[1] > widths[2]).toBe(true);
  });

  test('the recurrence says how far it got, and draws that', async () => {
    const reply = await ask('/partitions 5000 method=pentagonal', { budget: budgetOfChecks(20), pictures: true });
    const { count } = await valueFor(`/partitions ${reply.value.reached}`);
    expect([reply.status, reply.text, reply.pictures.length]).toEqual([
      'partial',
      expect.stringContaining(`= ${count}.`),
      1,
    ]);
  });

  test('the search for two cubes claims only the denominators it tried', async () => {
    const { status, text, value } = await ask('/fermat curve 3 c=22', { budget: budgetOfChecks(50) });
    expect([status, value.rational, text]).toEqual([
      'partial',
      'unknown',
      expect.stringMatching(/denominator up to \d\d\./),
    ]);
  });
});
