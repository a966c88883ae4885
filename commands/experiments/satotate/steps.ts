import { type Step, table } from '../../../src/answer/answer.ts';
import { legendreSymbol, math, symbols } from '../../../src/answer/formula.ts';
import { polynomial } from '../../../src/answer/notation.ts';
import { type Line, listOf, say } from '../../../src/answer/prose.ts';
import { isSquare } from '../../../src/math/core/roots.ts';
import { cmOrderOf } from '../../../src/math/curves/complex-multiplication.ts';
import { invariantsOf, jInvariant } from '../../../src/math/curves/invariants.ts';
import { CM_COUNTED_UP_TO, type Flaw, flawAt } from '../../../src/math/curves/traces.ts';
import { degree, leading } from '../../../src/math/polynomial/dense.ts';
import { isPlain } from '../curve/equation.ts';
import { type Row, shareTable } from './fit.ts';
import { type Experiment, goodPrimes, keptTraces, type Tally, usedFormula } from './tally.ts';
import { boundFactor, scaledTrace, solutionsAt } from './views.ts';

const PRIMES_SHOWN = 12;
const BAD_SHOWN = 20;

const REASONS: Readonly<Record<Flaw, string>> = {
  even: 'every residue has one square root',
  'coefficient of y': 'divides a denominator or the coefficient of y²',
  'degree drops': 'divides the leading coefficient',
  'repeated root': 'f and f′ share a root',
};

export function definition({ g, genus }: Experiment): Line {
  const scaled = math`b_p = a_p/(${boundFactor(genus)}√p)`;
  if (degree(g) % 2 === 1) return say`${math`a_p = p - N`} for N solutions, and ${scaled}`;
  if (isSquare(leading(g))) return say`${math`a_p = p - 1 - N`} for N solutions, and ${scaled}`;
  return say`${math`a_p = p - N - ${legendreSymbol(leading(g), math`p`)}`}, with a Legendre symbol, for N solutions, and ${scaled}`;
}

export function badPrimes({ bad }: Tally): Line {
  const more = bad.length - BAD_SHOWN;
  return listOf(more > 0 ? [...bad.slice(0, BAD_SHOWN), `${more} more`] : bad);
}

function lawStep({ g, genus }: Experiment): Step {
  if (genus === 0) return ['A line or a conic has exactly p + 1 points, with those at infinity, so every trace is 0.'];
  if (genus > 1)
    return [
      say`In genus ${genus} the law depends on the symmetries of the curve’s Jacobian, and there are many. None is claimed here.`,
    ];
  const j = jInvariant(invariantsOf(g));
  const order = cmOrderOf(j);
  const opening = say`Which law holds is read from the j-invariant${degree(g) === 4 ? ' of the Jacobian' : ''}, ${math`j = ${j}`}.`;
  return order === undefined
    ? [
        opening,
        say`It is none of the thirteen rational values with complex multiplication, so b has the density ${math`(2/π)√{1 - b^2}`}. That is the Sato–Tate law, a theorem since 2011.`,
      ]
    : [
        opening,
        say`It is one of the thirteen rational values with complex multiplication, here of discriminant ${order.discriminant}. The trace is 0 when that is no square modulo p, which is half of the time.`,
        say`For the other primes the angle θ with ${math`b = cos θ`} is spread evenly, which gives b the density ${math`1/(2π√{1 - b^2})`}, the arcsine law.`,
      ];
}

const formulaStep = (): Step => [
  say`Past ${CM_COUNTED_UP_TO} use Deuring’s formula in place of counting. With D that discriminant, the trace is 0 unless ${math`4p = u^2 + |D|v^2`} has a whole solution, and then it is the u of one of them. The zeros there are built in, so they are no evidence for the law.`,
];

export function experimentSteps(experiment: Experiment, tally: Tally, rows: readonly Row[]): Step[] {
  const { equation, g, genus, law } = experiment;
  const total = goodPrimes(tally);
  const first = keptTraces(tally).slice(0, PRIMES_SHOWN);
  const reasons = tally.bad
    .slice(0, BAD_SHOWN)
    .map((p) => [p, REASONS[flawAt(equation, BigInt(p)) ?? 'repeated root']]);
  const plain: Step[] = isPlain(equation)
    ? []
    : [
        [
          say`Scaling and shifting y gives ${math`y^2 = ${polynomial(g)}`}, with as many solutions modulo each good prime. Call the right side f.`,
        ],
      ];
  return [
    ...plain,
    [
      'Leave out the bad primes.',
      table([math`p`, 'why'], reasons),
      ...(reasons.length < tally.bad.length
        ? [say`The table shows ${reasons.length} of the ${tally.bad.length}.`]
        : []),
    ],
    [
      say`For each good prime${usedFormula(tally) ? say` up to ${CM_COUNTED_UP_TO}` : ''}, count the solutions by a table of squares${genus === 1 ? ', or by baby steps and giant steps once p is in the thousands' : ''}. The trace is ${math`p + 1`} minus all the points, those at infinity included: ${definition(experiment)}.`,
      ...(genus > 0
        ? [
            say`By ${genus === 1 ? 'Hasse' : 'Weil'}’s theorem ${math`|b_p| ≤ 1`}. Some older texts give the trace the opposite sign.`,
          ]
        : []),
      table(
        [math`p`, math`N`, math`a_p`, math`b_p`],
        first.map(({ p, trace }) => [
          p,
          solutionsAt(experiment, p, trace),
          trace,
          symbols(scaledTrace(trace, p, genus)),
        ]),
      ),
      ...(first.length < total ? [say`These are the first ${first.length} of the ${total} good primes.`] : []),
    ],
    lawStep(experiment),
    usedFormula(tally) ? formulaStep() : [],
    ...(genus === 0
      ? []
      : [
          [
            law === 'semicircle'
              ? 'Sort the primes by b. Each interval includes its lower end.'
              : 'Sort the primes by b, with those at exactly 0 apart.',
            shareTable(rows, total),
            ...(law
              ? [
                  say`The fit ${math`χ^2`} is the sum of ${math`(${'seen'} - ${'expected'})^2/${'expected'}`} over these rows. Primes are not random draws, so it is a yardstick and not a test.`,
                ]
              : []),
          ],
        ]),
  ];
}
