// Arithmetic modulo a prime below 2^31.

export function jacobi(top: u32, odd: u32): i32 {
  let a = top % odd;
  let n = odd;
  let flips: u32 = 0;
  while (a !== 0) {
    const twos = ctz(a);
    a >>= twos;
    flips ^= (twos & ((n >> 1) ^ (n >> 2))) ^ ((a & n) >> 1);
    const rest = n % a;
    n = a;
    a = rest;
  }
  return n !== 1 ? 0 : 1 - 2 * i32(flips & 1);
}

export function multiplyMod(a: u32, b: u32, p: u32): u32 {
  return u32((u64(a) * u64(b)) % u64(p));
}

function powMod(base: u32, exponent: u32, p: u32): u32 {
  let power: u32 = 1;
  for (let bit = 31 - i32(clz(exponent)); bit >= 0; bit--) {
    power = multiplyMod(power, power, p);
    if ((exponent >> bit) & 1) power = multiplyMod(power, base, p);
  }
  return power;
}

export function inverseMod(unit: u32, p: u32): u32 {
  let a = i32(p);
  let b = i32(unit);
  let x = 0;
  let y = 1;
  while (b > 1) {
    const q = a / b;
    const r = a - q * b;
    const z = x - q * y;
    a = b;
    b = r;
    x = y;
    y = z;
  }
  return y < 0 ? y + p : y;
}

/** A root of a non-zero square modulo an odd prime, by Tonelli and Shanks. */
export function sqrtMod(square: u32, p: u32): u32 {
  let twos = ctz(p - 1);
  const odd = (p - 1) >> twos;
  const half = powMod(square, odd >> 1, p);
  let root = multiplyMod(half, square, p);
  let error = multiplyMod(half, root, p);
  if (error === 1) return root;
  let generator: u32 = 2;
  while (jacobi(generator, p) !== -1) generator++;
  generator = powMod(generator, odd, p);
  while (error !== 1) {
    let order: u32 = 0;
    for (let x = error; x !== 1; x = multiplyMod(x, x, p)) order++;
    for (; twos > order + 1; twos--) generator = multiplyMod(generator, generator, p);
    root = multiplyMod(root, generator, p);
    generator = multiplyMod(generator, generator, p);
    error = multiplyMod(error, generator, p);
    twos = order;
  }
  return root;
}
