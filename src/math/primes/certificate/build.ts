import type { Budget } from '../../core/budget.ts';
import { bitLength, compare, valuation } from '../../core/integer.ts';
import { multiplyOut, type PrimePower } from '../../factor/factorization.ts';
import { isProbablePrime } from '../baillie-psw.ts';
import { smoothPart } from '../trial-division.ts';
import type { Certificate, CertificateStep } from './certificate.ts';
import { type Criterion, criterionFor, splits } from './criterion.ts';
import { findSide, NotPrime, type SideName, unlessNotPrime } from './sides.ts';

/** Prime powers of m. It may stop once they are enough, or give none. */
export type Factorer = (m: bigint, isEnough: (found: readonly PrimePower[]) => boolean) => readonly PrimePower[];

export interface Strategy {
  /** The sides to use. The proof of a factor may use either, if that factor is large. */
  readonly sides: readonly SideName[];
  /** Called when trial division leaves too little. */
  readonly factorer?: Factorer;
  /** Where the search for the first step's base begins. */
  readonly firstBase?: bigint;
}

type Parts = Readonly<Record<SideName, readonly PrimePower[]>>;
type Argument = Criterion['by'];
type Steps = Map<bigint, CertificateStep>;

const BOTH: readonly SideName[] = ['minus', 'plus'];
// A reader can check a prime of this size by hand.
const LEAF_BELOW = 1_000_000n;
// Past this length a test of the rest takes seconds, and the rest is prime once in hundreds of times.
const LONGEST_REST_BITS = 5000;

/** What factors in a few milliseconds. */
export const QUICK_TO_FACTOR: bigint = 10n ** 34n;

const criterionOf = (n: bigint, parts: Parts): Criterion | undefined => criterionFor(n, parts.minus, parts.plus);
const ascending = (factors: readonly PrimePower[]): PrimePower[] =>
  factors.toSorted((a, b) => compare(a.prime, b.prime));

/** The fewest of the largest prime powers that settle n, by the simplest argument that the parts allow. */
function simplest(n: bigint, parts: Parts, allowed: readonly Argument[]): Parts | undefined {
  const options = [{ ...parts, plus: [] }, { ...parts, minus: [] }, parts].filter(
    ({ minus, plus }) => minus.length + plus.length > 0,
  );
  for (const by of allowed) {
    const option = options.find((candidate) => criterionOf(n, candidate)?.by === by);
    if (option === undefined) continue;
    const offers = BOTH.flatMap((side) =>
      option[side].map((factor) => ({ side, factor, size: multiplyOut([factor]) })),
    );
    offers.sort((a, b) => compare(b.size, a.size));
    const largest = (count: number): Parts => {
      const [minus, plus] = BOTH.map((side) =>
        offers.slice(0, count).flatMap((offer) => (offer.side === side ? [offer.factor] : [])),
      );
      return { minus: ascending(minus), plus: ascending(plus) };
    };
    // By bisection, since n ± 1 may have thousands of primes.
    let [tooFew, enough] = [0, offers.length];
    while (enough - tooFew > 1) {
      const middle = (tooFew + enough) >> 1;
      if (criterionOf(n, largest(middle))?.by === by) enough = middle;
      else tooFew = middle;
    }
    return largest(enough);
  }
  return undefined;
}

/** Finds the bases for parts that are known to be enough. A base may miss factors that can be spared. */
function stepFor(n: bigint, parts: Parts, budget: Budget, firstBase?: bigint): CertificateStep {
  let kept = parts;
  let step: CertificateStep = { n };
  for (const side of BOTH) {
    if (parts[side].length === 0) continue;
    // With few factors another base is cheap, and keeps the argument simple.
    const isEnough = (factors: readonly PrimePower[]): boolean =>
      parts[side].length > 8
        ? criterionOf(n, { ...kept, [side]: factors }) !== undefined
        : factors.length === parts[side].length;
    const found = findSide(n, side, parts[side], isEnough, budget, firstBase);
    kept = { ...kept, [side]: found.factors };
    if (found.factors.length > 0) step = { ...step, [side]: found };
  }
  const criterion = criterionOf(n, kept);
  if (criterion === undefined || splits(n, criterion)) throw new NotPrime();
  return step;
}

/** How far n ± 1 is searched for small primes: about as long as one power modulo n takes. */
export const trialBound = (n: bigint): number => Math.min(Math.max(1000, (bitLength(n) ** 2) >> 3), 1_000_000);

