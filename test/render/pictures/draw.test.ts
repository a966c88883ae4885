import { Resvg } from '@resvg/resvg-js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fraction, join, legendreSymbol, math, matrix, period, root, toFormula } from '../../../src/answer/formula.ts';
import { tickLabel, ticksOf } from '../../../src/render/pictures/chart/ticks.ts';
import { drawFigure } from '../../../src/render/pictures/draw.ts';
import { FONT_FAMILY, fontFile, textWidth } from '../../../src/render/pictures/fonts.ts';
import { HEX } from '../../../src/render/pictures/palette.ts';
import { sketchFigure } from '../../../src/render/pictures/sketch.ts';
import { decode } from './png.ts';

const upTo = (count) => Array.from({ length: count }, (_, i) => i);
const named = { name: 'figure', alt: 'A figure.', title: 'A title' };
const chart = (layers, more = {}) => ({
  ...named,
  kind: 'chart',
  x: { label: 'x' },
  y: { label: 'y' },
  layers,
  ...more,
});
const typeset = (...lines) => ({ ...named, kind: 'typeset', lines });
const tree = (top) => ({ ...named, kind: 'tree', root: top });
const grid = (rows, more = {}) => ({ ...named, kind: 'grid', rows, ...more });
const drawing = (...shapes) => ({ ...named, kind: 'drawing', shapes });
const drawn = async (figure) => decode((await drawFigure(figure)).png);

