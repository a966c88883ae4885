import { describe, expect, it } from 'vitest';
import { ask, budgetOfChecks } from '../../support/ask.ts';
import { interrupted } from '../../support/interrupted.ts';
import { askUntil } from './ask-until.ts';

it.each([
  ['/circle count 6369', { points: '19989' }],
  ['/circle count 356', { points: '1117' }],
  ['/circle count 8', { points: '25' }],
  ['/circle count 7', { points: '21' }],
  ['/circle count 696449656', { points: '2187961465' }],
  ['/circle count 8593', { points: '27013' }],
  ['/circle count 865945532869', { points: '2720448123597' }],
  ['/circle count 90464', { points: '284201' }],
  ['/circle count 100000', { points: '314197' }],
  ['/circle records 100000', { count: '89' }],
  ['/circle records 10^6', { count: '151' }],
  ['/circle count 10^15', { points: '3141592653588533', error: '-1260.238' }],
  ['/circle count 0', { points: '1', error: '1.000' }],
  ['/circle count 24.99 method=step', { points: '69', error: '-9.508' }],
  ['/circle count 1/3', { points: '1', error: '-0.047' }],
  ['/circle records 0', { count: '1', highs: ['0'], lows: [] }],
  ['/circle records 24', { highs: ['0', '1', '2', '5', '10', '20'], lows: ['1', '4', '8', '16', '24'] }],
  ['/circle records 10^6 from=100001 method=sieve', { count: '62' }],
  ['/circle records 79 from=54', { count: '0' }],
  ['/circle near 99 from=90 window=0', { lows: [] }],
])('%s', async (question, value) => {
  expect(await ask(question)).toMatchObject({ status: 'ok', value });
});

it.each(['r=5', 'radius 5', 'radius: sqrt25 by tromp', 'r = 5 method=step', 'x^2+y^2<=25', 'x² + y² ≤ 25'])(
  'reads /circle count %s',
  async (text) => expect((await ask(`/circle count ${text}`)).value.points).toBe('81'),
);

it.each([
  '1000 to 1700',
  '1e3 to 1.7e3 sieve',
  '1,000..1,700',
  'from 1000 up to 1700',
  'from=1000 to=1700',
  'between 1000 and 1700',
  '1700 from 1000',
  'from 1000, t < 1701 by jumps',
])('reads /circle records %s', async (text) => {
  expect((await ask(`/circle records ${text}`)).value).toMatchObject({ count: '6', highs: ['1700'], reached: '1700' });
});

it.each([
  ['/circle count r=-2', /radius cannot be negative/],
  ['/circle count x^2 + y^2 < 25', /write ≤/],
  ['/circle count -1', /cannot be negative/],
  ['/circle count 10^18+1', /at most 10\^18/],
  ['/circle count pi', /fraction or a decimal/],
  ['/circle records 10^12', /at most 10\^11/],
  ['/circle records 10 from=11', /from must be at most t/],
  ['/circle near 10 from=11', /from must be at most t/],
])('refuses %s', async (question, cause) => {
  expect(await ask(question)).toMatchObject({ status: 'invalid', text: expect.stringMatching(cause) });
});

describe('/circle count', () => {
  it('gives the limit from the left, the working and the data', async () => {
    const { text, working, files } = await ask('/circle count 25');
    expect(text).toContain('12 of the points lie on the circle itself, so just before t the error is about −9.540');
    expect(working).toContain('P = 1 + 4(L + K²) + 8·3 = 81');
    expect(files[0].content).toMatch(/^t,on_circle,P,E\r\n0,1,1,1\.000\r\n.*\r\n25,12,81,2\.460\r\n$/s);
  });

  it('still knows Gauss’s bounds when the count is cut short', async () => {
    const reply = await askUntil('/circle count 10^15', 'Counting columns');
    const [least, most] = /(\d+) ≤ P\(t\) ≤ (\d+)/.exec(reply.text).slice(1).map(BigInt);
    expect(reply).toMatchObject({ status: 'partial', value: { points: null } });
    expect(least <= 3141592653588533n && 3141592653588533n <= most && most - least < 3n * 10n ** 8n).toBe(true);
  });

  it('says so when the count could not be checked', async () => {
    const reply = await askUntil('/circle count 10^9', 'Counting columns');
    expect(reply).toMatchObject({ status: 'partial', value: { points: '3141592409' } });
    expect(reply.text).not.toContain('✓');
  });
});

describe('a search that is cut short', () => {
  it('keeps its records, draws them and goes on', async () => {
    const first = await interrupted('/circle records 4300000');
    expect(first.value.reached).toBe('2097152');
    expect(first.value.count).toBe((await ask('/circle records 2097152 method=sieve')).value.count);
    const drawn = await askUntil('/circle records 10^9 method=sieve', 'Scanning', 2);
    expect(drawn).toMatchObject({ status: 'partial', pictures: [{}], files: [{ button: 'CSV' }] });
  });

  it('claims nothing of a range that it has not reached', async () => {
    const { text } = await askUntil('/circle records 10^9 from=10^8', 'Scanning');
    expect(text).toContain('before that range');
    expect(text).not.toContain('no record');
  });

  it('near squares goes on to the published low', async () => {
    const question = '/circle near 64408000000 from=64400000000';
    const first = await ask(question, { budget: budgetOfChecks(30) });
    expect(first.status).toBe('partial');
    const { value } = await ask(question, { resume: first.resume });
    expect(value).toEqual((await ask(question)).value);
    expect(value.lows.at(-1)).toBe('64407835130');
  });

  it('starts afresh from a state that it cannot use', async () => {
    for (const resume of [7, { key: 'circle-records', numbers: ['5', '0', '3', '3'] }])
      expect((await ask('/circle records 100', { resume })).value.count).toBe('17');
  });
});
