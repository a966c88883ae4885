import { InputError, quoted } from '../input/input-error.ts';
import { didYouMean } from '../input/suggest.ts';

export interface Flags {
  readonly json: boolean;
  readonly steps: boolean;
  readonly out?: string;
  readonly budgetMs?: number;
  /** Everything else, which is the question. */
  readonly words: readonly string[];
}

const NAMES = ['json', 'steps', 'out', 'budget', 'help', 'version'];

function milliseconds(seconds: string): number {
  const value = Number(seconds.replace(/s$/, '').replace(',', '.'));
  if (value > 0 && value <= 1e6) return value * 1000;
  throw new InputError(
    `--budget takes a number of seconds, and ${quoted(seconds)} is not one.`,
    'residue pell 61 --budget 30',
  );
}

/** util.parseArgs would take the −1 of `pell 61 -1` for a flag, so only words that start with two dashes are flags. */
export function readFlags(args: readonly string[]): Flags {
  let flags: Flags = { json: false, steps: false, words: [] };
  const pending = [...args];
  for (let arg = pending.shift(); arg !== undefined; arg = pending.shift()) {
    const [, name, attached] = /^--([a-z][a-z-]*)(?:=(.*))?$/s.exec(arg) ?? [];
    if (name === 'json' || name === 'steps') flags = { ...flags, [name]: true };
    else if (name === 'out' || name === 'budget') {
      const value = attached ?? pending.shift();
      if (!value) throw new InputError(`--${name} needs a value.`, 'residue factor 360 --out answers --budget 30');
      flags = name === 'out' ? { ...flags, out: value } : { ...flags, budgetMs: milliseconds(value) };
    } else if (name !== undefined && attached === undefined) {
      throw new InputError(`There is no flag ${quoted(arg)}.${didYouMean(name, NAMES, '--')}`, 'residue --help');
    } else if (arg !== '--') flags = { ...flags, words: [...flags.words, arg] };
  }
  return flags;
}
