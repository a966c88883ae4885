import type { Catalogue } from '../../command/catalogue.ts';
import type { SlackNames } from '../../config.ts';

/** Registered by name. Slack's names are shared by all apps, so the rest are reached through one command. */
export const HEADLINE: readonly string[] = ['factor', 'legendre', 'cf', 'padic', 'pell'];

/** The question that a slash command asks. Its text goes on as it came. */
export function questionOf({ command, prefix }: SlackNames, slashCommand: string, text: string): string {
  const name = slashCommand.slice(1);
  if (name === command) return text.trim() === '' ? '/help' : text;
  return `/${name.startsWith(prefix) ? name.slice(prefix.length) : name} ${text}`;
}

export type Rename = (text: string) => string;

/** Rewrites the commands that an answer mentions as they must be typed in Slack: `/gcd` becomes `/nt gcd`. */
export function renamer({ command, prefix }: SlackNames, catalogue: Catalogue): Rename {
  const mentioned = new RegExp(`(?<=^|[\\s(“])/(${catalogue.map((entry) => entry.name).join('|')})(?![\\w-])`, 'g');
  return (text) =>
    text.replace(mentioned, (_, name) => (HEADLINE.includes(name) ? `/${prefix}${name}` : `/${command} ${name}`));
}
