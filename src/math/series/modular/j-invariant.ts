import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { sum } from '../../core/integer.ts';
import { Ball } from '../../real/ball.ts';
import { pi } from '../../real/elementary.ts';
import { SERIES_BITS } from '../partitions/rademacher.ts';
import { divideBySparse, type Series, seriesPower } from '../power-series.ts';
import { jacobiTerms } from './discriminant.ts';
import { eisensteinSeries } from './eisenstein.ts';
import { cosineSum, kloostermanTerms, residueCounts } from './kloosterman.ts';

/** q·j = E₄³/∏(1 − qᵐ)²⁴ = 1 + 744q + …, so that entry n + 1 is c(n). */
export function jSeries(length: number, budget: Budget = UNLIMITED): Series {
  const terms = jacobiTerms(length);
  let series = seriesPower(eisensteinSeries(4, length), 3, budget);
  for (let round = 0; round < 8; round++) {
    budget.report({ stage: 'Dividing by Δ', share: round / 8 });
    series = divideBySparse(series, terms, budget);
  }
  return series;
}

/** The last coefficient of E₄·q·dj/dq + E₆·j. It is 0 for the true j, and every c(m) has a share in it. */
export function differentialResidue(qj: Series): bigint {
  const [E4, E6] = [4, 6].map((k) => eisensteinSeries(k, qj.length).reverse());
  return sum(qj.map((c, i) => c * (BigInt(i - 1) * E4[i] + E6[i])));
}

/** Σ w^i/(i!·(i + 1)!) for w > 0, which is I₁(2√w)/√w. */
function besselSeries(w: Ball, budget: Budget): Ball {
  let term = Ball.of(1n, w.bits);
  let total = term;
  const halvingFrom = Math.sqrt(2 * w.toNumber()) + 1;
  for (let i = 1; i <= halvingFrom || term.mid > 1n; i++) {
    budget.check();
    term = term.mul(w).div(BigInt(i * (i + 1)));
    total = total.add(term);
  }
  // From here each term is under half the one before.
  return total.widen(term.magnitude());
}

/** The k-th term of Petersson and Rademacher's series for c(n), n ≥ 1: (2π/√n)·(K(n, −1; k)/k)·I₁(4π√n/k). */
export function jTerm(n: number, k: number, budget: Budget = UNLIMITED): Ball {
  const bits = Math.ceil((4 * Math.PI * Math.sqrt(n) * Math.LOG2E) / k) + SERIES_BITS + 32;
  const step = pi(bits, budget).mul(2n).div(BigInt(k)).pow(2n);
  return cosineSum(residueCounts(kloostermanTerms(BigInt(n), -1n, k, budget), k), bits, budget)
    .mul(step)
    .mul(besselSeries(step.mul(BigInt(n)), budget))
    .withBits(SERIES_BITS);
}
