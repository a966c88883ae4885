import type { Exchange } from '../chat.ts';
import type { BotContext } from '../context.ts';
import type { OwnArguments } from './own-arguments.ts';
import type { PostMaker } from './post-maker.ts';

/** What the handler of one of the bot's own commands is given. */
export interface Call extends OwnArguments {
  readonly context: BotContext;
  readonly exchange: Exchange;
  readonly postMaker: PostMaker;
}
