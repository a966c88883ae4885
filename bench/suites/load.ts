// A class that asks all at once, ten such classes, and a thousand daily posts due in one minute.
import { generatePrimeSync } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { notice } from '../../src/render/reply.ts';
import { newKey } from '../../src/store/packing.ts';
import type { Store } from '../../src/store/store.ts';
import { type StandIn, until, type Visit, type Who } from '../../test/platforms/stand-in.ts';
import { answerMs, below, none, type RunningBot, SERVERS, sizesDuring, withBot } from '../bot.ts';
import { mixedQuestion, outcomeOf, wentWrong } from '../class-questions.ts';
import { duration, type Measurement, percentile, type Suite, within } from '../measure.ts';

type Report = (measurement: Measurement) => void;

const CLASS = 300;
const RUSH_MS = 10_000;
const FACTORERS = 4;
const SCHEDULES = 1000;

function semiprime(): bigint {
  const n = generatePrimeSync(116, { bigint: true }) * generatePrimeSync(116, { bigint: true });
  return `${n}`.length === 70 ? n : semiprime();
}

async function keepFactoring(chat: StandIn, user: number, over: AbortSignal): Promise<void> {
  while (!over.aborted) {
    const visit = chat.ask(`/factor ${semiprime()}`, { user, channel: 2 });
    await visit.answer();
    if (outcomeOf(visit) === 'refused') await sleep(1000);
  }
}

/** Each student asks once, at even intervals, whatever has become of the questions before. */
async function rush(chat: StandIn, students: number, servers: number): Promise<Visit[]> {
  const [visits, start]: [Visit[], number] = [[], performance.now()];
  for (let i = 0; i < students; i++) {
    const early = start + (i * RUSH_MS) / students - performance.now();
    if (early > 0) await sleep(early);
    visits.push(chat.ask(mixedQuestion(i), { user: 100 + i, server: 1 + (Math.floor(i / 10) % servers) }));
  }
  await until(() => visits.every((visit) => visit.answeredAt)).catch(() => {});
  return visits;
}

async function rushBesideFactoring(
  bot: RunningBot,
  chat: StandIn,
  students: number,
  servers: number,
): Promise<{ visits: Visit[]; peak: number }> {
  const over = new AbortController();
  const factoring = Array.from({ length: FACTORERS }, (_, i) => keepFactoring(chat, 1 + i, over.signal));
  await until(() => chat.messages.filter(({ text }) => text.startsWith('Working…')).length === FACTORERS);
  const asking = rush(chat, students, servers).finally(() => over.abort());
  const sizes = await sizesDuring(bot, Promise.all([asking, ...factoring]));
  return { visits: await asking, peak: Math.max(...sizes) };
}

const SCENES = [
  { students: CLASS, servers: 1 },
  { students: 10 * CLASS, servers: 1 },
  { students: 10 * CLASS, servers: SERVERS },
];

/** Each scene has a bot that has just started, with the default limits. */
function classScene(report: Report, platform: number, { students, servers }: (typeof SCENES)[number]): Promise<void> {
  return withBot({ LONG_WORKERS: `${FACTORERS}` }, async (bot) => {
    const chat = bot.chats[platform];
    const { visits, peak } = await rushBesideFactoring(bot, chat, students, servers);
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
    report(none(name('lost, doubled, failed or malformed'), visits.filter(wentWrong).length + chat.violations.length));
    report(below(name('peak memory'), peak, 1000));
  });
}

const channels: Who[] = Array.from({ length: SCHEDULES }, (_, i) => ({ server: 1 + (i % SERVERS), channel: 10 + i }));

/** Every channel has another past, so that no post can be made once and sent twice. */
function scheduleAll(store: Store, chat: StandIn): void {
  const now = new Date();
  const timetable = { minute: now.getUTCHours() * 60 + now.getUTCMinutes(), zone: 'UTC', days: '0123456' };
  const past = { date: '2026-01-01', kind: 'prime', state: 'sent', triedAt: 0 } as const;
  for (const [i, who] of channels.entries()) {
    const place = { server: chat.serverName(who), channel: chat.channelId(who) };
    store.schedules.set({ ...place, ...timetable, level: i % 2 ? 'school' : 'university', dueAt: now.getTime() });
    store.posts.add(
      { ...place, ...past, key: newKey(), number: `${i}` },
      { ...notice('ok', ''), value: { solution: `${i}` } },
    );
  }
}

function dailyScene(report: Report, platform: number): Promise<void> {
  const measure = async ({ chats }: RunningBot): Promise<void> => {
    const chat = chats[platform];
    const [visits, start]: [Visit[], number] = [[], performance.now()];
    const posts = () => chat.messages.filter((message) => message.buttons[0]?.label === 'Answer');
    while (posts().length < SCHEDULES && performance.now() - start < 600_000) {
      visits.push(chat.ask(`/legendre ${1000 + visits.length} 1000003`, { user: visits.length }));
      await sleep(200);
    }
    const name = (what: string): string => `${chat.name}, ${SCHEDULES} different daily posts: ${what}`;
    report({ name: name('all out in'), figure: duration(performance.now() - start) });
    await until(() => visits.every((visit) => visit.answeredAt));
    report(within(name('questions meanwhile, p95'), percentile(visits.map(answerMs), 0.95), 1000));
    const complete = new Set(posts().flatMap((post) => (post.files.length > 0 ? [post.channel] : []))).size;
    report(
      none(
        name('missing, doubled, without a picture or over a rate limit'),
        Math.max(SCHEDULES, posts().length) - complete + chat.rateLimited,
      ),
    );
  };
  return withBot({}, measure, (store, chats) => scheduleAll(store, chats[platform]));
}

const load: Suite = async (report) => {
  for (const scene of SCENES) for (const platform of [0, 1]) await classScene(report, platform, scene);
  for (const platform of [0, 1]) await dailyScene(report, platform);
};

export default load;
