import { type Command, type Entry, type Example, isGroup, type Topic } from './command.ts';

export interface ParameterInfo {
  readonly name: string;
  readonly description: string;
  readonly required: boolean;
  /** False for an option that is only given by name. */
  readonly positional: boolean;
  readonly choices?: readonly string[];
  readonly fallback?: string;
}

/** A command without its code: all that registration, manifests, completion and help need. */
export interface CommandInfo {
  readonly name: string;
  readonly summary: string;
  readonly description: string;
  readonly topic: string;
  readonly parameters: readonly ParameterInfo[];
  readonly examples: readonly Example[];
  readonly valueKeys: Readonly<Record<string, string>>;
  /** A command has parameters or subcommands, never both. */
  readonly subcommands: readonly CommandInfo[];
}

export type Catalogue = readonly CommandInfo[];

function parametersOf(command: Command): ParameterInfo[] {
  return Object.entries(command.parameters).map(([name, { description, required, place, choices, fallback }]) => ({
    name,
    description,
    required,
    positional: place !== 'option',
    choices,
    fallback: fallback === '' ? undefined : fallback,
  }));
}

export function describe(entry: Entry, topic = ''): CommandInfo {
  const common = { name: entry.name, summary: entry.summary, description: entry.description, topic };
  if (!isGroup(entry)) {
    const { examples, valueKeys } = entry;
    return { ...common, parameters: parametersOf(entry), examples, valueKeys, subcommands: [] };
  }
  const subcommands = entry.subcommands.map((command) => describe(command, topic));
  return { ...common, parameters: [], examples: subcommands.map((sub) => sub.examples[0]), valueKeys: {}, subcommands };
}

export function catalogueOf(topics: readonly Topic[]): Catalogue {
  return topics.flatMap((topic) => topic.entries.map((entry) => describe(entry, topic.name)));
}

/** The arguments as help shows them, such as `a [p] [method=…]`. */
export function usageOf(command: CommandInfo): string {
  if (command.subcommands.length > 0) return command.subcommands.map((sub) => sub.name).join(' | ');
  return command.parameters
    .map(({ name, positional, required }) => {
      const form = positional ? name : `${name}=…`;
      return required ? form : `[${form}]`;
    })
    .join(' ');
}
