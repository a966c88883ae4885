// Discord's gateway and REST routes on loopback, as strict as the real ones are documented to be.
import type { WebSocket } from 'ws';
import { discordSchemaFaults } from '../specs.ts';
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
import { commandFaults, displayed, messageFaults, modalFaults } from './limits.ts';
import {
  APPLICATION,
  BOT_USER,
  channelId,
  channelOf,
  commandDataOf,
  eventId,
  guildId,
  guildOf,
  interactionOf,
  POSTING_BITS,
} from './payloads.ts';

const TOKEN = 'made-up.discord.token';
const EPHEMERAL = 64;
const NONCE_MS = 180_000;
const CALLBACK_SCHEMAS = {
  4: 'CreateMessageInteractionCallbackRequest',
  5: 'CreateMessageInteractionCallbackRequest',
  6: 'UpdateMessageInteractionCallbackRequest',
  7: 'UpdateMessageInteractionCallbackRequest',
  8: 'ApplicationCommandAutocompleteCallbackRequest',
  9: 'ModalInteractionCallbackRequest',
};

const refusal = (status: number, code: number): Reaction => ({ status, json: { code, message: `Error ${code}` } });

async function payloadOf(request: Request): Promise<{ body; files: SharedFile[] }> {
  if (!request.headers['content-type']?.startsWith('multipart'))
    return { body: JSON.parse(String(request.body) || '{}'), files: [] };
  const form = await formOf(request);
  const uploads = [...form].filter(([key]) => key.startsWith('files[')).map(([, file]) => file as File);
  const files = await Promise.all(
    uploads.map(async (file) => ({ name: file.name, data: Buffer.from(await file.arrayBuffer()) })),
  );
  return { body: JSON.parse(String(form.get('payload_json'))), files };
}

