import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SCOPES } from '../src/adapters/slack/manifest.ts';
import { readConfig, readSettings, VARIABLE_NAMES } from '../src/config.ts';

const example = readFileSync(new URL('../.env.example', import.meta.url), 'utf8');
const assignments = Object.fromEntries(
  [...example.matchAll(/^#?([A-Z_]+)=(.*)$/gm)].map(([, name, value]) => [name, value]),
);

test('.env.example lists every setting, and the figures that it shows are the defaults', () => {
  expect(Object.keys(assignments).sort()).toEqual([...VARIABLE_NAMES].sort());
  const figures = Object.entries(assignments).filter(([name]) =>
    /SECONDS|QUESTIONS|QUICK|DATA_DIR|LOG|COMMAND/.test(name),
  );
  expect(readConfig(Object.fromEntries(figures))).toEqual(readConfig({}));
  expect(readConfig({ DISCORD_TOKEN: ' ' })).toMatchObject({
    budgetMs: 10_000,
    keepGoingMs: 60_000,
    discord: undefined,
    slack: undefined,
  });
});

test('the operations page lists every setting, and the Slack page every scope', () => {
  const page = (name: string) => readFileSync(new URL(`../docs/${name}.md`, import.meta.url), 'utf8');
  const missing = (names, text: string) => names.filter((name) => !text.includes(`\`${name}\``));
  expect(missing(VARIABLE_NAMES, page('operations'))).toEqual([]);
  expect(missing(Object.keys(SCOPES), page('slack'))).toEqual([]);
});

test.each([
  [{ BUDGET_SECONDS: 'ten' }, 'BUDGET_SECONDS must be a number of seconds from 0.1 to 600.'],
  [{ LONG_WORKERS: '0' }, 'LONG_WORKERS must be a whole number from 1 to 64.'],
  [{ REDIS_URL: 'localhost:6379' }, 'REDIS_URL must be an address like redis://127.0.0.1:6379.'],
  [{ SLACK_BOT_TOKEN: 'xapp-secret' }, 'SLACK_BOT_TOKEN must be the token that starts with xoxb-, not the xapp- one.'],
  [{ SLACK_BOT_TOKEN: 'xoxb-secret' }, /^SLACK_APP_TOKEN is missing: .*SLACK_SIGNING_SECRET/],
  [{ SLACK_APP_TOKEN: 'xapp-secret' }, /^SLACK_BOT_TOKEN is missing/],
  [{ SLACK_CLIENT_ID: '1', SLACK_CLIENT_SECRET: 'secret' }, /needs all of .*ENCRYPTION_KEY/],
])('%o is refused with a sentence that says how to mend it', (variables, sentence) => {
  expect(() => readConfig(variables)).toThrow(sentence);
});

test('half-filled credentials do not stop the terminal', () => {
  expect(readSettings({ SLACK_BOT_TOKEN: 'xoxb-1', BUDGET_SECONDS: '0.5' }).budgetMs).toBe(500);
});

test.each(['', '/', '/api', '/api/', '/api/v10'])('a base address may end in “%s”', (ending) => {
  const url = `http://127.0.0.1:1${ending}`;
  const { discord, slack } = readConfig({
    DISCORD_TOKEN: 'Bot t',
    DISCORD_API_URL: url,
    SLACK_BOT_TOKEN: 'b',
    SLACK_APP_TOKEN: 'a',
    SLACK_API_URL: url,
  });
  expect([discord, slack.apiUrl]).toEqual([
    { token: 't', apiUrl: 'http://127.0.0.1:1/api' },
    'http://127.0.0.1:1/api/',
  ]);
});
