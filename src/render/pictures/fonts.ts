import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export const FONT_FAMILY = 'DejaVu Sans';

export const fontFile = (bold: boolean): string =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/DejaVuSans${bold ? '-Bold' : ''}.ttf`);

/** Advance widths in ems by code point, from a TrueType file's `hmtx` table and its `cmap` of format 12. */
function readAdvances(font: Buffer): Map<number, number> {
  const table = (tag: string): number => font.readUInt32BE(font.indexOf(tag, 12, 'latin1') + 8);
  const [cmap, hmtx] = [table('cmap'), table('hmtx')];
  const unitsPerEm = font.readUInt16BE(table('head') + 18);
  const lastMetric = font.readUInt16BE(table('hhea') + 34) - 1;
  const advances = new Map<number, number>();
  const subtables = Array.from(
    { length: font.readUInt16BE(cmap + 2) },
    (_, i) => cmap + font.readUInt32BE(cmap + 8 + 8 * i),
  );
  const groups = subtables.find((at) => font.readUInt16BE(at) === 12);
  if (groups === undefined) throw new Error('the font has no full Unicode character map');
  for (let i = 0; i < font.readUInt32BE(groups + 12); i++) {
    const [first, last, glyph] = [16, 20, 24].map((offset) => font.readUInt32BE(groups + offset + 12 * i));
    for (let code = first; code <= last; code++) {
      advances.set(code, font.readUInt16BE(hmtx + 4 * Math.min(glyph + code - first, lastMetric)) / unitsPerEm);
    }
  }
  return advances;
}

const loaded = new Map<boolean, Map<number, number>>();

function advancesOf(bold: boolean): Map<number, number> {
  const advances = loaded.get(bold) ?? readAdvances(readFileSync(fontFile(bold)));
  loaded.set(bold, advances);
  return advances;
}

export const hasGlyph = (char: string): boolean => advancesOf(false).has(char.codePointAt(0) ?? 0);

export function textWidth(text: string, size: number, bold = false): number {
  const advances = advancesOf(bold);
  let ems = 0;
  for (const char of text) ems += advances.get(char.codePointAt(0) ?? 0) ?? 1;
  return ems * size;
}
