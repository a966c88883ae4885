import { type Budget, UNLIMITED } from '../core/budget.ts';
import { factorial } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { PolynomialsOver, rationals } from '../polynomial/over-field.ts';

/** A point with the value there, and perhaps the first derivatives. */
export interface Node {
  readonly x: Rational;
  readonly values: readonly Rational[];
}

/** Q vanishes as far as is needed at every other node, and R makes Q·R right at this one. */
export interface Share {
  readonly Q: readonly Rational[];
  readonly R: readonly Rational[];
}

/** The polynomial of least degree through distinct nodes, as Σ Q·R. Without derivatives this is Lagrange's formula. */
export function interpolate(
  nodes: readonly Node[],
  budget: Budget = UNLIMITED,
): { polynomial: Rational[]; shares: Share[] } {
  const over = new PolynomialsOver(rationals(budget));
  const vanishing = nodes.map(({ x, values }) =>
    values.reduce((all) => over.multiply(all, [x.neg(), Rational.ONE]), [Rational.ONE]),
  );
  const everywhere = vanishing.reduce((all, one) => over.multiply(all, one));
  const shares = nodes.map(({ x, values }, j) => {
    const Q = over.divide(everywhere, vanishing[j]).quotient;
    const taylor = over.compose(
      values.map((value, k) => value.div(factorial(BigInt(k)))),
      [x.neg(), Rational.ONE],
    );
    const inverse = over.inverseModulo(over.divide(Q, vanishing[j]).remainder, vanishing[j]);
    return { Q, R: over.divide(over.multiply(taylor, inverse), vanishing[j]).remainder };
  });
  return { polynomial: shares.reduce<Rational[]>((all, { Q, R }) => over.add(all, over.multiply(Q, R)), []), shares };
}
