// Writes docs/commands.md from the commands' own descriptions: npm run docs
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { CATALOGUE, TOPICS } from '../commands/registry.ts';
import { type CommandInfo, type ParameterInfo, usageOf } from '../src/command/catalogue.ts';
import { SERVER_COMMANDS } from '../src/command/server-commands.ts';

export const REFERENCE_FILE: URL = new URL('../docs/commands.md', import.meta.url);

/** Escapes Markdown outside code spans, and bars inside them too. */
const prose = (text: string): string =>
  text.replace(/`[^`]*`|[*_<|]/g, (found) => (found.length > 1 ? found.replaceAll('|', '\\|') : `\\${found}`));

function parameterRow({ name, description, choices, fallback }: ParameterInfo): string {
  const among = choices ? `: ${choices.map((choice) => `\`${choice}\``).join(', ')}` : '';
  return `| \`${name}\` | ${prose(description)}${among} | ${fallback === undefined ? '' : `\`${fallback}\``} |`;
}

function section(command: CommandInfo, path: string, level: string): string[] {
  const { summary, description, parameters, examples, valueKeys, subcommands } = command;
  const opening = [`${level} /${path}`, `${prose(summary).replace(/(?<![.?])$/, '.')} ${prose(description)}`];
  if (subcommands.length > 0)
    return [...opening, ...subcommands.flatMap((sub) => section(sub, `${path} ${sub.name}`, `${level}#`))];
  const keys = Object.entries(valueKeys).map(([key, meaning]) => `| \`${key}\` | ${prose(meaning)} |`);
  return [
    ...opening,
    `\`${`/${path} ${usageOf(command)}`.trim()}\``,
    ...(parameters.length > 0
      ? [['| parameter | meaning | default |', '|---|---|---|', ...parameters.map(parameterRow)].join('\n')]
      : []),
    ...(examples.length > 0 ? [examples.map(({ ask, about }) => `- \`${ask}\`: ${prose(about)}`).join('\n')] : []),
    ...(keys.length > 0 ? [['| `value` key | meaning |', '|---|---|', ...keys].join('\n')] : []),
  ];
}

export function reference(): string {
  const topics = TOPICS.map(({ name, title }) => ({
    title,
    commands: [...CATALOGUE, ...SERVER_COMMANDS].filter(({ topic }) => topic === name),
  }));
  const links = (commands: readonly CommandInfo[]): string =>
    commands.map(({ name }) => `[/${name}](#${name})`).join(' ');
  const blocks = [
    '# Commands',
    '<!-- Made by `npm run docs` from the commands themselves. -->',
    'Every command is `/name arguments option=value`. [Asking](asking.md) covers notation, limits and the JSON form, whose `value` keys are listed here.',
    topics.map(({ title, commands }) => `- ${title}: ${links(commands)}`).join('\n'),
    ...topics.flatMap(({ title, commands }) => [
      `## ${title}`,
      ...commands.flatMap((command) => section(command, command.name, '###')),
    ]),
  ];
  return `${blocks.join('\n\n')}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(REFERENCE_FILE, reference());
