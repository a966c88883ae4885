import type { Config, Limits } from '../config.ts';
import { type Closure, EVERY_CHANNEL, EVERY_COMMAND, type ServerSettings } from '../store/settings.ts';
import type { Asker } from './chat.ts';
import type { BotContext } from './context.ts';
import { Refusal } from './refusal.ts';
import { waitOf } from './wording.ts';

export interface Figures extends Limits {
  readonly budgetMs: number;
  readonly keepGoingMs: number;
}

/** What holds in one server. */
export interface Rules extends Figures {
  readonly privateAnswers: boolean;
  readonly hintsFirst: boolean;
}

export const ceilingsOf = ({ limits, budgetMs, keepGoingMs }: Config): Figures => ({
  ...limits,
  budgetMs,
  keepGoingMs,
});

/** The operator's ceiling is applied here, so that lowering it also binds servers that chose a figure before. */
export function rulesOf({ config, store }: BotContext, server: string): Rules {
  const chosen: ServerSettings = store.settings.of(server);
  const figures = { ...ceilingsOf(config) };
  for (const name of Object.keys(figures) as (keyof Figures)[]) {
    figures[name] = Math.min(figures[name], chosen[name] ?? figures[name]);
  }
  return { ...figures, privateAnswers: chosen.privateAnswers ?? false, hintsFirst: chosen.hintsFirst ?? false };
}

export const appliesTo = ({ channel }: Closure, asker: Asker): boolean =>
  [EVERY_CHANNEL, asker.channel, asker.parentChannel].includes(channel);

/**
 * @param command such as `primes count`, or empty when the question names none
 * @throws Refusal if an admin has switched the command off where the asker is
 */
export function checkOpen(context: BotContext, asker: Asker, command: string): void {
  const [name] = command.split(' ');
  if (name === 'help' || name === '') return;
  const now = context.now();
  const closures = context.store.settings
    .closures(asker.server, now)
    .filter((closure) => appliesTo(closure, asker) && [name, EVERY_COMMAND].includes(closure.command));
  if (closures.length === 0) return;
  const end = Math.max(...closures.map((closure) => closure.until ?? Number.POSITIVE_INFINITY));
  const forHowLong = Number.isFinite(end) ? ` for another ${waitOf(end - now)}` : '';
  throw new Refusal('closed', `An admin has switched /${name} off here${forHowLong}.`);
}
