// Students who all ask within ten seconds, while four others keep 70-digit factorisations running.
import { generatePrimeSync } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type StandIn, until, type Visit } from '../test/platforms/stand-in.ts';
import { answerMs, below, none, type Report, type RunningBot, sizesDuring, withBot } from './bot.ts';
import { mixedQuestion, outcomeOf, wentWrong } from './class-questions.ts';
import { duration, percentile, within } from './measure.ts';

export const CLASS = 300;
const RUSH_MS = 10_000;
const FACTORERS = 4;
const PATIENCE_MS = 60_000;

export function semiprime(): bigint {
  const n = generatePrimeSync(116, { bigint: true }) * generatePrimeSync(116, { bigint: true });
  return `${n}`.length === 70 ? n : semiprime();
}

/** What is still unanswered by then is counted as lost. */
const settled = (visits: readonly Visit[]): Promise<unknown> =>
  until(() => visits.every((visit) => visit.answeredAt), PATIENCE_MS).catch(() => {});

async function keepFactoring(chat: StandIn, user: number, over: AbortSignal): Promise<Visit[]> {
  const visits: Visit[] = [];
  while (!over.aborted) {
    const visit = chat.ask(`/factor ${semiprime()}`, { user, channel: 2 });
    visits.push(visit);
    await settled([visit]);
    if (outcomeOf(visit) === 'refused') await sleep(1000);
  }
  return visits;
}

/** Each student asks once, at even intervals, whatever has become of the questions before. */
async function rush(chat: StandIn, students: number, servers: number): Promise<Visit[]> {
  const [visits, start]: [Visit[], number] = [[], performance.now()];
  for (let i = 0; i < students; i++) {
    const early = start + (i * RUSH_MS) / students - performance.now();
    if (early > 0) await sleep(early);
    visits.push(chat.ask(mixedQuestion(i), { user: 100 + i, server: 1 + (Math.floor(i / 10) % servers) }));
  }
  await settled(visits);
  return visits;
}

async function rushBesideFactoring(
  bot: RunningBot,
  chat: StandIn,
  students: number,
  servers: number,
): Promise<{ visits: Visit[]; factorings: Visit[]; peak: number }> {
  const over = new AbortController();
  const factoring = Array.from({ length: FACTORERS }, (_, i) => keepFactoring(chat, 1 + i, over.signal));
  await until(() => chat.messages.filter(({ text }) => text.startsWith('Working…')).length === FACTORERS);
  const asking = rush(chat, students, servers).finally(() => over.abort());
  const sizes = await sizesDuring(bot, Promise.all([asking, ...factoring]));
  return { visits: await asking, factorings: (await Promise.all(factoring)).flat(), peak: Math.max(...sizes) };
}

/** Each scene has a bot that has just started, with the default limits. */
export function classScene(report: Report, platform: number, students: number, servers: number): Promise<void> {
  return withBot({ LONG_WORKERS: `${FACTORERS}` }, async (bot) => {
    const chat = bot.chats[platform];
    const { visits, factorings, peak } = await rushBesideFactoring(bot, chat, students, servers);
    const name = (what: string): string =>
      `${chat.name}, ${students} students in ${servers === 1 ? 'one server' : `${servers} servers`}: ${what}`;
    const answered = visits.filter((visit) => outcomeOf(visit) === 'answered');
    const refused = visits.filter((visit) => outcomeOf(visit) === 'refused').length;
    const acknowledgedMs = percentile(
      visits.map(({ sentAt, acknowledgedAt = Number.POSITIVE_INFINITY }) => acknowledgedAt - sentAt),
      0.99,
    );
    const answeredMs = percentile(answered.map(answerMs), 0.95);
    if (students === CLASS) {
      report(within(name('acknowledged, p99'), acknowledgedMs, 250));
      report(within(name('answered, p95'), answeredMs, 1000));
      report(none(name('refused'), refused));
    } else {
      report(within(name('acknowledged, p99'), acknowledgedMs, 3000));
      report({
        name: name('outcome'),
        figure: `${answered.length} answered, p95 ${duration(answeredMs)}; ${refused} refused`,
      });
    }
    const faults = [...visits, ...factorings].filter(wentWrong).length;
    report(none(name('lost, doubled, failed or malformed'), faults + chat.violations.length));
    report(below(name('peak memory'), peak, 1000));
  });
}
