import { countCurvePoints } from '../../src/math/curves/count.ts';
import { timedAnswer } from '../answer.ts';
import { besidePari, duration, gp, gpMs, median, type Suite, timed, within } from '../measure.ts';

const DEFAULT_BUDGET_MS = 10_000;
const PRIME_OF_18_DIGITS = 303232274904254407n;

function agree(what: string, ours: unknown, script: string): void {
  const theirs = gp(script);
  if (`${ours}` !== theirs) throw new Error(`${what}: we have ${ours}, and PARI has ${theirs}`);
}

/** The whole answer, with its statistics and its check, against a loop that only finds the traces. */
async function satoTate(a: number, b: number, runs: number): Promise<[number, number]> {
  const answers = [];
  for (let run = 0; run < runs; run++) answers.push(await timedAnswer(`/satotate x^3 + (${a})x + (${b}) upto=10^6`));
  const { value } = answers[0];
  const loop = (body: string): string => `E = ellinit([${a}, ${b}]); forprime(p = 3, 10^6, ${body})`;
  agree('traces that are 0', value.zeros, `n = 0; ${loop('n += E.disc % p && !ellap(E, p)')}; print(n)`);
  return [median(answers.map(({ ms }) => ms)), gpMs(loop('ellap(E, p)'), runs)];
}

const suite: Suite = async (report) => {
  report(besidePari('/satotate x³ + 2x + 1 to 10^6', ...(await satoTate(2, 1, 1)), 2));
  report(besidePari('/satotate x³ − 1 to 10^6, by Deuring’s formula', ...(await satoTate(0, -1, 9)), 2));

  const curve = await timedAnswer(`/curve x^3 + 79x + 66 mod ${PRIME_OF_18_DIGITS}`);
  const trace = `ellap(ellinit([79, 66]), ${PRIME_OF_18_DIGITS})`;
  agree('the trace', curve.value.trace, `print(${trace})`);
  report(within('/curve, 18-digit prime', curve.ms, DEFAULT_BUDGET_MS));
  const counts = Array.from(
    { length: 9 },
    () => timed(() => countCurvePoints([66n, 79n, 0n, 1n], PRIME_OF_18_DIGITS)).ms,
  );
  report(besidePari('the count alone', median(counts), gpMs(trace, 9)));

  const largest = await timedAnswer('/curve x^3 + 2x + 1 mod 10^24 - 257');
  const largestTrace = 'ellap(ellinit([2, 1]), 10^24 - 257)';
  agree('the trace', largest.value.trace, `print(${largestTrace})`);
  report(besidePari('/curve, 24-digit prime', largest.ms, gpMs(largestTrace)));

  const circle = await timedAnswer('/circle count 10^15');
  agree('P(10^15)', circle.value.points, 'n = 10^15; print(1 + 4 * sum(x = 0, sqrtint(n), sqrtint(n - x^2)))');
  report(within('/circle count 10^15', circle.ms, DEFAULT_BUDGET_MS));
  report(within('/circle records 10^8', (await timedAnswer('/circle records 10^8')).ms, DEFAULT_BUDGET_MS));

  for (const question of [
    '/curve x^5 - x + 1 mod 199999991',
    '/satotate x^5 - x + 1 upto=10^5',
    '/circle count 10^18',
    '/circle records 10^9 method=sieve',
  ]) {
    report({ name: question, figure: duration((await timedAnswer(question)).ms) });
  }
};

export default suite;
