import { allocate } from './memory';

let struck: usize = 0;

export function sievePrimes(limit: i32): void {
  struck = allocate(limit / 2 + 1);
  for (let p = 3; p * p <= limit; p += 2) {
    if (isOddComposite(p)) continue;
    for (let i = (p * p) >> 1; i <= limit >> 1; i += p) store<u8>(struck + i, 1);
  }
}

/** For an odd number within the limit last sieved. */
export function isOddComposite(odd: u32): bool {
  return load<bool>(struck + (odd >> 1));
}
