import { once } from 'node:events';
import { readSettings, SetupError } from '../config.ts';
import { nowAndThen } from '../runner/redis/connection.ts';
import { LaneServer } from '../runner/redis/lane-server.ts';
import { type Action, EXIT } from './invocation.ts';

/** `residue worker`: serves the queues until it is told to stop. */
export const work: Action = async ({ workerFile }) => {
  const { redisUrl, quickWorkers, longWorkers } = readSettings();
  if (redisUrl === undefined) throw new SetupError('A worker needs REDIS_URL, set to the same Redis as the bot’s.');
  const complain = nowAndThen((error) =>
    console.error(`Redis cannot be used (${error.message}). Trying again; check REDIS_URL if this goes on.`),
  );
  const server = new LaneServer(redisUrl, { workerFile, quickWorkers, longWorkers }, complain);
  server.ready.then(
    () => console.log(`Serving the queues with ${quickWorkers} quick and ${longWorkers} long workers.`),
    () => undefined,
  );
  await Promise.race([once(process, 'SIGTERM'), once(process, 'SIGINT')]);
  await server.close();
  // BullMQ's own connections would keep trying if Redis is down.
  process.exit(EXIT.ok);
};
