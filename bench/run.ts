// Runs the named suites, or all of them: npm run bench -- factoring primes
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import type { Measurement, Suite } from './measure.ts';

const known = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known;

function report({ name, figure, target, met }: Measurement): void {
  console.log(`  ${name}: ${figure}${target === undefined ? '' : ` (target ${target}: ${met ? 'met' : 'MISSED'})`}`);
  if (met === false) process.exitCode = 1;
}

if (wanted.some((name) => !known.includes(name))) {
  console.error(`The suites are: ${known.join(', ')}.`);
  process.exitCode = 2;
} else if (wanted.length === 1) {
  console.log(wanted[0]);
  const suite: Suite = (await import(`./suites/${wanted[0]}.ts`)).default;
  await suite(report);
} else {
  // A process each, so that one suite's heap does not show in the next one's figures.
  for (const name of wanted) {
    const { status } = spawnSync(process.execPath, [...process.execArgv, process.argv[1], name], { stdio: 'inherit' });
    if (status !== 0) process.exitCode = 1;
  }
}
