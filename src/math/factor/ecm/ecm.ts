import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { extendedGcd, gcd } from '../../core/gcd.ts';
import { mod } from '../../core/integer.ts';
import { LANES, Lanes } from './lanes.ts';

/** The curve that split n. */
export interface LuckyCurve {
  readonly divisor: bigint;
  /** Suyama's parameter. */
  readonly sigma: number;
  readonly firstBound: number;
  readonly secondBound: number;
  /** 0 if the curve could not even be set up modulo the divisor. */
  readonly stage: 0 | 1 | 2;
}

/** Below this Suyama's curves are singular. */
export const FIRST_SIGMA = 6;

/** Stage two then takes a little over half the time of stage one, which is where the chance per second peaks. */
export const secondBoundFor = (firstBound: number): number => firstBound * (firstBound < 1000 ? 40 : 90);

function strideFor(secondBound: number): number {
  const ideal = 2.2 * Math.sqrt(secondBound);
  const unit = ideal > 4000 ? 2310 : ideal > 180 ? 210 : 30;
  return unit * Math.round(ideal / unit);
}

/** Suyama's curve, whose group has order divisible by 12: its point (x : z), and (A + 2)/4 as a fraction. */
export function suyamaCurve(sigma: number): { x: bigint; z: bigint; top: bigint; bottom: bigint } {
  const [u, v] = [BigInt(sigma) ** 2n - 5n, 4n * BigInt(sigma)];
  return { x: u ** 3n, z: v ** 3n, top: (v - u) ** 3n * (3n * u + v), bottom: 16n * u ** 3n * v };
}

/** The elliptic curve method for one odd n of at most 10,000 bits, four curves at a time. */
export class Ecm {
  private readonly n: bigint;
  private readonly lanes: Lanes;
  private readonly coefficient: number;
  /** X, Z, and the product of stage two. */
  private readonly point: number;
  private firstBound = 0;

  constructor(n: bigint, budget: Budget = UNLIMITED) {
    this.n = n;
    this.lanes = new Lanes(n, budget);
    this.coefficient = this.lanes.wasm.prepareCurves();
    this.point = this.lanes.wasm.newNumbers(3);
  }

  release(): void {
    this.lanes.release();
  }

  /**
   * Runs the curves σ, …, σ + 3 with a first bound from 100 to 3 million.
   * @throws OutOfTime
   */
  run(sigma: number, firstBound: number): LuckyCurve | undefined {
    const { n, lanes, point } = this;
    const secondBound = secondBoundFor(firstBound);
    if (firstBound !== this.firstBound) lanes.wasm.setBounds(firstBound, secondBound, strideFor(secondBound));
    this.firstBound = firstBound;
    const lucky = (values: readonly bigint[], stage: LuckyCurve['stage']): LuckyCurve | undefined => {
      const divisors = values.map((value) => gcd(value, n));
      const lane = divisors.findIndex((divisor) => divisor !== 1n && divisor !== n);
      return lane < 0 ? undefined : { divisor: divisors[lane], sigma: sigma + lane, firstBound, secondBound, stage };
    };

    const curves = Array.from({ length: LANES }, (_, lane) => suyamaCurve(sigma + lane));
    const inverses = curves.map(({ bottom }) => extendedGcd(bottom, n));
    if (inverses.some((inverse) => inverse.gcd !== 1n))
      return lucky(
        inverses.map((inverse) => inverse.gcd),
        0,
      );
    lanes.write(
      this.coefficient,
      curves.map(({ top }, lane) => mod(top * inverses[lane].x * lanes.R, n)),
    );
    // A point is a ratio, so it needs no factor R.
    lanes.write(
      point,
      curves.map(({ x }) => x % n),
    );
    lanes.write(
      point + lanes.bytes,
      curves.map(({ z }) => z % n),
    );
    lanes.wasm.stageOne(point);
    lanes.wasm.stageTwo(point + 2 * lanes.bytes, point);
    const products = lanes.read(point + 2 * lanes.bytes);
    if (
      gcd(
        products.reduce((all, product) => (all * product) % n),
        n,
      ) === 1n
    )
      return undefined;
    return lucky(lanes.read(point + lanes.bytes), 1) ?? lucky(products, 2);
  }
}
