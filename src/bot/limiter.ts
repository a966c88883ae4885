import type { Redis } from 'ioredis';
import { type RateLimiterAbstract, RateLimiterMemory, RateLimiterRedis } from 'rate-limiter-flexible';
import type { Limits } from '../config.ts';
import type { Asker } from './chat.ts';
import { Refusal } from './refusal.ts';
import { plural, waitOf } from './wording.ts';

/** The counters only count, since each server may have its own limits. */
function counter(name: string, seconds: number, redis?: Redis): RateLimiterAbstract {
  const options = { keyPrefix: `residue:${name}`, points: Number.MAX_SAFE_INTEGER, duration: seconds };
  const memory = new RateLimiterMemory(options);
  if (!redis) return memory;
  return new RateLimiterRedis({
    ...options,
    storeClient: redis,
    insuranceLimiter: memory,
    rejectIfRedisNotReady: true,
  });
}

const LIGHT_REQUESTS_PER_MINUTE = 60;

type Who = Pick<Asker, 'server' | 'user'>;

const tooMuch = (what: string, waitMs: number): Refusal =>
  new Refusal('limit', `${what} Try again in ${waitOf(waitMs)}.`);

/** Counts questions and compute time for each user and each server: in Redis if it answers, otherwise in memory. */
export class Limiter {
  private readonly questions: RateLimiterAbstract;
  private readonly computeMs: RateLimiterAbstract;

  constructor(redis?: Redis) {
    this.questions = counter('questions', 60, redis);
    this.computeMs = counter('compute', 3600, redis);
  }

  /**
   * A user who is over their own limit uses up nothing of the server's.
   * @throws Refusal
   */
  async countQuestion({ server, user }: Who, limits: Limits): Promise<void> {
    const own = await this.questions.penalty(`user:${user}`);
    if (own.consumedPoints > limits.userQuestionsPerMinute) {
      throw tooMuch(`The limit is ${plural(limits.userQuestionsPerMinute, 'question')} a minute.`, own.msBeforeNext);
    }
    const shared = await this.questions.penalty(`server:${server}`);
    if (shared.consumedPoints > limits.serverQuestionsPerMinute) {
      const most = plural(limits.serverQuestionsPerMinute, 'question');
      throw tooMuch(`This server has reached its limit of ${most} a minute.`, shared.msBeforeNext);
    }
  }

  /**
   * For what is no new question, such as turning a page, a move in a game or /settings. It is counted apart, so
   * that a class at its limit does not lock out the teacher.
   * @throws Refusal
   */
  async countLightRequest({ user }: Who): Promise<void> {
    const own = await this.questions.penalty(`light:${user}`);
    if (own.consumedPoints > LIGHT_REQUESTS_PER_MINUTE)
      throw tooMuch('That is too many in one minute.', own.msBeforeNext);
  }

  /**
   * The compute time, in milliseconds, that both the user and the server still have this hour.
   * @throws Refusal if there is none
   */
  async computeLeft({ server, user }: Who, limits: Limits): Promise<number> {
    const left = async (key: string, seconds: number, whose: string): Promise<number> => {
      const used = await this.computeMs.get(key);
      const ms = seconds * 1000 - (used?.consumedPoints ?? 0);
      if (ms > 0) return ms;
      throw tooMuch(`${whose} ${plural(seconds, 'second')} of computing for this hour.`, used?.msBeforeNext ?? 0);
    };
    const amounts = await Promise.all([
      left(`user:${user}`, limits.userSecondsPerHour, 'You have used your'),
      left(`server:${server}`, limits.serverSecondsPerHour, 'This server has used its'),
    ]);
    return Math.min(...amounts);
  }

  async countCompute({ server, user }: Who, ms: number): Promise<void> {
    await Promise.all([`user:${user}`, `server:${server}`].map((key) => this.computeMs.penalty(key, Math.ceil(ms))));
  }
}
