// Builds dist/: the `residue` program, its worker, and the library with its types.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import './build-kernels.mjs';

const require = createRequire(import.meta.url);
const { dependencies } = require('../package.json');

rmSync('dist', { recursive: true, force: true });

await build({
  entryPoints: { residue: 'src/residue.ts', worker: 'src/runner/worker.ts', index: 'src/index.ts' },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // mathjs is bundled so that only its parser is loaded: the whole takes over a second and 100 MB.
  external: Object.keys(dependencies).filter((name) => name !== 'mathjs'),
  logLevel: 'warning',
});

const tsc = join(dirname(require.resolve('typescript/package.json')), 'bin', 'tsc');
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.types.json'], { stdio: 'inherit' });
