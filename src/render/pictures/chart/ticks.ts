import type { Interval } from '../extent.ts';
import { textWidth } from '../fonts.ts';
import type { Scale } from './scales.ts';

export const TICK_SIZE = 16;

const raised = (exponent: string): string =>
  exponent.replace('+', '').replace(/./g, (char) => (char === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(char)]));

/** Plain digits while they are short, and a power of ten otherwise. */
export function tickLabel(tick: number, logarithmic: boolean): string {
  if (tick < 0) return `−${tickLabel(-tick, logarithmic)}`;
  const value = Number(tick.toPrecision(15));
  if (value === 0 || (value >= 0.001 && value < (logarithmic ? 1e4 : 1e6))) return String(value);
  const [mantissa, exponent] = value.toExponential().split('e');
  if (mantissa.length > 4 && value >= 1 && value < 1e15) return String(value);
  return `${mantissa === '1' ? '' : `${mantissa}·`}10${raised(exponent)}`;
}

/** Powers of ten, with 2 and 5 times each when they are few; nothing if the range is too narrow even for those. */
function logTicks([low, high]: Interval, most: number): number[] | undefined {
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const stride = [1, 2, 3, 5, 10, 20, 50].find((k) => Math.log10(high / low) <= most * k) ?? 100;
  const mantissas = high / low < 300 ? [1, 2, 5] : [1];
  const ticks = Array.from({ length: last - first + 1 }, (_, i) => first + i)
    .filter((exponent) => exponent % stride === 0)
    .flatMap((exponent) => mantissas.map((mantissa) => Number(`${mantissa}e${exponent}`)))
    .filter((tick) => tick >= low && tick <= high);
  return ticks.length >= 2 ? ticks : undefined;
}

/** The most round numbers whose labels stand clear of each other. Vega would drop every other label, 0 included. */
export function ticksOf({ axis, domain, length }: Scale, level: boolean): number[] {
  const powers = axis.scale === 'log' ? logTicks(domain, length / (level ? 56 : 36)) : undefined;
  if (powers) return powers;
  const [low, high] = domain;
  const finest = Math.max(Math.floor(Math.log10((high - low) / 12)), axis.integer ? 0 : -300);
  for (let k = 0; ; k++) {
    const step = Number(`${[1, 2, 5][k % 3]}e${finest + Math.floor(k / 3)}`);
    const first = Math.ceil(low / step - 1e-9);
    const count = Math.floor(high / step + 1e-9) - first + 1;
    const ticks = Array.from({ length: count }, (_, i) => Number(((first + i) * step).toPrecision(15)));
    const room = level ? Math.max(...ticks.map((tick) => textWidth(tickLabel(tick, false), TICK_SIZE))) + 16 : 34;
    if (count <= 1 || (length * step) / (high - low) >= room) return ticks;
  }
}
