import type { Topic } from '../../src/command/command.ts';
import { arith } from './arith.ts';
import { calc } from './calc.ts';
import { crt } from './crt.ts';
import { decimal } from './decimal.ts';
import { divisible } from './divisible.ts';
import { dlog } from './dlog.ts';
import { gcd } from './gcd.ts';
import { inverse } from './inverse.ts';
import { order } from './order.ts';
import { primroot } from './primroot.ts';
import { residues } from './residues.ts';
import { solve } from './solve.ts';
import { sqrtmod } from './sqrtmod.ts';
import { squares } from './squares.ts';
import { sum } from './sum.ts';

export const course: Topic = {
  name: 'course',
  title: 'A first course',
  entries: [
    // One line a command.
    calc,
    gcd,
    inverse,
    solve,
    crt,
    sqrtmod,
    order,
    primroot,
    dlog,
    residues,
    arith,
    squares,
    decimal,
    divisible,
    sum,
  ],
};
