import { timedAnswer } from '../answer.ts';
import { besidePari, duration, gp, gpMs, median, type Suite, within } from '../measure.ts';

/** The median of three whole answers, after one that warms the compiler up. */
async function warmMs(question: string): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < 4; run++) times.push((await timedAnswer(question)).ms);
  return median(times.slice(1));
}

const KNAPSACK = 'setrand(1); M = matconcat([matid(20); vector(20, i, random(10^60))])';
const FIVE_ROOTS = 'f = x; foreach([2, 3, 5, 7, 11], p, f = polresultant(subst(f, x, x - y), y^2 - p, y))';

const suite: Suite = async (report) => {
  // The targets are for a first answer, with nothing warmed up.
  for (const [name, question] of [
    ['level 2,000 of √−1 for p = 5', '/padic-approx sqrt(-1) 5 level=2000'],
    ['the same in the Euclidean norm', '/padic-approx sqrt(-1) 5 level=2000 norm=euclid'],
    ['the same in the taxicab norm', '/padic-approx sqrt(-1) 5 level=2000 norm=taxicab'],
    ['the same level by level', '/padic-approx sqrt(-1) 5 level=2000 method=incremental'],
    ['1,000 certain quotients of π', '/cf pi terms=1000'],
  ]) {
    report(within(name, (await timedAnswer(question)).ms, 1000));
  }

  const vectors = gp(`${KNAPSACK}; print(M~)`);
  const ofRoots = gp(`${FIVE_ROOTS}; print(f)`);
  for (const [name, question, script] of [
    ['π with denominators up to 10^1000', '/approx pi max=10^1000', 'localprec(2100); bestappr(Pi, 10^1000)'],
    [
      'the minimal polynomial of ∛2 + ∜3 + √5',
      '/algebraic minpoly cbrt(2)+root(3,4)+sqrt(5)',
      'factor(polresultant(subst(polresultant((x - y)^3 - 2, y^4 - 3, y), x, x - y), y^2 - 5, y))',
    ],
    ['factoring the polynomial of √2 + √3 + √5 + √7 + √11', `/algebraic factor ${ofRoots}`, `factor(${ofRoots})`],
    ['factoring x^200 + x + 1', '/algebraic factor x^200+x+1', 'factor(x^200 + x + 1)'],
    ['LLL on 20 vectors with 60-digit entries', `/lll ${vectors} delta=0.99`, `qflll(${vectors}~)`],
  ]) {
    report(besidePari(name, await warmMs(question), gpMs(script, 100)));
  }

  for (const [name, question] of [
    ['every best common denominator of √2, √3 and π up to 10^30', '/approx sqrt(2), sqrt(3), pi max=10^30'],
    ['the Farey discrepancy of order 2,000', '/farey 2000'],
  ]) {
    report({ name, figure: duration(await warmMs(question)) });
  }
};

export default suite;
