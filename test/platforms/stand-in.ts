// What the two stand-in servers share: a model of what people in a chat would see, and ways to make the server fail.
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { type WebSocket, WebSocketServer } from 'ws';

/** Resolves to the first truthy result. The time allowed is only there to end a hang. */
export async function until<T>(look: () => T | Promise<T>, mostMs = 90_000): Promise<NonNullable<T>> {
  const deadline = performance.now() + mostMs;
  for (let wait = 2; performance.now() < deadline; wait = Math.min(50, wait * 1.5)) {
    const found = await look();
    if (found) return found;
    await sleep(wait);
  }
  throw new Error(`This never came true: ${look}`);
}

/** Small numbers stand for people and places; each stand-in makes ids of its platform's shape from them. */
export interface Who {
  user?: number;
  /** 0 is a direct message. */
  server?: number;
  channel?: number;
  role?: 'admin' | 'moderator';
}

export interface SharedFile {
  name: string;
  alt?: string;
  data: Buffer;
}

/** A message as it stands now. */
export interface Shown {
  id: string;
  channel: string;
  private: boolean;
  /** As a reader sees it, with the markup gone. */
  text: string;
  buttons: { label: string; id: string }[];
  files: SharedFile[];
  deleted: boolean;
  /** The text of each version, and when the first was posted by the stand-in's clock. */
  versions: string[];
  postedAt: number;
  /** By `performance.now()`. */
  changedAt: number;
  raw: object;
}

export const isWorking = (message: Shown) => /^(Working…|Thinking…|Answered privately)/.test(message.text);

/** One command, click or form, and what came of it. */
export class Visit {
  readonly sentAt = performance.now();
  acknowledgedAt?: number;
  answeredAt?: number;
  expired = false;
  /** The messages that it made or changed. */
  readonly messages: Shown[] = [];
  form?: { id: string; text: string; label: string; memory?: string };

  constructor(
    readonly id: string,
    readonly who: Required<Omit<Who, 'role'>> & Who,
    readonly on?: Shown,
  ) {}

  touch(message: Shown) {
    message.changedAt = performance.now();
    if (!this.messages.includes(message)) this.messages.push(message);
    if (!isWorking(message)) this.answeredAt ??= performance.now();
  }

  get answers() {
    return this.messages.filter((message) => !message.deleted && !isWorking(message));
  }

  answer = () => until(() => this.answers.at(-1));
  working = () => until(() => this.messages.find((message) => message.text.startsWith('Working…')));
}

export interface Request {
  method: string;
  path: string;
  query: URLSearchParams;
  headers: IncomingMessage['headers'];
  body: Buffer;
}

export interface Reaction {
  status: number;
  json?: unknown;
  headers?: Record<string, string>;
}

export interface Fault {
  /** Matched against the method and path, such as `POST /api/chat.postMessage`. */
  route: RegExp;
  /** Without one the request hangs for ever. */
  reaction?: Reaction;
  /** The request takes effect first. */
  tookEffect?: boolean;
  times?: number;
}

export function formOf({ body, headers }: Request) {
  return new Response(new Uint8Array(body), { headers: { 'content-type': headers['content-type'] ?? '' } }).formData();
}

export abstract class StandIn {
  abstract readonly name: 'discord' | 'slack';
  /** Each thing that the bot sent and the real platform would refuse. */
  readonly violations: string[] = [];
  readonly messages: Shown[] = [];
  readonly requests: string[] = [];
  readonly visits = new Map<string, Visit>();
  readonly sockets = new Set<WebSocket>();
  /** How many requests went over a rate limit. */
  rateLimited = 0;
  acknowledgeWithinMs = 3000;
  /** Off for load runs, where checking against the specification would take the processor from the bot. */
  thorough = true;
  now = Date.now;
  url = '';
  private readonly faults: Fault[] = [];
  private counter = 0;
  private readonly server = createServer(async (incoming, response) => {
    const chunks = await incoming.toArray().catch(() => undefined);
    if (!chunks) return;
    const { pathname, searchParams: query } = new URL(incoming.url, this.url);
    const { method, headers } = incoming;
    const reaction = await this.react({
      method,
      path: decodeURIComponent(pathname),
      query,
      headers,
      body: Buffer.concat(chunks),
    });
    if (!reaction) return;
    const type = reaction.json === undefined ? {} : { 'content-type': 'application/json' };
    response.writeHead(reaction.status, { ...type, ...reaction.headers }).end(JSON.stringify(reaction.json));
  });

