// Slack's Socket Mode, signed HTTP, response URLs and Web API on loopback, as strict as they are documented to be.
import { createHmac } from 'node:crypto';
import type { WebSocket } from 'ws';
import {
  formOf,
  type Reaction,
  type Request,
  type SharedFile,
  type Shown,
  StandIn,
  type Visit,
  type Who,
} from '../stand-in.ts';
import { displayed, messageFaults, viewFaults } from './limits.ts';

const APP_TOKEN = 'xapp-made-up';
export const SIGNING_SECRET = 'made-up-signing-secret';
export const tokenOf = (server: number) => `xoxb-made-up-${server}`;
const HEADLINE = ['/factor', '/legendre', '/cf', '/padic', '/pell'];
/** Calls allowed in a window of so many seconds: for each channel when posting, otherwise for each workspace. */
const RATES = { 'chat.postMessage': [10, 10], 'chat.update': [50, 60], 'files.getUploadURLExternal': [100, 60] };
/** What an app outside the Marketplace gets. */
const HISTORY_PAGE = 15;

const ok = (fields = {}): Reaction => ({ status: 200, json: { ok: true, ...fields } });
export const refusal = (error: string): Reaction => ({ status: 200, json: { ok: false, error } });

export class SlackStandIn extends StandIn {
  readonly name = 'slack';
  readonly routes = { post: /chat\.postMessage/, answer: /^POST \/respond/ };
  readonly tooManyRequests = (seconds: number) => ({
    status: 429,
    json: {},
    headers: { 'retry-after': String(seconds) },
  });
  /** Set this to send events by signed HTTP. */
  eventsUrl?: string;
  /** With one workspace's token in the environment, tests still let it speak for several. */
  strictTokens = false;
  historyAllowed = true;
  scopes =
    'commands,chat:write,chat:write.public,files:write,im:write,users:read,channels:join,channels:history,groups:history';
  /** An upload is refused in an image block this many times, as while Slack processes it. */
  imageRefusals = 0;
  /** Which connection gets the next event. */
  socketIndex = 0;
  readonly uninstalled = new Set<number>();
  /** Public channels that the bot has not joined, and so can post in but not share files in. */
  readonly notJoined = new Set<string>();
  private readonly channelErrors = new Map<string, string>();
  private readonly admins = new Set<string>();
  private readonly uploads = new Map<string, SharedFile & { completed?: boolean }>();
  private readonly urlUses = new WeakMap<Visit, number>();
  private readonly owners = new WeakMap<Shown, Visit | undefined>();
  private readonly windows = new Map<string, { start: number; calls: number }>();
  /** The visit of each user whose answer the Web API may bring. */
  private readonly lastVisits = new Map<string, Visit>();

  environment = () => ({ SLACK_BOT_TOKEN: tokenOf(1), SLACK_APP_TOKEN: APP_TOKEN, SLACK_API_URL: `${this.url}/api/` });
  channelId = ({ server = 1, channel = 1 }: Who) => `C${server}X${channel}`;
  serverName = ({ server = 1 }: Who) => `slack:T${server}`;

  ask(typed: string, who: Who = {}) {
    const [, name, rest] = /^(\S+)\s*(.*)$/s.exec(typed);
    const [command, text] = HEADLINE.includes(name) || name === '/nt' ? [name, rest] : ['/nt', typed.slice(1)];
    const encoded = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
    return this.interact('slash_commands', who, undefined, ({ team, user, channel }) => ({
      command,
      text: encoded,
      team_id: team.id,
      channel_id: channel.id,
      user_id: user.id,
      user_name: user.name,
    }));
  }

  click(message: Shown, id: string, who: Who = {}) {
    const container = {
      type: 'message',
      message_ts: message.id,
      channel_id: message.channel,
      is_ephemeral: message.private,
    };
    const actions = [{ type: 'button', action_id: id, block_id: 'b', value: id }];
    return this.interact('interactive', who, message, (from) => ({
      type: 'block_actions',
      ...from,
      container,
      actions,
    }));
  }

