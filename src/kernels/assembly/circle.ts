// Lattice points in the circle x² + y² ≤ n, over the eighth of the arc from (√n, 0) to the diagonal.

// Adding 2^23 to a smaller float leaves the nearest integer in its low bits.
const ROUNDER: f32 = 8388608;

/** Four roots at a time in single precision, for n < 2^31. Each is the integer root or one more, and is then mended. */
function narrowRootSum(n: i32, first: i32, last: i32): i32 {
  const xs = i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3));
  const rounder = f32x4.splat(ROUNDER);
  let rest = i32x4.sub(i32x4.splat(n), i32x4.mul(xs, xs));
  let fall = i32x4.add(i32x4.shl(xs, 3), i32x4.splat(16));
  let sums = i32x4.splat(0);
  let x = first;
  for (; x + 3 <= last; x += 4) {
    const near = i32x4.sub(f32x4.add(f32x4.sqrt(f32x4.convert_i32x4_s(rest)), rounder), rounder);
    sums = i32x4.add(sums, i32x4.add(near, i32x4.gt_s(i32x4.mul(near, near), rest)));
    rest = i32x4.sub(rest, fall);
    fall = i32x4.add(fall, i32x4.splat(32));
  }
  const lanes =
    i32x4.extract_lane(sums, 0) +
    i32x4.extract_lane(sums, 1) +
    i32x4.extract_lane(sums, 2) +
    i32x4.extract_lane(sums, 3);
  return lanes + i32(rootSum(n, x, last));
}

/**
 * Σ ⌊√(n − x²)⌋ for √(n/2) < first ≤ x ≤ last ≤ √n. Below 2^52 the floor of a double's root is the integer root.
 */
export function smallRootSum(n: f64, first: i32, last: i32): f64 {
  if (n < 2147483648) return narrowRootSum(i32(n), first, last);
  const start = f64(first);
  let rest = f64x2(n - start * start, n - (start + 1) * (start + 1));
  let fall = f64x2(4 * start + 4, 4 * start + 8);
  let sums = f64x2.splat(0);
  let x = first;
  for (; x < last; x += 2) {
    sums = f64x2.add(sums, f64x2.floor(f64x2.sqrt(rest)));
    rest = f64x2.sub(rest, fall);
    fall = f64x2.add(fall, f64x2.splat(8));
  }
  const odd = x === last ? floor(sqrt(f64x2.extract_lane(rest, 0))) : 0;
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1) + odd;
}

/** The same for n < 2^62, where the double's root may be out by one either way. */
export function rootSum(n: i64, first: i32, last: i32): i64 {
  let sum: i64 = 0;
  for (let x = i64(first); x <= i64(last); x++) {
    const rest = n - x * x;
    const root = i64(i32(sqrt(f64(rest))));
    const spare = rest - root * root;
    sum += root - i64(spare < 0) + i64(spare > 2 * root);
  }
  return sum;
}

// Tromp's I, J and D: 2x − 1, 2y − 1 and x² + y² − n.
let across: i64 = 0;
let up: i64 = 0;
let excess: i64 = 0;

export function startSteps(n: i64, root: i32): void {
  across = 2 * i64(root) - 1;
  up = -1;
  excess = i64(root) * i64(root) - n;
}

/** Steps through so many more columns, and returns the number of points in them. */
export function takeSteps(columns: i32): i64 {
  let i = across;
  let j = up;
  let d = excess;
  let sum: i64 = 0;
  for (let column = 0; column < columns; column++) {
    do {
      j += 2;
      d += j;
    } while (d <= 0);
    sum += j;
    d -= i;
    i -= 2;
  }
  across = i;
  up = j;
  excess = d;
  return sum;
}
