import type { OnCircle } from '../../math/algebraic/circle.ts';
import type { Budget } from '../../math/core/budget.ts';
import { Rational } from '../../math/core/rational.ts';
import { childrenOf, type Expr, namesIn } from '../expr.ts';
import { literal, plainFraction } from '../radicals.ts';
import { checkDegree, notRadical, type Reach } from './limits.ts';

/** The fraction r in an angle rπ. */
function multipleOfPi(angle: Expr, budget: Budget): Rational | undefined {
  if (angle.kind === 'name') return angle.name === 'pi' ? Rational.ONE : undefined;
  if (angle.kind === 'negate') return multipleOfPi(angle.operand, budget)?.neg();
  if (!('left' in angle) || angle.kind === 'power') return undefined;
  const [left, right] = [angle.left, angle.right].map((side) =>
    namesIn(side).has('pi') ? multipleOfPi(side, budget) : plainFraction(side, budget),
  );
  const [above, below] = [angle.left, angle.right].map((side) => namesIn(side).has('pi'));
  const linear =
    angle.kind === 'multiply' ? above !== below : angle.kind === 'divide' ? above && !below : above && below;
  return linear && left && right
    ? plainFraction({ kind: angle.kind, left: literal(left), right: literal(right) }, budget)
    : undefined;
}

/** An exponent without its one factor i. */
function withoutI(expr: Expr): Expr | undefined {
  if (expr.kind === 'name') return expr.name === 'i' ? literal(1n) : undefined;
  if (expr.kind === 'negate') return withoutI({ kind: 'multiply', left: literal(-1n), right: expr.operand });
  if (expr.kind !== 'multiply' && expr.kind !== 'divide') return undefined;
  const left = withoutI(expr.left);
  if (left) return { ...expr, left };
  const right = expr.kind === 'multiply' ? withoutI(expr.right) : undefined;
  return right && { ...expr, right };
}

function exponentOfE(expr: Expr): Expr | undefined {
  if (expr.kind === 'call') return expr.name === 'exp' ? expr.args[0] : undefined;
  return expr.kind === 'power' && expr.left.kind === 'name' && expr.left.name === 'e' ? expr.right : undefined;
}

/** A sine, cosine or root of unity by its angle, and a tangent as a quotient. @throws OutOfReach for anything else */
export function asOnCircle(expr: Expr, reach: Reach, budget: Budget): OnCircle | Expr {
  const name = expr.kind === 'call' ? expr.name : undefined;
  if (expr.kind === 'call' && name === 'tan')
    return { kind: 'divide', left: { ...expr, name: 'sin' }, right: { ...expr, name: 'cos' } };
  const exponent = exponentOfE(expr);
  const angle = name === 'cos' || name === 'sin' ? childrenOf(expr)[0] : exponent && withoutI(exponent);
  const written = angle && multipleOfPi(angle, budget);
  if (written === undefined) throw notRadical();
  const halfTurns = name === 'sin' ? Rational.of(1n, 2n).sub(written) : written;
  checkDegree(exponent ? halfTurns.den : halfTurns.den / 2n, reach);
  return { part: exponent ? 'unity' : 'cosine', halfTurns };
}
