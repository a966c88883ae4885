import { type Block, type Cell, type Step, table } from '../../../../src/answer/answer.ts';
import { fraction, join, math, symbols } from '../../../../src/answer/formula.ts';
import { elided } from '../../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../../src/answer/prose.ts';
import type { Context } from '../../../../src/command/command.ts';
import { spellLimit } from '../../../../src/command/parameters.ts';
import { excerpt, InputError } from '../../../../src/input/input-error.ts';
import { unlessOutOfTime } from '../../../../src/math/core/budget.ts';
import { digitCount, mod } from '../../../../src/math/core/integer.ts';
import * as attacks from '../../../../src/math/crypto/rsa-attacks.ts';
import { factorFromRoots, randomUnit, rootsModulo } from '../../../../src/math/crypto/two-primes.ts';
import { primeFactors } from '../../../../src/math/factor/factor.ts';
import { fermat } from '../../../../src/math/factor/fermat.ts';
import { type Key, phiOf } from './key.ts';
import { reading } from './message.ts';

export const ATTACK_NAMES = ['phi', 'roots', 'key', 'close', 'small-d', 'small-e', 'factor'] as const;
export type AttackName = (typeof ATTACK_NAMES)[number];

const FERMAT_STEPS = 1_000_000;
const MOST_ROWS = 20;

/** The key's secret parts serve only to leak what an attack starts from. */
export interface Target extends Key {
  readonly cipher: readonly bigint[];
  readonly phi?: bigint;
  readonly roots?: readonly bigint[];
}

/** An attack that succeeds has a divisor of N, or the blocks without one. */
export interface Outcome {
  readonly line: Line;
  readonly steps: readonly Step[];
  readonly divisor?: bigint;
  readonly plain?: readonly bigint[];
  readonly outOfTime?: boolean;
}

type Attack = (target: Target, context: Context) => Outcome;

function needed<T>(value: T | undefined, option: string, example: string): T {
  if (value !== undefined) return value;
  throw new InputError(`That attack starts from ${option}, which is not given.`, `/crypto rsa n=3233 ${example}`);
}

const splitting = (n: bigint, divisor: bigint): Line => math`N = ${divisor}*${n / divisor}`;

const quadratic = (n: bigint, phi: bigint, { sum, gap, divisor }: attacks.QuadraticSplit): Step => [
  say`Since ${math`φ(N) = N - (p + q) + 1`}, the primes have the sum ${math`${n} + 1 - ${phi} = ${sum}`}.`,
  say`So they are the roots of ${math`t^2 - ${sum}t + ${n}`}, whose discriminant is ${math`${gap * gap} = ${gap}^2`}.`,
  say`They are ${fraction(math`${sum} ± ${gap}`, 2)}: ${divisor} and ${n / divisor}.`,
];

const byPhi: Attack = ({ n, primes, phi: given }) => {
  const phi = needed(given ?? (primes && phiOf(primes)), 'phi=', 'phi=3120');
  const split = attacks.splitByPhi(n, phi);
  if (split === undefined) throw new InputError(`${excerpt(phi)} is not (p − 1)(q − 1) for any p and q with pq = N.`);
  return {
    line: say`Eve learns ${math`φ(N) = ${phi}`}, solves ${math`t^2 - ${split.sum}t + ${n} = 0`}, and has ${splitting(n, split.divisor)}.`,
    steps: [quadratic(n, phi, split)],
    divisor: split.divisor,
  };
};

/** Eve squares numbers of her own and has the key's owner take roots, until one comes back that she did not have. */
function askForRoots({ n, primes }: Target, { random, budget }: Context): [bigint, bigint][] {
  const owners = needed(primes, 'roots=', 'roots=1,794');
  const tries: [bigint, bigint][] = [];
  for (;;) {
    const a = randomUnit(n, random);
    const b = random.pick(rootsModulo((a * a) % n, owners, budget));
    tries.push([a, b]);
    if (factorFromRoots(a, b, n) !== undefined) return tries;
  }
}

