import { once } from 'node:events';
import type { Redis } from 'ioredis';

/**
 * A connection for counters, whose commands fail at once when Redis is away so that memory can stand in.
 * Resolves after the first try at connecting, whatever its outcome.
 */
export async function connectRedis(url: string, onLost: (error: unknown) => void): Promise<Redis> {
  const { Redis } = await import('ioredis');
  const redis = new Redis(url, { enableOfflineQueue: false, commandTimeout: 2000, maxRetriesPerRequest: 0 });
  let reported = false;
  redis.on('ready', () => {
    reported = false;
  });
  redis.on('error', (error) => {
    if (!reported) onLost(error);
    reported = true;
  });
  await once(redis, 'ready', { signal: AbortSignal.timeout(5000) }).catch(() => {});
  return redis;
}
