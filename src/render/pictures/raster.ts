import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Resvg } from '@resvg/resvg-js';
import { FONT_FAMILY, fontFile } from './fonts.ts';
import { encodePng } from './png.ts';
import type { Sketch } from './svg.ts';

/** Pixels to a unit, which keeps text sharp on a dense screen. */
const DENSITY = 2;
const MOST_HEIGHT = 1500;

function encoded(document: Resvg): Uint8Array {
  const image = document.render();
  return encodePng(image.pixels, image.width, image.height);
}

setFlagsFromString('--expose-gc');
const collect: (options: { type: 'minor' }) => void = runInNewContext('gc');

/**
 * resvg frees a bitmap only when V8 collects its handle, and V8 cannot see its size. Left alone a worker grew to
 * 700 MB; collecting the young objects takes a millisecond and holds it at 80 MB.
 */
async function releaseBitmaps(): Promise<void> {
  collect({ type: 'minor' });
  // Finalisers run between turns of the event loop.
  await setImmediate();
}

/** The sketch on white, as a PNG of at most 1,200 by 3,000 pixels. */
export async function rasterise({ svg, width, height }: Sketch): Promise<Uint8Array> {
  const zoom = DENSITY * Math.min(1, MOST_HEIGHT / height);
  const [across, down] = [Math.ceil(width * zoom), Math.min(Math.ceil(height * zoom), DENSITY * MOST_HEIGHT)];
  const document =
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${across}" ` +
    `height="${down}" font-family="${FONT_FAMILY}"><g transform="scale(${zoom})">${svg}</g></svg>`;
  const fontFiles = svg.includes('<text') ? [fontFile(false), fontFile(true)] : [];
  const font = { loadSystemFonts: false, fontFiles, defaultFontFamily: FONT_FAMILY, serifFamily: FONT_FAMILY };
  const png = encoded(new Resvg(document, { font, background: 'white', logLevel: 'off' }));
  await releaseBitmaps();
  return png;
}
