import { Redis } from 'ioredis';

export type OnError = (error: Error) => void;

const COMPLAIN_EVERY_MS = 30_000;

/** While Redis is down, each connection fails every second. One complaint now and then is enough. */
export function nowAndThen(onError: OnError): OnError {
  let complainedAt = Number.NEGATIVE_INFINITY;
  return (error) => {
    if (performance.now() - complainedAt < COMPLAIN_EVERY_MS) return;
    complainedAt = performance.now();
    onError(error);
  };
}

/** A connection that keeps trying, since Redis may be restarted under a running bot. */
export function connect(url: string, onError: OnError): Redis {
  const redis = new Redis(url, { maxRetriesPerRequest: null, retryStrategy: (tries) => Math.min(100 * tries, 1000) });
  return redis.on('error', onError);
}

/** The result, or undefined if the call fails or Redis does not answer in time. */
export function orNothing<T>(call: Promise<T>, ms: number): Promise<T | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, undefined);
    void call.then(resolve, () => resolve(undefined)).finally(() => clearTimeout(timer));
  });
}
