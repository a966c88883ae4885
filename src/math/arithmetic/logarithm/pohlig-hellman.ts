import type { Budget } from '../../core/budget.ts';
import { mod } from '../../core/integer.ts';
import { multiplyOut, type PrimePower } from '../../factor/factorization.ts';
import { crt, type ResidueClass } from '../../modular/crt.ts';
import { divideMod, powMod } from '../../modular/power.ts';
import { lambdaFactors, orderParts, primaryParts } from '../order.ts';
import { type Engine, engineFor, primeOrderLog } from './prime-order.ts';

/** The logarithm modulo one prime power qᵉ of the order n: baseˣ ≡ target, with both raised to the power n/qᵉ. */
export interface LogPiece extends PrimePower {
  readonly base: bigint;
  readonly target: bigint;
  readonly residue: bigint;
  /** Undefined where no search is needed: for q = 2, and for the prime of the modulus. */
  readonly engine: Engine | undefined;
}

/** gˣ ≡ a modulo one prime power of the modulus. */
export interface LocalLog {
  readonly power: PrimePower;
  readonly modulus: bigint;
  /** The order of g. */
  readonly order: readonly PrimePower[];
  /** a to the power of that order. Unless it is 1, a is no power of g. */
  readonly test: bigint;
  readonly pieces: readonly LogPiece[];
  readonly solutions: ResidueClass | undefined;
}

/** The subgroups of q-power order among the units modulo m, a power of p. */
interface Setting {
  readonly q: bigint;
  readonly p: bigint;
  readonly m: bigint;
  readonly engine: Engine;
}

/** The logarithm in the group of order q. */
function digit(g: bigint, h: bigint, { q, p, m, engine }: Setting, budget: Budget): bigint | undefined {
  if (h === 1n) return 0n;
  if (q === 2n) return h === g ? 1n : undefined;
  // The elements of order p are the 1 + t·m/p, and multiplying them adds their t.
  if (q === p) return divideMod((h - 1n) / (m / p), (g - 1n) / (m / p), p, budget);
  return primeOrderLog(g % p, h % p, p, q, engine, budget);
}

// Up to here the digits are found one by one, as by hand.
const MOST_DIGITS_OF_P = 12;

/** The logarithm in a group of order pᵉ, e ≥ 2, as a quotient of p-adic ones: log y ≡ (yᵐ − 1)/m (mod m). */
function byPadicLogs(g: bigint, h: bigint, order: bigint, m: bigint, budget: Budget): bigint | undefined {
  const [ofBase, ofTarget] = [g, h].map((y) => (powMod(y, m, m * m, budget) - 1n) / m / (m / order));
  const x = divideMod(ofTarget, ofBase, order, budget);
  return powMod(g, x, m, budget) === h ? x : undefined;
}

/** The logarithm in a group of order qᵉ: the low half of its digits, then the high half. */
function digits(g: bigint, h: bigint, exponent: number, setting: Setting, budget: Budget): bigint | undefined {
  budget.check();
  if (exponent === 1) return digit(g, h, setting, budget);
  const { q, p, m } = setting;
  if (q === p && exponent > MOST_DIGITS_OF_P) return byPadicLogs(g, h, q ** BigInt(exponent), m, budget);
  const [few, rest] = [exponent >> 1, exponent - (exponent >> 1)];
  const [lowSize, highSize] = [q ** BigInt(few), q ** BigInt(rest)];
  const raised = (x: bigint, e: bigint): bigint => powMod(x, e, m, budget);
  const low = digits(raised(g, highSize), raised(h, highSize), few, setting, budget);
  if (low === undefined) return undefined;
  const high = digits(raised(g, lowSize), (h * raised(g, -low)) % m, rest, setting, budget);
  return high === undefined ? undefined : low + high * lowSize;
}

/** The order of the unit g modulo a prime power, and whether a can be a power of g: all that is cheap to know. */
export function prepareLocal(g: bigint, a: bigint, power: PrimePower, budget: Budget): LocalLog {
  const modulus = multiplyOut([power]);
  const order = orderParts(g, modulus, lambdaFactors([power], budget), budget).filter(({ exponent }) => exponent > 0);
  const test = powMod(a, multiplyOut(order), modulus, budget);
  return { power, modulus, order, test, pieces: [], solutions: undefined };
}

/** Finishes a prepared congruence whose test is 1. Only modulo 2ᵏ can it still have no solution. */
export function solveLocal(
  g: bigint,
  a: bigint,
  local: LocalLog,
  budget: Budget,
  preferred?: 'bsgs' | 'rho',
): LocalLog {
  const { power, modulus, order } = local;
  const [bases, targets] = [g, a].map((x) => primaryParts(mod(x, modulus), modulus, order, budget));
  const pieces: LogPiece[] = [];
  for (const [i, { prime, exponent }] of order.entries()) {
    const engine = engineFor(power.prime, prime, preferred);
    const residue = digits(bases[i], targets[i], exponent, { q: prime, p: power.prime, m: modulus, engine }, budget);
    if (residue === undefined) return local;
    const searched = prime !== 2n && prime !== power.prime;
    pieces.push({
      prime,
      exponent,
      base: bases[i],
      target: targets[i],
      residue,
      engine: searched ? engine : undefined,
    });
  }
  const classes = pieces.map((piece) => ({ residue: piece.residue, modulus: multiplyOut([piece]) }));
  return { ...local, pieces, solutions: crt(classes, budget) };
}

export interface UnitLog {
  /** One for each prime power of the modulus. None is solved if the test of any fails. */
  readonly locals: readonly LocalLog[];
  readonly solutions: ResidueClass | undefined;
}

/** All x with gˣ ≡ a modulo the prepared prime powers, for a unit g, by Pohlig and Hellman's reduction. */
export function pohligHellman(
  g: bigint,
  a: bigint,
  prepared: readonly LocalLog[],
  budget: Budget,
  preferred?: 'bsgs' | 'rho',
): UnitLog {
  if (prepared.some(({ test }) => test !== 1n)) return { locals: prepared, solutions: undefined };
  const locals = prepared.map((local) => solveLocal(g, a, local, budget, preferred));
  const classes = locals.flatMap(({ solutions }) => solutions ?? []);
  return { locals, solutions: classes.length === locals.length ? crt(classes, budget) : undefined };
}
