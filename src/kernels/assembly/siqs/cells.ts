// The sieve's interval, a byte for each position. It is at a fixed address, so that it costs no register.
export const WIDEST = 65536;
/** Writes that would miss land in this many bytes past the width, which saves a branch. */
export const SPARE = 64;
export const cells = memory.data(WIDEST + SPARE, 64);

export function add(position: u32, logarithm: u32): void {
  store<u8>(position, load<u8>(position, cells) + logarithm, cells);
}
