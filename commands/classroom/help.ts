import type { Answer } from '../../src/answer/answer.ts';
import { type Formula, toFormula } from '../../src/answer/formula.ts';
import { type Line, listOf, say } from '../../src/answer/prose.ts';
import {
  type Catalogue,
  type CommandInfo,
  catalogueOf,
  type ParameterInfo,
  usageOf,
} from '../../src/command/catalogue.ts';
import { defineCommand, type Topic } from '../../src/command/command.ts';
import { optional, words } from '../../src/command/parameters.ts';
import { SERVER_COMMANDS } from '../../src/command/server-commands.ts';
import { InputError, quoted } from '../../src/input/input-error.ts';
import { didYouMean } from '../../src/input/suggest.ts';
import { PAGE_LENGTH } from '../../src/render/reply.ts';

const code = (text: string): Formula => toFormula(text);

const TYPING: readonly Line[] = [
  say`Numbers: ${code('2^67-1')}, ${code('2⁶⁷−1')}, ${code('20!+1')}, ${code('13#')}, ${code('1,000,001')}, ${code('1e18')}, ${code('0xFF')}, ${code('0.(142857)')}. LaTeX works too.`,
  say`Functions: ${code('sqrt cbrt root abs floor ceil exp ln log sin cos tan atan gcd lcm binomial fib phi')}. Constants: ${code('pi e phi gamma')}.`,
  say`Separate values by spaces or commas, or name them: ${code('/legendre 30 53')} or ${code('/legendre a=30 p=53')}.`,
  say`In a chat, ${code('private=yes')} shows the answer to you alone.`,
  'Limits: 6,000 characters, brackets 100 deep, and a million digits in any value.',
];

function overview(topics: readonly Topic[], catalogue: Catalogue): Answer {
  const namesIn = (topic: Topic): string[] =>
    catalogue.filter((info) => info.topic === topic.name).map(({ name }) => `/${name}`);
  return {
    question: 'Residue answers number theory, and shows its working',
    result: [
      ...topics.map((topic) => say`${topic.title}: ${code(namesIn(topic).join(' '))}`),
      say`Try ${listOf(['/factor 2^67-1', '/cf sqrt(7)', '/pell 61'].map(code), 'or')}.`,
      say`For more, ask ${code('/help pell')} about a command, ${code('/help course')} about a topic, or ${code('/help typing')}.`,
    ],
    value: { commands: catalogue.map(({ name }) => name) },
  };
}

function parameterLine({ name, description, choices, fallback }: ParameterInfo): Line {
  return say`${code(name)}: ${description}${choices ? ` (${choices.join(', ')})` : ''}.${fallback === undefined ? '' : ` The default is ${fallback}.`}`;
}

function aboutCommand(path: string, info: CommandInfo): Answer {
  const examples = info.examples.map(({ ask, about }) => say`${code(ask)}: ${about}`);
  const parts = info.subcommands.map((sub) => say`${code(`/${path} ${sub.name}`)}: ${sub.summary}`);
  const usage = code(`/${path} ${usageOf(info)}`.trim());
  // A description that would crowd the examples out of one message goes behind the Steps button.
  const roomy = JSON.stringify([info.description, info.examples, info.parameters]).length < PAGE_LENGTH;
  return {
    question: `/${path}: ${info.summary}`,
    result:
      parts.length > 0
        ? [...parts, say`For examples and limits, ask ${code(`/help ${path} ${info.subcommands[0].name}`)}.`]
        : [
            usage,
            ...info.parameters.map(parameterLine),
            'Examples:',
            ...examples,
            ...(roomy ? [info.description] : []),
          ],
    steps: () => (parts.length > 0 || !roomy ? [[info.description]] : []),
    value: { command: path, examples: info.examples.map(({ ask }) => ask) },
  };
}

export const help = defineCommand({
  name: 'help',
  summary: 'The commands, with examples that run',
  description: 'Lists every command, or explains one command, one topic, or how to type numbers.',
  parameters: { about: optional(words('A command, a topic, or “typing”')) },
  examples: [
    { ask: '/help', about: 'every command' },
    { ask: '/help pell', about: 'one command' },
    { ask: '/help typing', about: 'the ways to write a number' },
  ],
  valueKeys: { commands: 'the names in the list', command: 'the command explained', examples: 'its examples' },
  run({ about }, { topics }) {
    const catalogue = [...catalogueOf(topics), ...SERVER_COMMANDS];
    if (about === undefined) return overview(topics, catalogue);
    const [name, second] = about.toLowerCase().replace(/^\//, '').split(/\s+/);
    if (name === 'typing') return { question: 'How to type a question', result: TYPING, value: {} };
    const info = catalogue.find((command) => command.name === name);
    const sub = info?.subcommands.find((command) => command.name === second);
    if (info !== undefined)
      return sub === undefined ? aboutCommand(name, info) : aboutCommand(`${name} ${second}`, sub);

    const topic = topics.find((candidate) => candidate.name === name);
    if (topic === undefined) {
      const names = [...catalogue, ...topics].map((known) => known.name);
      throw new InputError(
        `There is no command or topic ${quoted(name)}.${didYouMean(name, [...names, 'typing'], '/help ')}`,
      );
    }
    const members = catalogue.filter((command) => command.topic === name);
    return {
      question: topic.title,
      result: members.map((command) => say`${code(`/${command.name}`)}: ${command.summary}`),
      value: { commands: members.map((command) => command.name) },
    };
  },
});
