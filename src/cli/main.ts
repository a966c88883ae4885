import { readFileSync } from 'node:fs';
import { InputError } from '../input/input-error.ts';
import { loadEnvFile } from './env-file.ts';
import { type Action, EXIT, type Invocation } from './invocation.ts';

interface Tool {
  readonly usage: string;
  readonly summary: string;
  /** Loaded on demand, so that one question does not wait for a chat client. */
  readonly load: () => Promise<Action>;
}

const TOOLS: Readonly<Record<string, Tool>> = {
  worker: {
    usage: 'worker',
    summary: 'serves the queues at REDIS_URL from this machine',
    load: async () => (await import('./work.ts')).work,
  },
  chat: {
    usage: 'chat',
    summary: 'opens the terminal chat, even with tokens set',
    load: async () => (await import('./ask.ts')).ask,
  },
  verify: {
    usage: 'verify FILE',
    summary: 'checks a primality certificate',
    load: async () => (await import('./verify.ts')).verify,
  },
  manifest: {
    usage: 'manifest [--http]',
    summary: 'prints the Slack app manifest',
    load: async () => (await import('./manifest.ts')).manifest,
  },
  doctor: {
    usage: 'doctor',
    summary: 'checks the settings, the tokens and the permissions',
    load: async () => (await import('./doctor.ts')).doctor,
  },
  backup: {
    usage: 'backup [FILE]',
    summary: 'copies the database, even while the bot runs',
    load: async () => (await import('./backup.ts')).backup,
  },
};

const CREDENTIALS = ['DISCORD_TOKEN', 'SLACK_BOT_TOKEN', 'SLACK_APP_TOKEN', 'SLACK_SIGNING_SECRET', 'SLACK_CLIENT_ID'];

const USAGE: readonly (readonly [string, string])[] = [
  ['', 'connects to each platform that has tokens; with none, opens a terminal chat'],
  ['factor 2^67-1', 'answers one question; `residue help` lists them all'],
  ['  --steps', 'adds the working'],
  ['  --out DIR', 'saves pictures and files'],
  ['  --budget SECONDS', 'sets the time for a question'],
  ['--json', 'reads one question a line, and writes one JSON line for each'],
  ...Object.values(TOOLS).map(({ usage, summary }) => [usage, summary] as const),
];

const usageText = (): string =>
  USAGE.map(([call, does]) => `${(call.startsWith(' ') ? call : `residue ${call}`).padEnd(26)}${does}`).join('\n');

async function route({ args, workerFile }: Invocation): Promise<number> {
  if (args[0] === '--version' || args[0] === '-v')
    console.log(JSON.parse(readFileSync(new URL('../package.json', workerFile), 'utf8')).version);
  else if (args.length === 1 && ['--help', '-h'].includes(args[0])) console.log(usageText());
  else {
    loadEnvFile();
    if (Object.hasOwn(TOOLS, args[0])) return (await TOOLS[args[0]].load())({ args: args.slice(1), workerFile });
    if (args.length === 0)
      for (const line of (await import('./setting-names.ts')).misspeltSettings()) console.error(line);
    if (args.length === 0 && CREDENTIALS.some((name) => process.env[name]?.trim())) {
      return (await import('./serve.ts')).serve({ args, workerFile });
    }
    const asked = args.includes('--help') ? ['help', ...args.filter((arg) => arg !== '--help')] : args;
    return (await import('./ask.ts')).ask({ args: asked, workerFile });
  }
  return EXIT.ok;
}

export async function main(invocation: Invocation): Promise<number> {
  // A reader that has seen enough, such as `head`, is no fault.
  process.stdout.on('error', (error: NodeJS.ErrnoException) =>
    process.exit(error.code === 'EPIPE' ? EXIT.ok : EXIT.error),
  );
  // If the log's reader has gone, logging that fault would raise it again, for ever.
  process.stderr.on('error', () => undefined);
  try {
    return await route(invocation);
  } catch (error) {
    if (error instanceof InputError) {
      console.error(error.example === undefined ? error.message : `${error.message}\nTry: ${error.example}`);
      return EXIT.invalid;
    }
    // These two kinds carry a whole sentence for the operator; anything else deserves its stack.
    if (!(error instanceof Error && (error.name === 'SetupError' || 'syscall' in error))) throw error;
    console.error(error.message);
    return EXIT.error;
  }
}
