import { availableParallelism } from 'node:os';
import * as z from 'zod';

/** A setting is wrong. The message is for the operator: one sentence a fault, each saying how to mend it. */
export class SetupError extends Error {
  constructor(message: string) {
    super(message);
    this.name = 'SetupError';
  }
}

function whole(least: number, most: number) {
  const error = `must be a whole number from ${least} to ${most}`;
  return z.coerce.number({ error }).int({ error }).min(least, { error }).max(most, { error });
}

/** Read as seconds, kept as milliseconds. Discord stops taking edits after 15 minutes. */
function budget(fallback: number) {
  const error = 'must be a number of seconds from 0.1 to 600';
  const seconds = z.coerce.number({ error }).min(0.1, { error }).max(600, { error });
  return seconds.default(fallback).transform((value) => Math.round(value * 1000));
}

const address = (protocol: RegExp, example: string) => z.url({ protocol, error: `must be an address like ${example}` });
const shaped = (pattern: RegExp, error: string) => z.string().regex(pattern, { error });
const port = whole(0, 65_535);

const variables = z.object({
  DISCORD_TOKEN: z.string().optional(),
  DISCORD_API_URL: address(/^https?$/, 'https://discord.com/api').optional(),

  SLACK_BOT_TOKEN: shaped(/^(?!xapp-)/, 'must be the token that starts with xoxb-, not the xapp- one').optional(),
  SLACK_APP_TOKEN: shaped(/^(?!xox)/, 'must be the token that starts with xapp-, not the xoxb- one').optional(),
  SLACK_SIGNING_SECRET: z.string().optional(),
  SLACK_API_URL: address(/^https?$/, 'https://slack.com/api/').optional(),
  SLACK_COMMAND: shaped(/^\/?[a-z0-9_-]{1,31}$/, 'must be a short lower-case name, such as nt').default('nt'),
  SLACK_PREFIX: shaped(/^[a-z0-9_-]{1,20}$/, 'must be a few lower-case letters, such as nt-').optional(),
  SLACK_HOST: z.string().default('127.0.0.1'),
  SLACK_PORT: port.default(3000),
  SLACK_PUBLIC_URL: address(/^https?$/, 'https://bot.example.org').optional(),
  SLACK_CLIENT_ID: z.string().optional(),
  SLACK_CLIENT_SECRET: z.string().optional(),
  ENCRYPTION_KEY: shaped(/^.{32,}$/, 'must be at least 32 random characters: use `openssl rand -hex 32`').optional(),

  BUDGET_SECONDS: budget(10),
  KEEP_GOING_SECONDS: budget(60),
  QUICK_WORKERS: whole(1, 64).default(1),
  LONG_WORKERS: whole(1, 64).default(Math.max(1, Math.min(4, availableParallelism() - 1))),
  USER_QUESTIONS_PER_MINUTE: whole(1, 1e9).default(20),
  SERVER_QUESTIONS_PER_MINUTE: whole(1, 1e9).default(600),
  USER_SECONDS_PER_HOUR: whole(1, 1e9).default(600),
  SERVER_SECONDS_PER_HOUR: whole(1, 1e9).default(3600),

  DATA_DIR: z.string().default('data'),
  KEEP_QUESTIONS_DAYS: whole(1, 366).default(30),
  REDIS_URL: address(/^rediss?$/, 'redis://127.0.0.1:6379').optional(),
  LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'], { error: 'must be debug, info, warn, error or silent' })
    .default('info'),
  HEALTH_HOST: z.string().default('127.0.0.1'),
  HEALTH_PORT: port.optional(),
});

type Variables = z.output<typeof variables>;

export const VARIABLE_NAMES: readonly string[] = Object.keys(variables.shape);

export interface DiscordConfig {
  readonly token: string;
  /** Ends in /api. */
  readonly apiUrl?: string;
}

/** What the slash commands are called, which the manifest needs before there are any tokens. */
export interface SlackNames {
  /** Without its slash. */
  readonly command: string;
  /** Goes before each headline command's name. */
  readonly prefix: string;
  readonly publicUrl?: string;
  readonly manyWorkspaces: boolean;
}

export interface SlackConfig {
  readonly botToken?: string;
  readonly appToken?: string;
  readonly signingSecret?: string;
  /** Ends in /api/. */
  readonly apiUrl?: string;
  readonly host: string;
  readonly port: number;
  readonly oauth?: { readonly clientId: string; readonly clientSecret: string; readonly encryptionKey: string };
}

export interface Limits {
  readonly userQuestionsPerMinute: number;
  readonly serverQuestionsPerMinute: number;
  readonly userSecondsPerHour: number;
  readonly serverSecondsPerHour: number;
}

