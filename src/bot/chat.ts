// What the bot needs of a chat platform. An adapter turns each event into an Exchange and hands it to the Bot.
import type { AnswerFile } from '../answer/answer.ts';
import type { Page, Picture, Status } from '../render/reply.ts';
import type { Place } from '../store/schedules.ts';

export type { Place };

export interface Button {
  /** At most 100 characters, and unique in its message. It comes back with the click. */
  readonly id: string;
  readonly label: string;
  readonly primary?: boolean;
}

/** Plain text throughout: the adapter must not let any of it become markup or a mention. */
export interface Message {
  readonly tone: Status | 'working';
  readonly title: string;
  readonly body: Page;
  readonly footer?: string;
  readonly pictures: readonly Picture[];
  readonly files: readonly AnswerFile[];
  readonly buttons: readonly Button[];
}

/** A dialog with one text box. What is typed comes back as a click on `id`. */
export interface Form {
  readonly id: string;
  readonly title: string;
  /** The question, since the dialog covers the message that asks it. */
  readonly body: Page;
  readonly label: string;
}

/** `server` and `user` begin with the platform's name and a colon. */
export interface Asker extends Place {
  readonly user: string;
  /** For a thread, the channel that it is in. */
  readonly parentChannel?: string;
  /** False where there are no admins, as in Discord's direct messages. */
  readonly inServer: boolean;
  isAdmin(): Promise<boolean>;
  isModerator(): Promise<boolean>;
}

/** A new message for everyone or for the asker alone, or the message whose button was pressed. */
export type Target = 'public' | 'private' | 'replace';

/** One command or click, and the means of answering it. The adapter acknowledges it in time, whatever the bot does. */
export interface Exchange {
  readonly asker: Asker;
  /** Says where progress and the answer go, before any waiting. Without this they are private. */
  expect(target: Target): void;
  /** Shows a message that the next will replace, or skips it. False if the message has been deleted. */
  progress(message: Message): Promise<boolean>;
  /** Returns the ids of files that the platform keeps apart from the message. */
  answer(message: Message): Promise<readonly string[]>;
  /** Tells only the asker, and withdraws any new message that was still waiting for its answer. */
  whisper(message: Message): Promise<void>;
  /** Must come before any waiting. */
  openForm(form: Form): Promise<void>;
  /** Deletes the message whose button was pressed, and those files. */
  remove(uploads: readonly string[]): Promise<void>;
  /** Says in the channel that posts will come. If the bot may not post there, returns why not instead. */
  announce(message: Message): Promise<string | undefined>;
}

/** How a scheduled post fared. */
export type Delivery =
  | { readonly outcome: 'sent' }
  /** Certainly not posted, and worth another try. */
  | { readonly outcome: 'later'; readonly afterMs: number }
  /** Certainly not posted, and it will not be until an admin acts. */
  | { readonly outcome: 'refused'; readonly reason: string }
  /** The platform failed or did not answer, so the post may be there. */
  | { readonly outcome: 'unknown' };

/** Posts in a channel unasked. */
export interface Poster {
  /** For this long, the platform drops a second post with the same key. */
  readonly dropsRepeatsForMs: number;
  post(place: Place, message: Message, key: string): Promise<Delivery>;
  /**
   * Whether the channel has a post with this key, sent at about `since` or later; undefined if the bot may not look.
   * Rejects if the platform fails.
   */
  hasPost(place: Place, key: string, since: number): Promise<boolean | undefined>;
}

/** A platform's connection. */
export interface Adapter {
  readonly platform: string;
  readonly poster: Poster;
  connected(): boolean;
  stop(): Promise<void>;
}
