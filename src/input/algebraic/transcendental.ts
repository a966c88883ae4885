import type { Budget } from '../../math/core/budget.ts';
import { evaluate } from '../evaluate.ts';
import { childrenOf, type Expr, namesIn } from '../expr.ts';
import { recognise } from './recognise.ts';

export type Transcendence = 'pi' | 'exponential' | 'logarithm';

const isNonZeroAlgebraic = (expr: Expr, budget: Budget): boolean => (recognise(expr, budget)?.minimal[0] ?? 0n) !== 0n;

/** Why a real number is transcendental, if it is π, e^a or a logarithm, altered only by algebraic numbers. */
export function transcendence(expr: Expr, budget: Budget): Transcendence | undefined {
  if (namesIn(expr).has('i')) return undefined;
  const { exact, multiple, logarithm } = evaluate(expr, budget);
  if (exact !== undefined) return undefined;
  if (multiple !== undefined) return multiple.unit === 'pi' ? 'pi' : 'logarithm';
  if (logarithm?.exact !== undefined) return 'exponential';
  const [first, second] = childrenOf(expr);
  if (expr.kind === 'negate' || (expr.kind === 'call' && expr.name === 'sqrt')) return transcendence(first, budget);
  if (!('left' in expr)) return undefined;
  if (expr.kind === 'power')
    return second.kind === 'number' && !second.value.isZero() ? transcendence(first, budget) : undefined;
  if (isNonZeroAlgebraic(second, budget)) return transcendence(first, budget);
  return isNonZeroAlgebraic(first, budget) ? transcendence(second, budget) : undefined;
}
