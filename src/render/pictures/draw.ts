import type { Figure } from '../../answer/figure.ts';
import type { Picture } from '../reply.ts';
import { sketchFigure } from './sketch.ts';

/** Slack's limit, which is below Discord's. */
const MOST_ALT = 1000;

export async function drawFigure(figure: Figure): Promise<Picture> {
  const { rasterise } = await import('./raster.ts');
  const name = figure.name.replace(/[^\w-]+/g, '-').slice(0, 60) || 'picture';
  const alt = figure.alt.length > MOST_ALT ? `${figure.alt.slice(0, MOST_ALT - 1)}…` : figure.alt;
  return { name: `${name}.png`, alt, png: await rasterise(await sketchFigure(figure)) };
}
