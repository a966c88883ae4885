import { expect, it } from 'vitest';
import { ask } from '../../support/ask.ts';

it.each([
  ['29 -1', '70,13', '1'],
  ['13 27', '12,3', '4'],
  ['5 3', undefined, '0'],
  ['34 -1', undefined, '0'],
  ['82 2', undefined, '0'],
  ['2 0', undefined, '1'],
  ['9 72', '9,1', '2'],
  ['4', undefined, '1'],
  ['4 0', '2,1', 'infinite'],
  ['1 2', undefined, '0'],
  ['0 9', '3,1', '3'],
  ['0 2', undefined, '0'],
  ['-1 25', '3,4', '3'],
  ['-3 4', '1,1', '3'],
  ['-2 -5', undefined, '0'],
  ['-2 0', undefined, '1'],
  ['2a^2 - 4b^2 = 2', '3,2', '1'],
  ['y^2 = 2x^2 + 1', '3,2', '1'],
  ['2y^2 - x^2 = 1', '1,1', '1'],
  ['x^2 - 2 y^2', '3,2', '1'],
])('solves %s', async (args, least, classes) => {
  const { value } = await ask(`/pell ${args}`);
  expect([value.least?.join(), value.classes]).toEqual([least, classes]);
});

it('passes its own check on every small equation', async () => {
  for (let d = -6; d <= 20; d++)
    for (let n = -12; n <= 12; n++) expect((await ask(`/pell ${d} ${n}`)).status).toBe('ok');
});

it('shows the book’s working for 29', async () => {
  const { working } = await ask('/pell 29');
  for (const line of ['√29 = [5; (2, 1, 1, 2, 10)]', '(70 + 13√29)² = 9801 + 1820√29', 'x′ = 9801x + 52780y'])
    expect(working).toContain(line);
  expect(working).toMatch(/3765920568201 +699313893460/);
});

it('names the modulus that forbids a solution', async () => {
  expect((await ask('/pell x^2 - 5y^2 = 3')).text).toContain('Modulo 5, x² − 5y² is never 3');
});

it('writes Archimedes’ cattle to a file', async () => {
  const { value, files, text } = await ask('/pell 410286423278424');
  const [x, y] = value.least;
  expect(x).toHaveLength(103_273);
  expect(BigInt(x) ** 2n - 410286423278424n * BigInt(y) ** 2n).toBe(1n);
  expect(files[0].content).toContain(x);
  expect(text).toContain('103,273 digits');
});

it.each(['2x^2 - 3y^2 = 1', 'x^3 - 2y^2 = 1', 'x^2 - 2y^2 = 1 n=4', '2.5', '10^1000', '10^40+121'])(
  'refuses %s',
  async (args) => {
    expect((await ask(`/pell ${args}`)).status).toBe('invalid');
  },
);
