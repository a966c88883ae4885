/** A run of values by its ends, so that a long one takes little room. */
export interface Trail {
  /** The index of each value is its place in the whole run. */
  readonly kept: { readonly index: number; readonly value: bigint }[];
}

const KEPT_FIRST = 12;
const KEPT_LAST = 4;

export function extend({ kept }: Trail, index: number, value: bigint): void {
  if (kept.length === KEPT_FIRST + KEPT_LAST) kept.splice(KEPT_FIRST, 1);
  kept.push({ index, value });
}
