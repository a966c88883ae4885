// Builds dist/: the `residue` program, its worker, and the library with its types.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import './build-kernels.mjs';

const require = createRequire(import.meta.url);
const { dependencies } = require('../package.json');

// Every start loads these, and bundling keeps only what is used: the whole of mathjs takes over a second and 100 MB.
const BUNDLED = ['mathjs', 'zod', 'lru-cache', 'fastest-levenshtein'];

rmSync('dist', { recursive: true, force: true });

const { metafile } = await build({
  entryPoints: { residue: 'src/residue.ts', worker: 'src/runner/worker.ts', index: 'src/index.ts' },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  metafile: true,
  logLevel: 'warning',
});

// The licences of bundled packages ask to travel with their code.
const shipped = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
const bundled = new Set(shipped.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
const notices = [...bundled].flatMap((folder) =>
  readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => `${folder.replace(/.*node_modules\//, '')}: ${file}\n\n${readFileSync(join(folder, file), 'utf8')}`),
);
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices.join('\n\n'));

const tsc = join(dirname(require.resolve('typescript/package.json')), 'bin', 'tsc');
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.types.json'], { stdio: 'inherit' });
