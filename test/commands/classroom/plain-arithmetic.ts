// Arithmetic on small numbers by the slowest and plainest means, sharing no code with the product.
export const from = (first, last) => Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);
export const sum = (terms) => terms.reduce((a, b) => a + b, 0);
export const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
export const remember = (compute) => {
  const known = new Map();
  return (n) => (known.has(n) ? known : known.set(n, compute(n))).get(n);
};
export const firstFrom = (start, test, last = Infinity) => {
  for (let k = start; k <= last; k++) if (test(k)) return k;
  return undefined;
};

export const divisors = remember((n) => {
  const small = from(1, Math.floor(Math.sqrt(n))).filter((d) => n % d === 0);
  return [...new Set([...small, ...small.map((d) => n / d).reverse()])];
});
export const isPrime = (n) => n > 1 && divisors(n).length === 2;
export const factorsOf = (n) => (n === 1 ? [] : [divisors(n)[1], ...factorsOf(n / divisors(n)[1])]);
export const aliquot = (n) => sum(divisors(n)) - n;
export const nextPrime = (n) => firstFrom(n + 1, isPrime);
export const digits = (n) => [...`${n}`].map(Number);
export const backwards = (text) => [...text].reverse().join('');
export const factorial = (k) => (k < 2 ? 1 : k * factorial(k - 1));
export const isSquare = (n) => Number.isInteger(Math.sqrt(n));
export const power = (base, exponent, m) => {
  let result = 1 % m;
  for (let i = 0; i < exponent; i++) result = (result * base) % m;
  return result;
};
export const order = (a, m) => {
  if (m < 2 || gcd(a, m) > 1) return undefined;
  let k = 1;
  for (let x = a % m; x !== 1; x = (x * a) % m) k++;
  return k;
};

export const flight = remember((n) => {
  const values = [n];
  while (values.at(-1) !== 1) values.push(values.at(-1) % 2 ? 3 * values.at(-1) + 1 : values.at(-1) / 2);
  return { steps: values.length - 1, peak: Math.max(...values) };
});
