import { setTimeout as sleep } from 'node:timers/promises';
import { type Logger, LogLevel, webApi } from '@slack/bolt';
import { SetupError, type SlackConfig } from '../../config.ts';
import type { Log } from '../../operations/log.ts';

export const TIMEOUT_MS = 10_000;

/** Slack's libraries put payloads and tokens in their messages, so only the opening words are logged. */
export function loggerOf(log: Log): Logger {
  const opening = (message: unknown): string => /^[A-Za-z ,']{0,80}/.exec(String(message))?.[0].trim() ?? '';
  const ignore = (): void => {};
  return {
    debug: ignore,
    info: ignore,
    warn: (message) => log.warn({ library: 'slack' }, opening(message)),
    error: (message) => log.error({ library: 'slack' }, opening(message)),
    getLevel: () => LogLevel.WARN,
    setLevel: ignore,
    setName: ignore,
  };
}

/** Left to itself the client retries for half an hour, and can post twice. Each caller decides instead. */
export const clientOptionsOf = ({ apiUrl }: SlackConfig, logger: Logger): webApi.WebClientOptions => ({
  slackApiUrl: apiUrl,
  logger,
  timeout: TIMEOUT_MS,
  retryConfig: { retries: 0 },
  rejectRateLimitedCalls: true,
});

/** Slack's own name for a refusal, such as `not_in_channel`. Undefined for every other failure. */
export const refusalOf = (error: unknown): string | undefined =>
  error instanceof webApi.WebAPIPlatformError ? error.data.error : undefined;

export const rateLimitMs = (error: unknown): number | undefined =>
  error instanceof webApi.WebAPIRateLimitedError ? error.retryAfter * 1000 : undefined;

/** With these Slack does not say whether the call took effect. */
export const isInDoubt = (error: unknown): boolean =>
  rateLimitMs(error) === undefined &&
  /^(|internal_error|fatal_error|request_timeout|service_unavailable)$/.test(refusalOf(error) ?? '');

const LONGEST_WAIT_MS = 30_000;

async function upToThreeTimes<T>(
  call: () => Promise<T>,
  waitAfter: (error: unknown) => number | undefined,
): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await call();
    } catch (error) {
      const wait = waitAfter(error);
      if (wait === undefined || wait > LONGEST_WAIT_MS || tries === 3) throw error;
      await sleep(wait);
    }
  }
}

/** For a call that is harmless to repeat. */
export const patiently = <T>(call: () => Promise<T>): Promise<T> =>
  upToThreeTimes(call, (error) => rateLimitMs(error) ?? (isInDoubt(error) ? 400 : undefined));

/** For a call that must not take effect twice: only a rate limit is waited out. */
export const whenAllowed = <T>(call: () => Promise<T>): Promise<T> => upToThreeTimes(call, rateLimitMs);

const REMEDIES = {
  SLACK_BOT_TOKEN: 'copy the xoxb- token from your Slack app’s “Install App” page into .env',
  SLACK_APP_TOKEN:
    'under your Slack app’s “Basic Information”, generate an app-level token with the scope connections:write',
};

export function setupErrorOf(error: unknown, token: keyof typeof REMEDIES, { apiUrl }: SlackConfig): SetupError {
  if (isInDoubt(error) || refusalOf(error) === undefined) {
    return new SetupError(`Slack could not be reached: check the network${apiUrl ? ' and SLACK_API_URL' : ''}.`);
  }
  return new SetupError(`Slack refused ${token} (${refusalOf(error)}): ${REMEDIES[token]}.`);
}
