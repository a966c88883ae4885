import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';

/** CI installs Redis, so there its absence is a failure and not a reason to skip. */
export const hasRedis = Boolean(process.env.CI) || spawnSync('redis-server', ['--version']).status === 0;

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts a program, and resolves once its output matches. */
export function startUntil(pattern, command, args, options = {}) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
  let output = '';
  const exited = once(child, 'exit');
  return new Promise((resolve, reject) => {
    const hear = (chunk) => {
      output += chunk;
      if (pattern.test(output)) resolve({ stop: (signal = 'SIGKILL') => child.kill(signal) && exited });
    };
    child.stdout.on('data', hear);
    child.stderr.on('data', hear);
    exited.then(() => reject(new Error(`${command} ended early: ${output}`)), reject);
  });
}

/** A Redis of its own on loopback, which keeps nothing on disk. */
export async function startRedis(port = undefined) {
  port ??= await freePort();
  const { stop } = await startUntil(/Ready to accept/, 'redis-server', [
    '--port',
    `${port}`,
    '--bind',
    '127.0.0.1',
    '--save',
    '',
  ]);
  return { port, url: `redis://127.0.0.1:${port}`, stop };
}
