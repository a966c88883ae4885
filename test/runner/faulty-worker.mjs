// A worker that misbehaves as its question says.
import { parentPort, threadId } from 'node:worker_threads';

export default function work({ id, job }) {
  parentPort.postMessage({ id, kind: 'started' });
  parentPort.postMessage({ id, kind: 'progress', progress: { stage: 'Sieving', known: '2 · 3' } });
  if (job.question === 'die') process.exit(1);
  const hoard = [];
  while (job.question === 'hoard') hoard.push(new Array(100_000).fill(hoard.length));
  while (job.question === 'spin');
  return { status: 'ok', threadId };
}