  /** A submission has no response URL, so its answer comes by that of the click. */
  submit(opened: Visit, value: string) {
    const state = { values: { input: { input: { type: 'plain_text_input', value } } } };
    const view = { type: 'modal', callback_id: opened.form.id, private_metadata: opened.form.memory, state };
    this.interact('interactive', opened.who, opened.on, ({ team, user }) => ({
      type: 'view_submission',
      team,
      user,
      view,
      response_url: undefined,
    }));
    return opened;
  }

  removeBot(server: number) {
    this.uninstalled.add(server);
    this.interact('events_api', { server }, undefined, ({ team }) => ({
      type: 'event_callback',
      team_id: team.id,
      event: { type: 'app_uninstalled' },
    }));
  }

  deleteChannel(who: Who) {
    this.channelErrors.set(this.channelId(who), 'channel_not_found');
  }

  forbidPosting(who: Who) {
    this.channelErrors.set(this.channelId(who), 'restricted_action');
  }

  /** The files that were shared in a channel, or with `D` and a user's id, in their direct messages. */
  filesIn(channel: string) {
    return this.messages
      .filter((message) => message.channel === channel && !message.deleted)
      .flatMap((message) => message.files);
  }

  override forget() {
    super.forget();
    this.uploads.clear();
    this.lastVisits.clear();
  }

  postSigned(body: string, secret = SIGNING_SECRET, time = Date.now()) {
    const stamp = String(Math.floor(time / 1000));
    const signature = `v0=${createHmac('sha256', secret).update(`v0:${stamp}:${body}`).digest('hex')}`;
    const type = body.startsWith('{') ? 'application/json' : 'application/x-www-form-urlencoded';
    const headers = { 'content-type': type, 'x-slack-request-timestamp': stamp, 'x-slack-signature': signature };
    return fetch(this.eventsUrl, { method: 'POST', headers, body });
  }

  private interact(type: string, who: Who, on: Shown | undefined, fieldsOf: (from) => object) {
    const visit = this.visit(String(this.nextNumber()), who, on);
    const { server, user: n, role } = visit.who;
    const user = { id: `U${n}`, name: `student${n}`, username: `student${n}`, team_id: `T${server}` };
    if (role) this.admins.add(user.id);
    else this.admins.delete(user.id);
    this.lastVisits.set(user.name, visit);
    const from = { team: { id: `T${server}` }, user, channel: { id: this.channelId(visit.who) } };
    const payload = { trigger_id: visit.id, response_url: `${this.url}/respond/${visit.id}`, ...fieldsOf(from) };
    if (this.eventsUrl) {
      const form = type === 'interactive' ? { payload: JSON.stringify(payload) } : payload;
      const body = type === 'events_api' ? JSON.stringify(payload) : String(new URLSearchParams(form));
      this.postSigned(body).then(
        (response) => response.ok && this.acknowledge(visit),
        () => {},
      );
    } else [...this.sockets].at(this.socketIndex)?.send(JSON.stringify({ envelope_id: visit.id, type, payload }));
    return visit;
  }

  private acknowledge(visit: Visit) {
    if (visit.acknowledgedAt) this.violations.push('a second acknowledgement');
    if (this.isLate(visit) && !visit.expired) this.violations.push('a late acknowledgement');
    visit.acknowledgedAt = performance.now();
  }

  protected welcome(socket: WebSocket) {
    this.sockets.add(socket);
    socket.send(JSON.stringify({ type: 'hello' }));
    socket.on('message', (text) => {
      const visit = this.visits.get(JSON.parse(String(text)).envelope_id);
      if (visit) this.acknowledge(visit);
    });
  }

