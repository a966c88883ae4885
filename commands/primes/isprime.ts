import type { Answer } from '../../src/answer/answer.ts';
import { expression } from '../../src/answer/expression.ts';
import { type Line, say } from '../../src/answer/prose.ts';
import { type Command, type Context, defineCommand } from '../../src/command/command.ts';
import { checkBounds, choice, count, integer, option, typedInteger } from '../../src/command/parameters.ts';
import { InputError } from '../../src/input/input-error.ts';
import { mod } from '../../src/math/core/integer.ts';
import { APRCL_MAX_DIGITS } from '../../src/math/primes/aprcl/parameters.ts';
import { byAprcl } from './isprime/aprcl.ts';
import { byBestMethod, GENERAL_DIGITS } from './isprime/automatic.ts';
import { byCertificate } from './isprime/certified.ts';
import { byFermat } from './isprime/fermat.ts';
import type { Finding, Verdict } from './isprime/finding.ts';
import { namingTests } from './isprime/method-names.ts';
import { byLucasLehmer, byPepin } from './isprime/squaring.ts';
import { byMiller, byStrongTest, compositeFinding } from './isprime/strong.ts';
import { byTrialDivision } from './isprime/trial.ts';
import { certificateFile, certificateTree } from './shared/certificate-tree.ts';
import { valueIn } from './shared/phrases.ts';

const MOST_DIGITS = 40_000;

interface Settings {
  readonly base?: bigint;
  readonly rounds?: number;
}

interface Method {
  readonly title: string;
  readonly mostDigits: number;
  readonly takesBase?: boolean;
  /** The method can be given an even number, if only to refuse it. */
  readonly takesEven?: boolean;
  run(n: bigint, settings: Settings, context: Context): Finding;
}

const certifying = (title: string, method: Parameters<typeof byCertificate>[1]): Method => ({
  title,
  mostDigits: GENERAL_DIGITS,
  takesBase: true,
  run: (n, { base }, { budget }) => byCertificate(n, method, base, budget),
});

const ofSpecialForm = (title: string, run: (n: bigint, context: Context) => Finding): Method => ({
  title,
  mostDigits: MOST_DIGITS,
  takesEven: true,
  run: (n, _, context) => run(n, context),
});

const METHODS = {
  trial: {
    title: 'trial division',
    mostDigits: 1000,
    takesEven: true,
    run: (n, _, { budget }) => byTrialDivision(n, budget),
  },
  fermat: {
    title: 'Fermat’s test',
    mostDigits: GENERAL_DIGITS,
    takesBase: true,
    takesEven: true,
    run: (n, { base = 2n }, { budget }) => byFermat(n, base, budget),
  },
  strong: {
    title: 'the strong test',
    mostDigits: GENERAL_DIGITS,
    takesBase: true,
    run: (n, { base = 2n, rounds }, context) => byStrongTest(n, base, rounds, context),
  },
  miller: { title: 'Miller’s test', mostDigits: 200, run: (n, _, context) => byMiller(n, context) },
  lucas: ofSpecialForm('Lucas’s test', (n, context) => byLucasLehmer(n, true, context)),
  'lucas-lehmer': ofSpecialForm('the Lucas–Lehmer test', (n, context) => byLucasLehmer(n, false, context)),
  pepin: ofSpecialForm('Pépin’s test', byPepin),
  pratt: certifying('Pratt’s certificate', 'pratt'),
  pocklington: certifying('the n − 1 test', 'pocklington'),
  nplus1: certifying('the n + 1 test', 'nplus1'),
  aprcl: { title: 'APR-CL', mostDigits: APRCL_MAX_DIGITS, run: (n, _, context) => byAprcl(n, context) },
} satisfies Record<string, Method>;

type MethodName = keyof typeof METHODS;

const HEADLINES: Readonly<Record<Verdict, string>> = {
  prime: 'is prime, and this is proven.',
  composite: 'is composite.',
  neither: 'is neither prime nor composite.',
  probable: 'is a probable prime, not proven.',
  conditional: 'is prime, conditional on the generalised Riemann hypothesis.',
  unknown: 'is not yet decided.',
};

function belowTwo(n: bigint): Finding {
  const why: Line =
    n < 0n
      ? say`Primes are positive by definition, so ask about ${-n} instead.`
      : n === 0n
        ? 'A prime has exactly two positive divisors, and every positive number divides 0.'
        : 'A prime has exactly two positive divisors, and 1 has only one. If it counted, factorisation into primes would not be unique.';
  return { verdict: 'neither', method: 'definition', evidence: [why] };
}

