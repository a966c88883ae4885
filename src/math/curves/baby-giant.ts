import type { Budget } from '../core/budget.ts';
import { mod } from '../core/integer.ts';
import { added, addToAll, type CurvePoint, multiple, type ShortCurve } from './group.ts';

const BATCH = 512;

/** The solutions least, least + gap, least + 2·gap, … */
export interface Multipliers {
  readonly least: bigint;
  readonly gap: bigint;
}

export const babyStepsFor = (candidates: bigint): number => Math.ceil(Math.sqrt(Number(candidates) / 2));

/** start, start + step, start + 2·step, … without end. */
function* progression(start: CurvePoint, step: CurvePoint, curve: ShortCurve, budget: Budget): Generator<CurvePoint> {
  let [batch, stride] = [[start], step];
  yield start;
  for (;;) {
    budget.check();
    const next = addToAll(batch, stride, curve);
    yield* next;
    if (batch.length >= BATCH) batch = next;
    else [batch, stride] = [[...batch, ...next], added(stride, stride, curve)];
  }
}

/** The multiples of a point, filed by 52 bits of x in flat arrays: a million bigints would take five times the room. */
class BabySteps {
  private readonly keys: Float64Array;
  private readonly steps: Int32Array;
  private readonly base: CurvePoint;
  private readonly curve: ShortCurve;

  constructor(most: number, base: CurvePoint, curve: ShortCurve) {
    const slots = 2 ** Math.ceil(Math.log2(1.4 * most + 1));
    this.keys = new Float64Array(slots);
    this.steps = new Int32Array(slots);
    this.base = base;
    this.curve = curve;
  }

  /** The j among those filed with j·base = point, perhaps negated. If there is none, files the point as `step`. */
  find(point: CurvePoint, step = 0): number | undefined {
    if (point === null) return 0;
    const key = Number(BigInt.asUintN(52, point.x));
    const mask = this.steps.length - 1;
    let slot = key & mask;
    for (; this.steps[slot] !== 0; slot = (slot + 1) & mask) {
      const filed = this.keys[slot] === key ? multiple(BigInt(this.steps[slot]), this.base, this.curve) : null;
      if (filed?.x === point.x) return filed.y === point.y ? this.steps[slot] : -this.steps[slot];
    }
    this.keys[slot] = key;
    this.steps[slot] = step;
    return undefined;
  }
}

/** Files base, …, m·base. Returns the order of the base if that is at most 2m. */
function takeBabySteps(table: BabySteps, points: Iterable<CurvePoint>, m: number): number | undefined {
  let j = 0;
  for (const point of points) {
    if (++j > m) break;
    const earlier = table.find(point, j);
    if (earlier !== undefined) return j - earlier;
    if (point?.y === 0n) return 2 * j;
  }
  return undefined;
}

/**
 * The k with k·base = target and 0 ≤ k < count, in about √(2·count) additions. A lone one has `gap` ≥ count − least.
 * @throws OutOfTime
 */
export function multipliers(
  base: CurvePoint,
  target: CurvePoint,
  count: bigint,
  curve: ShortCurve,
  budget: Budget,
): Multipliers | undefined {
  const m = babyStepsFor(count);
  const table = new BabySteps(m, base, curve);
  const order = takeBabySteps(table, progression(base, base, curve, budget), m);
  if (order !== undefined) {
    const j = table.find(target);
    return j === undefined ? undefined : { least: mod(BigInt(j), BigInt(order)), gap: BigInt(order) };
  }
  const [width, end] = [2 * m + 1, Number(count)];
  const start = added(target, multiple(BigInt(-m), base, curve), curve);
  const found: bigint[] = [];
  let centre = m;
  for (const giant of progression(start, multiple(BigInt(-width), base, curve), curve, budget)) {
    const j = table.find(giant);
    if (j !== undefined && centre + j < end) found.push(BigInt(centre + j));
    centre += width;
    if (found.length === 2 || centre - m >= end) break;
  }
  return found.length === 0 ? undefined : { least: found[0], gap: found.length === 2 ? found[1] - found[0] : count };
}
