import type { Figure, TreeNode } from '../../src/answer/figure.ts';
import { legendreSymbol, math } from '../../src/answer/formula.ts';
import { drawFigure } from '../../src/render/pictures/draw.ts';
import { duration, percentile, type Suite, within } from '../measure.ts';

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);
const named = { name: 'bench', alt: 'A picture to time.', title: 'A picture to time' };

function factorTree(n: number): TreeNode {
  const divisor = upTo(Math.floor(Math.sqrt(n)) + 1).findLast((d) => d > 1 && n % d === 0);
  return { label: `${n}`, children: divisor === undefined ? [] : [factorTree(divisor), factorTree(n / divisor)] };
}

const scatter = (count: number, i: number): Figure => ({
  ...named,
  kind: 'chart',
  x: { label: 'x' },
  y: { label: `y${i}` },
  layers: [{ mark: 'points', label: 'points', points: upTo(count).map((x) => [x, (x * x + i) % 1009]) }],
});

const FIGURES: Readonly<Record<string, (i: number) => Figure>> = {
  'typeset, four lines': (i) => ({
    ...named,
    kind: 'typeset',
    lines: upTo(4).map((k) => math`${legendreSymbol(i + k, 53)} = -${legendreSymbol(53, i + k)} ≡ ${i}^26 (mod 53)`),
  }),
  'factor tree': (i) => ({ ...named, kind: 'tree', root: factorTree(360 * (i + 1)) }),
  'grid of 100 numbers': (i) => ({
    ...named,
    kind: 'grid',
    rows: upTo(10).map((row) => upTo(10).map((column) => ({ text: `${i + 10 * row + column}` }))),
  }),
  'chart of 100 points': (i) => scatter(100, i),
  'chart of 5,000 points': (i) => scatter(5000, i),
};

async function processorMs(figure: Figure): Promise<number> {
  const before = process.cpuUsage();
  await drawFigure(figure);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** The least resident memory over a run of pictures, which leaves out garbage that waits to be collected. */
async function memoryOver(count: number, from: number): Promise<number> {
  const kinds = Object.values(FIGURES).slice(0, 4);
  let least = Infinity;
  for (const i of upTo(count)) {
    await drawFigure(kinds[i % kinds.length](from + i));
    least = Math.min(least, process.memoryUsage.rss() / 2 ** 20);
  }
  return Math.round(least);
}

const suite: Suite = async (report) => {
  for (const [index, [name, make]] of Object.entries(FIGURES).entries()) {
    const times: number[] = [];
    for (const i of upTo(50)) times.push(await processorMs(make(i)));
    const p95 = percentile(times.slice(20), 0.95);
    report(index < 2 ? within(`${name}, p95`, p95, 100) : { name: `${name}, p95`, figure: duration(p95) });
  }
  const count = Number(process.env.PICTURES ?? 2000);
  const quarters: number[] = [];
  for (const quarter of upTo(4)) quarters.push(await memoryOver(count / 4, quarter * count));
  report({
    name: `memory in each quarter of ${count} pictures`,
    figure: `${quarters.join(', ')} MB`,
    target: 'the last within 10% of the second',
    met: quarters[3] <= 1.1 * quarters[1],
  });
};

export default suite;
