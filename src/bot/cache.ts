import { LRUCache } from 'lru-cache';
import type { Reply } from '../render/reply.ts';

const sizeOf = (reply: Reply, key: string): number =>
  2 * (key.length + JSON.stringify({ ...reply, pictures: [] }).length) +
  reply.pictures.reduce((bytes, picture) => bytes + picture.png.length, 0);

/** Recent replies, in memory only and with no trace of who asked. */
export const replyCache = (): LRUCache<string, Reply> =>
  new LRUCache({ max: 2000, maxSize: 24e6, maxEntrySize: 2e6, ttl: 3_600_000, sizeCalculation: sizeOf });
