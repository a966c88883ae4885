// Installs the package outside the checkout, from `npm pack` and from the git URL of HEAD, and uses each copy.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

const scratch = mkdtempSync(join(tmpdir(), 'residue-package-'));
const run = async (cwd, command, ...args) => (await promisify(execFile)(command, args, { cwd })).stdout;

const PROGRAM = `import { factor } from 'residue-bot';
const primes: bigint[] = factor(2n ** 67n - 1n).factors.map(({ prime }) => prime);
// @ts-expect-error With real types, a string is refused.
export const misuse = () => factor('360');
console.log(primes.join(' '));
`;

async function check(name, source) {
  const project = mkdtempSync(join(scratch, 'project-'));
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  await run(project, 'npm', 'install', '--prefer-offline', source);
  const residue = (...args) => run(project, join(project, 'node_modules/.bin/residue'), ...args);

  assert.match(await residue('factor', '2^128+1'), /59649589127497217 · 5704689200685129054721/);
  for (const question of ['cf sqrt(7)', 'legendre 7 11 method=eisenstein', 'factor 360'])
    await residue(question, '--out', 'pictures');
  const pictures = readdirSync(join(project, 'pictures')).filter((file) => file.endsWith('.png'));
  assert.ok(pictures.length >= 3, `only ${pictures} were drawn`);
  for (const file of pictures)
    assert.ok(readFileSync(join(project, 'pictures', file)).length > 3000, `${file} is blank`);

  writeFileSync(join(project, 'main.ts'), PROGRAM);
  await run(
    project,
    resolve('node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'main.ts',
  );
  assert.equal(await run(project, process.execPath, 'main.js'), '193707721 761838257287\n');
  console.log(`Installed from ${name}: the program, its pictures and the typed library work.`);
}

try {
  await run('.', 'npm', 'pack', '--pack-destination', scratch);
  const tarball = join(scratch, readdirSync(scratch)[0]);
  const head = (await run('.', 'git', 'rev-parse', 'HEAD')).trim();
  const outcomes = await Promise.allSettled([
    check('npm pack', tarball),
    check('a git URL', `git+${pathToFileURL('.')}#${head}`),
  ]);
  for (const { reason } of outcomes) if (reason) throw reason;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
