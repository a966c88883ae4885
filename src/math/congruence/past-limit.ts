/** The solutions exist, but finding or holding them is past a limit that keeps time and memory bounded. */
export class PastLimit extends RangeError {
  readonly limit: 'degree' | 'classes' | 'digits';

  constructor(limit: PastLimit['limit']) {
    super(`the solutions are past the limit on ${limit}`);
    this.name = 'PastLimit';
    this.limit = limit;
  }
}

/** How many residues modulo m may be held at once. Long ones count for more. */
export const mostClasses = (m: bigint): number => Math.ceil(50_000 / Math.ceil(m.toString(16).length / 64));
