/** Zeroed bytes on a cache line's boundary. They are never freed: the instance is dropped whole. */
export function allocate(bytes: i32): usize {
  return (heap.alloc(bytes + 64) + 63) & ~63;
}
