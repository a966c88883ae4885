import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { CATALOGUE } from '../../commands/registry.ts';
import { readConfig } from '../config.ts';
import { createLog } from '../operations/log.ts';
import { createLocalRunner } from '../runner/local-runner.ts';
import { type Service, startService } from '../service.ts';
import { type Action, EXIT } from './invocation.ts';

/** Told to stop while still connecting, the bot waits this long for the chance to stop in good order. */
const START_GRACE_MS = 2000;

/** The bot itself. Sentences for the operator go to standard output, and the log to standard error. */
export const serve: Action = async ({ workerFile }) => {
  // Left alone, V8 lets the heap reach four times what is in use before it collects: 250 MB for 60 under a steady load.
  setFlagsFromString('--heap-growing-percent=50');
  const config = readConfig();
  const log = createLog(config.logLevel);
  const { promise: ended, end } = ending();
  let service: Service | undefined;

  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => end(EXIT.ok));
  // Node's own report would print the error's fields, and a client library keeps tokens there.
  process.on('uncaughtException', (error, origin) => {
    log.error({ error }, origin);
    // A stray rejection is survived, unless it is a library giving up on its connection.
    if (origin === 'uncaughtException' || service?.health().status !== 'ok') end(EXIT.error);
  });
  const fail = (error: Error): void => {
    console.error(error.message);
    end(EXIT.error);
  };

  const { quickWorkers, longWorkers, redisUrl } = config;
  const runner =
    redisUrl === undefined
      ? createLocalRunner({ workerFile, quickWorkers, longWorkers })
      : (await import('../runner/redis/redis-runner.ts')).createRedisRunner(redisUrl, (error) =>
          log.warn({ error }, 'queue unreachable'),
        );
  const starting = startService({ config, catalogue: CATALOGUE, runner, log, host: { say: console.log, fail } });
  try {
    service = await Promise.race([starting, ended.then(() => sleep(START_GRACE_MS, undefined))]);
  } catch (error) {
    if (error instanceof Error && error.name === 'SetupError') fail(error);
    else throw error;
  }
  const code = await ended;
  await service?.stop();
  if (service) log.info({ code }, 'stopped');
  // A client library that is waiting to reconnect would keep the process alive.
  process.exit(code);
};

function ending(): { promise: Promise<number>; end: (code: number) => void } {
  let end = (_code: number): void => {};
  const promise = new Promise<number>((resolve) => {
    end = resolve;
  });
  return { promise, end };
}