  protected async handle(request: Request): Promise<Reaction> {
    const [, resource, id] = request.path.split('/');
    if (resource === 'respond') return this.respond(this.visits.get(id), JSON.parse(String(request.body)));
    if (resource === 'upload') {
      const file = (await formOf(request)).get('body') as File;
      const upload = this.uploads.get(id) ?? { data: undefined };
      upload.data = Buffer.from(await file.arrayBuffer());
      return { status: 200 };
    }
    const fields = Object.fromEntries(new URLSearchParams(String(request.body)));
    const token = request.headers.authorization?.replace('Bearer ', '');
    if (id === 'apps.connections.open')
      return token === APP_TOKEN ? ok({ url: this.url.replace('http', 'ws') }) : refusal('invalid_auth');
    if (id === 'oauth.v2.access') {
      const team = { id: `T${fields.code}`, name: 'School' };
      return ok({
        app_id: 'A1',
        authed_user: { id: 'U1' },
        team,
        token_type: 'bot',
        access_token: tokenOf(Number(fields.code)),
        bot_user_id: 'UBOT',
        scope: this.scopes,
      });
    }
    const server = Number(/^xoxb-made-up-(\d+)$/.exec(token)?.[1]);
    if (!server) return refusal('invalid_auth');
    if (this.strictTokens && this.uninstalled.has(server)) return refusal('account_inactive');
    const channel = fields.channel ?? fields.channel_id;
    if (this.strictTokens && channel?.startsWith('C') && !channel.startsWith(`C${server}X`))
      return this.refuse(['another workspace’s token was used']);
    if (this.overRate(id, id === 'chat.postMessage' ? channel : server)) return this.tooManyRequests(10);
    return this.channelErrors.has(channel) ? refusal(this.channelErrors.get(channel)) : this.call(id, fields, server);
  }

  private overRate(method: string, owner: string | number) {
    if (!RATES[method]) return false;
    const [most, seconds] = RATES[method];
    const known = this.windows.get(method + owner);
    const window = known && this.now() - known.start < seconds * 1000 ? known : { start: this.now(), calls: 0 };
    this.windows.set(method + owner, window);
    if (++window.calls > most) this.rateLimited += 1;
    return window.calls > most;
  }

  private refuse(faults: string[], reaction = refusal('invalid_blocks')) {
    this.violations.push(...faults);
    return faults.length > 0 ? reaction : undefined;
  }

  private write(message: Shown, body, visit?: Visit): Reaction {
    const ofType = (type: string) => (body.blocks ?? []).filter((block) => block.type === type);
    message.text = body.blocks ? displayed(body.blocks) : body.text;
    message.buttons = ofType('actions').flatMap((block) =>
      block.elements.map(({ text, action_id }) => ({ label: text.text, id: action_id })),
    );
    message.files = ofType('image').map((block) => ({ ...this.uploads.get(block.slack_file.id), alt: block.alt_text }));
    message.raw = body;
    message.versions.push(message.text);
    const owner = visit ?? this.owners.get(message) ?? this.lastVisits.get(/Asked by (\w+)/.exec(message.text)?.[1]);
    this.owners.set(message, owner);
    owner?.touch(message);
    return ok({ ts: message.id, channel: message.channel });
  }

  private createIn = (channel: string, isPrivate: boolean) =>
    this.create(`${this.nextNumber()}.000100`, channel, isPrivate);

  private respond(visit: Visit, body): Reaction {
    const uses = (this.urlUses.get(visit) ?? 0) + 1;
    this.urlUses.set(visit, uses);
    if (uses > 5) return this.refuse(['a sixth use of a response URL'], { status: 404 });
    if (visit.expired) return { status: 404 };
    if (body.delete_original) {
      visit.on.deleted = true;
      return ok();
    }
    // After a click, replacing is the default. A command's URL cannot replace anything.
    const replaces = visit.on && body.replace_original !== false;
    if (replaces && visit.on.deleted) return { status: 404 };
    const refused = this.refuse(messageFaults(body), { status: 400 });
    return (
      refused ??
      this.write(
        replaces ? visit.on : this.createIn(this.channelId(visit.who), body.response_type !== 'in_channel'),
        body,
        visit,
      )
    );
  }

