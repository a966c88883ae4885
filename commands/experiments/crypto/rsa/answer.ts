import { type Answer, type Check, check, type Step } from '../../../../src/answer/answer.ts';
import type { Figure } from '../../../../src/answer/figure.ts';
import { math, toFormula, tuple } from '../../../../src/answer/formula.ts';
import { type Line, say } from '../../../../src/answer/prose.ts';
import { type Budget, UNLIMITED } from '../../../../src/math/core/budget.ts';
import { powerWithSteps } from '../../../../src/math/modular/power-steps.ts';
import { BAILLIE_PSW_PROVEN_BELOW } from '../../../../src/math/primes/baillie-psw.ts';
import { textOf } from '../letters.ts';
import { brief, exchangePicture } from '../picture.ts';
import { keepDrawn } from '../resume.ts';
import { succeeded } from './attacks.ts';
import { type Key, keySteps, phiOf } from './key.ts';
import { codingStep, isCut, listed, raising, reading } from './message.ts';
import type { Run } from './run.ts';

function question({ message: { text, plain, cipher }, given: { n } }: Run): Line {
  const blocks = plain ?? cipher;
  const subject =
    text === undefined ? blocks && say` on ${cipher ? 'the cipher ' : ''}${listed(blocks)}` : ` on “${text}”`;
  return say`Classroom RSA${subject ?? ''} with ${math`N = ${n}`}`;
}

function keyLines({ n, e, d, primes }: Key): Line[] {
  if (primes === undefined) return [];
  const probable = primes.some((p) => p >= BAILLIE_PSW_PROVEN_BELOW) ? 'probable ' : '';
  const origin = say`the ${probable}primes ${primes[0]} and ${primes[1]}, with ${math`φ(N) = ${phiOf(primes)}`}`;
  if (e === undefined || d === undefined) return [say`The modulus has ${origin}.`];
  const idle = primes.every((p) => e % (p - 1n) === 1n)
    ? ['This e hides nothing: it is 1 modulo p − 1 and q − 1.']
    : [];
  return [
    say`The public key is ${math`(N, e) = ${tuple([n, e])}`}. The secret is ${math`d = ${d}`}, from ${origin}.`,
    ...idle,
  ];
}

function resultOf({ given, key, sent, cipher, received, attack, message, isFresh }: Run): Line[] {
  const breaking = attack === undefined ? [] : [attack[1].line];
  const found = given.primes === undefined && given.d === undefined && key.d !== undefined;
  const keys = found ? [say`So ${math`d = ${key.d ?? 0n}`}.`] : keyLines(given);
  const back = received === undefined || cipher.length === 0 ? [] : [say`The cipher decrypts to ${reading(received)}.`];
  const all = isCut(cipher) ? [say`All ${cipher.length} blocks are in blocks.csv.`] : [];
  const rest = found ? [...breaking, ...keys] : [...keys, ...breaking];
  if (sent.length === 0) return [...back, ...rest, ...all];
  const blocks = message.text === undefined ? '' : say` The text was numbered as ${listed(sent)}.`;
  const mayBeKey = isFresh && (message.plain?.length ?? 0) > 1;
  const advice = mayBeKey
    ? [say`Your numbers were taken as the message. A key goes by name: ${toFormula('p=61 q=53 e=17')}.`]
    : [];
  return [say`The cipher is ${listed(cipher)}.${blocks}`, ...rest, ...advice, ...all];
}

function stepsOf({ message, given, key, sent, cipher, received, attack }: Run): Step[] {
  const { n, e, d } = key;
  const encrypting: Step[] =
    e === undefined || sent.length === 0
      ? []
      : [
          [
            say`Encrypt with the public key: ${math`y = x^e mod N`}, by repeated squaring.`,
            ...raising(sent, cipher, e, n),
          ],
        ];
  const decrypting: Step[] =
    d === undefined || received === undefined || cipher.length === 0
      ? []
      : [
          [
            say`Decrypt with the secret: ${math`x = y^d mod N`}. It works because p − 1 and q − 1 divide ed − 1, so that ${math`x^{ed} ≡ x`} modulo both primes, by Fermat’s little theorem.`,
            ...raising(cipher, received, d, n),
          ],
        ];
  const sending = [...(message.text === undefined ? [] : [codingStep(sent)]), ...encrypting];
  const breaking = attack?.[1].steps ?? [];
  return given.primes === undefined
    ? [...sending, ...breaking, ...keySteps(key), ...decrypting]
    : [...keySteps(key), ...sending, ...decrypting, ...breaking];
}

