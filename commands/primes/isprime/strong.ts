import { check, type Step, table } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { raised } from '../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import type { Context } from '../../../src/command/command.ts';
import { type Budget, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { min } from '../../../src/math/core/integer.ts';
import { isProbablePrime, isStrongLucasProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import { bachBound, leastWitness, type StrongTest, strongTest } from '../../../src/math/primes/witness.ts';
import { furtherBasesCheck, productCheck, secondWitnessCheck } from '../shared/checks.ts';
import { restore, save } from '../shared/saved.ts';
import { isShort, nearZero, shortly, trailRows } from '../shared/wording.ts';
import { after, divisorFinding, type Finding } from './finding.ts';

const CHAINS_SHOWN = 3;

function splitStep(n: bigint, { u, t }: StrongTest): Step {
  return [
    say`Write ${math`n - 1 = u*2^t`} with u odd: ${math`${n - 1n} = ${u}*${raised(2n, t)}`}.`,
    say`Modulo a prime, the only square roots of 1 are ${math`±1`}. So if n is prime, the chain of squares ${math`a^u, a^{2u}, a^{4u}, …`} starts with 1, or meets −1 before the exponent reaches ${math`n - 1`}.`,
  ];
}

export function chainStep(n: bigint, { base, u, squares, passed, divisor }: StrongTest): Step {
  const exponent = (i: number): Line =>
    isShort(n) ? math`${u << BigInt(i)}` : i === 0 ? math`u` : math`u*${raised(2n, i)}`;
  const rows = trailRows(squares, (i, value) => [exponent(i), nearZero(value, n)]);
  const [root, last] = [squares.kept.at(-2)?.value ?? 0n, squares.kept.at(-1)?.value];
  const ending = passed
    ? say`The chain ${last === 1n ? 'starts with 1' : 'meets −1'}, so base ${base} gives no answer.`
    : divisor === undefined
      ? say`The chain neither starts with 1 nor meets −1, so ${base} is a witness that n is composite.`
      : say`The chain reaches 1 from ${root}, which is not ${math`±1`}. So ${base} is a witness, and ${math`gcd(${root - 1n}, n) = ${divisor}`} is a factor.`;
  return [say`Run the chain for base ${base}.`, table([math`k`, math`${base}^k mod ${shortly(n)}`], rows), ending];
}

export const strongSteps = (n: bigint, test: StrongTest): Step[] => [splitStep(n, test), chainStep(n, test)];

/** The odd n is composite because it failed this test. */
export function witnessFinding(n: bigint, test: StrongTest, budget: Budget): Finding {
  const { base, divisor } = test;
  const factor =
    divisor === undefined
      ? 'A witness names no factor; /factor looks for one.'
      : say`The test also gives away the factor ${divisor}.`;
  return {
    verdict: 'composite',
    method: 'strong',
    evidence: [
      say`The base ${base} is a witness: the number fails the strong test to it, which no prime does. ${factor}`,
    ],
    check: divisor === undefined ? secondWitnessCheck(n, base, budget) : productCheck(n, divisor),
    steps: () => strongSteps(n, test),
    value: { witness: base, divisor },
  };
}

/** For an n that is known to be composite. */
export function compositeFinding(n: bigint, budget: Budget): Finding {
  if (n % 2n === 0n) return divisorFinding(n, 2n, 'trial', () => [['The number is even, so no test is needed.']]);
  return witnessFinding(n, leastWitness(n, budget), budget);
}

export interface Passing {
  readonly method: string;
  /** What n did, as in "passes Fermat's test to base 2". */
  readonly passes: Line;
  readonly ifPrime: Line;
  readonly ifComposite: () => Line;
  readonly steps: () => readonly Step[];
}

/** The method gave no answer. A composite is still unmasked, so that nobody leaves thinking it prime. */
export function noAnswer(n: bigint, { method, passes, ifPrime, ifComposite, steps }: Passing, budget: Budget): Finding {
  if (isProbablePrime(n, budget)) {
    const headline = say`${passes}, which is no proof: it is a probable prime.`;
    const evidence = [say`${ifPrime} Leave out the method for a proof.`];
    return {
      verdict: 'probable',
      method,
      headline,
      evidence,
      check: furtherBasesCheck(n, budget),
      steps,
      value: { passed: true },
    };
  }
  const finding = compositeFinding(n, budget);
  const beyond: Step = ['That settles nothing. The verdict comes from going beyond the test that was asked for.'];
  return {
    ...finding,
    headline: say`is composite, although it ${passes}.`,
    evidence: [ifComposite(), ...finding.evidence],
    // A strong test has already split n − 1.
    steps: () => [...steps(), beyond, ...(finding.steps?.() ?? []).slice(method === 'strong' ? 1 : 0)],
    value: { ...finding.value, passed: true },
  };
}

function stepsOfSeveral(n: bigint, tests: readonly StrongTest[], all: number): Step[] {
  const shown = tests.slice(0, CHAINS_SHOWN).map((test) => chainStep(n, test));
  const rest =
    all > shown.length
      ? [[say`The chains for ${counted(all - shown.length, 'more base')} give no answer either, and are left out.`]]
      : [];
  return [splitStep(n, tests[0]), ...shown, ...rest];
}

/** The first witness, with a word on the bases before it. */
function witnessAfter(n: bigint, passed: number, test: StrongTest, budget: Budget): Finding {
  const earlier = passed > 0 ? [[say`${counted(passed, 'base')} gave no answer before this one.`]] : [];
  return { ...witnessFinding(n, test, budget), steps: () => [splitStep(n, test), ...earlier, chainStep(n, test)] };
}

export function byStrongTest(
  n: bigint,
  base: bigint,
  rounds: number | undefined,
  { budget, random }: Context,
): Finding {
  const tests: StrongTest[] = [];
  while (tests.length < (rounds ?? 1)) {
    const test = strongTest(n, rounds === undefined ? base : random.between(2n, n === 3n ? 2n : n - 2n), budget);
    if (!test.passed) return witnessAfter(n, tests.length, test, budget);
    tests.push(test);
  }
  const bases = rounds === undefined ? say`base ${base}` : counted(rounds, 'random base');
  const ifPrime =
    rounds === undefined
      ? 'Every prime passes, and a composite passes for at most a quarter of the bases.'
      : say`A composite would pass with probability at most ${math`4^{-${rounds}}`}.`;
  const ifComposite = (): Line =>
    say`That makes it a strong pseudoprime to ${rounds === undefined ? 'this base' : 'these bases'}.`;
  const steps = (): Step[] => stepsOfSeveral(n, tests, tests.length);
  return noAnswer(
    n,
    { method: 'strong', passes: say`passes the strong test to ${bases}`, ifPrime, ifComposite, steps },
    budget,
  );
}

export function byMiller(n: bigint, { budget, resume }: Context): Finding {
  const bound = Number(min(BigInt(bachBound(n)), n - 1n));
  const bases = primesUpTo(bound).map(BigInt);
  let done = Math.min(Number(restore(resume, 'miller', 1)[0]?.[0] ?? 0), bases.length);
  const witness = unlessOutOfTime(() => {
    for (; done < bases.length; done++) {
      budget.check();
      budget.report({ stage: 'Trying bases', share: done / bases.length });
      const test = strongTest(n, bases[done], budget);
      if (!test.passed) return test;
    }
    return undefined;
  });
  const boundStep: Step = [
    say`If the generalised Riemann hypothesis holds, every odd composite has a prime witness below ${math`2(ln n)^2`} (Bach’s sharpening of Miller’s bound). Here that leaves the ${counted(bases.length, 'prime')} up to ${bound}.`,
  ];
  if (witness !== undefined)
    return { ...after(() => [boundStep], witnessAfter(n, done, witness, budget)), method: 'miller' };
  if (done < bases.length) {
    const evidence = [say`The time ran out after ${done} of the ${bases.length} bases. None of them is a witness.`];
    return { verdict: 'unknown', method: 'miller', evidence, partial: true, resume: save('miller', [done]) };
  }
  const firstTests = (): StrongTest[] => bases.slice(0, CHAINS_SHOWN).map((base) => strongTest(n, base));
  return {
    verdict: 'conditional',
    method: 'miller',
    evidence: [
      say`No prime up to ${bound} is a witness, and under that hypothesis a composite would have one. Leave out the method for a proof that needs none.`,
    ],
    check: check('it passes the strong Lucas test', isStrongLucasProbablePrime(n, budget)),
    steps: () => [boundStep, ...stepsOfSeveral(n, firstTests(), bases.length)],
    value: { bound },
  };
}
