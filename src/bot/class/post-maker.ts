import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { Json } from '../../answer/answer.ts';
import type { Part, Reply } from '../../render/reply.ts';
import type { Job } from '../../runner/runner.ts';
import type { Place } from '../chat.ts';
import type { BotContext } from '../context.ts';
import { line, plural } from '../wording.ts';

const BUDGET_MS = 30_000;
const KINDS_REMEMBERED = 60;

export function valueIn({ value }: Reply, key: string): Json | undefined {
  return typeof value === 'object' && value !== null
    ? Object.entries(value).find(([name]) => name === key)?.[1]
    : undefined;
}

export const solutionLine = (lead: string, reply: Reply): Part => ({
  kind: 'line',
  spans: [{ text: `${lead}: ${valueIn(reply, 'solution')}`, code: false }],
});

/** Has workers make the daily posts, one at a time so that questions keep the rest. */
export class PostMaker {
  /** Channels with the same level and history get the same post, which is made once. */
  private readonly made = new LRUCache<string, Promise<Reply>>({ max: 50 });
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly context: BotContext) {}

  /** The post that a channel gets on a date, with the solution of the one before. */
  async make(place: Place, level: string, date: string): Promise<Reply> {
    const { posts } = this.context.store;
    const history = posts.history(place);
    const used = history.map((post) => post.number);
    const kinds = history.slice(-KINDS_REMEMBERED).map((post) => post.kind);
    const last = posts.latest(place);
    // The last post's own notes on what it and those before it told, so that the next can differ.
    const recent = (last?.reply && valueIn(last.reply, 'recent')) ?? null;
    const reply = await this.content({ level, seed: date, used, kinds, recent });
    if (!last?.reply) return reply;
    const solvers = posts.solvers(last.key);
    const found = solvers === 0 ? 'Nobody sent it in.' : `${plural(solvers, 'student')} found it.`;
    return { ...reply, body: [...reply.body, line(''), solutionLine('The last challenge', last.reply), line(found)] };
  }

  private content(state: Json): Promise<Reply> {
    const key = createHash('sha256').update(JSON.stringify(state)).digest('base64');
    const known = this.made.get(key);
    if (known) return known;
    const wants = { pictures: true, steps: false, files: false };
    const job: Job = { kind: 'turn', command: 'number', turn: { choice: 'daily', state }, wants };
    const making = this.queue.then(async () => {
      const reply = await this.context.runner.run(job, { budgetMs: BUDGET_MS });
      if (reply.status !== 'ok') throw new Error(`The daily post ended as ${reply.status}.`);
      return reply;
    });
    this.made.set(key, making);
    this.queue = making.catch(() => this.made.delete(key));
    return making;
  }
}
