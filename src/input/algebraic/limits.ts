import { InputError } from '../input-error.ts';

/** The expression is not one whose exact value can be found: it is outside the notation, or past a limit. */
export class OutOfReach extends InputError {}

/** The largest polynomials to work with. */
export interface Reach {
  readonly degree: number;
  readonly digits: number;
}

export const FULL_REACH: Reach = { degree: 64, digits: 900 };

export const notRadical = (): OutOfReach =>
  new OutOfReach(
    'The number must be built from fractions, + − × ÷, roots, i, sin, cos or tan of fractions of π, and roots of unity such as e^(2πi/5).',
  );

export function checkDegree(degree: number | bigint, reach: Reach): void {
  if (degree > reach.degree)
    throw new OutOfReach(`That leads to a polynomial of degree above ${reach.degree}, which is the limit.`);
}

export function checkCoefficients(bits: number, reach: Reach): void {
  if (bits * Math.log10(2) > reach.digits)
    throw new OutOfReach(`That leads to coefficients of more than ${reach.digits} digits, which is the limit.`);
}
