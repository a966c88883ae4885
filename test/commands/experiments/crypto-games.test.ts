import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { ask, choose } from '../../support/ask.ts';
import { faultsOf } from '../../support/questions.ts';

const gcd = (a, b) => (b === 0n ? a : gcd(b, a % b));
const choicesOf = ({ dialogue }) => dialogue.choices.map(({ id }) => id);
const isOver = ({ value }) => value.won !== undefined;
const numberAfter = (label, { text }) => BigInt(new RegExp(`${label}(\\d+)`).exec(text)[1]);
const rootsOf = (a, m) =>
  Array.from({ length: Number(m) }, (_, x) => BigInt(x)).filter((x) => (x * x) % BigInt(m) === BigInt(a));

/** Every reply of one game. A move is a choice, or a choice and what is typed. */
async function play(question, move) {
  const replies = [await ask(`/crypto ${question}`)];
  while (!isOver(replies.at(-1))) replies.push(await choose(replies.at(-1), ...[move(replies.at(-1))].flat()));
  return replies;
}

/** The games draw real random numbers, so a case is played until it turns up. One in 2⁶⁰ runs would miss it. */
async function playUntil(question, move, wanted) {
  for (let i = 0; i < 400; i++) {
    const replies = await play(question, move);
    if (wanted(replies.at(-1))) return replies;
  }
  throw new Error('that case never came up');
}

/** What was under the seal, which must be the seal of the first message. */
function unsealed(replies) {
  const text = /Under the seal was (\S+),/.exec(replies.at(-1).text)[1];
  expect(replies[0].text).toContain(`The seal is ${createHash('sha256').update(text).digest('hex').slice(0, 32)}.`);
  return text.split('-')[0];
}

const passesOf = ({ value: { m, identity, rounds } }) =>
  rounds.map(
    ({ commitment, bit, answer }) =>
      (BigInt(answer) ** 2n - BigInt(commitment) * BigInt(identity) ** BigInt(bit)) % BigInt(m) === 0n,
  );

