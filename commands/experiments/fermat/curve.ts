import { check, type Step } from '../../../src/answer/answer.ts';
import { math, tuple } from '../../../src/answer/formula.ts';
import { raised } from '../../../src/answer/notation.ts';
import { type Line, listOf, say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { count, integer, option } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { plainNotation } from '../../../src/input/notation.ts';
import {
  type CurvePoints,
  type Ground,
  genus,
  rationalPoints,
} from '../../../src/math/series/fermat/rational-points.ts';
import { toText } from '../../../src/render/unicode.ts';
import { namingOptions } from '../phrases.ts';
import { coverage } from './coverage.ts';
import { curveChart } from './curve-chart.ts';

const MOST_DENOMINATOR = 10_000n;

const HOW_MANY: Readonly<Record<Ground['kind'], 'none' | 'finite' | 'infinite' | 'unknown'>> = {
  line: 'infinite',
  conic: 'infinite',
  tangents: 'infinite',
  obstacle: 'none',
  legendre: 'none',
  sylvester: 'none',
  euler: 'finite',
  wiles: 'finite',
  faltings: 'finite',
  unknown: 'unknown',
};

function pointsLine({ ground, points }: CurvePoints, c: bigint): Line {
  const listed = listOf(points.map(tuple));
  const only = say`Its only rational ${points.length === 1 ? 'point is' : 'points are'} ${listed}`;
  switch (ground.kind) {
    case 'line':
      return say`It is a line, with a rational point for every rational x, such as ${listed}.`;
    case 'conic':
      return say`It has infinitely many rational points, such as ${listed}.`;
    case 'tangents':
      return say`It has infinitely many rational points. The tangent at ${tuple(points[0])} meets it again at ${tuple(points[1])}, and so on without end.`;
    case 'obstacle':
      return say`It has no rational point: the prime ${math`${ground.prime} ≡ 3 (mod 4)`} divides ${c} an odd number of times.`;
    case 'legendre':
      return 'It has no rational point: by a classical descent, neither 3 nor 4 is a sum of two rational cubes, even when multiplied by a cube.';
    case 'sylvester':
      return say`It has no rational point, by Pépin and Sylvester’s theorem: up to a cube, ${c} is a power of the odd prime ${math`${ground.prime} ≡ ${ground.prime % 9n} (mod 9)`}.`;
    case 'euler':
      return say`${only}, as Euler showed.`;
    case 'wiles':
      return say`${only}: that is Fermat’s last theorem.`;
    case 'faltings':
      return say`By Faltings’s theorem it has only finitely many rational points. ${points.length > 0 ? say`The whole ones are ${listed}; whether there are others` : 'It has no whole point; whether it has a rational one'} is not decided here.`;
    case 'unknown':
      return say`${ground.searched < MOST_DENOMINATOR ? 'The time ran out. ' : ''}No rational point has a denominator up to ${ground.searched}. Whether there is one beyond is not decided here.`;
  }
}

const BY_GENUS: readonly Line[] = [
  'A curve of genus 0 has no rational point or infinitely many: given one, each line through it with a rational slope gives another.',
  'A curve of genus 1 can have no rational point, a few, or infinitely many. A chord through two of them, or a tangent at one, meets it in another.',
  'A curve of genus 2 or more has only finitely many rational points. Mordell guessed so, and Faltings proved it.',
];

function steps(n: number, c: bigint): Step[] {
  const polynomials = say`The genus is not 0, so no rational functions trace the curve: coprime polynomials with ${math`A^n + B^n = C^n`} are constant. For if A has the greatest degree, ${math`A^{n-1}`} divides ${math`CB′ - C′B`}, whose degree is too low.`;
  const quadratic = say`Square roots bring a few more points: ${math`x, y = (1 ± √{-7})/2`} have ${math`x + y = 1`} and ${math`xy = 2`}, so ${math`x^2 + y^2 = -3`} and ${math`x^4 + y^4 = 9 - 8 = 1`}.`;
  return [
    [
      say`The curve is smooth and has degree ${n}, so its complex points make a surface with ${math`(n - 1)(n - 2)/2 = ${genus(n)}`} for its number of holes, the genus.`,
    ],
    [
      n === 1 ? 'On a line, y is rational whenever x is.' : BY_GENUS[Math.min(genus(n), 2)],
      ...(n === 4 && c === 1n ? [quadratic] : []),
    ],
    n >= 3 ? [polynomials] : [],
  ];
}

/** The lattice points strictly inside the triangle with corners (0, 0), (n, 0) and (0, n). */
function newtonInterior(n: number): number {
  let inside = 0;
  for (let i = 1; i < n; i++) for (let k = 1; i + k < n; k++) inside++;
  return inside;
}

/** Reads `x^3 + y^3 = 22` as n and c. With `z^3` on the right, c is 1. */
function fromEquation(text: string): string {
  if (!/^\W*x/i.test(text)) return text;
  const equation = /^x ?\^ ?(\d+) ?\+ ?y ?\^ ?\1 ?= ?(?:z ?\^ ?\1|(\d+))( [a-z].*)?$/i;
  const [, n, c = '1', options = ''] = equation.exec(plainNotation(text).replace(/\^ ?[{(](\d+)[})]/g, '^$1')) ?? [];
  if (n !== undefined) return `${n} c=${c}${options}`;
  throw new InputError(
    'The equation must be xⁿ + yⁿ = c, with one exponent n and a positive whole number c. For others, try /solve.',
    '/fermat curve x^3 + y^3 = 22',
  );
}

export const curve: Command = defineCommand({
  name: 'curve',
  summary: 'The curve xⁿ + yⁿ = 1: genus, rational points, exponents covered',
  description:
    'Gives the genus of xⁿ + yⁿ = c and what is known of its rational points. For c = 1 it adds the share of all exponents that proofs of Fermat’s last theorem for the odd primes up to n would cover. n can be at most 1,000, and c at most 1,000,000.',
  parameters: {
    n: count('The exponent', 1, 1000),
    c: option(integer('The right-hand side', { least: 1n, most: 1_000_000n }), '1'),
    upto: option(count('How far to count the exponents covered, at most 10^7', 1, 10_000_000), '100000'),
  },
  examples: [
    { ask: '/fermat curve 5', about: 'genus 6' },
    { ask: '/fermat curve 3 c=22', about: 'a sum of two cubes that is hard to find' },
    { ask: '/fermat curve 100', about: 'what the odd primes up to 100 cover' },
  ],
  valueKeys: {
    genus: 'the genus',
    rational: 'how many rational points there are: none, finite (which may be none), infinite or unknown',
    points: 'the rational points that the answer names, as [x, y]',
    density: 'for c = 1 and n ≥ 3: the density of the multiples of the odd primes up to n',
    covered: 'how many of those there are up to upto',
  },
  rephrase: (text) => namingOptions(fromEquation(text), ['upto']),
  run({ n, c, upto }, { budget }) {
    const found = rationalPoints(n, c, MOST_DENOMINATOR, budget);
    const covers = c === 1n && n >= 3 ? coverage(n, upto) : undefined;
    const N = BigInt(n);
    const checked = [
      say`Newton’s triangle has ${genus(n)} lattice ${genus(n) === 1 ? 'point' : 'points'} inside`,
      ...(found.points.length > 0 ? ['each point is on the curve'] : []),
      ...(covers ? ['inclusion and exclusion gives the same count'] : []),
    ];
    const equation = math`${raised(math`x`, n)} + ${raised(math`y`, n)} = ${c}`;
    return {
      question: say`The curve ${equation}`,
      result: [say`Its genus is ${genus(n)}.`, pointsLine(found, c), ...(covers ? [covers.line] : [])],
      check: check(
        listOf(checked),
        newtonInterior(n) === genus(n) &&
          found.points.every(([x, y]) => x.pow(N).add(y.pow(N)).equals(c)) &&
          covers?.agrees !== false,
      ),
      steps: () => [...steps(n, c), ...(covers?.steps() ?? [])],
      figures: () => [curveChart(n, c, toText(equation), found.points), ...(covers && n >= 7 ? [covers.chart()] : [])],
      files: () => (covers ? [covers.file()] : []),
      partial: found.ground.kind === 'unknown' && found.ground.searched < MOST_DENOMINATOR,
      value: {
        genus: genus(n),
        rational: HOW_MANY[found.ground.kind],
        points: found.points,
        density: covers?.density,
        covered: covers?.covered,
      },
    };
  },
});
