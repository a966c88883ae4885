#!/usr/bin/env node
import { main } from './cli/main.ts';

// resvg's allocator reads these, and a worker's `process.env` is only a copy. Left alone it keeps some 200 MB of freed
// bitmaps even after its worker has ended, yet drops the last one so soon that each picture pays 3,500 page faults.
process.env.MIMALLOC_ARENA_RESERVE ??= '0';
process.env.MIMALLOC_ABANDONED_PAGE_PURGE ??= '1';
process.env.MIMALLOC_PURGE_DELAY ??= '3000';

// Only an entry point knows where the build puts the worker.
process.exitCode = await main({ args: process.argv.slice(2), workerFile: new URL('worker.js', import.meta.url) });