describe('/crypto identify', () => {
  test('issues a card that holds the name, and is the square of its secret', async () => {
    const { value } = (await play('identify name=Bob Ross', () => 'accept')).at(-1);
    const [m, identity, secret] = [value.m, value.identity, value.secret].map(BigInt);
    expect(value.identity).toMatch(/^1124113627242828\d\d$/);
    expect([(secret * secret) % m, BigInt(value.primes[0]) * BigInt(value.primes[1])]).toEqual([identity, m]);
  });

  test('as verifier: the holder passes a hundred rounds, and an impostor is caught', async () => {
    const move = (reply) => (choicesOf(reply).includes('ten') ? 'ten' : 'accept');
    const honest = await playUntil('identify', move, ({ text }) => text.includes('true holder'));
    expect([unsealed(honest), honest.at(-1).value.won]).toEqual(['holder', true]);
    expect(passesOf(honest.at(-1))).toEqual(Array(100).fill(true));
    const caught = await playUntil('identify', move, ({ text }) => text.includes('caught'));
    const passes = passesOf(caught.at(-1));
    expect([unsealed(caught), passes.indexOf(false)]).toEqual(['impostor', passes.length - 1]);
  });

  test('as verifier: X is sent before the bit and stands after it, and a verdict is judged by the seal', async () => {
    for (let i = 0; i < 20; i++) {
      const verdict = ['accept', 'reject'][i % 2];
      const replies = await play('identify', ({ value }) => (value.rounds.length === 0 ? `${(i >> 1) % 2}` : verdict));
      const { rounds, won } = replies.at(-1).value;
      expect(rounds[0].commitment).toBe(`${numberAfter('I send X = ', replies[0])}`);
      expect(won).toBe(replies.length === 2 || (unsealed(replies) === 'holder') === (verdict === 'accept'));
    }
  });

  test('as impostor: a bluff lasts while it matches the sealed bits', async () => {
    for (const won of [true, false]) {
      const move = ({ value }) => `${value.rounds.length}`;
      const replies = await playUntil('identify impostor rounds=2', move, ({ value }) => value.won === won);
      const [bits, { rounds }] = [unsealed(replies), replies.at(-1).value];
      expect(bits === '01').toBe(won);
      expect(passesOf(replies.at(-1))).toEqual(rounds.map((_, i) => bits[i] === `${i}`));
    }
  });

  test('as impostor: any root of I gets in, and nothing else does', async () => {
    const first = await ask('/crypto identify impostor p=11 q=19 rounds=20');
    for (const root of rootsOf(first.value.identity, 209)) {
      const end = await choose(first, 'root', `i = ${root - 209n}`);
      expect([end.value.won, ...passesOf(end)]).toEqual(Array(21).fill(true));
    }
    expect((await choose(first, 'root', '1')).text).toContain('no root of I');
  });

  const honestly = (reply) => {
    const [x, i, b] = ['You took x = ', 'its secret is i = ', 'I ask for b = '].map((label) =>
      numberAfter(label, reply),
    );
    return ['answer', `${x}*${i}^${b}`];
  };

  test('as holder: right answers are accepted, and a wrong one is not', async () => {
    const asked = (reply) => choicesOf(reply).includes('answer');
    const good = await play('identify holder rounds=6', (reply) => (asked(reply) ? honestly(reply) : 'fresh'));
    expect(good.at(-1).value).toMatchObject({ won: true, rounds: [...unsealed(good)].map((bit) => ({ bit })) });
    const bad = await play('identify holder', (reply) => (asked(reply) ? ['answer', '0'] : 'fresh'));
    expect([bad.at(-1).value.won, passesOf(bad.at(-1))]).toEqual([false, [false]]);
  });

  test('as holder: a reused x loses the secret when the bit changes', async () => {
    const move = (reply) => choicesOf(reply).at(-1);
    const replies = await play('identify holder rounds=100', move);
    const { text, value } = replies.at(-1);
    const bits = unsealed(replies);
    expect([value.won, value.rounds.length]).toEqual([false, 1 + bits.indexOf(`${1 - bits[0]}`)]);
    expect(text).toContain(`≡ ${value.secret} (mod M)`);
  });

  test('as thief: the quotient of the two answers is the secret', async () => {
    const steal = ({ value: { rounds } }) => {
      if (rounds.length < 2) return `${rounds.length}`;
      const [x, y] = rounds.map(({ answer }) => Number(answer));
      return ['secret', `${Array.from({ length: 3233 }, (_, i) => (i * x) % 3233).indexOf(y)}`];
    };
    const { text, value } = (await play('identify thief p=53 q=61', steal)).at(-1);
    expect(text).toContain(`You have stolen the card: ${value.secret} is`);
  });
});

