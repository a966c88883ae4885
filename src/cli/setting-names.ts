import { VARIABLE_NAMES } from '../config.ts';
import { suggest } from '../input/suggest.ts';

/** A sentence for each variable that looks meant for us and is no setting, such as a token under the wrong name. */
export function misspeltSettings(environment: NodeJS.ProcessEnv = process.env): string[] {
  const known = VARIABLE_NAMES.map((name) => name.toLowerCase());
  return Object.keys(environment)
    .filter((name) => !VARIABLE_NAMES.includes(name))
    .flatMap((name) => {
      const meant = name.length > 8 ? suggest(name.replace('DISCORD_BOT_', 'DISCORD_'), known) : undefined;
      if (meant) return [`${name} is not a setting. Did you mean ${meant.toUpperCase()}?`];
      return /^(DISCORD|SLACK)_/.test(name) ? [`${name} is not a setting: .env.example lists them.`] : [];
    });
}
