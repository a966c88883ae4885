import type { Formula } from '../answer/formula.ts';
import { Numerals } from './numerals.ts';

const MOST_DIGITS = 40;

const COMMANDS: Readonly<Record<string, string>> = {
  '−': '-',
  '·': '\\cdot ',
  '…': '\\dots ',
  '⋯': '\\cdots ',
  '{': '\\{',
  '}': '\\}',
  '#': '\\#',
  $: '\\$',
  '%': '\\%',
  '&': '\\&',
  _: '\\_',
  '~': '\\sim ',
  '^': '\\wedge ',
  '\\': '\\backslash ',
  '′': "{}'",
};

// Inside \text these are still special, so they are set outside it.
const words = (text: string): string =>
  text.replace(/[^{}#$%&_~^\\]+|./gsu, (run) => (/^[{}#$%&_~^\\]$/.test(run) ? COMMANDS[run] : `\\text{${run}}`));

/** Names of functions, which are set upright; other runs of letters are products. */
const OPERATORS = / ?\(mod | mod |(?:gcd|lcm|ord|ind|ln|log|exp|sin|cos|tan|atan|li|max|min|deg|det)(?![a-z])|./gsu;

function notation(text: string): string {
  return text.replace(OPERATORS, (token) => {
    if (token.includes('(mod')) return '\\;\\;(\\mathrm{mod}\\;';
    if (token === ' mod ') return '\\bmod ';
    return /^[a-z]{2}/.test(token) ? `\\operatorname{${token}}` : (COMMANDS[token] ?? token);
  });
}

/** A formula as TeX for MathJax. No input can close a group or start a command. */
export function toTex(formula: Formula, numerals: Numerals = new Numerals(MOST_DIGITS)): string {
  const print = (part: Formula): string => toTex(part, numerals);
  switch (formula.kind) {
    case 'number': {
      const { digits, count } = numerals.parts(formula.value);
      return count === undefined ? notation(digits) : `{\\underbrace{${notation(digits)}}_{\\text{${count} digits}}}`;
    }
    case 'symbols':
      return notation(formula.text);
    case 'words':
      return words(formula.text);
    case 'row': {
      // Neighbouring symbols are read together, so that "(mod " and "gcd" are seen whole.
      let [done, pending] = ['', ''];
      for (const item of formula.items) {
        if (item.kind === 'symbols') pending += item.text;
        else [done, pending] = [done + notation(pending) + print(item), ''];
      }
      return done + notation(pending);
    }
    case 'power':
      return `{${print(formula.base)}}^{${print(formula.script)}}`;
    case 'subscript':
      return `{${print(formula.base)}}_{${print(formula.script)}}`;
    case 'fraction':
      return `\\dfrac{${print(formula.top)}}{${print(formula.bottom)}}`;
    case 'legendre':
      return `\\left(\\dfrac{${print(formula.top)}}{${print(formula.bottom)}}\\right)`;
    case 'root':
      return `\\sqrt${formula.index === undefined ? '' : `[{${print(formula.index)}}]`}{${print(formula.body)}}`;
    case 'period':
      return `\\overline{${print(formula.body)}}`;
    case 'matrix': {
      const rows = formula.rows.map((entries) => entries.map((entry) => `{${print(entry)}}`).join(' & '));
      return `\\begin{pmatrix}${rows.join(' \\\\ ')}\\end{pmatrix}`;
    }
  }
}
