import fc from 'fast-check';
import { expect, it } from 'vitest';
import { table } from '../../src/answer/answer.ts';
import { csv } from '../../src/answer/csv.ts';
import { fraction, math, root, symbols } from '../../src/answer/formula.ts';
import { figures, polynomial } from '../../src/answer/notation.ts';
import { say } from '../../src/answer/prose.ts';
import { range } from '../../src/math/core/integer.ts';
import { Rational } from '../../src/math/core/rational.ts';
import { fitsPage, paginate } from '../../src/render/pages.ts';
import { drawAll, render } from '../../src/render/render.ts';
import { pageText, partText, TITLE_LENGTH } from '../../src/render/reply.ts';
import { toTex } from '../../src/render/tex.ts';
import { toText } from '../../src/render/unicode.ts';
import { EVERYTHING } from '../../src/runner/runner.ts';

it.each([
  [math`${-3n}^2 - ${-5n}*${-1n}`, '(−3)² − (−5)·(−1)'],
  [math`${Rational.of(1n, 2n)}x`, '(1/2)x'],
  [math`${Rational.of(1n, 2n)}^2`, '(1/2)²'],
  [math`1/${Rational.of(2n, 3n)}`, '1/(2/3)'],
  [fraction(math`a + b`, math`2c`), '(a + b)/(2c)'],
  [math`${math`(a)(b)`}^2`, '((a)(b))²'],
  [math`p_{n-1}^2`, 'pₙ₋₁²'],
  [math`2^{q/2}`, '2^(q/2)'],
  [math`${math`2^3`}^2`, '(2³)²'],
  [root(-1n, 3), '∛(−1)'],
  [math`2^{2^m}`, '2^(2ᵐ)'],
  [math`√2x`, '(√2)x'],
  [polynomial([-1n, 0n, -1n, 2n]), '2x³ − x² − 1'],
  [figures(Rational.of(2309n, 10n), 3), '231'],
  [figures(Rational.of(2309n), 3), '2.31·10³'],
])('prints formula %# as it is written by hand', (formula, text) => {
  expect(toText(formula)).toBe(text);
});

it('prints the same formula as TeX', () => {
  expect(toTex(math`x^2 ≡ ${Rational.of(-1n, 2n)} (mod ${7n})`)).toBe(
    '{x}^{2} ≡ -\\dfrac{1}{2}\\;\\;(\\mathrm{mod}\\;7)',
  );
});

it('keeps users’ text as text in TeX and CSV', async () => {
  const hostile = '}\\input{x} $%#&_^~ \\end{pmatrix}';
  const lines = [math`${hostile}`, symbols(hostile)];
  for (const line of lines) expect(toTex(line)).not.toMatch(/\\input|\\end/);
  expect(await drawAll([{ kind: 'typeset', name: 'text', alt: 'text', lines }])).toHaveLength(1);
  expect(csv(['a'], [['=1+1'], [-5n], ['x,"y"']])).toBe('a\r\n\'=1+1\r\n-5\r\n"x,""y"""\r\n');
});

it('pages any working within the limits, and loses nothing', () => {
  const text = fc
    .tuple(fc.constantFrom('word ', '7', 'row 1\n', '𝔽'), fc.integer({ min: 1, max: 1500 }))
    .map(([unit, times]) => unit.repeat(times));
  const part = fc.oneof(
    text.map((content) => ({ kind: 'table', text: content })),
    fc
      .array(fc.record({ text, code: fc.boolean() }), { minLength: 1, maxLength: 3 })
      .map((spans) => ({ kind: 'line', spans })),
  );
  fc.assert(
    fc.property(fc.array(part, { maxLength: 40 }), (parts) => {
      const pages = [...paginate(parts)];
      expect(pages.every((page) => page.length > 0 && fitsPage(page) && pageText(page).isWellFormed())).toBe(true);
      expect(pages.map(pageText).join('').replace(/\s/g, '')).toBe(parts.map(partText).join('').replace(/\s/g, ''));
    }),
  );
});

it('shortens a long number to its ends, with the whole in a file', async () => {
  const n = 7n ** 5000n;
  const reply = await render(
    { question: say`${n} and ${n} and ${n} and ${n}`, result: [say`${n}`], value: { n } },
    EVERYTHING,
  );
  expect(reply.title.length).toBeLessThanOrEqual(TITLE_LENGTH);
  expect(reply.text).toContain(`${`${n}`.slice(0, 20)}…${`${n}`.slice(-20)}⟨4,226 digits⟩`);
  expect(reply.files[0].content).toContain(`${n}`);
  expect(reply.value).toEqual({ n: `${n}` });
});

it('says where a result or a working is cut, and files the rest', async () => {
  const rows = table(
    ['n'],
    range(1n, 30_000n).map((n) => [n]),
  );
  const reply = await render(
    { question: 'Long', result: [rows], steps: () => [['All of them.', rows]], value: {} },
    EVERYTHING,
  );
  expect([reply.body, ...reply.steps].every(fitsPage)).toBe(true);
  expect(pageText(reply.body)).toContain('answer.txt');
  expect(pageText(reply.steps.at(-1))).toContain('working.txt');
  expect(reply.files.map(({ content }) => content.endsWith('30000\n'))).toEqual([true, true]);
});

it('lets no float into a formula or a value', async () => {
  expect(() => math`${2 ** 53}`).toThrow(RangeError);
  await expect(render({ question: 'x', result: [], value: { x: 0.5 } }, EVERYTHING)).rejects.toThrow(RangeError);
});
