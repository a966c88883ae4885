import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { duration, median, type Suite, within } from '../measure.ts';

const PROGRAM = fileURLToPath(new URL('../../dist/residue.js', import.meta.url));
const RUNS = 11;

/** From starting Node to its exit, by the wall clock. */
function wallMs(...args: string[]): number {
  const once = (): number => {
    const started = performance.now();
    execFileSync(process.execPath, args);
    return performance.now() - started;
  };
  return median(Array.from({ length: RUNS }, once));
}

const suite: Suite = (report) => {
  report({ name: 'Node with nothing to do', figure: duration(wallMs('-e', '')) });
  for (const question of ['factor 2^67-1', 'legendre 30 53', 'cf sqrt(7)', 'padic 1/3 5', 'pell 61']) {
    report(within(`residue ${question}`, wallMs(PROGRAM, question), 600));
  }
};

export default suite;
