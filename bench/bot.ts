// The built bot in a process of its own, connected by the real clients to both stand-ins on loopback.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Store } from '../src/store/store.ts';
import { DiscordStandIn } from '../test/platforms/discord/server.ts';
import { Program } from '../test/platforms/process.ts';
import { SlackStandIn, tokenOf } from '../test/platforms/slack/server.ts';
import type { StandIn, Visit } from '../test/platforms/stand-in.ts';
import type { Measurement } from './measure.ts';

/** Servers 1 to this have the bot, on each platform. */
export const SERVERS = 10;

const OAUTH = { SLACK_CLIENT_ID: '1.2', SLACK_CLIENT_SECRET: 'made-up', ENCRYPTION_KEY: 'k'.repeat(32) };

export const NO_LIMITS = Object.fromEntries(
  ['USER', 'SERVER']
    .flatMap((who) => [`${who}_QUESTIONS_PER_MINUTE`, `${who}_SECONDS_PER_HOUR`])
    .map((name) => [name, '1000000000']),
);

export type Report = (measurement: Measurement) => void;

export interface RunningBot {
  readonly chats: readonly StandIn[];
  /** The resident size of the process, its workers included. */
  megabytes(): Promise<number>;
}

/** @param prepare fills the store before the bot starts */
export async function withBot(
  variables: Record<string, string>,
  use: (bot: RunningBot) => Promise<void>,
  prepare: (store: Store, chats: readonly StandIn[]) => void = () => {},
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'residue-'));
  const [discord, slack] = [await new DiscordStandIn().start(), await new SlackStandIn().start()];
  const chats = [discord, slack];
  for (const chat of chats) chat.thorough = false;
  const store = new Store(folder);
  for (let server = 1; server <= SERVERS; server++) {
    discord.servers.add(server);
    store.installations.saveSecret(
      slack.serverName({ server }),
      `slack:${OAUTH.SLACK_CLIENT_ID}`,
      tokenOf(server),
      OAUTH.ENCRYPTION_KEY,
    );
  }
  prepare(store, chats);
  store.close();
  const ports = { SLACK_PORT: '0', HEALTH_PORT: '0' };
  const program = new Program(folder, {
    ...discord.environment(),
    ...slack.environment(),
    ...OAUTH,
    ...ports,
    ...variables,
  });
  try {
    const [metricsUrl] = await program.says(/http:\S+\/metrics/);
    const megabytes = async (): Promise<number> => {
      const metrics = await (await fetch(metricsUrl)).text();
      return Number(/^process_resident_memory_bytes (\d+)/m.exec(metrics)?.[1]) / 1e6;
    };
    await use({ chats, megabytes });
  } finally {
    await program.stop();
    for (const chat of chats) chat.stop();
    rmSync(folder, { recursive: true });
  }
}

/** The bot's size four times a second while the work goes on. */
export async function sizesDuring(bot: RunningBot, work: Promise<unknown>): Promise<number[]> {
  const sizes: number[] = [];
  const ended = work.then(() => true);
  do sizes.push(await bot.megabytes());
  while (!(await Promise.race([ended, sleep(250, false)])));
  return sizes;
}

export const answerMs = ({ sentAt, answeredAt = Number.POSITIVE_INFINITY }: Visit): number => answeredAt - sentAt;

export const below = (name: string, megabytes: number, most: number): Measurement => ({
  name,
  figure: `${Math.round(megabytes)} MB`,
  target: `< ${most} MB`,
  met: megabytes < most,
});

export const none = (name: string, count: number): Measurement => ({
  name,
  figure: `${count}`,
  target: '0',
  met: count === 0,
});
