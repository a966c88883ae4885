import { LRUCache } from 'lru-cache';
import type { Reply } from '../render/reply.ts';
import type { Job } from '../runner/runner.ts';

const sizeOf = (reply: Reply, key: string): number =>
  2 * (key.length + JSON.stringify({ ...reply, pictures: [] }).length) +
  reply.pictures.reduce((bytes, picture) => bytes + picture.png.length, 0);

/** Where a job started from does not change its finished answer, so that is no part of the key. */
const keyOf = (job: Job): string => JSON.stringify(job.kind === 'ask' ? { ...job, resume: undefined } : job);

/** Recent replies, in memory only and with no trace of who asked. */
export class ReplyCache {
  private readonly replies = new LRUCache<string, Reply>({
    max: 2000,
    maxSize: 16e6,
    maxEntrySize: 2e6,
    ttl: 3_600_000,
    ttlAutopurge: true,
    sizeCalculation: sizeOf,
  });

  find(job: Job): Reply | undefined {
    const reply = this.replies.get(keyOf(job));
    return reply && { ...reply, ms: 0 };
  }

  keep(job: Job, reply: Reply): void {
    if (reply.status === 'ok' && reply.cacheable && !reply.dialogue) this.replies.set(keyOf(job), reply);
  }
}
