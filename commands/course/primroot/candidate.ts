import { type Answer, check } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import { orderParts } from '../../../src/math/arithmetic/order.ts';
import { tryRoot } from '../../../src/math/arithmetic/primitive-root.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { mod } from '../../../src/math/core/integer.ts';
import { multiplyOut } from '../../../src/math/factor/factorization.ts';
import { probableNote } from '../shared/certainty.ts';
import { orderCheck } from '../shared/order-check.ts';
import { type Cyclic, criterion, lifting, trialTable } from './cyclic.ts';

/** Whether g is a primitive root. */
export function testCandidate(g: bigint, cyclic: Cyclic, budget: Budget): Omit<Answer, 'question'> {
  const { m, factors, odd, below } = cyclic;
  const common = gcd(mod(g, m), m, budget);
  if (common !== 1n) {
    return {
      result: [say`No: ${math`gcd(${g}, ${m}) = ${common}`}, so ${g} is not even a unit.`],
      check: check(say`${common} divides both`, g % common === 0n && m % common === 0n),
      value: { primitive: false },
    };
  }
  const trial = odd && tryRoot(g, odd, below, budget);
  const primitive = trial?.primitive ?? mod(g, m) === m - 1n;
  const order = orderParts(g, m, cyclic.order, budget).filter(({ exponent }) => exponent > 0);
  const [n, units] = [multiplyOut(order), multiplyOut(cyclic.order)];
  const lifted = odd && primitive ? lifting(g, odd.prime, budget) : undefined;
  const verdict = primitive
    ? say`Yes: ${g} is a primitive root modulo ${m}, of order ${units}.`
    : say`No: the order of ${g} is ${n}, short of ${math`φ(${m}) = ${units}`}.`;
  const { line, passed } = orderCheck(g, m, order, budget);
  return {
    result: [verdict, ...(lifted?.lines ?? []), ...probableNote(factors, cyclic.order)],
    check: check(line, passed && primitive === (n === units)),
    steps:
      odd &&
      trial &&
      (() => [criterion(cyclic, odd), [say`Modulo ${odd.prime}:`, ...trialTable(cyclic, odd, [trial]), verdict]]),
    value: { primitive, order: n, ...(lifted && { lifts: lifted.serves }) },
  };
}
