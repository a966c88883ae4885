// The tests that square over and over: Lucas's, Lucas–Lehmer and Pépin's.
import { check, type Step, table } from '../../../src/answer/answer.ts';
import { type Formula, math } from '../../../src/answer/formula.ts';
import { congruence } from '../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import type { Context } from '../../../src/command/command.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { unlessOutOfTime } from '../../../src/math/core/budget.ts';
import type { Certificate } from '../../../src/math/primes/certificate/certificate.ts';
import {
  fermatIndex,
  iterateSquares,
  lucasLehmer,
  mersenneExponent,
  pepin,
} from '../../../src/math/primes/mersenne.ts';
import { extend, type Trail } from '../../../src/math/primes/trail.ts';
import { restore, save } from '../shared/saved.ts';
import { nearZero, shortly, trailRows } from '../shared/wording.ts';
import type { Finding } from './finding.ts';

interface SquaringTest {
  readonly method: string;
  readonly name: string;
  readonly rule: Line;
  readonly term: Formula;
  readonly times: number;
  /** The last term when n is prime. */
  readonly goal: bigint;
  run(trail: Trail): bigint;
  /** Euler's criterion for a base that is no square modulo a prime n, as a second run of squarings. */
  readonly second: { readonly start: bigint; readonly times: number; readonly goal: bigint };
  readonly certificate: Certificate;
}

function runSquaring(n: bigint, test: SquaringTest, { budget, resume }: Context): Finding {
  const { method, name, times, goal, second } = test;
  const trails: Trail[] = [{ kept: [] }, { kept: [] }];
  for (const [which, index, value] of restore(resume, method, 3)) {
    if (which < 2n) extend(trails[Number(which)], Number(index), value);
  }
  const ends = unlessOutOfTime(() => [
    test.run(trails[0]),
    iterateSquares(n, { ...second, less: 0n }, trails[1], budget),
  ]);
  if (ends === undefined) {
    const done = trails.reduce((total, { kept }) => total + (kept.at(-1)?.index ?? 0), 0);
    const kept = [trails[0].kept, trails[1].kept.slice(-1)];
    const numbers = kept.flatMap((terms, which) => terms.flatMap(({ index, value }) => [which, index, value]));
    const evidence = [
      say`The time ran out after ${done} of the ${times + second.times} squarings of ${name} and its check.`,
    ];
    return { verdict: 'unknown', method, evidence, partial: true, resume: save(method, numbers) };
  }
  const [last, prime] = [nearZero(ends[0], n), ends[0] === goal];
  const ending = prime ? say`ends at ${last}` : say`does not end at ${nearZero(goal, n)}`;
  const rows = (): Step => [
    say`Square ${counted(times, 'time')}, reducing as you go.`,
    table(
      [math`k`, math`${test.term} mod ${shortly(n)}`],
      trailRows(trails[0], (k, value) => [k, nearZero(value, n)]),
    ),
  ];
  return {
    verdict: prime ? 'prime' : 'composite',
    method,
    evidence: [
      say`After ${counted(times, 'squaring')}, ${name} ${ending}.${prime ? '' : ' That is a proof, though it names no factor.'}`,
    ],
    check: check(
      say`it ${prime ? 'passes' : 'fails'} Euler’s criterion to base ${second.start}`,
      (ends[1] === second.goal) === prime,
    ),
    steps: () => [[test.rule], rows(), [say`The last term is ${last}, so n is ${prime ? 'prime' : 'composite'}.`]],
    certificate: prime ? test.certificate : undefined,
    value: { residue: ends[0] },
  };
}

export function byLucasLehmer(n: bigint, original: boolean, context: Context): Finding {
  const [s, method] = [mersenneExponent(n) ?? 0, original ? 'lucas' : 'lucas-lehmer'];
  const name = original ? 'Lucas’s test' : 'the Lucas–Lehmer test';
  if (s < 3) {
    const other = original
      ? 'For Lucas’s converse of Fermat’s theorem, use method=pratt.'
      : 'For other numbers, method=nplus1 is its general form.';
    throw new InputError(
      `That number is not 2^s − 1 with s ≥ 3, which ${name} needs. ${other}`,
      `/isprime 2^127-1 method=${method}`,
    );
  }
  if (original && s % 4 !== 3) {
    throw new InputError(
      `Lucas’s own test needs an exponent that is 3 mod 4, and ${s} is ${s % 4} mod 4.`,
      `/isprime 2^${s}-1 method=lucas-lehmer`,
    );
  }
  const start = original ? 3n : 4n;
  const plus = { base: start, factors: [{ prime: 2n, exponent: s }] };
  const rule = say`Put ${math`S_0 = ${start}`} and ${math`S_{k+1} = S_k^2 - 2`}. Then ${math`n = 2^${s} - 1`} is prime exactly when it divides ${math`S_${s - 2}`}.`;
  const run = (trail: Trail): bigint => lucasLehmer(s, context.budget, trail, start);
  // 3^((n+1)/2) ≡ −3 says 3^((n−1)/2) ≡ −1 without a division.
  const second = { start: 3n, times: s - 1, goal: n - 3n };
  const certificate = { prime: n, steps: [{ n, plus }] };
  return runSquaring(
    n,
    { method, name, rule, term: math`S_k`, times: s - 2, goal: 0n, run, second, certificate },
    context,
  );
}

export function byPepin(n: bigint, context: Context): Finding {
  const m = fermatIndex(n) ?? 0;
  if (m < 1) {
    const cause =
      'Pépin’s test needs a Fermat number 2^(2^m) + 1 with m ≥ 1. For other numbers, method=pocklington is its general form.';
    throw new InputError(cause, '/isprime 2^32+1 method=pepin');
  }
  const times = 2 ** m - 1;
  const minus = { base: 3n, factors: [{ prime: 2n, exponent: 2 ** m }] };
  const rule = say`The Fermat number ${math`n = 2^${2 ** m} + 1`} is prime exactly when ${congruence(math`3^{(n-1)/2}`, -1n, math`n`)}. The exponent is ${math`2^${times}`}.`;
  const run = (trail: Trail): bigint => pepin(m, context.budget, trail);
  const second = { start: 7n, times, goal: n - 1n };
  const certificate = { prime: n, steps: [{ n, minus }] };
  const test = {
    method: 'pepin',
    name: 'Pépin’s test',
    rule,
    term: math`3^{(2^k)}`,
    times,
    goal: n - 1n,
    run,
    second,
    certificate,
  };
  return runSquaring(n, test, context);
}