function checkOf({ key: { n, e, d, primes }, sent, cipher, received, attack }: Run, budget: Budget): Check | undefined {
  const { divisor, plain = received } = attack?.[1] ?? {};
  const gives = (from: readonly bigint[], k: bigint, to: readonly bigint[]): boolean =>
    from.every((x, i) => powerWithSteps(x, k, n, budget, 2).residue === to[i]);
  const splits = divisor === undefined || (primes?.includes(divisor) === true && primes[0] * primes[1] === n);
  if (sent.length > 0 && plain !== undefined) {
    return check('decrypting gives the message back', splits && `${plain}` === `${sent}`);
  }
  if (cipher.length > 0 && plain !== undefined && e !== undefined) {
    return check('encrypting that gives the cipher again', splits && gives(plain, e, cipher));
  }
  const again = 'a second way of powering agrees';
  if (sent.length > 0 && e !== undefined) return check(again, gives(sent, e, cipher));
  if (cipher.length > 0 && plain !== undefined && d !== undefined) return check(again, gives(cipher, d, plain));
  if (primes === undefined) return undefined;
  if (e === undefined || d === undefined)
    return check(math`${primes[0]}*${primes[1]} = ${n}`, splits && primes[0] * primes[1] === n);
  return check(math`(2^e)^d ≡ 2 (mod N)`, splits && gives([2n], e * d, [2n]));
}

function pictures({ given: { n, e, d, primes }, sent, cipher }: Run): Figure[] {
  if (primes === undefined || e === undefined || d === undefined || sent.length === 0) return [];
  const [x, y] = [brief(sent[0]), brief(cipher[0])];
  return [
    exchangePicture(
      `RSA: Bob writes to Alice${sent.length > 1 ? ' (the first block)' : ''}`,
      ['Alice', 'Bob'],
      [
        { at: 0, lines: [`p = ${brief(primes[0])}`, `q = ${brief(primes[1])}`, `d = ${brief(d)}`] },
        { from: 0, to: 1, text: `N = pq = ${brief(n)}` },
        { from: 0, to: 1, text: `e = ${brief(e)}` },
        { at: 1, lines: [`x = ${x}`] },
        { from: 1, to: 0, text: `y ≡ xᵉ ≡ ${y}` },
        { at: 0, lines: [`yᵈ ≡ ${x}`] },
      ],
    ),
  ];
}

export function rsaAnswer(run: Run, budget: Budget): Answer {
  const { key, sent, cipher, received, attack } = run;
  const partial = attack?.[1].outOfTime;
  const plain = sent.length > 0 ? sent : (received ?? attack?.[1].plain);
  const rows = cipher.map((y, i) => `${i + 1},${plain?.[i] ?? ''},${y}\n`);
  return {
    question: question(run),
    result: resultOf(run),
    check: checkOf(run, partial ? UNLIMITED : budget),
    steps: () => stepsOf(run),
    figures: () => pictures(run),
    files: () => (isCut(cipher) ? [{ name: 'blocks.csv', content: `block,plain,cipher\n${rows.join('')}` }] : []),
    partial,
    resume: partial && key.primes && key.e ? keepDrawn({ p: key.primes[0], q: key.primes[1], e: key.e }) : undefined,
    value: {
      n: key.n,
      e: key.e,
      d: key.d,
      primes: key.primes,
      phi: key.primes && phiOf(key.primes),
      plain,
      cipher,
      text: plain?.length ? textOf(plain) : undefined,
      attack: attack?.[0],
      broken: attack && succeeded(attack[1]),
    },
  };
}
