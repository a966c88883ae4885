const start: usize = (__heap_base + 63) & ~63;
let next = start;

/** Zeroed bytes on a cache line's boundary, with a line to spare behind them. They are only ever freed all at once. */
export function allocate(bytes: i32): usize {
  const address = next;
  next += (bytes + 127) & ~63;
  const missing = i32(next >> 16) + 1 - memory.size();
  // Growing is slow, and pages that are never touched cost nothing.
  if (missing > 0 && memory.grow(max(missing, 8)) < 0) unreachable();
  return address;
}

export function freeAll(): void {
  memory.fill(start, 0, next - start);
  next = start;
}
