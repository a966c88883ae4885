import type { Figure } from '../../answer/figure.ts';
import { sketchDrawing } from './drawing.ts';
import { framed } from './frame.ts';
import { sketchGrid } from './grid.ts';
import type { Sketch } from './svg.ts';
import { sketchTree } from './tree.ts';

/** A figure as SVG. MathJax and Vega are large, so each is loaded by the first figure that needs it. */
export async function sketchFigure(figure: Figure): Promise<Sketch> {
  if (figure.kind === 'typeset') return (await import('./typeset.ts')).sketchTypeset(figure);
  const { title, subtitle } = figure;
  switch (figure.kind) {
    case 'chart':
      return framed(await (await import('./chart/chart.ts')).sketchChart(figure), title, subtitle);
    case 'tree':
      return framed(sketchTree(figure), title, subtitle);
    case 'grid':
      return framed(sketchGrid(figure), title, subtitle);
    case 'drawing':
      return framed(sketchDrawing(figure), title, subtitle);
  }
}
