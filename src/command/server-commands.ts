// The commands that the bot answers itself, since they need a server.
import type { Catalogue, CommandInfo, ParameterInfo } from './catalogue.ts';

type Details = Partial<ParameterInfo>;

const option = (name: string, description: string, details: Details = {}): ParameterInfo => ({
  name,
  description,
  required: false,
  positional: false,
  ...details,
});

const NEEDED: Details = { required: true, positional: true };

function command(
  name: string,
  summary: string,
  description: string,
  examples: Readonly<Record<string, string>>,
  parameters: readonly ParameterInfo[] = [],
): CommandInfo {
  const listed = Object.entries(examples).map(([ask, about]) => ({ ask, about }));
  return {
    name,
    summary,
    description,
    topic: 'classroom',
    parameters,
    examples: listed,
    valueKeys: {},
    subcommands: [],
  };
}

function group(name: string, summary: string, description: string, subcommands: readonly CommandInfo[]): CommandInfo {
  return {
    ...command(name, summary, description, {}),
    examples: subcommands.map((sub) => sub.examples[0]),
    subcommands,
  };
}

export const DAILY_LEVELS: readonly string[] = ['school', 'university'];

const daily = group(
  'daily',
  'The number of the day in this channel',
  'Posts a number, a few facts, a picture and a challenge. Students answer privately, and the next post gives the solution. Only admins can set it, preview it or switch it off.',
  [
    command(
      'set',
      'Post a number of the day in this channel',
      'Starts the posts, or changes them. The time follows the zone’s clocks through daylight saving.',
      {
        '/daily set 8:30 London': 'weekdays, at school level',
        '/daily set 8pm America/New_York days=mon,wed,fri level=university': 'three evenings a week',
      },
      [
        option('time', 'The time of day, such as 8:30, 8.30am or 20h', NEEDED),
        option('zone', 'A city or a time zone, such as London or America/New_York', NEEDED),
        option('days', 'weekdays, daily, weekends, or days such as mon,wed,fri', { fallback: 'weekdays' }),
        option('level', 'Whom the facts and challenges are for', { choices: DAILY_LEVELS, fallback: 'school' }),
      ],
    ),
    command('show', 'When the next post comes, or why the posts stopped', 'Shows this channel’s schedule.', {
      '/daily show': 'this channel’s schedule',
    }),
    command(
      'preview',
      'See the next post privately, with its solution',
      'Shows the post that this channel will get next. Nothing is posted.',
      { '/daily preview': 'the next post' },
      [option('level', 'Another level than the channel’s', { choices: DAILY_LEVELS })],
    ),
    command(
      'off',
      'Stop the posts in this channel',
      'The numbers already posted are remembered, and do not come again.',
      {
        '/daily off': 'no more posts here',
      },
    ),
  ],
);

const commands = option('commands', 'Names of commands, such as “factor pell”, or “all”', NEEDED);
const where = option('where', 'This channel, or the whole server', {
  choices: ['channel', 'server'],
  fallback: 'channel',
});

const settings = group(
  'settings',
  'The teacher’s switches',
  'For admins only. The settings hold for the whole server or workspace, unless they name a channel.',
  [
    command('show', 'See the settings', 'Lists the settings, and the commands that are switched off.', {
      '/settings show': 'what holds now',
    }),
    command(
      'answers',
      'Make answers public or private by default',
      'A question with private=yes or private=no still gets its own way.',
      { '/settings answers private': 'only the asker sees an answer' },
      [option('default', 'Who sees an answer', { ...NEEDED, choices: ['public', 'private'] })],
    ),
    command(
      'hints',
      'Give a hint first, with the result behind a button',
      'The hint is the first step of the working. The result goes privately to whoever presses the button.',
      { '/settings hints on': 'hints first' },
      [option('first', 'Whether a hint comes first', { ...NEEDED, choices: ['on', 'off'] })],
    ),
    command(
      'off',
      'Switch commands off, as for an exam',
      'The buttons of earlier answers go off too, and so do the commands that answer the same questions.',
      {
        '/settings off all until=90m where=server': 'an exam',
        '/settings off factor pell': 'in this channel, until switched on',
      },
      [
        commands,
        option('until', 'A length such as 90m or 2h, a time such as 14:30, or a date such as 2027-06-01 12:00'),
        where,
        option('zone', 'The city or time zone of that time; it is remembered'),
      ],
    ),
    command(
      'on',
      'Switch commands on again',
      'Undoes what applies in this channel, or with where=server in every channel.',
      { '/settings on all': 'the exam is over' },
      [commands, where],
    ),
    command(
      'limits',
      'Lower the time budgets and the limits',
      'Each is a number up to the operator’s ceiling, or “default”.',
      { '/settings limits budget=5 questions=10': 'five seconds a question, and ten questions a minute' },
      [
        option('budget', 'Seconds for a question'),
        option('keep-going', 'Seconds for each press of Keep going'),
        option('questions', 'Questions a minute for each user'),
        option('seconds', 'Seconds of computing an hour for each user'),
        option('server-questions', 'Questions a minute for the whole server'),
        option('server-seconds', 'Seconds of computing an hour for the whole server'),
      ],
    ),
  ],
);

const record = command(
  'record',
  'Your own record of practice and daily challenges',
  'Shows what you have solved in this server. Nobody else can see it, admins included.',
  { '/record': 'your totals' },
);

const erase = command(
  'erase',
  'Erase what the bot has stored about you',
  'After you confirm, erases your stored questions and your record. Messages already in a channel stay there.',
  { '/erase': 'asks you to confirm' },
);

export const SERVER_COMMANDS: Catalogue = [daily, settings, record, erase];

/** Platforms that can hide a command from students hide these. The bot checks for itself as well. */
export const ADMIN_COMMANDS: readonly string[] = ['daily', 'settings'];