  private call(method: string, fields: Record<string, string>, server: number): Reaction {
    const body = { ...fields, text: fields.text, blocks: fields.blocks && JSON.parse(fields.blocks) };
    const target =
      fields.ts && this.messages.find((message) => message.id === fields.ts && !message.private && !message.deleted);
    switch (method) {
      case 'auth.test':
        return {
          ...ok({ user_id: 'UBOT', bot_id: 'B1', team_id: `T${server}`, team: 'School' }),
          headers: { 'x-oauth-scopes': this.scopes },
        };
      case 'users.info':
        return ok({ user: { id: fields.user, is_admin: this.admins.has(fields.user) } });
      case 'conversations.open':
        return ok({ channel: { id: `D${fields.users}` } });
      case 'conversations.join':
        if (!this.scopes.includes('channels:join')) return refusal('missing_scope');
        this.notJoined.delete(fields.channel);
        return ok();
      case 'conversations.history': {
        if (!this.historyAllowed) return refusal('missing_scope');
        if (this.notJoined.has(fields.channel)) return refusal('not_in_channel');
        const [oldest, latest] = [fields.oldest ?? 0, fields.latest ?? Infinity].map((time) => 1000 * Number(time));
        const found = this.messages.filter(
          (one) =>
            one.channel === fields.channel &&
            one.postedAt >= oldest &&
            one.postedAt <= latest &&
            !one.private &&
            !one.deleted,
        );
        return ok({
          has_more: found.length > HISTORY_PAGE,
          messages: found.slice(-HISTORY_PAGE).map((one) => one.raw),
        });
      }
      case 'chat.postMessage':
        if (body.blocks?.some((block) => block.type === 'image') && this.imageRefusals-- > 0)
          return refusal('invalid_blocks');
        return this.refuse(messageFaults(body)) ?? this.write(this.createIn(fields.channel, false), body);
      case 'chat.postEphemeral':
        return (
          this.refuse(messageFaults(body)) ??
          this.write(this.createIn(fields.channel, true), body, this.lastVisits.get(`student${fields.user.slice(1)}`))
        );
      case 'chat.update':
        return target ? (this.refuse(messageFaults(body)) ?? this.write(target, body)) : refusal('message_not_found');
      case 'chat.delete':
        if (target) target.deleted = true;
        return target ? ok() : refusal('message_not_found');
      case 'views.open':
        return this.openView(this.visits.get(fields.trigger_id), JSON.parse(fields.view));
      default:
        return this.callFiles(method, fields);
    }
  }

  private openView(visit: Visit, view): Reaction {
    if (this.isLate(visit)) return this.refuse(['a late form'], refusal('expired_trigger_id'));
    visit.form = {
      id: view.callback_id,
      text: displayed(view.blocks),
      label: view.blocks.at(-1).label.text,
      memory: view.private_metadata,
    };
    return this.refuse(viewFaults(view)) ?? ok();
  }

  private callFiles(method: string, fields: Record<string, string>): Reaction {
    if (method === 'files.getUploadURLExternal') {
      const id = `F${this.nextNumber()}`;
      this.uploads.set(id, { name: fields.filename, alt: fields.alt_txt, data: undefined });
      return (
        this.refuse(fields.alt_txt?.length > 1000 ? ['alt text is too long'] : []) ??
        ok({ file_id: id, upload_url: `${this.url}/upload/${id}` })
      );
    }
    if (method === 'files.delete') {
      this.messages.find((message) => message.id === fields.file).deleted = true;
      return ok();
    }
    if (method !== 'files.completeUploadExternal')
      return this.refuse([`${method} is unknown`], refusal('unknown_method'));
    const { channel_id: channel } = fields;
    if (this.notJoined.has(channel)) return refusal('not_in_channel');
    const files = JSON.parse(fields.files);
    for (const { id } of files) {
      const upload = this.uploads.get(id);
      if (!upload) return refusal('file_not_found');
      if (upload.completed || !upload.data) return this.refuse(['an upload was completed twice, or before its bytes']);
      upload.completed = true;
      if (channel) this.create(id, channel, channel.startsWith('D')).files = [upload];
    }
    return ok({ files });
  }
}
