import { setTimeout as sleep } from 'node:timers/promises';
import { Turns } from '../../turns.ts';
import { REQUESTS_AT_ONCE } from '../requests.ts';
import { TIMEOUT_MS } from './api.ts';

const USES = 5;
const TRIES = 3;

const requests = new Turns(REQUESTS_AT_ONCE);

const post = (url: string, body: object): Promise<Response> =>
  requests.take(async () => {
    const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
    const response = await fetch(url, { ...request, signal: AbortSignal.timeout(TIMEOUT_MS) });
    await response.arrayBuffer().catch(() => undefined);
    return response;
  });

/** The address that comes with a command or click. It works in any conversation, five times, for half an hour. */
export class ResponseUrl {
  used = 0;

  constructor(readonly url: string | undefined) {}

  /** False if the message did not get through. */
  async send(body: object, tries: number = TRIES): Promise<boolean> {
    for (let attempt = 1; this.url && this.used < USES; attempt++) {
      this.used += 1;
      const response = await post(this.url, body).catch(() => undefined);
      if (response?.ok) return true;
      const passing = !response || response.status === 429 || response.status >= 500;
      if (!passing || attempt === tries) break;
      await sleep(Math.min(30_000, 1000 * Number(response?.headers.get('retry-after')) || 250 * attempt));
    }
    return false;
  }
}