const textsOf = async (figure) =>
  [...(await sketchFigure(figure)).svg.matchAll(/<text[^>]*>([^<]*)<\/text>/g)].map(([, text]) =>
    text.replace(/&(?:#(\d+)|(\w+));/g, (_, code, name) =>
      code ? String.fromCharCode(code) : { lt: '<', gt: '>', amp: '&', quot: '"' }[name],
    ),
  );

const saying = (text) => ({
  chart: chart([{ mark: 'labels', label: text, labels: [{ at: [1, 1], text }] }], { x: { label: text }, title: text }),
  tree: { ...tree({ label: text, note: text, children: [{ label: text }] }), subtitle: text },
  grid: grid([[{ text }]], { title: text, subtitle: text, legend: [{ colour: 'blue', label: text }] }),
  drawing: { ...drawing(...upTo(3).map((i) => ({ shape: 'text', at: [0, i], text }))), title: text },
});

async function expectWellMade(figure) {
  const image = await drawn(figure);
  expect(image.width).toBeLessThanOrEqual(1200);
  expect(image.height).toBeLessThanOrEqual(3000);
  expect(image.where((rgba) => (rgba & 255) !== 255).count).toBe(0);
  const ink = image.where((rgba) => rgba !== 0xffffffff);
  expect(ink.count).toBeGreaterThan(100);
  expect(Math.min(ink.left, ink.top, image.width - ink.right, image.height - ink.bottom)).toBeGreaterThan(16);
}

describe('every kind of picture', () => {
  test.each(Object.entries(saying(`<a b='"'/>&amp;`)))('a %s shows markup as text', async (_, figure) => {
    expect((await textsOf(figure)).filter((text) => text === `<a b='"'/>&amp;`)).toHaveLength(4);
    await expectWellMade(figure);
  });

  test.each(Object.entries(saying(`\0\ud800\uffff\u202e😀漢${'9'.repeat(100_000)}`)))(
    'a %s survives endless text that XML forbids',
    (_, figure) => expectWellMade(figure),
  );

  const chain = upTo(5000).reduce((below, i) => ({ label: `${i}`, children: [{ label: '2' }, below] }), { label: '2' });
  const wild = [Number.NaN, Infinity, -1e308, 1e299, 0, 1e-320].flatMap((x, i, all) => [[x, all[5 - i]]]);
  test.each([
    ['a chart of nothing', chart([])],
    ['a chart of one point', chart([{ mark: 'points', points: [[0, 0]] }], { equalAspect: true })],
    ['a chart of wild values', chart([{ mark: 'line', points: wild }], { y: { label: 'y', scale: 'log' } })],
    ['a chart of a long line', chart([{ mark: 'line', points: upTo(200_000).map((i) => [i, Math.sin(i / 9000)]) }])],
    ['a very deep tree', tree(chain)],
    ['a very wide tree', tree({ label: '1', children: upTo(5000).map((i) => ({ label: `${i}` })) })],
    ['an empty grid', grid([])],
    ['a very large grid', grid(upTo(300).map((i) => upTo(300).map((j) => ({ text: `${i * j}` }))))],
    ['an empty drawing', drawing()],
    ['a drawing of wild values', drawing(...wild.map((at) => ({ shape: 'circle', at, radius: 1 })))],
    ['a very long formula', typeset(join(upTo(120), ' + '))],
    ['an endless formula', typeset(join(upTo(30_000), ' + '))],
    ['very many formulas', typeset(...upTo(500).map((i) => math`${fraction(i, 7)}`))],
  ])('%s is opaque, padded and bounded', (_, figure) => expectWellMade(figure));

  test('what is left out is said', async () => {
    expect(await textsOf(tree(chain))).toContain('The branches marked … are left out.');
    expect(await textsOf(grid(upTo(201).map(() => [{}])))).toContain('Only the first 200 rows and columns are drawn.');
    expect(await textsOf(typeset(...upTo(25).map(toFormula)))).toEqual(['The rest is too long to typeset.']);
  });

  test('the name is safe for a file, and the description within the platforms’ limit', async () => {
    const picture = await drawFigure({ ...drawing(), name: '../a b', alt: 'x'.repeat(5000) });
    expect(picture.name).toBe('-a-b.png');
    expect(picture.alt).toHaveLength(1000);
  });

  test.each([false, true])('text is as wide as resvg sets it (bold: %s)', (bold) => {
    const text = 'H φ(1729) ≡ 10⁶ … mod H';
    const svg = `<svg xmlns="http://www.w3.org/2000/svg"><text font-family="${FONT_FAMILY}" font-size="100">${text}</text></svg>`;
    const { width } = new Resvg(svg, { font: { loadSystemFonts: false, fontFiles: [fontFile(bold)] } }).getBBox();
    expect(textWidth(text, 100, bold) / width).toBeCloseTo(1, 1);
  });
});

describe('a chart', () => {
  const square = { mark: 'bars', colour: 'red', bars: [[0, 2, 2]] };

  test('with equal aspect keeps a square square', async () => {
    const far = { mark: 'points', points: [[30, 3]] };
    const box = (await drawn(chart([square, far], { equalAspect: true }))).painted(HEX.red);
    expect(box.width).toBeGreaterThan(40);
    expect(Math.abs(box.width - box.height)).toBeLessThanOrEqual(2);
  });

  test('spaces powers of ten evenly on a logarithmic axis, with y upward', async () => {
    const colours = ['red', 'green', 'purple'];
    const layers = colours.map((colour, i) => ({ mark: 'points', colour, points: [[100 ** i, i]] }));
    const image = await drawn(chart(layers, { x: { label: 'x', scale: 'log' } }));
    const [first, second, third] = colours.map((colour) => image.painted(HEX[colour]));
    expect(Math.abs(first.left + third.left - 2 * second.left)).toBeLessThanOrEqual(2);
    expect(third.left - first.left).toBeGreaterThan(700);
    expect(third.top).toBeLessThan(first.top);
  });

  test('puts a crowd of points where it puts a few', async () => {
    const diagonal = (count) => upTo(count + 1).map((i) => [(i / count) * 4, 1 + i / count]);
    const boxOf = async (count) =>
      (await drawn(chart([square, { mark: 'points', colour: 'green', radius: 4, points: diagonal(count) }]))).painted(
        HEX.green,
      );
    const [few, crowd] = [await boxOf(1), await boxOf(1000)];
    for (const side of ['left', 'right', 'top', 'bottom']) expect(Math.abs(few[side] - crowd[side])).toBeLessThan(2);
    expect(crowd.count).toBeGreaterThan(20 * few.count);
  });

  test('keeps a spike when a dense line is thinned', async () => {
    const points = upTo(100_000).map((i) => [i, i === 54_321 ? 1 : 0]);
    expect((await drawn(chart([{ mark: 'line', colour: 'red', points }]))).painted(HEX.red).height).toBeGreaterThan(
      550,
    );
  });

  test('lists a label once, however many layers carry it', async () => {
    const layers = ['line', 'points'].map((mark) => ({ mark, label: 'π(x)', points: [[1, 1]] }));
    expect((await textsOf(chart(layers))).filter((text) => text === 'π(x)')).toHaveLength(1);
  });

  test('has ticks that lie in the domain, read differently, and are whole when asked', () => {
    const ends = fc.tuple(fc.integer(), fc.integer({ min: 2 }), fc.integer({ min: -20, max: 20 }), fc.boolean());
    fc.assert(
      fc.property(ends, ([low, span, exponent, integer]) => {
        const unit = integer ? 1 : 10 ** exponent;
        const ticks = ticksOf({ axis: { integer }, domain: [low * unit, (low + span) * unit], length: 480 }, true);
        expect(ticks.length).toBeGreaterThan(0);
        expect(new Set(ticks.map((tick) => tickLabel(tick, false))).size).toBe(ticks.length);
        for (const tick of ticks) expect(Math.abs(tick / unit - low - span / 2)).toBeLessThan(0.501 * span);
        if (integer) expect(ticks.every(Number.isInteger)).toBe(true);
      }),
    );
  });

  test('writes ticks as a textbook would', () => {
    const labels = [0.1 + 0.2, -5, 250_000, 2e7, 1e-9, 1_000_250].map((tick) => tickLabel(tick, false));
    expect(labels).toEqual(['0.3', '−5', '250000', '2·10⁷', '10⁻⁹', '1000250']);
  });
});

test('the nodes of a tree never overlap', async () => {
  const shapes = fc.letrec((tie) => ({
    node: fc.record({
      label: fc.bigInt(2n, 10n ** 6n).map(String),
      children: fc.oneof({ maxDepth: 4 }, fc.constant([]), fc.array(tie('node'), { maxLength: 3 })),
    }),
  }));
  await fc.assert(
    fc.asyncProperty(shapes.node, async (top) => {
      const { svg } = await sketchFigure(tree(top));
      const boxes = [...svg.matchAll(/<rect x="(.+?)" y="(.+?)" width="(.+?)"/g)].map((box) =>
        box.slice(1).map(Number),
      );
      expect(boxes.length).toBeGreaterThan(0);
      for (const [x, y, width] of boxes) {
        expect(boxes.filter((other) => other[1] === y && other[0] >= x && other[0] < x + width)).toHaveLength(1);
      }
    }),
  );
});

test('a drawing has y upward and one scale for both axes', async () => {
  const disc = (fill, at) => ({ shape: 'circle', at, radius: 1, fill });
  const image = await drawn(drawing(disc('red', [0, 0]), disc('green', [8, 4])));
  const [low, high] = [image.painted(HEX.red), image.painted(HEX.green)];
  expect((high.left - low.left) / low.width).toBeCloseTo(4, 1);
  expect((low.top - high.top) / low.height).toBeCloseTo(2, 1);
});

describe('a typeset picture', () => {
  test('sets every kind of formula, and letters from the rarer alphabets', () =>
    expectWellMade(
      typeset(
        math`${legendreSymbol(30, 53)} ≡ ${root(2, 3)}^{p-1} (mod ${10n ** 99n})`,
        math`${matrix([
          [1, 2],
          [3, 4],
        ])} ∈ ℤ_p, ${period(142857)} ⟹ ${'é Ж 漢'}`,
      ),
    ));

  test('breaks a long period into lines instead of shrinking it', async () => {
    const { height } = await sketchFigure(typeset(math`[9; ${period(join(upTo(50)))}]`));
    expect(height).toBeGreaterThan(100);
  });

  test('takes any text as text', async () => {
    const pieces = fc.constantFrom(...'\\{}$%&#^_~<>"\'\n\0 a\ud800', '\\frac', '\\href{a}', '</g>', ']]>', '😀');
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: pieces }), async (text) => {
        const { svg } = await sketchFigure(typeset(math`x = ${text}`));
        const document = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">${svg}</svg>`;
        expect(new Resvg(document, { font: { loadSystemFonts: false }, logLevel: 'off' }).toString()).toContain(
          '<path',
        );
      }),
      { numRuns: 60 },
    );
  });
});
