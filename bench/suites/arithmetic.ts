import { fewestSquares } from '../../src/math/arithmetic/squares/fewest.ts';
import { timedAnswer } from '../answer.ts';
import { besidePari, duration, gp, gpMs, median, type Suite, timed, within } from '../measure.ts';

const DEFAULT_BUDGET_MS = 10_000;
const SAMPLES = 5;

const fresh = (script: string): string[][] =>
  gp(`setrand(${Math.ceil(Math.random() * 2 ** 31)}); for(i=1, ${SAMPLES}, ${script})`)
    .split('\n')
    .map((line) => line.split(' '));

/** Rows g, a, p, x, where p − 1 has a prime of `qDigits` digits and no other above 1,000. */
const logarithms = (qDigits: number, pDigits: number): string[][] =>
  fresh(
    `p=1; until(ispseudoprime(p) && p<10^${pDigits}, p=2*randomprime([10^${qDigits - 1}, 10^${qDigits}]); ` +
      `while(p<10^${pDigits - 1}, p*=2+random(998)); p++); ` +
      'g=znprimroot(p); x=random(p-1); print(lift(g), " ", lift(g^x), " ", p, " ", x)',
  );

// PARI has no routine for four squares, so this is the same descent on its qfbcornacchia and ispseudoprime.
const FOUR_SQUARES =
  'my(x=sqrtint(n), m, y, r); while((m=n-x^2)%4==0 || m%8==7 || m%4==3, x--); y=sqrtint(m); ' +
  'while((r=m-y^2)%4!=1 || !ispseudoprime(r), y--); qfbcornacchia(1, r)';

async function answerMs(question: string, key: string, expected: string): Promise<number> {
  const { ms, value } = await timedAnswer(question);
  if (value[key] !== expected) throw new Error(`${question} gave ${value[key]}, not ${expected}`);
  return ms;
}

const suite: Suite = async (report) => {
  // A worker is warm, so the compiler's first pass is left out.
  for (const question of ['/dlog 3 150829238182535 mod 755946597478351', '/squares 10^99+7'])
    await timedAnswer(question);

  for (const [qDigits, pDigits] of [
    [14, 15],
    [14, 25],
    [14, 60],
    [25, 26],
  ]) {
    const [ours, theirs]: number[][] = [[], []];
    for (const [g, a, p, x] of logarithms(qDigits, pDigits)) {
      ours.push(await answerMs(`/dlog ${g} ${a} mod ${p}`, 'exponent', x));
      theirs.push(gpMs(`znlog(${a}, Mod(${g}, ${p}))`, pDigits < 20 ? 10 : 1));
    }
    const name = `logarithm, ${qDigits}-digit prime in the order, ${pDigits}-digit modulus`;
    report(besidePari(`${name}, median`, median(ours), median(theirs)));
    if (qDigits === 14) report(within(`${name}, slowest`, Math.max(...ours), DEFAULT_BUDGET_MS));
  }

  for (const digits of [100, 1000]) {
    const [ours, bare, theirs]: number[][] = [[], [], []];
    const repeats = digits > 100 ? 2 : 200;
    for (const [n] of fresh(`print(8*(10^${digits - 1}/8+random(10^${digits - 1}))+7)`)) {
      ours.push(await answerMs(`/squares ${n}`, 'fewest', '4'));
      theirs.push(gpMs(`my(n=${n}); ${FOUR_SQUARES}`, repeats));
      bare.push(timed(() => Array.from({ length: repeats }, () => fewestSquares(BigInt(n)))).ms / repeats);
    }
    const name = `four squares of ${digits} digits`;
    report(besidePari(`${name}, median`, median(ours), median(theirs)));
    report(besidePari(`${name}, the search alone`, median(bare), median(theirs)));
    report(within(`${name}, slowest`, Math.max(...ours), DEFAULT_BUDGET_MS));
  }

  for (const question of ['/sum mu 10^12', '/sum phi 10^12', '/sum tau 10^15', '/sum psi 10^9']) {
    report({ name: question, figure: duration((await timedAnswer(question)).ms) });
  }
};

export default suite;