  /** The variables that point a bot at this server. */
  abstract environment(): Record<string, string>;
  abstract channelId(who: Who): string;
  abstract serverName(who: Who): string;
  /** Takes a question as typed, such as `/factor 360 private=yes`. */
  abstract ask(typed: string, who?: Who): Visit;
  abstract click(message: Shown, buttonId: string, who?: Who): Visit;
  abstract submit(opened: Visit, text: string): Visit;
  abstract removeBot(server: number): void;
  abstract deleteChannel(who: Who): void;
  abstract forbidPosting(who: Who): void;
  /** The route of a post in a channel, and of an answer. */
  abstract readonly routes: { post: RegExp; answer: RegExp };
  abstract readonly tooManyRequests: (seconds: number) => Reaction;
  protected abstract handle(request: Request): Promise<Reaction>;
  protected abstract welcome(socket: WebSocket): void;

  async start() {
    new WebSocketServer({ server: this.server }).on('connection', (socket) => {
      socket.on('close', () => this.sockets.delete(socket)).on('error', () => {});
      this.welcome(socket);
    });
    this.server.keepAliveTimeout = 120_000;
    await once(this.server.listen(0, '127.0.0.1', 4096), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return this;
  }

  stop() {
    this.dropConnections();
    this.server.close().closeAllConnections();
  }

  dropConnections() {
    for (const socket of this.sockets) socket.terminate();
    this.sockets.clear();
  }

  fail(fault: Fault) {
    this.faults.push({ times: 1, ...fault });
  }

  /** Breaks off the requests that hang. */
  hangUp() {
    this.server.closeAllConnections();
  }

  press(message: Shown, label: string, who: Who = {}) {
    const button = message.buttons.find((candidate) => candidate.label === label);
    if (!button) throw new Error(`No button “${label}” under: ${message.text}`);
    return this.click(message, button.id, who);
  }

  /** Presses a button and fills in the form that it opens. */
  async fillIn(message: Shown, label: string, text: string, who: Who = {}) {
    const opened = this.press(message, label, who);
    await until(() => opened.form);
    return this.submit(opened, text);
  }

  /** What everyone in a channel can see. */
  publicIn(who: Who) {
    const channel = this.channelId(who);
    return this.messages.filter((message) => message.channel === channel && !message.private && !message.deleted);
  }

  dailyPostsIn(who: Who) {
    return this.publicIn(who).filter((message) => message.buttons[0]?.label === 'Answer');
  }

  /** Lets a long run go on in bounded memory. */
  forget() {
    this.messages.length = 0;
    this.requests.length = 0;
    this.visits.clear();
  }

  protected nextNumber = () => ++this.counter;

  protected visit(id: string, who: Who, on?: Shown) {
    const visit = new Visit(id, { user: 1, server: 1, channel: 1, ...who }, on);
    this.visits.set(id, visit);
    return visit;
  }

  protected create(id: string, channel: string, isPrivate: boolean): Shown {
    const empty = { text: '', buttons: [], files: [], versions: [], raw: {}, changedAt: performance.now() };
    const message = { id, channel, private: isPrivate, deleted: false, postedAt: this.now(), ...empty };
    this.messages.push(message);
    return message;
  }

  protected isLate = (visit: Visit) => visit.expired || performance.now() - visit.sentAt > this.acknowledgeWithinMs;

  private async react(request: Request): Promise<Reaction | undefined> {
    const route = `${request.method} ${request.path}`;
    this.requests.push(route);
    const fault = this.faults.find((candidate) => candidate.times > 0 && candidate.route.test(route));
    if (fault) fault.times -= 1;
    try {
      const reaction = !fault || fault.tookEffect ? await this.handle(request) : undefined;
      return fault ? fault.reaction : reaction;
    } catch (error) {
      this.violations.push(`${route} could not be read: ${error.stack}`);
      return { status: 400, json: {} };
    }
  }
}

/** Collects the ways in which a payload breaks a platform's limits. */
export class Findings {
  readonly list: string[] = [];

  require(holds: unknown, what: string) {
    if (!holds) this.list.push(what);
  }

  length(name: string, value: { length: number } | undefined, least: number, most: number) {
    const length = value?.length ?? 0;
    this.require(length >= least && length <= most, `${name} has length ${length}, outside ${least} to ${most}`);
  }

  keys(name: string, value: object, known: string) {
    for (const key of Object.keys(value)) this.require(known.split(' ').includes(key), `${name} has no key ${key}`);
  }
}
