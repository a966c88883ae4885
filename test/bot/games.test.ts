// The real games of /crypto, played through both clients.
import { describe, expect, test } from 'vitest';
import { PLATFORMS, rigOn } from '../platforms/rig.ts';

const labels = (message) => message.buttons.map((button) => button.label);
const numberAfter = (pattern: RegExp, message) => Number(pattern.exec(message.text)[1]);
const gcd = (a: number, b: number) => (b === 0 ? Math.abs(a) : gcd(b, a % b));

describe.each(PLATFORMS)('on %s', (platform) => {
  test('a thief steals the card’s secret across a restart, and an onlooker can neither move nor see it', async () => {
    const rig = await rigOn(platform);
    const { chat } = rig;
    const game = await rig.ask('/crypto identify thief digits=6');
    const modulus = numberAfter(/M = (\d+)/, game);
    const answerTo = async (bit: number) => numberAfter(/and y = (\d+)/, await chat.press(game, `Ask ${bit}`).answer());
    expect((await chat.press(game, 'Ask 0', { user: 2 }).answer()).text).toMatch(/^Only the person who asked/);
    const x = await answerTo(0);
    await rig.restart();
    const y = await answerTo(1);
    let secret = 1;
    while ((x * secret) % modulus !== y) secret++;
    expect(labels(game)).not.toContain('Steps');
    expect((await (await chat.fillIn(game, 'Name the secret', `${modulus}`)).answer()).text).toContain('no root of I');
    await (await chat.fillIn(game, 'Name the secret', `${secret}`)).answer();
    expect(game.text).toContain(`i = ${secret}`);
    expect(labels(game)).toContain('Play again');
    expect(chat.publicIn({})).toEqual([game]);
  });

  test('a caller tosses in private, and wins just when the root gives a factor; moves are not counted as questions', async () => {
    const { chat, ask } = await rigOn(platform, { USER_QUESTIONS_PER_MINUTE: '1' });
    const game = await ask('/crypto cointoss caller private=yes');
    for (let lost = 0; lost < 8; lost++) {
      const m = numberAfter(/m = (\d+)/, game);
      const a = (m - 1) / 2;
      await (await chat.fillIn(game, 'Send a square', `${BigInt(a) ** 2n % BigInt(m)}`)).answer();
      const factor = gcd(a - numberAfter(/r = (\d+)/, game), m);
      const won = factor > 1 && factor < m;
      await (await chat.fillIn(game, 'Claim the win', `${won ? factor : a}`)).answer();
      expect(game.text).toContain(won ? `won 1 and lost ${lost}` : `won 0 and lost ${lost + 1}`);
      if (won) break;
      await chat.press(game, 'Toss again').answer();
    }
    expect(chat.publicIn({})).toEqual([]);
  });
});
