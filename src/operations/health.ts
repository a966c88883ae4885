import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { collectDefaultMetrics } from 'prom-client';
import { SetupError } from '../config.ts';
import type { Metrics } from './metrics.ts';

export interface Health {
  /** `degraded`: the store or Redis needs the operator, and a restart would not help. `down`: a platform is not connected. */
  readonly status: 'ok' | 'degraded' | 'down';
  readonly parts: Readonly<Record<string, boolean>>;
}

/**
 * Serves /health and /metrics.
 * @throws SetupError
 */
export async function serveHealth(
  { host, port }: { host: string; port: number },
  metrics: Metrics,
  check: () => Health,
): Promise<{ server: Server; url: string }> {
  collectDefaultMetrics({ register: metrics.registry });
  const server = createServer(async (request, response) => {
    const [path] = (request.url ?? '').split('?');
    if (path === '/metrics') {
      const text = await metrics.registry.metrics();
      response.writeHead(200, { 'content-type': metrics.registry.contentType }).end(text);
    } else if (path === '/health' || path === '/healthz') {
      const health = check();
      response.writeHead(health.status === 'down' ? 503 : 200, { 'content-type': 'application/json' });
      response.end(JSON.stringify(health));
    } else response.writeHead(404).end('There are /health and /metrics.\n');
  });
  await once(server.listen(port, host), 'listening').catch(() => {
    throw new SetupError(`The bot cannot listen on ${host}:${port}: choose another HEALTH_PORT or HEALTH_HOST.`);
  });
  return { server, url: `http://${host}:${(server.address() as AddressInfo).port}` };
}
