// Generated and mutated questions, for the property test and for `npm run fuzz`.
import fc from 'fast-check';
import { CATALOGUE } from '../../commands/registry.ts';
import { payloadOf } from '../../src/adapters/discord/format.ts';
import { contentOf } from '../../src/adapters/slack/blocks.ts';
import { plainMessage, replyMessage } from '../../src/bot/messages.ts';
import { messageFaults as discordFaults } from '../platforms/discord/limits.ts';
import { messageFaults as slackFaults } from '../platforms/slack/limits.ts';

/** Every command that can be asked, with its whole name as `path`. */
export const COMMANDS = CATALOGUE.flatMap((top) =>
  top.subcommands.length > 0
    ? top.subcommands.map((sub) => ({ ...sub, path: `${top.name} ${sub.name}` }))
    : [{ ...top, path: top.name }],
);

const AWKWARD =
  `0 1 -1 2 -2 3 4 561 1024 2^31-1 2^32 2^53+1 2^61-1 2^64 2^127-1 10^6 10^9+7 10^18 10^30 10^100 -10^100 10^400+1 2^4000 10^20000
  100! 1/2 -7/3 0.5 1e-30 sqrt(2) -sqrt(5) sqrt(-1) pi e pi-pi x x^2 x^3+x+1 x*y 0x`.split(/\s+/);
const PIECES = [
  ...`( ) [ ] { } , ; . .. ^ ^- ! # * ** / = ≡ | _ \\ $ \` ' " - + % & ~ < > mod and sqrt log √ ² ⁻ ½ π … \\frac \\sqrt[ \\pmod{ 0 00 ,000 e9
  x y @everyone <!channel> <@1> &amp; 𝔽 💥 __proto__ constructor`.split(/\s+/),
  ' ',
  '\n',
  '\u0000',
  '\ud800',
  '\u202e',
];

const value = fc.oneof(
  fc.integer({ min: -5, max: 40 }).map(String),
  fc.constantFrom(...AWKWARD),
  fc.bigInt(0n, 10n ** 12n).map(String),
);
const place = fc.nat(1000);

const replaceNumber = fc.tuple(place, value).map(([at, text]) => (args) => {
  const numbers = [...args.matchAll(/\d+/g)];
  const { index, 0: digits } = numbers[at % numbers.length] ?? { index: args.length, 0: '' };
  return args.slice(0, index) + (/^\d+$/.test(text) ? text : `(${text})`) + args.slice(index + digits.length);
});
const splice = fc
  .tuple(place, fc.nat(2), fc.constantFrom('', ...PIECES), fc.constantFrom(1, 1, 1, 1, 2, 150))
  .map(([at, cut, piece, times]) => (args) => {
    const index = at % (args.length + 1);
    return args.slice(0, index) + piece.repeat(times) + args.slice(index + cut);
  });

export function questionsFor({ path, parameters, examples }) {
  const valueFor = ({ choices }) => (choices ? fc.constantFrom(...choices) : value);
  const settings = parameters.map((parameter) =>
    valueFor(parameter).map(
      (text) => (args) => `${args.replace(new RegExp(` ${parameter.name}=\\S+`), '')} ${parameter.name}=${text}`,
    ),
  );
  const options = settings.filter((_, i) => !parameters[i].required);
  const change = fc.oneof({ arbitrary: replaceNumber, weight: 5 }, { arbitrary: splice, weight: 2 }, ...options);
  const mutated = fc
    .tuple(
      fc.constantFrom(...examples.map(({ ask }) => ask.slice(path.length + 1))),
      fc.array(change, { minLength: 1, maxLength: 3 }),
    )
    .map(([args, changes]) => `/${path} ${changes.reduce((text, apply) => apply(text), args)}`);
  const boxes = fc.record(Object.fromEntries(parameters.map((parameter) => [parameter.name, valueFor(parameter)])), {
    requiredKeys: parameters.filter(({ required }) => required).map(({ name }) => name),
  });
  return fc.oneof(
    { arbitrary: mutated, weight: 3 },
    boxes.map((given) => ({ command: path, options: { ...given } })),
  );
}

/** Text with no plan behind it, for the input reader. */
export const noise = fc
  .tuple(
    fc.constantFrom('calc', 'cf', 'solve', 'legendre', 'gcd', 'padic'),
    fc.array(fc.oneof(fc.constantFrom(...PIECES), value), { maxLength: 12 }),
  )
  .map(([name, pieces]) => `/${name} ${pieces.join('')}`);

/** What is wrong with a reply: our own fault, a worker that had to be ended, or a message that a platform would refuse. */
export function faultsOf(reply) {
  const messages = [replyMessage(reply), ...reply.steps.map((page) => plainMessage(reply.title, page))];
  const refused = messages.flatMap((message) => {
    const { body, files } = payloadOf(message);
    const sent = JSON.parse(JSON.stringify({ allowed_mentions: { parse: [] }, ...body }));
    return [...discordFaults(sent, files), ...slackFaults(contentOf(message, (text) => text))];
  });
  const leaked = /\[object |\bNaN\b|\bInfinity\b|: undefined|undefined[,)]/.exec(
    [reply.text, JSON.stringify(reply.steps)].join(),
  );
  return [
    ...(reply.fault === undefined ? [] : [reply.fault]),
    ...refused,
    ...(leaked ? [`the text has ${leaked[0]}`] : []),
  ];
}