function checkSettings(n: bigint, name: MethodName, { base, rounds }: Settings): void {
  const { takesBase, mostDigits }: Method = METHODS[name];
  if (base !== undefined && !takesBase) {
    const cause = `method=${name} takes no base. The methods that do are fermat, strong, pratt, pocklington and nplus1.`;
    throw new InputError(cause, '/isprime 2047 method=strong base=3');
  }
  if (rounds !== undefined && (name !== 'strong' || base !== undefined)) {
    throw new InputError(
      'rounds= draws random bases for the strong test, so it goes with no base and no other method.',
      '/isprime 2047 rounds=10',
    );
  }
  if (base !== undefined && n > 2n && name !== 'nplus1' && mod(base, n) === 0n) {
    throw new InputError(
      'The base is a multiple of n, so its powers are all 0 and say nothing.',
      '/isprime 2047 method=strong base=3',
    );
  }
  checkBounds(n, `With method=${name}, n`, { mostDigits });
}

function examine(n: bigint, name: MethodName | undefined, settings: Settings, context: Context): Finding {
  if (name !== undefined) checkSettings(n, name, settings);
  if (n < 2n) return belowTwo(n);
  if (name === undefined) return byBestMethod(n, context);
  const method: Method = METHODS[name];
  if (n === 2n || (n === 3n && /^(lucas|pepin)/.test(name))) {
    const finding = byTrialDivision(n, context.budget);
    return name === 'trial'
      ? finding
      : { ...finding, evidence: [...finding.evidence, say`It is too small for ${method.title}.`] };
  }
  return n % 2n === 0n && !method.takesEven ? compositeFinding(n, context.budget) : method.run(n, settings, context);
}

export const isprime: Command = defineCommand({
  name: 'isprime',
  summary: 'Whether a number is prime, with a proof or a witness',
  description:
    'Proves a prime by trial division, from the factors of n ± 1, or by APR-CL, and refutes a composite with a factor or a witness. Any prime of 200 digits takes a few seconds at most; APR-CL stops at 500 digits, and beyond that a prime of no special form is called probable. Certificates come as a tree and as a file for `residue verify`. n can have 10,000 digits, or 40,000 if it is 2^s ± 1 or has a small factor. method=trial takes 1,000 digits and divides up to 10^8, and method=miller takes 200 digits.',
  parameters: {
    n: typedInteger('The number to test', { mostDigits: MOST_DIGITS }),
    method: option(choice('A test to run and show, in place of the quickest', Object.keys(METHODS) as MethodName[])),
    base: option(
      integer('The base of the test, or the first to try for a certificate', { least: 2n, mostDigits: GENERAL_DIGITS }),
    ),
    rounds: option(count('A number of random bases for the strong test, up to 100', 1, 100)),
  },
  examples: [
    { ask: '/isprime 1009', about: 'trial division' },
    { ask: '/isprime 2^127-1', about: 'a Mersenne prime' },
    { ask: '/isprime 10^99+289', about: 'a 100-digit proof' },
    { ask: '/isprime 561 method=fermat', about: 'a Carmichael number' },
    { ask: '/isprime 2047 method=strong base=3', about: 'the chain of squares' },
    { ask: '/isprime 1000003 method=pratt', about: 'a certificate as a tree' },
    { ask: '/isprime 2^32+1 method=pepin', about: 'a Fermat number' },
  ],
  valueKeys: {
    prime: 'whether n is prime, or is believed to be; null if the time ran out first',
    proven: 'whether the verdict is certain; a witness or a divisor proves a composite',
    verdict: 'prime, composite, neither, probable, conditional or unknown',
    method: 'the method that the verdict rests on',
    witness: 'a base that proves n composite',
    divisor: 'a proper divisor of n',
    passed: 'whether n passed a test that cannot prove a prime',
    residue: 'the last power or term of Fermat’s, Lucas’s, Lehmer’s or Pépin’s test',
    base: 'the base of a certificate’s first step',
    bound: 'the greatest base of Miller’s test',
  },
  rephrase: namingTests,
  split: valueIn(/^(?:is )?(.+?)(?: is)?(?: a)? prime(?: number)? ?\??$/i),
  run({ n: typed, method, base, rounds }, context): Answer {
    const name = method ?? (base !== undefined || rounds !== undefined ? 'strong' : undefined);
    const finding = examine(typed.value, name, { base, rounds }, context);
    const { verdict, certificate, check, steps, partial, resume } = finding;
    const subject = expression(typed.expr);
    const tree = certificate && (() => [certificateTree(certificate)]);
    // Whoever names a certifying method has asked for the certificate; for others it is a button away.
    const wanted = name === 'pratt' || name === 'pocklington' || name === 'nplus1';
    return {
      question: say`Is ${subject} prime${name === undefined ? '' : `, by ${METHODS[name].title}`}?`,
      result: [say`${subject} ${finding.headline ?? HEADLINES[verdict]}`, ...finding.evidence],
      check,
      steps,
      figures: wanted ? tree : undefined,
      stepFigures: wanted ? undefined : tree,
      files: certificate && (() => [certificateFile(certificate, wanted ? undefined : 'Certificate')]),
      value: {
        prime: verdict === 'unknown' ? null : verdict !== 'composite' && verdict !== 'neither',
        proven: verdict === 'prime' || verdict === 'composite' || verdict === 'neither',
        verdict,
        method: finding.method,
        ...finding.value,
      },
      partial,
      resume,
    };
  },
});