/** Gathers factors of n ± 1, cheapest first, until they prove n. False if they never do. */
function addSteps(n: bigint, { sides, factorer, firstBase }: Strategy, steps: Steps, budget: Budget): boolean {
  const parts: Record<SideName, PrimePower[]> = { minus: [], plus: [] };
  const rests: Record<SideName, bigint> = { minus: 1n, plus: 1n };
  // A factor that turns out composite says nothing about n.
  const isProven = ({ prime }: PrimePower): boolean =>
    prime < LEAF_BELOW ||
    steps.has(prime) ||
    unlessNotPrime(() =>
      addSteps(prime, { sides: prime < QUICK_TO_FACTOR ? sides : BOTH, factorer }, steps, budget),
    ) === true;
  const finishes = (...allowed: Argument[]): boolean => {
    const chosen = simplest(n, parts, allowed);
    if (chosen === undefined) return false;
    const unproven = [...chosen.minus, ...chosen.plus].find((factor) => !isProven(factor));
    if (unproven === undefined) steps.set(n, stepFor(n, chosen, budget, firstBase));
    for (const side of sides) parts[side] = parts[side].filter((factor) => factor !== unproven);
    return unproven === undefined || finishes(...allowed);
  };
  const factorRest = (side: SideName, isEnough: Parameters<Factorer>[1]): void => {
    const rest = rests[side];
    if (factorer === undefined) return;
    parts[side].push(...factorer(rest, isEnough).map(({ prime }) => ({ prime, exponent: valuation(rest, prime) })));
    rests[side] = 1n;
  };

  for (const side of sides) {
    const { factors, rest } = smoothPart(side === 'minus' ? n - 1n : n + 1n, trialBound(n), budget);
    [parts[side], rests[side]] = [factors, rest];
    if (finishes('size')) return true;
  }
  // The argument by size is the one that students know, so it is worth a little factoring.
  for (const side of sides) {
    if (rests[side] > 1n && rests[side] < QUICK_TO_FACTOR) factorRest(side, () => false);
    if (finishes('size')) return true;
  }
  if (finishes('size', 'squares')) return true;
  for (const side of sides.filter(
    (name) => bitLength(rests[name]) <= LONGEST_REST_BITS && isProbablePrime(rests[name], budget),
  )) {
    parts[side].push({ prime: rests[side], exponent: 1 });
    rests[side] = 1n;
    if (finishes('size', 'squares')) return true;
  }
  for (const side of sides.filter((name) => rests[name] > 1n).sort((a, b) => compare(rests[a], rests[b]))) {
    factorRest(side, (found) => criterionOf(n, { ...parts, [side]: [...parts[side], ...found] }) !== undefined);
    if (finishes('size', 'squares')) return true;
  }
  return false;
}

/** The steps that the proof of `prime` rests on, greatest first. */
export function certificateOf(prime: bigint, steps: ReadonlyMap<bigint, CertificateStep>): Certificate {
  const needed = new Set([prime]);
  const used: CertificateStep[] = [];
  for (const n of needed) {
    const step = steps.get(n);
    if (step === undefined) continue;
    used.push(step);
    for (const side of BOTH) for (const factor of step[side]?.factors ?? []) needed.add(factor.prime);
  }
  return { prime, steps: used.sort((a, b) => compare(b.n, a.n)) };
}

/**
 * A certificate for an odd n ≥ 3 from the factors of n − 1 and n + 1, if enough of them can be found.
 * It covers the tests of Pocklington, Proth, Morrison and Riesel.
 * @throws NotPrime, OutOfTime
 */
export function buildCertificate(n: bigint, strategy: Strategy, budget: Budget): Certificate | undefined {
  const steps: Steps = new Map();
  return addSteps(n, strategy, steps, budget) ? certificateOf(n, steps) : undefined;
}

/**
 * Pratt's certificate for n ≥ 2: a primitive root and all of n − 1, and the same for each odd prime in it.
 * @throws NotPrime, OutOfTime
 */
export function prattCertificate(
  n: bigint,
  primeFactors: (m: bigint) => readonly PrimePower[],
  budget: Budget,
  firstBase?: bigint,
): Certificate {
  const steps: Steps = new Map();
  const pending = new Set([n]);
  for (const p of pending) {
    if (p === 2n) continue;
    if (p % 2n === 0n) throw new NotPrime();
    const factors = primeFactors(p - 1n).map(({ prime, exponent }) => ({ prime, exponent }));
    const isAll = (kept: readonly PrimePower[]): boolean => kept.length === factors.length;
    steps.set(p, { n: p, minus: findSide(p, 'minus', factors, isAll, budget, p === n ? firstBase : 2n) });
    for (const { prime } of factors) pending.add(prime);
  }
  return certificateOf(n, steps);
}
