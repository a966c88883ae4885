import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Budget } from '../../../src/math/core/budget.ts';
import { ask } from '../../support/ask.ts';

const RSA_200 = {
  p: '3532461934402770121272604978198464368671197400197625023649303468776121253679423200058547956528088349',
  q: '7925869954478333033347085841480059687737975857364219960734330341455767872818152135381409304740185467',
  n: '27997833911221327870829467638722601621070446786955428537560009929326128400107609345671052955360856061822351910951365788637105954482006576775098580557613579098734950144178863178946295187237869221823983',
};

const answerTo = async (question) => (await ask(`/crypto ${question}`)).value;

/** A budget that lasts until a long computation reports its progress, whatever the machine's speed. */
function untilFirstReport() {
  let reported = false;
  return new Budget(undefined, { cancelled: () => reported, onProgress: () => (reported = true) });
}

/** By multiplying k times. */
function slowPower(x, k, m) {
  let power = 1;
  for (let i = 0; i < k; i++) power = (power * x) % m;
  return power;
}

describe('/crypto rsa', () => {
  test.each([
    '65 p=61 q=53 e=17',
    'p = 61, q = 53, e = 17, m = 65',
    'encrypt 65 N=3233 e=17',
    '65 n=3233 p=53 d=2753',
    'c=2790 n=3233 e=17',
    'decrypt 2790 n=3233 d=413',
    'cipher=2790 p=61 q=53 e=17 d=413',
    'cipher=2790 n=3233 e=17 phi=3120',
  ])('pairs 65 with 2790 when asked %s', async (question) => {
    expect(await answerTo(`rsa ${question}`)).toMatchObject({ n: '3233', plain: ['65'], cipher: ['2790'] });
  });

  test('encrypts and decrypts every block, multiples of p and q too', async () => {
    const plain = Array.from({ length: 77 }, (_, x) => x);
    for (const e of [7, 13, 59, 67]) {
      const { cipher, d } = await answerTo(`rsa ${plain.join(' ')} p=7 q=11 e=${e}`);
      expect(cipher).toEqual(plain.map((x) => `${slowPower(x, e, 77)}`));
      expect([(d * e) % 60, d < 60]).toEqual([1, true]);
      expect((await answerTo(`rsa n=77 e=${e} cipher=${cipher.join(' ')}`)).plain).toEqual(plain.map(String));
    }
  });

  test('gives back any text to whoever breaks a fresh key', () => {
    const text = fc.stringMatching(/^[A-Z][A-Z0-9.,!?':-]{0,40}( [A-Z]{1,9}){0,3}$/);
    const property = fc.asyncProperty(text, fc.integer({ min: 3, max: 18 }), async (message, digits) => {
      const { n, e, cipher, plain } = await answerTo(`rsa message="${message}" digits=${digits}`);
      expect(n).toHaveLength(digits);
      expect(plain.every((x) => 1n < BigInt(x) && BigInt(x) < BigInt(n))).toBe(true);
      expect((await answerTo(`rsa n=${n} e=${e} cipher=${cipher.join(' ')}`)).text).toBe(message);
    });
    return fc.assert(property, { numRuns: 40 });
  });

  test('numbers the letters from 10, and puts every block in a file when they are many', async () => {
    expect((await answerTo('rsa Mêet  at noon p=61 q=53 e=17')).plain.join()).toBe('2214,1429,36,1029,36,2324,2423');
    const { files } = await ask('/crypto rsa abcdefghijk p=7 q=11 e=7');
    expect(files[0].content.trim().split('\n').at(-1)).toBe(`11,20,${slowPower(20, 7, 77)}`);
  });

  test.each(['phi', 'roots', 'key', 'close', 'small-d', 'small-e', 'factor'])(
    'breaks each fresh key made for attack=%s',
    async (attack) => {
      for (const length of ['', '', 'digits=19', 'digits=24']) {
        expect(await answerTo(`rsa hi attack=${attack} ${length}`)).toMatchObject({ attack, broken: true, text: 'HI' });
      }
    },
  );

  test.each(['close', 'small-d', 'small-e'])('says that RSA-200 withstands attack=%s', async (attack) => {
    const value = await answerTo(`rsa hello p=${RSA_200.p} q=${RSA_200.q} e=65537 attack=${attack}`);
    expect(value).toMatchObject({ n: RSA_200.n, e: '65537', broken: false });
  });

  test('warns of an exponent that changes no block', async () => {
    const { text, value } = await ask('/crypto rsa 65 p=61 q=53 e=781');
    expect([value.cipher, text]).toEqual([['65'], expect.stringContaining('hides nothing')]);
  });

  test('factors RSA-200 from φ', async () => {
    const { p, q, n } = RSA_200;
    expect((await answerTo(`rsa n=${n} phi=(${p}-1)*(${q}-1)`)).primes).toEqual([p, q]);
  });

  // The keys and ciphers are from PARI/GP.
  test.each([
    [
      'small-d',
      'n=(10^40+121)*(3*10^40+11) e=140560137401332129978319587796003610066774811639938932741275565080183201776173867',
      '113336216712066028984569181397665134787704148237831902588635955268085744361313171',
    ],
    [
      'close',
      'n=(10^60+7)*(10^60+10^31+201) e=65537',
      '922234985062547279557452812531397135852924863532717307028005446268355028683929576618549402513480972485111607799591985798',
    ],
    ['small-e', `n=${RSA_200.n} e=3`, '1714212124^3'],
  ])('finds the weakness %s of a public key by itself', async (attack, key, cipher) => {
    expect(await answerTo(`rsa ${key} cipher=${cipher}`)).toMatchObject({ attack, broken: true, text: 'HELLO' });
  });

  test('factors N from two roots, unless they are ± each other', async () => {
    expect((await answerTo('rsa n=35 roots=2, 12')).primes).toEqual(['5', '7']);
    expect(await answerTo('rsa n=35 roots=2, -2')).toMatchObject({ primes: null, broken: false });
  });

  test('goes on against the same fresh key when the time ran out', async () => {
    const question = '/crypto rsa attack=factor digits=90';
    const first = await ask(question, { budget: untilFirstReport() });
    const second = await ask(question, { budget: untilFirstReport(), resume: first.resume });
    expect([first.status, first.value.broken]).toEqual(['partial', false]);
    expect(second.value).toEqual(first.value);
  });
});

describe('/crypto dh', () => {
  test.each([
    ['1000003 2 394792 851982', ['774919', '568356'], '958970'],
    ['p=1000003 g=2 a=829267 b=723759', ['58188', '804734'], '3'],
    ['5 mod 23 a=6 b=15', ['8', '19'], '2'],
    ['5 (mod 23) 6 15', ['8', '19'], '2'],
  ])('works the example %s', async (question, sent, key) => {
    expect(await answerTo(`dh ${question}`)).toMatchObject({ sent, key });
  });

  test('finds the key from what was sent, for every base modulo 13', async () => {
    for (let g = 2; g < 12; g++) {
      for (let a = 1; a < 13; a++) {
        const sent = `${slowPower(g, a, 13)}, ${slowPower(g, 5, 13)}`;
        expect((await answerTo(`dh 13 ${g} sent=${sent}`)).key).toBe(`${slowPower(g, 5 * a, 13)}`);
      }
    }
  });

  test('draws a primitive root, and says when a given base is not one', async () => {
    for (let i = 0; i < 10; i++) {
      const { p, g, a, b, key } = await answerTo('dh digits=3');
      expect(new Set(Array.from({ length: p - 1 }, (_, k) => slowPower(g, k, p))).size).toBe(p - 1);
      expect(key).toBe(`${slowPower(g, a * b, p)}`);
    }
    expect((await ask('/crypto dh 23 2')).text).toContain('it has 11 powers');
  });

  test.each(['attack=log', 'attack=log digits=12', 'attack=smooth', 'attack=smooth digits=60'])(
    'is overheard with %s',
    async (question) => {
      const { text, value } = await ask(`/crypto dh ${question}`);
      expect(value.broken).toBe(true);
      expect(text).toContain(`x = ${value.a}, and has the key Bˣ ≡ ${value.key}`);
    },
  );

  test('gives Mallory a key with each', async () => {
    const { text, value } = await ask('/crypto dh 23 5 6 15 attack=middle');
    const m = /her own m = (\d+)/.exec(text)[1];
    expect(value.keys).toEqual([6, 15].map((secret) => `${slowPower(5, secret * m, 23)}`));
  });

  test('stands when the logarithm is out of reach', async () => {
    for (const question of ['attack=log', 'sent=12345, 67890']) {
      const { status, text, value } = await ask(`/crypto dh 10^50+4483 2 ${question}`);
      expect([status, value.broken, text]).toEqual(['ok', false, expect.stringContaining('Eve gives up')]);
    }
  });

  test('keeps the exchange when Eve runs out of time', async () => {
    const question = '/crypto dh digits=25 attack=log';
    const first = await ask(question, { budget: untilFirstReport() });
    const second = await ask(question, { budget: untilFirstReport(), resume: first.resume });
    expect([first.status, first.value.broken]).toEqual(['partial', false]);
    expect(second.value).toEqual(first.value);
  });
});

test.each([
  ['rsa p=61', 'both primes'],
  ['rsa p=61 q=61', 'must differ'],
  ['rsa p=61 q=51', 'must be a prime'],
  ['rsa p=61 q=53 e=3', 'next that works is e=7'],
  ['rsa e=4', 'must be odd'],
  ['rsa p=61 q=53 e=17 d=19', 'The d that does is 2753'],
  ['rsa n=3233 e=17 d=19 cipher=5', 'does not undo'],
  ['rsa n=3233 e=17 d=19', 'does not undo'],
  ['rsa n=3233 p=59', 'must be p·q'],
  ['rsa n=3233 phi=3000', 'is not (p − 1)(q − 1)'],
  ['rsa n=3233 roots=2, 3', 'one square'],
  ['rsa n=3233 attack=phi', 'starts from phi='],
  ['rsa n=105', 'two different odd primes'],
  ['rsa n=121 phi=100', 'two different odd primes'],
  ['rsa 14 n=16 e=5', 'is even'],
  ['rsa 22 n=35 e=3 attack=small-e', 'the same cipher'],
  ['rsa 3 n=27 e=3 attack=small-e', 'the same cipher'],
  ['rsa d=1 attack=key', 'at least 3'],
  ['rsa n=3233 phi=3120 attack=close', 'belongs to attack=phi'],
  ['rsa n=101', 'is prime'],
  ['rsa 5000 p=61 q=53', 'less than N = 3233'],
  ['rsa zoo p=3 q=11', 'has the code 35'],
  ['rsa 65 n=3233', 'e is missing'],
  ['rsa cipher=5', 'needs the key'],
  ['rsa hi n=3233 cipher=5', 'not both'],
  ['rsa @everyone', 'no number in the code'],
  ['rsa hi atack=phi', 'no option'],
  [`rsa ${'a'.repeat(101)}`, 'at most 100 characters'],
  ['rsa digits=621', 'at most 620'],
  ['dh 21', 'must be a prime'],
  ['dh 23 22', 'hide nothing'],
  ['dh 23 2 sent=5, 4', '5 is no power of 2'],
  ['dh 23 2 sent=4, 5', '5 is no power of 2'],
  ['dh sent=4, 5', 'goes with p and g'],
  ['identify prover', 'The choices are'],
  ['cointoss cheat=yes p=5 q=7', 'leave out p and q'],
])('/crypto %s is refused with the cause', async (question, cause) => {
  expect(await ask(`/crypto ${question}`)).toMatchObject({ status: 'invalid', text: expect.stringContaining(cause) });
});
