import { MOST_WAITING } from '../lane.ts';
import type { Runner } from '../runner.ts';
import { TwoLanes } from '../two-lanes.ts';
import { nowAndThen, type OnError } from './connection.ts';
import { RedisLane } from './redis-lane.ts';

/** Both lanes as BullMQ queues. `onError` hears when Redis cannot be reached. */
export function createRedisRunner(url: string, onError: OnError): Runner {
  const complain = nowAndThen(onError);
  return new TwoLanes(
    new RedisLane(url, 'quick', MOST_WAITING.quick, complain),
    new RedisLane(url, 'long', 8 * MOST_WAITING.long, complain),
  );
}