const byRoots: Attack = (target, context) => {
  const { n, roots } = target;
  const tries = roots === undefined ? askForRoots(target, context) : [roots.map((root) => mod(root, n))];
  const [a, b] = tries[tries.length - 1];
  const square = (a * a) % n;
  if (square !== (b * b) % n) {
    throw new InputError(
      `The roots must have one square modulo N, and they have ${excerpt(square)} and ${excerpt((b * b) % n)}.`,
    );
  }
  const divisor = factorFromRoots(a, b, n);
  if (divisor === undefined) {
    return { line: say`Those roots tell Eve nothing, since ${math`${a} ≡ ±${b} (mod N)`}.`, steps: [] };
  }
  const rows = tries.map(([own, back]) => [own, (own * own) % n, back]);
  const asking: Step = [
    'Eve squares a number a of her own and asks the key’s owner for a root. Of the four roots two are not ±a, so each try succeeds half the time.',
    table(['a', 'a² mod N', 'root'], rows),
  ];
  const dividing = say`N divides ${math`(${a} - ${b})(${a} + ${b})`} but neither bracket, so each bracket holds one of its primes: ${math`gcd(${a} - ${b}, ${n}) = ${divisor}`}.`;
  return {
    line: say`Eve gets two square roots of ${square} that are not ± each other, ${a} and ${b}. Their difference shares a factor with N, and ${splitting(n, divisor)}.`,
    steps: [...(roots === undefined ? [asking] : []), [dividing]],
    divisor,
  };
};

const byExponents: Attack = (target, { budget }) => {
  const { n } = target;
  const [e, d] = [needed(target.e, 'e=', 'e=17 d=2753'), needed(target.d, 'd=', 'e=17 d=2753')];
  const split = attacks.splitByExponents(n, e, d, budget);
  if (split === undefined) throw new InputError('Either d does not undo e modulo N, or N is a power of one prime.');
  const { twos, odd, base, chain, divisor } = split;
  const root = chain[chain.length - 2];
  return {
    line: say`Eve learns d, and with it a square root of 1 that is not ±1, namely ${root}. That gives ${splitting(n, divisor)}, so a new d with the same N would not help.`,
    steps: [
      [
        say`Every unit to the power ${math`ed - 1 = 2^${twos}*${odd}`} is 1. Eve raises a base to the odd part and squares until she meets 1.`,
        say`The first base that does not get there by way of −1 is ${base}: ${join(elided(chain, MOST_ROWS), ' → ')}.`,
        say`So ${math`${root}^2 ≡ 1`}, and ${math`gcd(${root} - 1, ${n}) = ${divisor}`}.`,
      ],
    ],
    divisor,
  };
};

const byFermat: Attack = ({ n }, { budget }) => {
  const found = fermat(n, FERMAT_STEPS, budget);
  if (found === undefined) {
    return {
      line: `The key withstands ${spellLimit(FERMAT_STEPS)} steps of Fermat’s method: no two factors of N are close enough.`,
      steps: [],
    };
  }
  const { first, a, b, divisor } = found;
  const tries = a - first + 1n;
  const rows = Array.from({ length: tries > MOST_ROWS ? 0 : Number(tries) }, (_, i) => first + BigInt(i));
  const search: Block[] =
    rows.length < 2
      ? []
      : [
          table(
            ['a', 'a² − N'],
            rows.map((x) => [x, x * x - n]),
          ),
        ];
  return {
    line: say`Eve tries Fermat’s method, which is quick when the primes are close. After ${counted(tries, 'step')} she has ${splitting(n, divisor)}.`,
    steps: [
      [
        say`Fermat’s method tries each a from ${math`⌈√N⌉ = ${first}`} on, until ${math`a^2 - N`} is a square.`,
        ...search,
        say`So ${math`N = ${a}^2 - ${b}^2 = ${divisor}*${n / divisor}`}.`,
      ],
    ],
    divisor,
  };
};

