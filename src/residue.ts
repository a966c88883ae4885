#!/usr/bin/env node
import { main } from './cli/main.ts';

// Only an entry point knows where the build puts the worker.
process.exitCode = await main({ args: process.argv.slice(2), workerFile: new URL('worker.js', import.meta.url) });