export class DiscordStandIn extends StandIn {
  readonly name = 'discord';
  readonly routes = { post: /^POST .*\/channels\/\d+\/messages/, answer: /\/callback$|\/webhooks\// };
  readonly tooManyRequests = (seconds: number) => ({
    status: 429,
    json: { retry_after: seconds, global: false },
    headers: { 'retry-after': String(seconds) },
  });
  commands = [];
  servers = new Set([1, 2]);
  shardCount = 1;
  historyAllowed = true;
  sessionsLeft = 1000;
  /** The installation contexts that are ticked in the Developer Portal. */
  installable = [0, 1];
  /** The bot's permissions in every server. */
  granted = POSTING_BITS;
  readonly greetings: ('identify' | 'resume')[] = [];
  readonly suggestions = new Map<Visit, string[]>();
  private readonly shards = new Map<number, WebSocket>();
  private readonly originals = new WeakMap<Visit, Shown>();
  private readonly channelErrors = new Map<string, Reaction>();
  private readonly nonces = new Map<string, Shown>();
  private sequence = 0;
  private second = { start: 0, requests: 0 };

  environment = () => ({ DISCORD_TOKEN: TOKEN, DISCORD_API_URL: `${this.url}/api` });
  channelId = channelId;
  serverName = ({ server = 1 }: Who) => `discord:${guildId(server)}`;

  ask(typed: string, who: Who = {}) {
    return this.interact(who, { type: 2, data: commandDataOf(typed, this.commands) });
  }

  complete(typed: string, focused: string) {
    const data = commandDataOf(typed, this.commands);
    data.options[0].options.find((option) => option.name === focused).focused = true;
    return this.interact({}, { type: 4, data });
  }

  click(message: Shown, buttonId: string, who: Who = {}) {
    return this.interact(who, { type: 3, data: { custom_id: buttonId, component_type: 2 } }, message);
  }

  submit({ form, who, on }: Visit, value: string) {
    const box = { type: 18, id: 2, component: { type: 4, id: 3, custom_id: form.memory, value } };
    const components = form.text ? [{ type: 10, id: 1 }, box] : [box];
    return this.interact(who, { type: 5, data: { custom_id: form.id, components } }, on);
  }

  override forget() {
    super.forget();
    this.nonces.clear();
  }

  removeBot(server: number) {
    this.servers.delete(server);
    this.dispatch('GUILD_DELETE', { id: guildId(server) }, server);
  }

  deleteChannel(who: Who) {
    this.channelErrors.set(channelId(who), refusal(404, 10003));
  }

  forbidPosting(who: Who) {
    this.channelErrors.set(channelId(who), refusal(403, 50013));
  }

  tellOfDeletion(who: Who) {
    this.dispatch('CHANNEL_DELETE', channelOf(who), who.server ?? 1);
  }

  dispatch(t: string, d: object, server: number) {
    const shard = server ? Number((BigInt(guildId(server)) >> 22n) % BigInt(this.shardCount)) : 0;
    this.shards.get(shard)?.send(JSON.stringify({ op: 0, s: ++this.sequence, t, d }));
  }

  private interact(who: Who, fields: object, on?: Shown) {
    const visit = this.visit(eventId(this.nextNumber()), who, on);
    const permissions = this.channelErrors.has(channelId(visit.who)) ? 1n << 10n : this.granted;
    const message = on && this.objectOf(on);
    this.dispatch(
      'INTERACTION_CREATE',
      { ...interactionOf(visit.id, visit.who, permissions), ...fields, message },
      visit.who.server,
    );
    return visit;
  }

  protected welcome(socket: WebSocket) {
    const send = (frame: object) => socket.send(JSON.stringify(frame));
    const dispatch = (t: string, d: object) => send({ op: 0, s: ++this.sequence, t, d });
    send({ op: 10, d: { heartbeat_interval: 45_000 } });
    socket.on('message', (text) => {
      const { op, d } = JSON.parse(String(text));
      if (op === 1) send({ op: 11 });
      if (op !== 2 && op !== 6) return;
      if (d.token !== TOKEN) return socket.close(4004);
      const shard = op === 2 ? d.shard[0] : Number(d.session_id);
      this.shards.set(shard, socket);
      this.sockets.add(socket);
      this.greetings.push(op === 2 ? 'identify' : 'resume');
      if (op === 6) return dispatch('RESUMED', {});
      if (d.intents !== 1) this.violations.push('an intent besides Guilds was asked for');
      const own = [...this.servers].filter(
        (server) => Number((BigInt(guildId(server)) >> 22n) % BigInt(this.shardCount)) === shard,
      );
      const guilds = own.map((server) => ({ id: guildId(server), unavailable: true }));
      const resume_gateway_url = this.url.replace('http', 'ws');
      dispatch('READY', {
        v: 10,
        user: BOT_USER,
        application: { id: APPLICATION },
        session_id: String(shard),
        guilds,
        resume_gateway_url,
      });
      for (const server of own) dispatch('GUILD_CREATE', guildOf(server));
    });
  }

  protected async handle(request: Request): Promise<Reaction> {
    const { body, files } = await payloadOf(request);
    const [, , version, resource, id, token] = request.path.split('/');
    if (version !== 'v10') throw new Error('The version is wrong.');
    if (resource === 'interactions') return this.callback(this.visits.get(id), body, files);
    if (resource === 'webhooks')
      return this.webhook(request.method, this.visits.get(token.replace('token', '')), body, files);
    if (request.headers.authorization !== `Bot ${TOKEN}`) return refusal(401, 0);
    if (performance.now() - this.second.start >= 1000) this.second = { start: performance.now(), requests: 0 };
    if (++this.second.requests > 50) {
      this.rateLimited += 1;
      return this.tooManyRequests(1);
    }
    if (resource === 'channels') return this.channel(request.method, id, token, body, files);
    if (resource === 'gateway') {
      const session_start_limit = {
        total: 1000,
        remaining: this.sessionsLeft,
        reset_after: 3_600_000,
        max_concurrency: 16,
      };
      return {
        status: 200,
        json: { url: this.url.replace('http', 'ws'), shards: this.shardCount, session_start_limit },
      };
    }
    if (resource === 'guilds') {
      const guild = {
        id,
        name: 'School',
        roles: [{ id, name: '@everyone', permissions: String(this.granted), position: 0, colors: {} }],
      };
      return { status: 200, json: token === 'members' ? { user: BOT_USER, roles: [] } : guild };
    }
    if (id === '@me') {
      const integration_types_config = Object.fromEntries(this.installable.map((type) => [type, {}]));
      return { status: 200, json: { id: APPLICATION, name: 'Residue', integration_types_config } };
    }
    if (request.method === 'GET') return { status: 200, json: this.commands };
    // The description wants this as a number, although Discord takes the string that its documentation asks for.
    const described = body.map((command) => ({
      ...command,
      default_member_permissions: Number(command.default_member_permissions ?? 0),
    }));
    const refused = this.refuse([
      ...commandFaults(body, this.installable),
      ...described.flatMap((command) => this.schema('ApplicationCommandUpdateRequest', command)),
    ]);
    if (!refused) this.commands = body;
    return refused ?? { status: 200, json: body };
  }

  private schema = (name: string, body: unknown) => (this.thorough ? discordSchemaFaults(name, body) : []);

  private refuse(faults: string[], reaction = refusal(400, 50035)) {
    this.violations.push(...faults);
    return faults.length > 0 ? reaction : undefined;
  }

  private objectOf({ id, channel, private: isPrivate, raw, postedAt }: Shown) {
    const [timestamp, flags] = [new Date(postedAt).toISOString(), isPrivate ? EPHEMERAL : 0];
    return {
      content: '',
      ...raw,
      attachments: [],
      id,
      channel_id: channel,
      author: BOT_USER,
      type: 0,
      flags,
      timestamp,
    };
  }

  private write(message: Shown, body, files: SharedFile[], visit?: Visit): Reaction {
    const parts = (body.embeds ?? []).flatMap((embed) => [
      embed.author?.name,
      displayed(embed.title ?? ''),
      displayed(embed.description ?? ''),
      embed.footer?.text,
    ]);
    message.text = [body.content, ...parts].filter(Boolean).join('\n');
    message.buttons = (body.components ?? [])
      .flatMap((row) => row.components)
      .map(({ label, custom_id }) => ({ label, id: custom_id }));
    message.files = files.map((file, i) => ({ ...file, alt: body.attachments[i].description }));
    message.raw = body;
    message.versions.push(message.text);
    visit?.touch(message);
    return { status: 200, json: this.objectOf(message) };
  }

  private createFor = (visit: Visit, flags = 0) =>
    this.create(eventId(this.nextNumber()), channelId(visit.who), (flags & EPHEMERAL) !== 0);

  private callback(visit: Visit, body, files: SharedFile[]): Reaction {
    const { type, data } = body;
    if (visit.acknowledgedAt) return this.refuse(['a second acknowledgement'], refusal(400, 40060));
    if (visit.expired) return refusal(404, 10062);
    if (this.isLate(visit)) return this.refuse(['a late acknowledgement'], refusal(404, 10062));
    const limits = type === 4 || type === 7 ? messageFaults(data, files) : type === 9 ? modalFaults(data) : [];
    const misplaced = (type === 6 || type === 7) && !visit.on ? ['an update with no message'] : [];
    const refused = this.refuse([...limits, ...misplaced, ...this.schema(CALLBACK_SCHEMAS[type], body)]);
    if (refused) return refused;
    visit.acknowledgedAt = performance.now();
    if (type === 8)
      this.suggestions.set(
        visit,
        data.choices.map((choice) => choice.value),
      );
    else if (type === 9) {
      const { label, component } = data.components.at(-1);
      const text = displayed(data.components[0].content ?? '');
      visit.form = { id: data.custom_id, text, label, memory: component.custom_id };
    } else {
      const message = type >= 6 ? visit.on : this.createFor(visit, data?.flags);
      this.originals.set(visit, message);
      if (type !== 6) this.write(message, type === 5 ? { content: 'Thinking…' } : data, files, visit);
    }
    return { status: 204 };
  }

  private webhook(method: string, visit: Visit, body, files: SharedFile[]): Reaction {
    const original = this.originals.get(visit);
    if (visit.expired) return refusal(401, 50027);
    if (!original) return refusal(404, 10015);
    if (method !== 'POST' && original.deleted) return refusal(404, 10008);
    if (method === 'DELETE') {
      original.deleted = true;
      return { status: 204 };
    }
    const schema = method === 'POST' ? 'IncomingWebhookRequestPartial' : 'IncomingWebhookUpdateRequestPartial';
    // The first follow-up to a deferral only ends the deferral, and keeps its visibility.
    const edits = method === 'PATCH' || original.text === 'Thinking…';
    const refused = this.refuse([...messageFaults(body, files), ...this.schema(schema, body)]);
    return refused ?? this.write(edits ? original : this.createFor(visit, body.flags), body, files, visit);
  }

  private channel(method: string, id: string, part: string | undefined, body, files: SharedFile[]): Reaction {
    const error = this.channelErrors.get(id);
    if (error) return error;
    if (!part)
      return {
        status: 200,
        json: { id, type: 0, guild_id: guildId(Math.floor(Number(id.slice(1)) / 10_000)), permission_overwrites: [] },
      };
    if (method === 'GET') {
      const visible = this.messages.filter(
        (message) => this.historyAllowed && message.channel === id && !message.private && !message.deleted,
      );
      return {
        status: 200,
        json: visible
          .slice(-100)
          .reverse()
          .map((message) => this.objectOf(message)),
      };
    }
    const refused = this.refuse([...messageFaults(body, files), ...this.schema('MessageCreateRequest', body)]);
    if (refused) return refused;
    const earlier = body.enforce_nonce && this.nonces.get(body.nonce);
    if (earlier && this.now() - earlier.postedAt < NONCE_MS) return { status: 200, json: this.objectOf(earlier) };
    const message = this.create(eventId(this.nextNumber()), id, false);
    this.nonces.set(body.nonce, message);
    return this.write(message, body, files);
  }
}
