import type { Catalogue } from './catalogue.ts';

/** The commands that the bot answers itself, since they need a server. */
export const SERVER_COMMANDS: Catalogue = [];
