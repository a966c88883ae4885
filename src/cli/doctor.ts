import { statfsSync } from 'node:fs';
import { type Config, readConfig, readSettings, SetupError } from '../config.ts';
import { type Finding, fault, fine, warning } from '../operations/finding.ts';
import { connectRedis } from '../operations/redis.ts';
import { createSoloRunner } from '../runner/local-runner.ts';
import { CANCEL_CHANNEL } from '../runner/redis/wire.ts';
import { EVERYTHING } from '../runner/runner.ts';
import { isSound } from '../store/backup.ts';
import { isStoreFault } from '../store/database.ts';
import type { Schedule } from '../store/schedules.ts';
import { Store } from '../store/store.ts';
import { type Action, EXIT } from './invocation.ts';
import { misspeltSettings } from './setting-names.ts';

type Findings = Iterable<Finding> | AsyncIterable<Finding>;

const LEAST_FREE_BYTES = 200e6;

function* examineStore({ database, schedules }: Store, dataDir: string): Generator<Finding> {
  const { name } = database.sqlite;
  if (!isSound(database.sqlite)) throw new SetupError(`${name} is damaged: stop the bot and restore a backup.`);
  database.sqlite.pragma('busy_timeout = 3000');
  database.run('REPLACE INTO notes VALUES (?, ?)', 'last examined', new Date().toISOString());
  yield fine(`${name} is sound and can be written.`);
  const { bavail, bsize } = statfsSync(dataDir);
  if (bavail * bsize < LEAST_FREE_BYTES)
    yield warning(`The disk has ${Math.floor((bavail * bsize) / 1e6)} MB free: make room.`);
  for (const { channel, stopped } of schedules.all()) {
    if (stopped) yield warning(`The daily posts of channel ${channel} are off. ${stopped}`);
  }
}

async function* examineWorker(workerFile: URL): AsyncGenerator<Finding> {
  const runner = createSoloRunner(workerFile);
  const options = { budgetMs: 30_000 };
  try {
    const question = '/legendre 5 7 method=eisenstein';
    const reply = await runner.run({ kind: 'ask', question, wants: EVERYTHING }, options);
    const drawn = reply.stepFigures ? await runner.run({ kind: 'draw', figures: reply.stepFigures }, options) : reply;
    yield drawn.status === 'ok' && drawn.pictures.length > 0
      ? fine('A worker answers, and draws pictures.')
      : fault(`A worker failed (${drawn.fault?.split('\n')[0] ?? drawn.status}): install the package again.`);
  } finally {
    await runner.close();
  }
}

async function* examineRedis(url: string): AsyncGenerator<Finding> {
  const redis = await connectRedis(url, () => {});
  // Every worker listens for Cancel, so that channel counts them.
  const found = await Promise.all([redis.info('memory'), redis.pubsub('NUMSUB', CANCEL_CHANNEL)]).catch(
    () => undefined,
  );
  redis.disconnect();
  if (found === undefined) throw new SetupError('Redis does not answer: start it, or mend REDIS_URL.');
  const [memory, [, workers]] = found;
  yield /maxmemory_policy:(?!noeviction)/.test(memory)
    ? warning('Redis may drop queued questions: set its maxmemory-policy to noeviction.')
    : fine('Redis answers.');
  yield workers === 0
    ? fault('No worker serves the queues: start `residue worker` with the same REDIS_URL.')
    : fine('The queues are served.');
}

/** Checks all that it can, so that one run shows every fault. */
export const doctor: Action = async ({ workerFile }) => {
  let faults = 0;
  const report = async (examine: () => Findings | Promise<Findings>): Promise<void> => {
    const print = ({ level, sentence }: Finding): void => {
      faults += Number(level === 'fault');
      console.log(`${level.padEnd(8)}${sentence}`);
    };
    try {
      for await (const finding of await examine()) print(finding);
    } catch (error) {
      if (error instanceof SetupError) for (const sentence of error.message.split('\n')) print(fault(sentence));
      else if (isStoreFault(error))
        print(fault(`The database cannot be written (${error}): check the disk and DATA_DIR.`));
      else print(fault(`A check broke off (${error instanceof Error ? error.name : 'unknown'}): check the network.`));
    }
  };

  const found: { config?: Config; store?: Store } = {};
  await report(() => misspeltSettings().map(warning));
  await report(() => {
    found.config = readSettings();
    found.config = readConfig();
    const none = !found.config.discord && !found.config.slack;
    return [
      none
        ? warning('There are no tokens, so `residue` opens a terminal chat: see .env.example.')
        : fine('The settings are valid.'),
    ];
  });
  await report(() => examineWorker(workerFile));
  if (!found.config) return EXIT.error;
  const { dataDir, redisUrl, discord, slack } = found.config;
  await report(() => {
    found.store = new Store(dataDir);
    return examineStore(found.store, dataDir);
  });
  const { store } = found;
  const placesOn = (platform: string): Schedule[] =>
    store?.schedules.all().filter(({ server, stopped }) => server.startsWith(`${platform}:`) && !stopped) ?? [];
  if (redisUrl) await report(() => examineRedis(redisUrl));
  if (discord)
    await report(async () =>
      (await import('../adapters/discord/examine.ts')).examineDiscord(discord, placesOn('discord')),
    );
  if (slack && store)
    await report(async () =>
      (await import('../adapters/slack/examine.ts')).examineSlack(slack, store, placesOn('slack')),
    );
  store?.close();
  return faults > 0 ? EXIT.error : EXIT.ok;
};
