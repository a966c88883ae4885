// Puts the bot together: store, limits, platforms, daily posts and health.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Host } from './adapters/host.ts';
import { Bot } from './bot/bot.ts';
import type { Adapter } from './bot/chat.ts';
import { PostMaker } from './bot/class/post-maker.ts';
import { Scheduler } from './bot/class/scheduler.ts';
import type { BotContext } from './bot/context.ts';
import { Limiter } from './bot/limiter.ts';
import type { Catalogue } from './command/catalogue.ts';
import { SERVER_COMMANDS } from './command/server-commands.ts';
import type { Config } from './config.ts';
import { type Health, serveHealth } from './operations/health.ts';
import type { Log } from './operations/log.ts';
import { Metrics } from './operations/metrics.ts';
import { connectRedis } from './operations/redis.ts';
import type { Runner } from './runner/runner.ts';
import { SharedJobs } from './runner/shared-jobs.ts';
import { Store } from './store/store.ts';

export interface ServiceOptions {
  readonly config: Config;
  /** The commands that the runner answers. */
  readonly catalogue: Catalogue;
  /** The service closes it when it stops, or fails to start. */
  readonly runner: Runner;
  readonly log: Log;
  readonly host: Host;
  /** With a clock of its own, the caller calls `tick` too. */
  readonly now?: () => number;
}

export interface Service {
  readonly context: BotContext;
  /** Does what is due: daily posts, writes that had to wait, and expiry. Never rejects. */
  tick(): Promise<void>;
  health(): Health;
  /** Running jobs end with their partial results, which are sent before the connections close. */
  stop(): Promise<void>;
}

const TICK_MS = 1000;
const EXPIRE_EVERY_MS = 3_600_000;
/** Docker waits ten seconds before it kills. */
const DRAIN_MS = 8000;

/** @throws SetupError */
export async function startService({ config, catalogue, runner, log, host, now }: ServiceOptions): Promise<Service> {
  const metrics = new Metrics(runner);
  const faultIn = (source: string) => (error: unknown) => {
    metrics.faults.inc({ source });
    log.error({ error }, `${source} failed`);
  };
  /** What to undo, the last first. */
  const cleanups: (() => unknown)[] = [];
  const cleanUp = async (): Promise<void> => {
    for (const cleanup of cleanups.splice(0).reverse())
      await Promise.resolve().then(cleanup).catch(faultIn('shutdown'));
  };

  try {
    const store = new Store(config.dataDir, faultIn('store'));
    cleanups.push(() => store.close());
    const redis = config.redisUrl ? await connectRedis(config.redisUrl, faultIn('redis')) : undefined;
    cleanups.push(() => redis?.disconnect());
    const shared = { config, runner: new SharedJobs(runner), store, log, metrics, limiter: new Limiter(redis) };
    const context: BotContext = { ...shared, catalogue: [...catalogue, ...SERVER_COMMANDS], now: now ?? Date.now };
    const postMaker = new PostMaker(context);
    const bot = new Bot(context, postMaker);
    const scheduler = new Scheduler(context, postMaker);

    const adapters: Adapter[] = [];
    cleanups.push(() => Promise.all(adapters.map((adapter) => adapter.stop())));
    // Each library costs tens of megabytes, so only those in use are loaded. Discord comes last because it may wait.
    if (config.slack) {
      const { startSlack } = await import('./adapters/slack/adapter.ts');
      adapters.push(await startSlack(config.slack, context, bot, host));
    }
    if (config.discord) {
      const { startDiscord } = await import('./adapters/discord/adapter.ts');
      adapters.push(await startDiscord(config.discord, context, bot, host));
    }

    const health = (): Health => {
      const platforms = Object.fromEntries(adapters.map((adapter) => [adapter.platform, adapter.connected()]));
      const others = { store: store.answers.unsavedCount === 0, ...(redis && { redis: redis.status === 'ready' }) };
      const sound = (parts: object): boolean => Object.values(parts).every(Boolean);
      return {
        status: !sound(platforms) ? 'down' : sound(others) ? 'ok' : 'degraded',
        parts: { ...platforms, ...others },
      };
    };
    if (config.health) {
      const { server, url } = await serveHealth(config.health, metrics, health);
      cleanups.push(() => server.close().closeAllConnections());
      host.say(`Health and metrics are at ${url}/health and ${url}/metrics`);
    }

    let expireAt = 0;
    const tidy = async (): Promise<void> => {
      const time = context.now();
      store.answers.catchUp(time);
      if (time < expireAt) return;
      expireAt = time + EXPIRE_EVERY_MS;
      if (store.expire(time, config.keepQuestionsDays)) expireAt = 0;
    };
    const tick = async (): Promise<void> => {
      await Promise.all([tidy(), scheduler.tick(adapters)].map((work) => work.catch(faultIn('store'))));
    };
    const timer = now ? undefined : setInterval(tick, TICK_MS);

    let stopping: Promise<void> | undefined;
    const stop = async (): Promise<void> => {
      clearInterval(timer);
      bot.stopTaking();
      const drained = Promise.all([scheduler.stop(), runner.close().then(() => bot.idle())]);
      await Promise.race([drained.catch(faultIn('shutdown')), sleep(DRAIN_MS, undefined, { ref: false })]);
      cleanups.push(() => store.answers.catchUp(Number.MAX_SAFE_INTEGER));
      await cleanUp();
    };
    return { context, tick, health, stop: () => (stopping ??= stop()) };
  } catch (error) {
    await runner.close();
    await cleanUp();
    throw error;
  }
}
