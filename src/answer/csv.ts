import type { Rational } from '../math/core/rational.ts';

export type Field = bigint | number | Rational | string;

function quote(field: Field): string {
  const text = String(field);
  // A spreadsheet would run a cell that starts like a formula.
  const inert = /^[=+\-@\t\r]/.test(text) && !/^-\d+(\.\d+)?(e[-+]?\d+)?$/.test(text) ? `'${text}` : text;
  return /[",\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** A table as RFC 4180 text. */
export function csv(head: readonly string[], rows: readonly (readonly Field[])[]): string {
  return [head, ...rows].map((fields) => `${fields.map(quote).join(',')}\r\n`).join('');
}
