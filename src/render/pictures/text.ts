import { hasGlyph, textWidth } from './fonts.ts';

const MOST_CHARACTERS = 400;

/** Text that XML allows and the font can show, on one line and of bounded length. */
export function printable(text: string): string {
  const half = MOST_CHARACTERS / 2;
  const bounded = text.length > MOST_CHARACTERS ? `${text.slice(0, half)}…${text.slice(1 - half)}` : text;
  return bounded
    .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
    .replace(/\p{Cf}/gu, '')
    .replace(/[^ -~]/gu, (char) => (hasGlyph(char) ? char : '�'));
}

/** The text, with its middle left out if that is needed to fit: the ends of a long number say most about it. */
export function shortened(text: string, size: number, width: number, bold = false): string {
  const whole = printable(text);
  if (textWidth(whole, size, bold) <= width) return whole;
  const chars = [...whole];
  let shown = '…';
  for (let kept = 1; kept < chars.length; kept++) {
    const longer = `${chars.slice(0, (kept + 1) >> 1).join('')}…${chars.slice(chars.length - (kept >> 1)).join('')}`;
    if (textWidth(longer, size, bold) > width) break;
    shown = longer;
  }
  return shown;
}

/** Lines broken at spaces. What would take more than `mostLines` is shortened into the last. */
export function wrapped(text: string, size: number, width: number, mostLines: number, bold = false): string[] {
  const lines: string[] = [];
  for (const word of printable(text).split(' ').filter(Boolean)) {
    const joined = `${lines.at(-1)} ${word}`;
    const fits = lines.length === mostLines || (lines.length > 0 && textWidth(joined, size, bold) <= width);
    if (fits) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines.map((line) => shortened(line, size, width, bold));
}
