import type { Catalogue } from '../command/catalogue.ts';
import type { Config } from '../config.ts';
import type { Log } from '../operations/log.ts';
import type { Metrics } from '../operations/metrics.ts';
import type { Runner } from '../runner/runner.ts';
import type { Store } from '../store/store.ts';
import type { Limiter } from './limiter.ts';

/** What the parts of the bot share. */
export interface BotContext {
  readonly config: Config;
  /** Every command, the bot's own included. */
  readonly catalogue: Catalogue;
  readonly runner: Runner;
  readonly store: Store;
  readonly limiter: Limiter;
  readonly log: Log;
  readonly metrics: Metrics;
  /** The calendar's clock, in milliseconds since 1970. */
  now(): number;
}
