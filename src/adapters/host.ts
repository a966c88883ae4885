import type { SetupError } from '../config.ts';

/** The program that an adapter runs in. */
export interface Host {
  /** A sentence for the person who started the bot. */
  say(sentence: string): void;
  /** The connection is lost for good. */
  fail(error: SetupError): void;
}