const byWiener: Attack = ({ n, e }, { budget }) => {
  const trials = attacks.wiener(n, needed(e, 'e=', 'e=17'), budget);
  const { k, d, phi, split } = trials[trials.length - 1];
  if (phi === undefined || split === undefined) {
    return { line: 'The key withstands Wiener’s attack: no convergent of e/N gives φ(N).', steps: [] };
  }
  const rows = trials.map((trial): Cell[] => [trial.k, trial.d, trial.phi ?? 'not whole']);
  if (rows.length > MOST_ROWS) rows.splice(MOST_ROWS - 3, rows.length - MOST_ROWS + 1, ['…', '…', '…']);
  return {
    line: say`Eve finds the small exponent ${d} in the continued fraction of e/N, by Wiener’s attack, and from it ${splitting(n, split.divisor)}.`,
    steps: [
      [
        say`As ${math`ed = 1 + kφ(N)`} and φ(N) is near N, the fraction k/d is near e/N. If d is below a third of the fourth root of N, it must be a convergent. Eve tries each, to see whether ${symbols('(ed - 1)/k')} can be φ(N).`,
        table(['k', 'd', '(ed − 1)/k'], rows),
        say`The convergent ${fraction(k, d)} passes.`,
      ],
      quadratic(n, phi, split),
    ],
    divisor: split.divisor,
  };
};

const byRoot: Attack = ({ e: given, cipher }) => {
  const e = needed(given, 'e=', 'e=3 cipher=1728');
  needed(cipher[0], 'a message or cipher=', 'e=3 cipher=1728');
  const plain = cipher.flatMap((y) => attacks.unreducedRoot(y, e) ?? []);
  if (plain.length < cipher.length) {
    const some = say`Ordinary roots give Eve ${plain.length} of the ${cipher.length} blocks: for the others xᵉ is more than N.`;
    return { line: plain.length > 0 ? some : 'Ordinary roots give Eve nothing, since xᵉ is more than N.', steps: [] };
  }
  const rows = cipher.map((y, i) => [math`${y} = ${plain[i]}^${e}`]);
  return {
    line: say`Eve needs no key: xᵉ is less than N, so she takes an ordinary root and reads ${reading(plain)}.`,
    steps: [['The modulus never came into play, so each block of the cipher is a perfect power.', table([], rows)]],
    plain,
  };
};

const byFactoring: Attack = ({ n }, { budget }) => {
  const divisor = unlessOutOfTime(() => primeFactors(n, budget))?.[0].prime;
  if (divisor === undefined) {
    return {
      line: say`Eve could not factor the ${digitCount(n)} digits of N in the time.`,
      steps: [],
      outOfTime: true,
    };
  }
  return {
    line: say`Eve factors the modulus: ${splitting(n, divisor)}.`,
    steps: [
      [
        say`Everything secret follows from the primes of N, and N is short enough to factor: ${math`${n} = ${divisor}*${n / divisor}`}.`,
      ],
    ],
    divisor,
  };
};

export const ATTACKS: Readonly<Record<AttackName, Attack>> = {
  phi: byPhi,
  roots: byRoots,
  key: byExponents,
  close: byFermat,
  'small-d': byWiener,
  'small-e': byRoot,
  factor: byFactoring,
};

export const succeeded = ({ divisor, plain }: Outcome): boolean => divisor !== undefined || plain !== undefined;

/** Below this, factoring is at once and is what a student would do. */
const JUST_FACTOR_BELOW = 10n ** 19n;

/** The cheap attacks on a public key, and then factoring. */
export function anyAttack(target: Target, context: Context): [AttackName, Outcome] {
  const { n, e, cipher } = target;
  const applies = { 'small-d': e !== undefined, close: true, 'small-e': e !== undefined && cipher.length > 0 };
  for (const name of n < JUST_FACTOR_BELOW ? [] : (['small-d', 'close', 'small-e'] as const)) {
    const outcome = applies[name] ? ATTACKS[name](target, context) : undefined;
    if (outcome !== undefined && succeeded(outcome)) return [name, outcome];
  }
  return ['factor', byFactoring(target, context)];
}
