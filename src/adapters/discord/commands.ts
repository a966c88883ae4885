// The catalogue as Discord's slash commands, and a slash command back as a question.
import {
  type APIApplicationCommandBasicOption,
  type APIApplicationCommandOption,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  type ChatInputCommandInteraction,
  InteractionContextType,
  PermissionFlagsBits,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
} from 'discord.js';
import type { Catalogue, CommandInfo, ParameterInfo } from '../../command/catalogue.ts';
import { ADMIN_COMMANDS, SERVER_COMMANDS } from '../../command/server-commands.ts';
import type { Question } from '../../runner/runner.ts';
import { clipped } from '../text.ts';

const PRIVATE: ParameterInfo = {
  name: 'private',
  description: 'Show the answer only to you',
  required: false,
  positional: false,
  choices: ['yes', 'no'],
};

/** Always a string, since Discord's integers end at 2^53. */
function optionOf({ name, description, required, choices }: ParameterInfo): APIApplicationCommandBasicOption {
  const option = { name: name.toLowerCase(), description: clipped(description, 100), required };
  const type = ApplicationCommandOptionType.String;
  if (name === 'zone') return { ...option, type, autocomplete: true };
  if (!choices || choices.length > 25) return { ...option, type, max_length: 6000 };
  return { ...option, type, choices: choices.map((value) => ({ name: value, value })) };
}

function optionsOf(command: CommandInfo, extra: readonly ParameterInfo[]): APIApplicationCommandBasicOption[] {
  const requiredFirst = command.parameters.toSorted((a, b) => Number(b.required) - Number(a.required));
  return [...requiredFirst, ...extra].map(optionOf);
}

/** @param userInstall whether the application allows it: a command may not ask for more than that */
export function slashCommandsOf(
  catalogue: Catalogue,
  userInstall: boolean,
): RESTPostAPIChatInputApplicationCommandsJSONBody[] {
  const { GuildInstall, UserInstall } = ApplicationIntegrationType;
  const { Guild, BotDM, PrivateChannel } = InteractionContextType;
  const everywhere = userInstall
    ? { integration_types: [GuildInstall, UserInstall], contexts: [Guild, BotDM, PrivateChannel] }
    : { integration_types: [GuildInstall], contexts: [Guild, BotDM] };
  return catalogue.map((command) => {
    const alwaysPrivate = command.name === 'practice' || SERVER_COMMANDS.some((own) => own.name === command.name);
    const extra = alwaysPrivate ? [] : [PRIVATE];
    const subcommands = command.subcommands.map(
      (sub): APIApplicationCommandOption => ({
        type: ApplicationCommandOptionType.Subcommand,
        name: sub.name,
        description: clipped(sub.summary, 100),
        options: optionsOf(sub, extra),
      }),
    );
    const reach = ADMIN_COMMANDS.includes(command.name)
      ? {
          integration_types: [GuildInstall],
          contexts: [Guild],
          default_member_permissions: `${PermissionFlagsBits.ManageGuild}`,
        }
      : everywhere;
    return {
      type: ApplicationCommandType.ChatInput,
      name: command.name,
      description: clipped(command.summary, 100),
      options: subcommands.length > 0 ? subcommands : optionsOf(command, extra),
      ...reach,
    };
  });
}

export function questionOf({ commandName, options }: ChatInputCommandInteraction, catalogue: Catalogue): Question {
  const sub = options.data.find((option) => option.type === ApplicationCommandOptionType.Subcommand);
  const entry = catalogue.find((command) => command.name === commandName);
  const info = sub ? entry?.subcommands.find((command) => command.name === sub.name) : entry;
  const given = (sub ? (sub.options ?? []) : options.data).map(({ name, value }) => [
    info?.parameters.find((parameter) => parameter.name.toLowerCase() === name)?.name ?? name,
    String(value),
  ]);
  return { command: sub ? `${commandName} ${sub.name}` : commandName, options: Object.fromEntries(given) };
}