export interface Config {
  /** Present when any of the platform's credentials is. */
  readonly discord?: DiscordConfig;
  readonly slack?: SlackConfig;
  readonly slackNames: SlackNames;
  readonly budgetMs: number;
  readonly keepGoingMs: number;
  readonly quickWorkers: number;
  readonly longWorkers: number;
  readonly limits: Limits;
  readonly dataDir: string;
  readonly keepQuestionsDays: number;
  readonly redisUrl?: string;
  readonly logLevel: Variables['LOG_LEVEL'];
  readonly health?: { readonly host: string; readonly port: number };
}

/** Takes a platform's address with or without /api and the version. */
const apiBase = (url: string): string => `${url.replace(/(\/api(\/v\d+)?)?\/*$/, '')}/api`;

function slackOf(env: Variables): SlackConfig | undefined {
  const { SLACK_CLIENT_ID: clientId, SLACK_CLIENT_SECRET: clientSecret, ENCRYPTION_KEY: encryptionKey } = env;
  const { SLACK_BOT_TOKEN: botToken, SLACK_APP_TOKEN: appToken, SLACK_SIGNING_SECRET: signingSecret } = env;
  if (!(botToken || appToken || signingSecret || clientId || clientSecret)) return undefined;
  const oauth = clientId && clientSecret && encryptionKey ? { clientId, clientSecret, encryptionKey } : undefined;
  const apiUrl = env.SLACK_API_URL && `${apiBase(env.SLACK_API_URL)}/`;
  if ((clientId || clientSecret) && !oauth) {
    throw new SetupError('Installing by OAuth needs all of SLACK_CLIENT_ID, SLACK_CLIENT_SECRET and ENCRYPTION_KEY.');
  }
  if (!botToken && !oauth) {
    throw new SetupError('SLACK_BOT_TOKEN is missing: copy the xoxb- token from your Slack app’s “Install App” page.');
  }
  if (!appToken && !signingSecret) {
    throw new SetupError(
      'SLACK_APP_TOKEN is missing: under your Slack app’s “Basic Information”, generate an app-level token with the scope connections:write (or set SLACK_SIGNING_SECRET to use HTTP).',
    );
  }
  return { botToken, appToken, signingSecret, apiUrl, host: env.SLACK_HOST, port: env.SLACK_PORT, oauth };
}

type Environment = Readonly<Record<string, string | undefined>>;

function variablesOf(environment: Environment): Variables {
  const given = Object.entries(environment).flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()]] : []));
  const parsed = variables.safeParse(Object.fromEntries(given));
  if (parsed.success) return parsed.data;
  // The value is left out, since it may be a token.
  const sentences = parsed.error.issues.map((issue) => `${String(issue.path[0])} ${issue.message}.`);
  throw new SetupError([...new Set(sentences)].join('\n'));
}

/** All that does not depend on credentials, so that a half-filled .env does not stop the terminal or a worker. */
export function readSettings(environment: Environment = process.env): Config {
  const env = variablesOf(environment);
  return {
    slackNames: {
      command: env.SLACK_COMMAND.replace('/', ''),
      prefix: env.SLACK_PREFIX ?? '',
      publicUrl: env.SLACK_PUBLIC_URL?.replace(/\/+$/, ''),
      manyWorkspaces: env.SLACK_CLIENT_ID !== undefined,
    },
    budgetMs: env.BUDGET_SECONDS,
    keepGoingMs: env.KEEP_GOING_SECONDS,
    quickWorkers: env.QUICK_WORKERS,
    longWorkers: env.LONG_WORKERS,
    limits: {
      userQuestionsPerMinute: env.USER_QUESTIONS_PER_MINUTE,
      serverQuestionsPerMinute: env.SERVER_QUESTIONS_PER_MINUTE,
      userSecondsPerHour: env.USER_SECONDS_PER_HOUR,
      serverSecondsPerHour: env.SERVER_SECONDS_PER_HOUR,
    },
    dataDir: env.DATA_DIR,
    keepQuestionsDays: env.KEEP_QUESTIONS_DAYS,
    redisUrl: env.REDIS_URL,
    logLevel: env.LOG_LEVEL,
    health: env.HEALTH_PORT === undefined ? undefined : { host: env.HEALTH_HOST, port: env.HEALTH_PORT },
  };
}

/**
 * The settings and the platforms' credentials. An empty variable counts as unset.
 * @throws SetupError
 */
export function readConfig(environment: Environment = process.env): Config {
  const env = variablesOf(environment);
  const token = env.DISCORD_TOKEN?.replace(/^Bot\s+/i, '');
  const discord = token ? { token, apiUrl: env.DISCORD_API_URL && apiBase(env.DISCORD_API_URL) } : undefined;
  return { ...readSettings(environment), discord, slack: slackOf(env) };
}
