import { MOST_NESTING, tooDeep } from './limits.ts';

const WORDS: Readonly<Record<string, string>> = {
  cdot: '*',
  times: '*',
  ast: '*',
  div: '/',
  equiv: '≡',
  mid: '|',
  vert: '|',
  lvert: '|',
  rvert: '|',
  pm: '±',
  pi: ' pi ',
  phi: ' phi',
  varphi: ' phi',
  gamma: ' gamma ',
  bmod: ' mod ',
  mod: ' mod ',
  lfloor: '⌊',
  rfloor: '⌋',
  lceil: '⌈',
  rceil: '⌉',
  dots: '...',
  ldots: '...',
  cdots: '...',
  le: '≤',
  leq: '≤',
  leqslant: '≤',
  ge: '≥',
  geq: '≥',
  geqslant: '≥',
  lt: '<',
  gt: '>',
  ne: '≠',
  neq: '≠',
  in: ' in ',
  land: ' and ',
  wedge: ' and ',
  quad: ' ',
  qquad: ' ',
};

const DROPPED =
  /\\(?:left|right|[bB]igg?[lr]?|displaystyle|textstyle)(?![a-zA-Z])\.?|\\(?:begin|end)\{[a-z*]+\}|\\[()[\]!]|\$/g;

const bare = (argument: string): string => (/^[\w.]+$/.test(argument) ? argument : `(${argument})`);

/** Commands that take arguments, by their number. */
const MACROS: Readonly<Record<string, readonly [number, (first: string, second: string) => string]>> = {
  frac: [2, (top, bottom) => `(${bare(top)}/${bare(bottom)})`],
  binom: [2, (n, k) => `binomial(${n}, ${k})`],
  sqrt: [1, (body) => `sqrt(${body})`],
  pmod: [1, (modulus) => ` (mod ${modulus})`],
  overline: [1, (digits) => `(${digits})`],
  bar: [1, (digits) => `(${digits})`],
  text: [1, (words) => words],
  mathrm: [1, (words) => words],
  mathbb: [1, (letter) => letter],
  operatorname: [1, (words) => words],
};

/** One argument at `from`: a group in braces, a command or a character. Returns it and where it ends. */
function argumentAt(text: string, from: number, wholeNumber: boolean): [string, number] {
  const start = from + (/^\s*/.exec(text.slice(from))?.[0].length ?? 0);
  const closing = { '{': '}', '(': ')' }[text[start]];
  if (closing === undefined) {
    const token = (wholeNumber ? /^(?:\d+|\\[a-zA-Z]+|.?)/ : /^(?:\\[a-zA-Z]+|.?)/).exec(text.slice(start))?.[0] ?? '';
    return [token, start + token.length];
  }
  let depth = 0;
  for (let i = start; i < text.length; i++) {
    if (text[i] === text[start]) depth++;
    else if (text[i] === closing && --depth === 0) return [text.slice(start + 1, i), i + 1];
  }
  return [text.slice(start), text.length];
}

function expand(text: string, depth: number): string {
  if (depth > MOST_NESTING) throw tooDeep();
  const command = /\\([a-zA-Z]+)(?:\[([^\]]*)\])?/g;
  let [done, at] = ['', 0];
  for (let found = command.exec(text); found !== null; found = command.exec(text)) {
    const name = found[1].replace(/^[dtc](?=frac$|binom$)/, '');
    const index = name === 'sqrt' ? found[2] : undefined;
    done += text.slice(at, found.index);
    at = found.index + (index === undefined ? found[1].length + 1 : found[0].length);
    if (Object.hasOwn(MACROS, name)) {
      const [count, write] = MACROS[name];
      const [first, second] = Array.from({ length: count }, () => {
        const [argument, end] = argumentAt(text, at, count === 1);
        at = end;
        return expand(argument, depth + 1);
      });
      done += index === undefined ? write(first, second) : `root(${first}, ${index})`;
    } else done += Object.hasOwn(WORDS, name) ? WORDS[name] : ` ${name}`;
    command.lastIndex = at;
  }
  return done + text.slice(at);
}

/** Rewrites LaTeX as plain notation. Braces that only group are left, and are read as brackets. */
export function fromLatex(text: string): string {
  const spaced = text
    .replace(/\\\\/g, '; ')
    .replace(DROPPED, '')
    .replace(/(?<=\d)\\,(?=\d{3}(?!\d))/g, '_')
    .replace(/\{,\}/g, ',')
    .replace(/\\[,;: ]|[~&]/g, ' ')
    .replace(/\\([{}#*_%])/g, '$1');
  return expand(spaced, 0);
}
