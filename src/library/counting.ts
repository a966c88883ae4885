import * as circle from '../math/circle/count.ts';
import * as curves from '../math/curves/count.ts';
import * as series from '../math/series/bernoulli.ts';
import * as partitions from '../math/series/partitions/rademacher.ts';
import { atLeast, BUDGET, between, checked, INTEGER, listOf, PRIME } from './checked.ts';

/** The number of integer pairs with x² + y² ≤ t, for t ≤ 10¹⁸. */
export const latticePoints: typeof circle.latticePoints = checked('latticePoints', circle.latticePoints, {
  t: between(0n, 10n ** 18n),
  budget: BUDGET,
});

/** The number of pairs (x, y) with y² ≡ f(x) modulo the prime p. Coefficients start from the constant. */
export const countCurvePoints: typeof curves.countCurvePoints = checked('countCurvePoints', curves.countCurvePoints, {
  f: listOf(INTEGER),
  p: PRIME,
  budget: BUDGET,
});

/** The number of partitions of n ≤ 10⁹. */
export const partitionCount: typeof partitions.partitionCount = checked('partitionCount', partitions.partitionCount, {
  n: atLeast(0n),
  budget: BUDGET,
});

/** The Bernoulli number Bₙ for n ≤ 10⁵, with B₁ = −1/2. */
export const bernoulli: typeof series.bernoulli = checked('bernoulli', series.bernoulli, {
  n: atLeast(0n),
  budget: BUDGET,
});
