import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js';
import { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js';
import { RegisterHTMLHandler } from '@mathjax/src/js/handlers/html.js';
import '@mathjax/src/js/input/tex/ams/AmsConfiguration.js';
import '@mathjax/src/js/input/tex/base/BaseConfiguration.js';
import { TeX } from '@mathjax/src/js/input/tex.js';
import { mathjax } from '@mathjax/src/js/mathjax.js';
import { SVG } from '@mathjax/src/js/output/svg.js';
import type { Typeset } from '../../answer/figure.ts';
import { type Formula, math } from '../../answer/formula.ts';
import { toTex } from '../tex.ts';
import { INNER_WIDTH, PADDING } from './frame.ts';
import { INK, SOFT_INK } from './palette.ts';
import { element, label, placed, type Sketch } from './svg.ts';

const EM = 26;
const LEAST_WIDTH = 360;
const LINE_GAP = 14;
const MOST_LINES = 24;
/** Characters of TeX in one picture. MathJax's time grows faster than its input, and cannot be interrupted. */
const MOST_TEX = 4000;
/** A formula that would have to shrink by more than this is broken into lines. */
const BREAK_BELOW_SCALE = 0.75;
const LEAST_SCALE = 0.35;
/** Controls and the like, which MathJax would pass on to XML that forbids them. */
const NOT_CHARACTERS = /\p{C}/gu;

// The rarer alphabets of the font are loaded when a formula uses them.
mathjax.asyncLoad = (name: string) => import(name);
const adaptor = liteAdaptor();
RegisterHTMLHandler(adaptor);

const input = new TeX({
  packages: ['base', 'ams'],
  formatError: (_: unknown, error: Error) => {
    throw new Error(`MathJax refused a formula: ${error.message}`);
  },
});
const output = new SVG({ fontCache: 'none', displayAlign: 'left', linebreaks: { inline: false } });
const page = mathjax.document('', { InputJax: input, OutputJax: output });

async function setLine(tex: string, overflow: 'overflow' | 'linebreak'): Promise<Sketch> {
  const metrics = { display: true, em: EM, ex: EM * output.font.params.x_height, containerWidth: INNER_WIDTH / 0.85 };
  const container: LiteElement = await mathjax.handleRetriesFor(() => {
    output.options.displayOverflow = overflow;
    return page.convert(tex, metrics);
  });
  const [svg] = adaptor.tags(container, 'svg');
  const viewBox: string = adaptor.getAttribute(svg, 'viewBox');
  // MathJax measures in thousandths of an em.
  const [left, top, width, height] = viewBox.split(' ').map((units) => (Number(units) * EM) / 1000);
  // Its annotations repeat the TeX, unescaped for XML, and are most of the markup.
  const glyphs = adaptor.innerHTML(svg).replace(/ data-[\w-]+="[^"]*"/g, '');
  return { svg: placed(glyphs, -left, -top, EM / 1000), width, height };
}

const texOf = (formula: Formula): string => toTex(formula).replace(NOT_CHARACTERS, ' ');

/** An overline cannot be broken across lines, so a long period is written in brackets, as it is in text. */
function breakable(formula: Formula): Formula {
  if (formula.kind === 'row') return { kind: 'row', items: formula.items.map(breakable) };
  return formula.kind === 'period' && toTex(formula).length > 50 ? math`(${formula.body})` : formula;
}

/** Undefined if it would have to be too small to read. */
async function fittedLine(formula: Formula): Promise<Sketch | undefined> {
  const whole = await setLine(texOf(formula), 'overflow');
  const tooWide = whole.width * BREAK_BELOW_SCALE > INNER_WIDTH;
  const line = tooWide ? await setLine(texOf(breakable(formula)), 'linebreak') : whole;
  const scale = Math.min(1, INNER_WIDTH / line.width);
  if (scale < LEAST_SCALE) return undefined;
  return { svg: placed(line.svg, 0, 0, scale), width: line.width * scale, height: line.height * scale };
}

export async function sketchTypeset({ lines: formulas }: Typeset): Promise<Sketch> {
  const lines: Sketch[] = [];
  let room = MOST_TEX;
  for (const formula of formulas.slice(0, MOST_LINES)) {
    room -= toTex(formula).length;
    const line = room < 0 ? undefined : await fittedLine(formula);
    if (line === undefined) break;
    lines.push(line);
  }
  if (lines.length < formulas.length) {
    const words = lines.length > 0 ? 'The rest is too long to typeset.' : 'This is too long to typeset.';
    lines.push({ svg: label(words, 0, 10, { size: 17, colour: SOFT_INK, anchor: 'start' }), width: 280, height: 20 });
  }
  const widest = Math.max(0, ...lines.map((line) => line.width));
  const width = Math.max(LEAST_WIDTH, widest + 2 * PADDING);
  let y = PADDING;
  const stack = lines.map((line) => {
    y += line.height + LINE_GAP;
    return placed(line.svg, (width - widest) / 2, y - line.height - LINE_GAP);
  });
  return { svg: element('g', { color: INK }, stack.join('')), width, height: y - LINE_GAP + PADDING };
}
