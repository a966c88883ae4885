import {
  type APIInteractionResponse,
  RESTJSONErrorCodes as Codes,
  DiscordAPIError,
  MessageFlags,
  type RawFile,
  type REST,
  type RepliableInteraction,
  InteractionResponseType as Response,
  Routes,
} from 'discord.js';
import type { Asker, Exchange, Form, Message, Poster, Target } from '../../bot/chat.ts';
import { plainMessage } from '../../bot/messages.ts';
import { line, listed } from '../../bot/wording.ts';
import { Turns } from '../../turns.ts';
import { askerOf, missingPermissions } from './asker.ts';
import { DEFAULT_FILE_BYTES, modalOf, type Payload, payloadOf } from './format.ts';

/** An answer that is ready this soon is the acknowledgement too, which saves a request and a flicker. */
const PATIENCE_MS = 100;
/** Discord allows three seconds. This is for a handler that never says what to expect. */
const BACKSTOP_MS = 2000;
/** A larger upload might not finish within the three seconds. */
const FIRST_RESPONSE_BYTES = 200_000;

const failedWith = (error: unknown, ...codes: number[]): boolean =>
  error instanceof DiscordAPIError && codes.includes(Number(error.code));

const isExpired = (error: unknown): boolean =>
  failedWith(error, Codes.UnknownInteraction, Codes.UnknownWebhook, Codes.InvalidWebhookToken);

/** Speaks to the interaction routes, whose first response fixes who sees the message. */
export class DiscordExchange implements Exchange {
  readonly asker: Asker;
  private target: Target = 'private';
  private acknowledged = false;
  private answered = false;
  private timer: NodeJS.Timeout;
  /** So that a slow edit cannot overtake the answer. */
  private readonly turns = new Turns();

  constructor(
    private readonly interaction: RepliableInteraction,
    private readonly rest: REST,
    private readonly poster: Poster,
    private readonly onFault: (error: unknown) => void,
  ) {
    this.asker = askerOf(interaction);
    this.timer = setTimeout(() => this.settle(), BACKSTOP_MS);
  }

  expect(target: Target): void {
    if (this.acknowledged) return;
    this.target = target;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.settle(), PATIENCE_MS);
  }

  /** Acknowledges the interaction if nothing has yet. */
  settle(): Promise<void> {
    return this.turns.take(() => this.defer()).catch(this.onFault);
  }

  progress(message: Message): Promise<boolean> {
    return this.turns.take(async () => {
      try {
        await this.show(payloadOf(message));
      } catch (error) {
        if (failedWith(error, Codes.UnknownMessage)) return false;
        if (!isExpired(error)) throw error;
      }
      return true;
    });
  }

  answer(message: Message): Promise<readonly string[]> {
    return this.turns.take(async () => {
      try {
        await this.showWithFiles(message);
      } catch (error) {
        const rescued = isExpired(error) && this.isPublic() && (await this.postInChannel(message));
        if (!rescued && !failedWith(error, Codes.UnknownMessage)) throw error;
      }
      this.answered = true;
      return [];
    });
  }

  whisper(message: Message): Promise<void> {
    return this.turns.take(async () => {
      const payload = payloadOf(message);
      if (!this.acknowledged) this.target = 'private';
      if (this.target === 'private' && !this.answered) return this.show(payload);
      const waiting = this.target === 'public' && !this.answered;
      // The first follow-up to a deferral takes the deferral's visibility, unless an edit comes before it.
      if (waiting) await this.unlessDeleted(this.show(payloadOf(plainMessage('', [line('Answered privately.')]))));
      const { applicationId, token } = this.interaction;
      const body = { ...payload.body, flags: MessageFlags.Ephemeral };
      await this.rest.post(Routes.webhook(applicationId, token), { body, files: payload.files, auth: false });
      if (waiting) await this.deleteOriginal();
    });
  }

  openForm(form: Form): Promise<void> {
    return this.turns.take(async () => {
      await this.respond({ type: Response.Modal, data: modalOf(form) });
    });
  }

  remove(): Promise<void> {
    return this.turns.take(async () => {
      await this.defer();
      await this.deleteOriginal();
    });
  }

  /** Discord says with each command what the bot may do in its channel, so nothing need be posted to find out. */
  async announce(): Promise<string | undefined> {
    const { appPermissions, channel } = this.interaction;
    const missing = missingPermissions(appPermissions, channel?.isThread() ?? false);
    return missing.length > 0
      ? `The bot cannot post here: in the channel’s permissions, give it ${listed(missing)}.`
      : undefined;
  }

  private isPublic(): boolean {
    const clicked = 'message' in this.interaction ? this.interaction.message : null;
    return (
      this.target === 'public' || (this.target === 'replace' && clicked?.flags.has(MessageFlags.Ephemeral) === false)
    );
  }

  private async postInChannel(message: Message): Promise<boolean> {
    const late = { ...message, footer: `Asked by ${this.interaction.user.displayName}` };
    return (await this.poster.post(this.asker, late, this.interaction.id)).outcome === 'sent';
  }

  private get original(): `/${string}` {
    return Routes.webhookMessage(this.interaction.applicationId, this.interaction.token, '@original');
  }

  private get flags(): MessageFlags | undefined {
    return this.target === 'private' ? MessageFlags.Ephemeral : undefined;
  }

  /** False if an earlier try, which seemed to fail, had acknowledged it. */
  private async respond(body: APIInteractionResponse, files?: RawFile[]): Promise<boolean> {
    clearTimeout(this.timer);
    this.acknowledged = true;
    try {
      await this.rest.post(Routes.interactionCallback(this.interaction.id, this.interaction.token), {
        body,
        files,
        auth: false,
      });
      return true;
    } catch (error) {
      if (failedWith(error, Codes.InteractionHasAlreadyBeenAcknowledged)) return false;
      // A response that is refused for what it holds leaves the interaction open.
      if (error instanceof DiscordAPIError && !isExpired(error)) this.acknowledged = false;
      throw error;
    }
  }

  private async defer(): Promise<void> {
    if (this.acknowledged) return;
    await this.respond(
      this.target === 'replace'
        ? { type: Response.DeferredMessageUpdate }
        : { type: Response.DeferredChannelMessageWithSource, data: { flags: this.flags } },
    );
  }

  private async show({ body, files }: Payload): Promise<void> {
    if (files.reduce((bytes, file) => bytes + file.data.length, 0) > FIRST_RESPONSE_BYTES) await this.defer();
    if (!this.acknowledged) {
      const type = this.target === 'replace' ? Response.UpdateMessage : Response.ChannelMessageWithSource;
      if (await this.respond({ type, data: { ...body, flags: this.flags } }, files)) return;
    }
    await this.rest.patch(this.original, { body, files, auth: false });
  }

  private async showWithFiles(message: Message): Promise<void> {
    const payload = payloadOf(message, this.interaction.attachmentSizeLimit ?? DEFAULT_FILE_BYTES);
    try {
      await this.show(payload);
    } catch (error) {
      if (payload.files.length === 0 || !failedWith(error, Codes.RequestEntityTooLarge, Codes.MissingPermissions))
        throw error;
      await this.show(payloadOf(message, 0));
    }
  }

  private deleteOriginal(): Promise<void> {
    return this.unlessDeleted(this.rest.delete(this.original, { auth: false }));
  }

  private async unlessDeleted(request: Promise<unknown>): Promise<void> {
    await request.catch((error) => {
      if (!failedWith(error, Codes.UnknownMessage)) throw error;
    });
  }
}
