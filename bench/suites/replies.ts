// One question at a time through each real client, timed by the stand-in from sending it to having the answer.
import { setTimeout as sleep } from 'node:timers/promises';
import { CATALOGUE } from '../../commands/registry.ts';
import { RENEWAL } from '../../src/runner/local-runner.ts';
import { HARD } from '../../test/platforms/process.ts';
import { type StandIn, until } from '../../test/platforms/stand-in.ts';
import { answerMs, below, NO_LIMITS, none, SERVERS, withBot } from '../bot.ts';
import { chartQuestion, pictureQuestion, type Question, TEXT_QUESTIONS, wentWrong } from '../class-questions.ts';
import { percentile, type Suite, within } from '../measure.ts';

const WARM_UP = 70;
const TIMED = 210;
const BUDGET_MS = 3000;
const REST_MS = 10_000;

let asked = 1000;
let faults = 0;

async function textMs(chat: StandIn): Promise<number> {
  const visit = chat.ask(TEXT_QUESTIONS[++asked % TEXT_QUESTIONS.length](asked));
  // A question that is not understood is answered quickly too, but privately.
  faults += Number((await visit.answer()).private || wentWrong(visit));
  return answerMs(visit);
}

/** Slack takes the picture after the text, and both must be there. */
async function pictureMs(chat: StandIn, question: Question): Promise<number> {
  chat.forget();
  const { sentAt } = chat.ask(question(++asked), { server: 1 + (asked % SERVERS) });
  return (await until(() => chat.messages.find((message) => message.files.length > 0))).changedAt - sentAt;
}

async function warmP95(time: () => Promise<number>): Promise<number> {
  const samples: number[] = [];
  for (let i = 0; i < WARM_UP + TIMED; i++) samples.push(await time());
  return percentile(samples.slice(WARM_UP), 0.95);
}

/** So that charts, formulas and every table have been loaded. */
async function askEveryCommand(chat: StandIn): Promise<void> {
  for (const { ask } of CATALOGUE.flatMap((command) => command.examples))
    await chat.ask(ask, { server: 1 + (++asked % SERVERS) }).answer();
}

const replies: Suite = (report) =>
  withBot({ ...NO_LIMITS, BUDGET_SECONDS: `${BUDGET_MS / 1000}` }, async ({ chats, megabytes }) => {
    await sleep(REST_MS);
    report(below('idle on both platforms, before any question', await megabytes(), 300));
    for (const chat of chats) {
      report(within(`${chat.name}: text answer, p95`, await warmP95(() => textMs(chat)), 25));
      report(
        within(
          `${chat.name}: answer with a factor tree, p95`,
          await warmP95(() => pictureMs(chat, pictureQuestion)),
          100,
        ),
      );
      report(
        within(`${chat.name}: answer with a chart, p95`, await warmP95(() => pictureMs(chat, chartQuestion)), 100),
      );
    }
    for (const chat of chats) {
      const hopeless = chat.ask(`/factor ${HARD}`, { user: 2 });
      await hopeless.working();
      const meanwhile = await textMs(chat);
      faults += Number(!(await hopeless.answer()).text.includes('2 · 3 · '));
      report(within(`${chat.name}: 6 × RSA-100 with a budget of 3 s`, answerMs(hopeless), BUDGET_MS + 500));
      report(within(`${chat.name}: another question meanwhile`, meanwhile, 1000));
    }
    await askEveryCommand(chats[1]);
    await sleep(RENEWAL.quick.idleMs + REST_MS);
    report(below('idle after all that and every command', await megabytes(), 300));
    report(none('wrong or refused messages', faults + chats.flatMap((chat) => chat.violations).length));
  });

export default replies;
