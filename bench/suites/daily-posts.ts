// A thousand daily posts due in one minute, with questions asked meanwhile.
import { setTimeout as sleep } from 'node:timers/promises';
import { notice } from '../../src/render/reply.ts';
import { newKey } from '../../src/store/packing.ts';
import type { Store } from '../../src/store/store.ts';
import { type StandIn, until, type Visit, type Who } from '../../test/platforms/stand-in.ts';
import { answerMs, none, type Report, type RunningBot, SERVERS, withBot } from '../bot.ts';
import { duration, percentile, type Suite, within } from '../measure.ts';

const SCHEDULES = Number(process.env.BENCH_SCHEDULES ?? 1000);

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

const dailyPosts: Suite = async (report) => {
  for (const platform of [0, 1]) await dailyScene(report, platform);
};

export default dailyPosts;
