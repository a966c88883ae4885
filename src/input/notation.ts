import { stripWrapping } from './chat-text.ts';
import { fromLatex } from './latex.ts';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱᵏᵐᵗˣʸʳˢʲᵈᵉᵖᵃᵇ';
const flat = (text: string): string => text.normalize('NFKC').replaceAll('−', '-');

/** The value of a decimal digit of any script: each script's ten digits are consecutive. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
  return String(before % 10);
}

/**
 * Rewrites Unicode and LaTeX as the plain notation that the readers work on: ASCII, with ≡ kept. Doing it twice
 * changes nothing more.
 */
export function plainNotation(typed: string): string {
  const scriptsSpelt = stripWrapping(typed)
    // A long number pasted with line breaks.
    .replace(/(?<=\d{30})\\?\n *(?=\d)/g, '')
    .replace(/(?<=\d)[\u2009\u202f\u2007](?=\d{3}(?!\d))/g, '_')
    .replace(/(?:\d[\u0304\u0305])+/g, (run) => `(${run.replace(/\D/g, '')})`)
    .replace(/(?<![\p{L}\p{N})])([⁰¹²³⁴⁵⁶⁷⁸⁹]+)√/gu, (_, index) => ` root_${flat(index)} `)
    .replace(new RegExp(`[${SUPERSCRIPTS}]+`, 'g'), (run) => `^(${flat(run)})`)
    .replace(/[₀-₉]+/g, (run) => `_${flat(run)}`)
    .replace(/(\d*)([¼-¾⅐-⅞])/g, (_, whole, part) => `(${whole === '' ? '' : `${whole}+`}${flat(part)})`);
  return fromLatex(scriptsSpelt.normalize('NFKC'))
    .replace(/(?![0-9])\p{Nd}/gu, digitValue)
    .replace(/[−–—‐‑‒﹣]/g, '-')
    .replace(/[×·⋅∙•∗✕✖]/g, '*')
    .replace(/[÷⁄∕]/g, '/')
    .replace(/\*\*|[ˆ↑]/g, '^')
    .replace(/[’‘ʼ]/g, "'")
    .replace(/∣/g, '|')
    .replace(/(?<=^|[-+*/^(=,; ])\|(?! )([^|]*[^|\s])\|(?![\w(])/g, 'abs($1)')
    .replace(/⋯/g, '...')
    .replace(/√/g, 'sqrt ')
    .replace(/∛/g, 'cbrt ')
    .replace(/∜/g, 'root_4 ')
    .replace(/(?<![\d.])(\d+(?:\.\d+)?) ?°/g, '($1pi/180)')
    .replace(/π/g, 'pi ')
    .replace(/[φϕΦ]/g, 'phi')
    .replace(/γ/g, 'gamma ')
    .replace(/⌊/g, 'floor(')
    .replace(/⌈/g, 'ceil(')
    .replace(/[⌋⌉]/g, ')')
    .replace(/===?/g, '=')
    .replace(/(?<![a-z])modulo(?![a-z])/gi, 'mod')
    .replace(/[^\S\n]+/g, ' ')
    .replace(/(?:\s*=)?\s*\?+\s*$|(?<!\.)\.\s*$|\s*[=,;]\s*$/, '')
    .trim();
}
