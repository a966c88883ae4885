import type { Catalogue, CommandInfo } from '../../command/catalogue.ts';

function wordsAfter([name, second]: readonly string[], catalogue: Catalogue, typed: string): string[] {
  const names = (commands: readonly CommandInfo[]): string[] => commands.map((command) => `${command.name} `);
  if (name === 'help') return second === undefined ? names(catalogue) : [];
  const top = catalogue.find((command) => command.name === name);
  if (top !== undefined && top.subcommands.length > 0 && second === undefined) return names(top.subcommands);
  const parameters = (top?.subcommands.find((command) => command.name === second) ?? top)?.parameters ?? [];
  return parameters.flatMap(({ name: option, choices = [], positional }) => {
    if (typed.includes('=')) return choices.map((choice) => `${option}=${choice}`);
    return positional ? choices : [`${option}=`];
  });
}

/** Completions of the last word, in the form that readline wants. */
export function complete(line: string, catalogue: Catalogue, ownWords: readonly string[]): [string[], string] {
  const before = line.trimStart().replace(/^\//, '').split(/\s+/);
  const typed = before.pop() ?? '';
  const candidates =
    before.length === 0
      ? [...catalogue.map(({ name }) => `${name} `), ...ownWords]
      : wordsAfter(before, catalogue, typed);
  return [candidates.filter((candidate) => candidate.startsWith(typed)), typed];
}
