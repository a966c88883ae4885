// Both stages of the elliptic curve method, on four curves at once. src/math/factor/ecm drives it.
import { add, copyPoint, double, multiplyByPrime, newPoints } from './ecm/curve';
import { bytes, copy, multiply, newNumbers, spend, subtract } from './ecm/montgomery';
import { allocate } from './parts/memory';
import { isOddComposite, sievePrimes } from './parts/primes';

export { prepareCurves } from './ecm/curve';
export { multiply, newNumbers, setModulus, square } from './ecm/montgomery';
export { freeAll } from './parts/memory';

let firstBound = 0;
// Stage two writes each prime as m·stride ± j, with j one of the baby steps and m one of the giant steps.
let stride = 0;
let babyCount = 0;
let giantCount = 0;
let babySteps: usize = 0;
/** For each m and j, whether either number is a prime past the first bound. */
let wanted: usize = 0;
/** The baby steps' points, then the giant steps'. */
let table: usize = 0;
let spares: usize = 0;

function isCoprime(a: i32, b: i32): bool {
  return b === 0 ? a === 1 : isCoprime(b, a % b);
}

function markWanted(m: i32, struck: usize): void {
  const low = m * stride - stride / 2;
  spend(stride);
  memory.fill(struck, 0, stride);
  for (let p = 7; p * p <= low + stride; p += 2) {
    if (!isOddComposite(p)) for (let i = p - 1 - ((low - 1) % p); i < stride; i += p) store<u8>(struck + i, 1);
  }
  for (let k = 0; k < babyCount; k++) {
    const j = load<i32>(babySteps + 4 * k);
    const below = m * stride - j > firstBound && !load<bool>(struck + stride / 2 - j);
    const above = m * stride + j > firstBound && !load<bool>(struck + stride / 2 + j);
    store<bool>(wanted + (m - 1) * babyCount + k, below || above);
  }
}

/** The stride is a multiple of 30 that is at most twice the first bound, whose square exceeds the second. */
export function setBounds(first: i32, second: i32, strideLength: i32): void {
  firstBound = first;
  stride = strideLength;
  sievePrimes(first);
  babySteps = allocate(stride);
  babyCount = 0;
  for (let j = 1; 2 * j < stride; j += 2) if (isCoprime(stride, j)) store<i32>(babySteps + 4 * babyCount++, j);
  giantCount = max(2, (second + stride / 2) / stride);
  wanted = allocate(babyCount * giantCount);
  const struck = allocate(stride);
  for (let m = 1; m <= giantCount; m++) markWanted(m, struck);
  table = newPoints(babyCount + giantCount);
  spares = newNumbers(8);
}

/** Multiplies the point by every prime power up to the first bound. */
export function stageOne(point: usize): void {
  for (let p = 2; p <= firstBound; p += p === 2 ? 1 : 2) {
    if (p > 2 && isOddComposite(p)) continue;
    for (let power: i64 = p; power <= firstBound; power *= p) multiplyByPrime(point, p);
  }
}

function entry(index: i32): usize {
  return table + 2 * bytes * index;
}

function takeBabySteps(point: usize): void {
  const twice = spares;
  let previous = twice + 2 * bytes;
  let current = previous + 2 * bytes;
  let next = current + 2 * bytes;
  double(twice, point);
  copyPoint(previous, point);
  copyPoint(current, point);
  for (let j = 1, k = 0; k < babyCount; j += 2) {
    if (j === load<i32>(babySteps + 4 * k)) copyPoint(entry(k++), current);
    add(next, current, twice, previous);
    const free = previous;
    previous = current;
    current = next;
    next = free;
  }
}

function takeGiantSteps(point: usize): void {
  const first = entry(babyCount);
  copyPoint(first, point);
  for (let p = 2, rest = stride; rest > 1; p++) for (; rest % p === 0; rest /= p) multiplyByPrime(first, p);
  double(entry(babyCount + 1), first);
  for (let k = babyCount + 2; k < babyCount + giantCount; k++) add(entry(k), entry(k - 1), first, entry(k - 2));
}

/** Multiplies each X by every other Z, so that points can be compared by one subtraction. */
function shareDenominator(): void {
  const count = babyCount + giantCount;
  copy(spares, entry(0) + bytes);
  for (let k = 1; k < count; k++) {
    multiply(entry(k), entry(k), spares);
    multiply(spares, spares, entry(k) + bytes);
  }
  copy(spares, entry(count - 1) + bytes);
  for (let k = count - 2; k >= 0; k--) {
    multiply(entry(k), entry(k), spares);
    multiply(spares, spares, entry(k) + bytes);
  }
}

/** Writes a number that is 0 modulo p if the point's order there is 1 or a prime between the bounds. */
export function stageTwo(product: usize, point: usize): void {
  takeBabySteps(point);
  takeGiantSteps(point);
  shareDenominator();
  copy(product, spares);
  for (let m = 0; m < giantCount; m++) {
    for (let k = 0; k < babyCount; k++) {
      if (!load<bool>(wanted + m * babyCount + k)) continue;
      subtract(spares, entry(babyCount + m), entry(k));
      multiply(product, product, spares);
    }
  }
}
