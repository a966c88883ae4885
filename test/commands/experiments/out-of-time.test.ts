import { expect, test } from 'vitest';
import { independentCheck } from '../../../commands/experiments/partitions/rademacher.ts';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { Ball } from '../../../src/math/real/ball.ts';
import { bernoulli, bernoulliSize } from '../../../src/math/series/bernoulli.ts';
import { partitionCount } from '../../../src/math/series/partitions/rademacher.ts';
import { ask, budgetOfChecks } from '../../support/ask.ts';
import { askCut } from '../../support/interrupted.ts';

test('the size of a Bernoulli number is enclosed', () => {
  for (let n = 32; n <= 300; n += 2) {
    const { mantissa, exponent } = bernoulliSize(n);
    expect(
      mantissa.contains(
        bernoulli(BigInt(n))
          .abs()
          .div(10n ** exponent),
      ),
    ).toBe(true);
  }
});

test('/bernoulli gives the sign, the denominator and the size', async () => {
  const reply = await askCut('/bernoulli 1000', 0.5, { pictures: true });
  expect(reply).toMatchObject({ status: 'partial', value: { denominator: '342999030' }, pictures: [{}] });
  expect(reply.text).toMatch(/negative.*5\.3187·10¹⁷⁶⁹ < \|B₁₀₀₀\| < 5\.3188·10¹⁷⁶⁹/s);
});

test('distinct parts are counted up to some length', async () => {
  const reply = await ask('/partitions 100 parts=distinct', { budget: budgetOfChecks(0) });
  expect(reply).toMatchObject({ status: 'partial', value: { reached: '0' } });
  const later = await askCut('/partitions 100 parts=distinct', 0.3, { pictures: true });
  // 1, 49, 784, 5952 and 25337 have one to five parts.
  const soFar = [0, 1, 50, 834, 6786, 32123][later.value.reached];
  expect(later).toMatchObject({ status: 'partial', text: expect.stringContaining(`number ${soFar}.`), pictures: [{}] });
});

test('/modular j gives an earlier coefficient', async () => {
  const reply = await askCut('/modular j 500', 0.9, { pictures: true });
  expect(reply).toMatchObject({ status: 'partial', value: { reached: '123' }, pictures: [{}] });
  expect(reply.files[0].content).toContain(`123,${(await ask('/modular j 123')).value.coefficient}`);
});

test('/modular j keeps the coefficient when only its series is cut', async () => {
  expect(await askCut('/modular j 2 terms=60', 0.5)).toMatchObject({
    status: 'partial',
    value: { coefficient: '21493760' },
  });
});

test('/modular tau gives its residue and its bound', async () => {
  const { status, text } = await askCut('/modular tau 63001', 0.5);
  const tau = -80561663527802406257321747n;
  expect([status, text]).toEqual(['partial', expect.stringContaining(`≡ ${(tau % 691n) + 691n} (mod 691)`)]);
  expect(BigInt(/at most (\d+)/.exec(text)[1])).toBe(3n * 251n ** 11n);
});

test('/modular eisenstein and kloosterman say how far they got', async () => {
  expect(await askCut('/modular eisenstein 12 n=500', 0.9)).toMatchObject({
    status: 'partial',
    value: { coefficient: null },
    text: expect.stringContaining('ran out at q¹²⁴'),
  });
  expect(await ask('/modular kloosterman 1 1 10007', { budget: budgetOfChecks(5), pictures: true })).toMatchObject({
    status: 'partial',
    text: expect.stringMatching(/after \d{4} of 10006 terms/),
    pictures: [{}],
  });
});

test.each([
  [811, { regular: null, indices: [], reached: '200' }],
  [877, { regular: null, indices: [], reached: '216' }],
  [953, { regular: false, indices: ['156'], reached: '236' }],
])('/fermat regular %i claims only what the first numerators show', async (p, value) => {
  expect(await askCut(`/fermat regular ${p}`, 0.8)).toMatchObject({ status: 'partial', value });
});

test('the check of a large p(n) catches a wrong parity, a broken congruence and a stray fraction', () => {
  const n = 100_004;
  const count = partitionCount(BigInt(n));
  const passes = (value, off) => independentCheck(n, value, Ball.of(off.add(value), 96), UNLIMITED).passed;
  expect(passes(count, Rational.of(1n, 1000n))).toBe(true);
  expect([5n, 2n].map((error) => passes(count + error, Rational.ZERO))).toEqual([false, false]);
  expect(passes(count, Rational.of(-1n, 50n))).toBe(false);
});
