import { type Block, type Cell, table } from '../../src/answer/answer.ts';
import { math, power, symbols } from '../../src/answer/formula.ts';
import { say } from '../../src/answer/prose.ts';
import type { Powering } from '../../src/math/modular/power-steps.ts';

/** Binary powering as a book lays it out: one row for each prefix of the exponent. */
export function poweringTable(base: bigint, m: bigint, { steps, leftOut }: Powering): Block[] {
  const rows = steps.map(({ exponent, multiplied, residue }, i): Cell[] => {
    const afterGap = leftOut > 0 && i === steps.length - 2;
    const square = power(afterGap ? symbols('…') : (steps[i - 1]?.residue ?? 1n), 2);
    return [exponent, i === 0 ? '' : multiplied ? math`${square}*${base}` : square, residue];
  });
  if (leftOut > 0) rows.splice(-2, 0, ['…', '', '…']);
  const gap = leftOut > 0 ? [say`The dots stand for ${leftOut} more squarings.`] : [];
  return [table(['k', 'from', math`${base}^k mod ${m}`], rows), ...gap];
}
