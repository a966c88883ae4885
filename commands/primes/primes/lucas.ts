import { check, table } from '../../../src/answer/answer.ts';
import { type Formula, legendreSymbol, math } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { prime } from '../../../src/command/parameters.ts';
import { mod, signedMod } from '../../../src/math/core/integer.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { jacobi } from '../../../src/math/modular/kronecker.ts';
import { Modulus } from '../../../src/math/modular/modulus.ts';
import { divideMod } from '../../../src/math/modular/power.ts';
import { lucasV } from '../../../src/math/primes/certificate/sides.ts';

interface Claim {
  readonly term: Formula;
  readonly computed: bigint;
  readonly predicted: bigint;
}

const FIRST_TERMS = 7;

function firstTerms(first: bigint, second: bigint, a: bigint, b: bigint): bigint[] {
  const terms = [first, second];
  while (terms.length < FIRST_TERMS) terms.push(a * terms[terms.length - 1] + b * terms[terms.length - 2]);
  return terms;
}

function termsTable(a: bigint, b: bigint): ReturnType<typeof table> {
  return table(
    [],
    [
      [math`u`, ...firstTerms(0n, 1n, a, b)],
      [math`v`, ...firstTerms(2n, a, a, b)],
    ],
  );
}

export const lucas: Command = defineCommand({
  name: 'lucas',
  summary: 'The congruences of Lucas sequences behind the Lucas–Lehmer test',
  description:
    'For the sequences u and v of α = 2 + √3, computes the terms that a prime p must divide or fix, and the order of α modulo p. p is a prime from 5 to 2^64.',
  parameters: { p: prime('A prime above 3', { least: 5n, most: 2n ** 64n }) },
  examples: [{ ask: '/primes lucas 31', about: 'a Mersenne prime, where the order is p + 1' }],
  valueKeys: {
    symbol: 'the Legendre symbol (3/p)',
    order: 'the order of α modulo p',
    half: 'v at index (p − (3/p))/2, modulo p',
  },
  run({ p }) {
    const modulus = new Modulus(p);
    const v = (k: bigint): bigint => lucasV(4n, k, modulus);
    const u = (k: bigint): bigint => divideMod(v(k + 1n) - 2n * v(k), 6n, p);
    const [symbol, two] = [3n, 2n].map((a) => BigInt(jacobi(a, p)));
    const [full, half] = [p - symbol, (p - symbol) / 2n];
    let order = full;
    for (const { prime: q } of primeFactors(full)) while (order % q === 0n && v(order / q) === 2n) order /= q;
    const claims: Claim[] = [
      { term: math`u_${full}`, computed: u(full), predicted: 0n },
      { term: math`u_${half}`, computed: u(half), predicted: 0n },
      { term: math`v_${half}`, computed: v(half), predicted: 2n * symbol * two },
      ...(symbol < 0n && p % 8n === 7n ? [{ term: math`v_${half / 2n}`, computed: v(half / 2n), predicted: 0n }] : []),
    ];
    const index = symbol < 0n ? math`p + 1` : math`p - 1`;
    return {
      question: say`The Lucas sequences of ${math`2 + √3`} modulo ${p}`,
      result: [
        say`The order of ${math`α = 2 + √3`} is ${order}. It divides ${math`${index} = ${full}`}, because ${math`${legendreSymbol(3n, p)} = ${symbol}`}.`,
        table(
          ['term', say`mod ${p}`],
          claims.map(({ term, computed }) => [term, signedMod(computed, p)]),
        ),
      ],
      check: check(
        'each term is what the Legendre symbols predict',
        claims.every(({ computed, predicted }) => computed === mod(predicted, p)),
      ),
      steps: () => [
        [
          say`With ${math`β = 2 - √3`}, put ${math`u_n = (α^n - β^n)/(α - β)`} and ${math`v_n = α^n + β^n`}. Both obey ${math`w_{n+2} = 4w_{n+1} - w_n`}.`,
          termsTable(4n, -1n),
        ],
        [
          say`Far terms come by doubling the index: ${math`u_{2n} = u_n*v_n`} and ${math`v_{2n} = v_n^2 - 2`}. The second is the step of the Lucas–Lehmer test.`,
        ],
        [
          say`Modulo p, ${math`α^p`} is ${symbol < 0n ? 'β' : 'α'}, so α to the power ${index} is 1. As ${math`2α = (1 + √3)^2`}, half that exponent gives ${math`${legendreSymbol(2n, p)}*${legendreSymbol(3n, p)} = ${symbol * two}`}. There u is 0 and v is ${2n * symbol * two}.`,
        ],
        claims.length > 3
          ? [
              say`Since ${math`v_{2n} = -2`} means ${math`v_n = 0`}, p divides the term at a quarter of ${index}. For a Mersenne prime, that is the last term of the test.`,
            ]
          : [],
        [
          say`Lucas’s own test uses ${math`α = (1 + √5)/2`}, with ${math`w_{n+2} = w_{n+1} + w_n`} and ${math`v_{2n} = v_n^2 - 2(-1)^n`}. It starts from ${math`v_2 = 3`}.`,
          termsTable(1n, 1n),
        ],
      ],
      value: { symbol, order, half: v(half) },
    };
  },
});
