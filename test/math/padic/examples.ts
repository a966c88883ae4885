// The worked examples of B. de Weger, Over p-adische benaderingen (Leiden, 1983), recomputed where it has misprints.
import { readFileSync } from 'node:fs';
import { readPadic } from '../../../src/input/padic/read.ts';
import { UNLIMITED } from '../../../src/math/core/budget.ts';

const ALL = JSON.parse(readFileSync(new URL('de-weger.json', import.meta.url), 'utf8'));

export function examplesOf(...topics) {
  const found = ALL.filter(({ topic }) => topics.includes(topic));
  if (found.length === 0) throw new Error(`no examples of ${topics}`);
  return found;
}

export const numberOf = (text, p) => readPadic(`${text}`, BigInt(p), UNLIMITED).number;

/** A result as the example file writes it. */
export function spelt(x) {
  if (Array.isArray(x)) return x.map(spelt);
  if (x?.constructor === Object)
    return Object.fromEntries(Object.entries(x).map(([key, value]) => [key, spelt(value)]));
  return x === Infinity ? 'inf' : `${x}`;
}
