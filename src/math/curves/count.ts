import { type Budget, UNLIMITED } from '../core/budget.ts';
import { degree, type Polynomial } from '../polynomial/dense.ts';
import { PolynomialsMod } from '../polynomial/modular.ts';
import { isProbablePrime } from '../primes/baillie-psw.ts';
import { type CmTrace, cmOrderModulo, cmTrace } from './complex-multiplication.ts';
import { MESTRE_LIMIT, MESTRE_WORD_BELOW, mestreRounds, type Round } from './mestre.ts';
import { type Assembled, countFromTrace, type Structure, structureOf } from './structure.ts';
import { SWEEP_LIMITS, Sweeper } from './sweeps.ts';

/** The methods that do not go through x. */
export type Shortcut = 'formula' | 'bsgs' | 'cm';

// Up to here the table is as quick as any method, and its working is the easiest to follow.
const TABLE_UP_TO = 1000n;

/** The quickest method for a curve, or undefined if p is past every limit. */
export function bestMethod({ p, core, elliptic }: Structure): Shortcut | 'table' | undefined {
  if (p <= TABLE_UP_TO) return 'table';
  if (degree(core) <= 2) return 'formula';
  if (elliptic === undefined) return p <= SWEEP_LIMITS.table ? 'table' : undefined;
  if (p >= MESTRE_WORD_BELOW && cmOrderModulo(elliptic) !== undefined) return 'cm';
  return p <= MESTRE_LIMIT ? 'bsgs' : undefined;
}

export interface ShortcutCount extends Assembled {
  /** Of the core. */
  readonly trace: bigint;
  readonly rounds?: readonly Round[];
  readonly cm?: CmTrace;
}

/** Undefined if the method does not settle this curve. @throws OutOfTime */
export function countByShortcut(structure: Structure, method: Shortcut, budget: Budget): ShortcutCount | undefined {
  const { core, elliptic } = structure;
  const from = (trace: bigint): ShortcutCount => ({ trace, ...countFromTrace(structure, trace, budget) });
  if (method === 'formula') return degree(core) <= 2 ? from(0n) : undefined;
  if (elliptic === undefined) return undefined;
  if (method === 'bsgs') {
    const rounds = mestreRounds(elliptic, budget);
    return rounds && { ...from(rounds[rounds.length - 1].first), rounds };
  }
  const order = cmOrderModulo(elliptic);
  const cm = order && cmTrace(elliptic, order, budget);
  return cm && { ...from(cm.trace), cm };
}

/**
 * The number of pairs (x, y) with y² ≡ f(x) modulo a prime p. Coefficients start from the constant.
 * Apart from square factors, f may have degree up to 2 for any p; 3 or 4 for p ≤ 10^24, or any p if its j is one with
 * complex multiplication over Q; and up to 100 for p ≤ 2·10^8.
 * @example countCurvePoints([-1n, 0n, 0n, 1n], 7n) // 3n
 * @throws RangeError if p is no prime or is past those limits, OutOfTime
 */
export function countCurvePoints(f: Polynomial, p: bigint, budget: Budget = UNLIMITED): bigint {
  if (!isProbablePrime(p, budget)) throw new RangeError('countCurvePoints needs a prime');
  if (p === 2n) return 2n;
  const structure = structureOf(f, p, budget);
  const method = bestMethod(structure);
  if (method === 'table')
    return BigInt(new Sweeper().count(new PolynomialsMod(p).reduce(f), Number(p), method, budget));
  const counted = method && countByShortcut(structure, method, budget);
  if (counted === undefined) throw new RangeError('p is too large for a curve of that degree');
  return counted.count;
}
