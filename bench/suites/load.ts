// A class that asks all at once.
import { setTimeout as sleep } from 'node:timers/promises';
import { answerMs, none, type Report, withBot } from '../bot.ts';
import { TEXT_QUESTIONS, wentWrong } from '../class-questions.ts';
import { duration, type Suite } from '../measure.ts';
import { CLASS, classScene, semiprime } from '../rush.ts';

const CROWD = 30;
const EASY_QUESTIONS = 20;

/** A crowd asks for hard factorisations in the same instant, and one more student keeps asking easy questions. */
function crowdScene(report: Report, what: string, numberFor: () => bigint): Promise<void> {
  return withBot({}, async ({ chats: [chat] }) => {
    await chat.ask('/factor 360').answer();
    for (let user = 100; user < 100 + CROWD; user++) chat.ask(`/factor ${numberFor()}`, { user });
    const visits = [];
    for (let i = 0; i < EASY_QUESTIONS; i++) {
      visits.push(chat.ask(TEXT_QUESTIONS[0](1000 + i), { user: 2 }));
      await sleep(500);
    }
    await Promise.all(visits.map((visit) => visit.answer()));
    const name = `${CROWD} students factor ${what} at once`;
    report({ name: `${name}: the slowest easy question`, figure: duration(Math.max(...visits.map(answerMs))) });
    report(none(`${name}: failed or malformed`, visits.filter(wentWrong).length + chat.violations.length));
  });
}

const load: Suite = async (report) => {
  for (const platform of [0, 1]) await classScene(report, platform, CLASS, 1);
  const same = semiprime();
  await crowdScene(report, 'one 70-digit number', () => same);
  await crowdScene(report, 'a 70-digit number each', semiprime);
};

export default load;
