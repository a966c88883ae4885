// 100,000 mixed questions from 20,000 people on both platforms. BENCH_QUESTIONS sets a smaller number.
import type { StandIn } from '../../test/platforms/stand-in.ts';
import { below, NO_LIMITS, none, SERVERS, withBot } from '../bot.ts';
import { mixedQuestion, outcomeOf } from '../class-questions.ts';
import { duration, median, type Suite } from '../measure.ts';

const QUESTIONS = Number(process.env.BENCH_QUESTIONS ?? 100_000);
const PEOPLE = 20_000;
const AT_ONCE = 50;
/** A multiple of neither the kinds of question nor the platforms, so that every kind has its Steps pressed. */
const STEPS_EVERY = 21;

/** True if the question, and the press of Steps that some get, were each answered once. */
async function ask(chat: StandIn, i: number): Promise<boolean> {
  const who = { user: i % PEOPLE, server: 1 + (Math.floor(i / 10) % SERVERS) };
  const visits = [chat.ask(mixedQuestion(i), who)];
  const answer = await visits[0].answer();
  if (i % STEPS_EVERY === 0 && answer.buttons.some(({ label }) => label === 'Steps')) {
    visits.push(chat.press(answer, 'Steps', who));
    await visits[1].answer();
  }
  return visits.every((visit) => outcomeOf(visit) === 'answered');
}

const endurance: Suite = (report) =>
  withBot(NO_LIMITS, async ({ chats, megabytes }) => {
    const [sizes, start]: [number[], number] = [[], performance.now()];
    let faults = 0;
    for (let first = 0; first < QUESTIONS; first += AT_ONCE) {
      const chat = chats[(first / AT_ONCE) % chats.length];
      chat.forget();
      const outcomes = await Promise.all(Array.from({ length: AT_ONCE }, (_, i) => ask(chat, first + i)));
      faults += outcomes.filter((good) => !good).length;
      sizes.push(await megabytes());
    }
    const quarters = [0, 1, 2, 3].map((k) => median(sizes.slice((k * sizes.length) / 4, ((k + 1) * sizes.length) / 4)));
    report({ name: `${QUESTIONS} mixed questions`, figure: duration(performance.now() - start) });
    report({
      name: 'median memory in each quarter',
      figure: `${quarters.map(Math.round).join(', ')} MB`,
      target: 'the last within 10% of the second',
      met: quarters[3] < 1.1 * quarters[1],
    });
    report(below('peak memory', Math.max(...sizes), 1000));
    report(
      none('lost, doubled, failed, refused or malformed', faults + chats.flatMap((chat) => chat.violations).length),
    );
  });

export default endurance;
