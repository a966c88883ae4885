// The real worker, except that one question kills it and another makes it run out of memory.
import work from '../../dist/worker.js';

export default function failing(task) {
  const question = JSON.stringify(task.job);
  if (question.includes('666')) process.exit(1);
  const hoard = [];
  while (question.includes('777')) hoard.push(new Array(1e5).fill(0.5));
  return work(task);
}