describe('/crypto cointoss', () => {
  test('as caller: of four players with the same square, two win and two lose', async () => {
    const first = await ask('/crypto cointoss p=5 q=7');
    const second = await choose(first, 'square', '12^2');
    const ends = await Promise.all([2n, 12n, 23n, 33n].map((a) => choose(second, 'claim', `${a}`)));
    const root = BigInt(second.value.root);
    expect(ends.map(({ value }) => value.won)).toEqual([2n, 12n, 23n, 33n].map((a) => a !== root && a + root !== 35n));
    expect(ends[0].value.roots).toEqual(['2', '12', '23', '33']);
    expect(ends[0].value.roots[unsealed([first, ends[0]]) - 1]).toBe(`${root}`);
    expect((await choose(second, 'claim', '7')).value.won).toBe(true);
    expect((await choose(second, 'concede')).value.won).toBe(false);
    for (const bluff of ['1', '35', '-1', '3']) expect(isOver(await choose(second, 'claim', bluff))).toBe(false);
  });

  test('as caller: a number that is no square is sent back, and one with a factor wins', async () => {
    const first = await ask('/crypto cointoss p=5 q=7');
    for (const typed of ['3', '0', '35']) expect(choicesOf(await choose(first, 'square', typed))).toContain('square');
    expect((await choose(first, 'square', '14')).value.won).toBe(true);
  });

  test('as keeper: two of the four roots win, and a cheat wins with all', async () => {
    for (const [cheat, wins] of [
      ['no', 2],
      ['yes', 0],
    ]) {
      const first = await ask(`/crypto cointoss keeper digits=4 cheat=${cheat}`);
      const ends = await Promise.all(choicesOf(first).map((id) => choose(first, id)));
      expect(ends.map(({ value }) => BigInt(value.root))).toEqual(rootsOf(first.value.square, first.value.m));
      expect(ends.filter(({ value }) => value.won)).toHaveLength(wins);
      expect(unsealed([first, ends[0]])).toBe(ends[0].value.a);
    }
  });

  test.each(['no', 'yes'])('with cheat=%s keeps the score of a hundred tosses', async (cheat) => {
    let [reply, wins] = [await ask(`/crypto cointoss cheat=${cheat}`), 0];
    for (let tosses = 1; tosses <= 100; tosses++) {
      const { value, ...end } = await choose(await choose(reply, 'pick'), 'gcd');
      const [m, a, root] = [value.m, value.a, value.root].map(BigInt);
      wins += Number(![1n, m].includes(gcd(a + root, m)));
      expect(value).toMatchObject({ wins: `${wins}`, losses: `${tosses - wins}` });
      reply = await choose(end, 'again');
    }
    // A fair coin leaves this range once in 10¹² runs.
    expect(cheat === 'yes' ? wins === 0 : wins > 14 && wins < 86).toBe(true);
  });
});

describe.each([
  'identify verifier',
  'identify holder',
  'identify impostor',
  'identify thief',
  'cointoss caller',
  'cointoss keeper',
])('/crypto %s', (game) => {
  /** Presses the first button that needs no typing. */
  const lazily = ({ dialogue, value }) =>
    value.rounds?.length === 6 ? 'accept' : dialogue.choices.find(({ input }) => input === undefined).id;

  test.each([3, 30, 200])('with %i digits fits both platforms, and tells no secret before the end', async (digits) => {
    const replies = await play(`${game} digits=${digits}`, lazily);
    expect(replies.flatMap(faultsOf)).toEqual([]);
    expect(replies.filter(({ text }) => text.includes('and it goes on'))).toEqual([]);
    const { primes, secret, a } = replies.at(-1).value;
    const hidden = { 'identify holder': primes, 'cointoss caller': primes, 'cointoss keeper': [] }[game] ?? [
      ...primes,
      secret,
    ];
    const shown = JSON.stringify(replies.slice(0, -1).map(({ dialogue, ...rest }) => [rest, dialogue.choices]));
    if (digits > 3) expect(hidden.filter((number) => shown.includes(number))).toEqual([]);
    if (game === 'cointoss keeper') expect([replies[0].value.a, typeof a]).toEqual([undefined, 'string']);
    const again = await choose(replies.at(-1), 'again');
    expect([again.value.m.length, isOver(again)]).toEqual([digits, false]);
  });

  test('loses nothing to a reply that cannot be read, or to a move that is not on offer', async () => {
    for (const reply of (await play(game, lazily)).slice(0, -1)) {
      for (const { id } of reply.dialogue.choices.filter(({ input }) => input !== undefined)) {
        for (const typed of ['', '@everyone', '1/0', '1, 2', '3 mod 5']) {
          expect((await choose(reply, id, typed)).dialogue, typed).toEqual(reply.dialogue);
        }
      }
      expect((await choose(reply, 'resign')).status).toBe('invalid');
    }
    const stale = { command: `crypto ${game.split(' ')[0]}`, dialogue: { state: { version: 0 } } };
    expect((await choose(stale, '1')).text).toContain('no longer be played');
  });
});
