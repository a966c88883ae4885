import wasm from '../../../kernels/generated/siqs.ts';
import { Kernel, type WithMemory } from '../../../kernels/kernel.ts';
import { bitLength, log2 } from '../../core/integer.ts';
import type { SieveParameters } from './parameters.ts';

interface Exports {
  freeAll(): void;
  setWord(place: number, word: number): void;
  sievePrimes(limit: number): void;
  chooseMultiplier(limit: number): number;
  buildBase(factor: number, count: number, limit: number, scale: number): number;
  primeAt(index: number): number;
  preparePool(start: number, count: number, perFamily: number): void;
  prepareCandidates(d: bigint, size: number, limit: number, unsieved: number, scale: number, bitsLeft: number): number;
  prepareSieve(width: number, threshold: number, scale: number, sparseFrom: number): void;
  setMember(place: number, index: number): void;
  openFamily(oddD: number, halfWidth: number): void;
  gammaAt(place: number): number;
  sieve(family: number, first: number, end: number): void;
  takeRecords(): number;
  closeFamily(): void;
}

const kernel = new Kernel<Exports>(wasm);

/** The polynomials that share one A: the indices in the base of its primes q, and each one's γ in B = Σ ±γ·A/q. */
export interface Family {
  readonly members: readonly number[];
  readonly gammas: readonly number[];
}

/** The run of the base from which the primes of A are drawn. */
export interface Pool {
  readonly start: number;
  readonly count: number;
  readonly perFamily: number;
  /** log₂ of the A that keeps the values smallest. */
  readonly idealBits: number;
}

// Smaller primes in A give more polynomials for each A, but each is lost to the sieve.
const LARGEST_MEMBER = 3000;
// Room for repeated factors and rounding, which the logarithms do not show.
const SLACK_BITS = 0.5;
// A root that strikes fewer cells than this is sieved in a batch with others.
const MOST_SPARSE_HITS = 12;

function choosePool(primes: readonly number[], idealBits: number, firstAllowed: number): Pool {
  const largest = Math.min(LARGEST_MEMBER, primes[primes.length >> 1]);
  const perFamily = Math.max(3, Math.ceil(idealBits / Math.log2(largest)));
  const count = 12 + 2 * perFamily;
  const middle = primes.findIndex((p) => Math.log2(p) * perFamily >= idealBits);
  return { start: Math.max(firstAllowed, middle - count / 2), count, perFamily, idealBits };
}

/** The kernel, set up for one n. It finds y = 2Ax + B with y² − D = 4A·Q and Q smooth, for a multiple D of n. */
export class Siever {
  readonly multiplier: number;
  readonly discriminant: bigint;
  /** 1 for the sign, then the primes. */
  readonly primes: number[] = [];
  /** A prime of n that was met while the base was built. The siever is then of no use. */
  readonly smallDivisor: bigint | undefined;
  readonly parameters: SieveParameters;
  private readonly wasm: Exports & WithMemory = kernel.borrow();
  private readonly scale: number;
  private records = new Uint16Array();

  constructor(n: bigint, parameters: SieveParameters) {
    const { wasm } = this;
    const { baseSize } = parameters;
    this.parameters = parameters;
    for (let place = 0, last = bitLength(n) >> 5; place <= last; place++) {
      wasm.setWord(place, Number(BigInt.asUintN(32, n >> BigInt(32 * (last - place)))));
    }
    // Half of all primes qualify, and this holds twice as many as that needs.
    const limit = Math.ceil(4 * baseSize * Math.log(32 * baseSize));
    wasm.sievePrimes(limit);
    this.multiplier = wasm.chooseMultiplier(Math.min(2000, baseSize));
    const factor = (BigInt(this.multiplier) * n) % 4n === 1n ? this.multiplier : 4 * this.multiplier;
    this.discriminant = BigInt(factor) * n;
    // A cell holds 255, and must not overflow when a value is wholly smooth.
    this.scale = Math.min(2, 110 / (this.valueBits() - 25));
    const outcome = wasm.buildBase(factor, baseSize, limit, this.scale);
    if (outcome === 1) throw new RangeError('too few primes for the factor base');
    this.smallDivisor = outcome === 0 ? undefined : BigInt(outcome);
    for (let i = 0; i < baseSize; i++) this.primes.push(wasm.primeAt(i));
  }

  /** log₂ of the largest |Q(x)|, which is M·√(D/8). */
  private valueBits(): number {
    return Math.log2(this.parameters.width / 2) + (log2(this.discriminant) - 3) / 2;
  }

  /** Readies the sieve, and says from which primes to build each A. */
  prepare(): Pool {
    const { wasm, primes, scale, discriminant } = this;
    const { width, unsieved, largePrimeRatio, allowance } = this.parameters;
    const idealBits = (log2(discriminant) - 1) / 2 - Math.log2(width / 2);
    const lastOfMultiplier = primes.findLastIndex((p) => p <= 2 || this.multiplier % p === 0);
    const pool = choosePool(primes, idealBits, Math.max(unsieved, lastOfMultiplier + 1));
    wasm.preparePool(pool.start, pool.count, pool.perFamily);
    const largePrimeLimit = Math.floor(primes[primes.length - 1] * largePrimeRatio);
    const bitsLeft = Math.log2(largePrimeLimit) + SLACK_BITS;
    const d = BigInt.asUintN(64, discriminant);
    const address = wasm.prepareCandidates(d, Number(discriminant), largePrimeLimit, unsieved, scale, bitsLeft);
    const threshold = (this.valueBits() - Math.log2(largePrimeLimit) - allowance) * scale;
    const sparse = primes.findIndex(
      (p, i) => i % 8 === 0 && i >= pool.start + pool.count && p * MOST_SPARSE_HITS > width,
    );
    wasm.prepareSieve(width, threshold, scale, sparse < 0 ? primes.length : sparse);
    this.records = new Uint16Array(wasm.memory.buffer, address);
    return pool;
  }

  open(members: readonly number[]): Family {
    for (const [place, index] of members.entries()) this.wasm.setMember(place, index);
    this.wasm.openFamily(Number(this.discriminant & 1n), this.parameters.width / 2);
    return { members, gammas: members.map((_, place) => this.wasm.gammaAt(place)) };
  }

  /** The records (see relations.ts) of a run of polynomials. They are overwritten by the next call. */
  sieve(family: number, first: number, end: number): Uint16Array {
    this.wasm.sieve(family, first, end);
    return this.records.subarray(0, this.wasm.takeRecords());
  }

  close(): void {
    this.wasm.closeFamily();
  }

  /** Lets the next siever have the kernel. This one is then of no use. */
  release(): void {
    kernel.giveBack(this.wasm);
  }
}
