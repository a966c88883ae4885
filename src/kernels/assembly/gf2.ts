// Gaussian elimination over GF(2), on rows packed 128 bits to a vector.
import { allocate } from './parts/memory';

export { freeAll } from './parts/memory';

let rowCount = 0;
let stride = 0;
let matrix: usize = 0;
/** For each row, the column it was solved for, or −1. */
let pivots: usize = 0;
let solution: usize = 0;

/** Makes a zero matrix and returns its address. Column c is bit c % 8 of byte ⌊c/8⌋ of its row. */
export function create(rows: i32, bytesPerRow: i32): usize {
  rowCount = rows;
  stride = bytesPerRow;
  pivots = allocate(4 * rows);
  solution = allocate(stride);
  matrix = allocate(rows * stride);
  return matrix;
}

function addRow(target: usize, source: usize, bytes: i32): void {
  for (let at = 0; at < bytes; at += 32) {
    v128.store(target + at, v128.xor(v128.load(target + at), v128.load(source + at)));
    v128.store(target + at, v128.xor(v128.load(target + at, 16), v128.load(source + at, 16)), 16);
  }
}

/** Solves a row for its last column and clears that column from the rows below. Returns the column, or −1. */
export function eliminate(index: i32): i32 {
  const step = stride;
  const row = matrix + index * step;
  let at = step - 8;
  while (at >= 0 && load<u64>(row + at) === 0) at -= 8;
  const column = at < 0 ? -1 : 8 * at + 63 - i32(clz(load<u64>(row + at)));
  store<i32>(pivots + 4 * index, column);
  if (column < 0) return column;
  const byte = column >> 3;
  const bit = 1 << (column & 7);
  for (let other = row + step, end = matrix + rowCount * step; other < end; other += step) {
    if (load<u8>(other + byte) & bit) inline.always(addRow(other, row, byte + 1));
  }
  return column;
}

/** The address of the null vector that has this free column and no other. */
export function solve(free: i32): usize {
  memory.fill(solution, 0, stride);
  store<u8>(solution + (free >> 3), i32(1) << (free & 7));
  for (let index = rowCount - 1; index >= 0; index--) {
    const column = load<i32>(pivots + 4 * index);
    if (column < 0) continue;
    const row = matrix + index * stride;
    let sum = i64x2.splat(0);
    for (let at = 0; at <= column >> 3; at += 16) {
      sum = v128.xor(sum, v128.and(v128.load(row + at), v128.load(solution + at)));
    }
    const parity = i32(popcnt(i64x2.extract_lane(sum, 0) ^ i64x2.extract_lane(sum, 1))) & 1;
    store<u8>(solution + (column >> 3), u8(load<u8>(solution + (column >> 3)) | (parity << (column & 7))));
  }
  return solution;
}
