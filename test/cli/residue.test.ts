import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { CATALOGUE } from '../../commands/registry.ts';
import { complete } from '../../src/adapters/terminal/complete.ts';
import { loadEnvFile } from '../../src/cli/env-file.ts';
import { RESIDUE, RSA_100 } from '../support/built.ts';

const root = mkdtempSync(join(tmpdir(), 'residue-cli-'));
afterAll(() => rmSync(root, { recursive: true }));

function residue(args, input = '', cwd = mkdtempSync(join(root, 'run-'))) {
  return { cwd, ...spawnSync(process.execPath, [RESIDUE, ...args], { input, cwd, env: {}, encoding: 'utf8' }) };
}

describe('residue', () => {
  it('answers one question, with its working and its pictures', () => {
    const { status, stdout, cwd } = residue(['legendre', '-23', '53', '--steps', '--out', 'saved']);
    expect(status).toBe(0);
    expect(stdout).toMatch(/\(−23\/53\) = −1.*reciprocity/s);
    expect(readdirSync(join(cwd, 'saved'))).toEqual(['reciprocity.png']);
  });

  it('tells a refusal and a partial answer apart by its exit code', () => {
    expect(residue(['fcator', '12'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Did you mean /factor?'),
    });
    expect(residue(['pell', '2', '--stesp'])).toMatchObject({ status: 2, stderr: expect.stringContaining('--steps') });
    expect(residue(['factor', `${RSA_100}`, '--budget=0.2']).status).toBe(3);
  });

  it.each(['utf8', 'utf16le'])('writes one JSON line for each question in %s', (encoding) => {
    const input = Buffer.from(`\uFEFF/pell 2\r\n\r\n/pell ${'9'.repeat(200_000)}\r\ncf √2`, encoding);
    const lines = residue(['--json'], input)
      .stdout.trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines.map(({ status }) => status)).toEqual(['ok', 'invalid', 'ok']);
    expect(Object.keys(lines[0])).toEqual(['status', 'text', 'value', 'ms']);
    expect(lines[2].value.period).toEqual(['2']);
  });

  it('plays a game at the prompt', () => {
    const { stdout } = residue(['crypto', 'cointoss', 'p=5', 'q=7'], '12^2\nclaim 7\nagain\npick\ngcd\nquit\n');
    expect(stdout).toMatch(
      /You sent 4\..*You win: 7 divides m.*You took a = .*You have won (2 and lost 0|1 and lost 1)/s,
    );
  });

  it('opens a chat when there are no tokens, with words in place of buttons', () => {
    const { stdout, cwd } = residue(
      [],
      '/cf 415/93\nbanana\nsteps\nsave here\n/practice pell\nhint\nworking\nquit\n/pell 61\n',
    );
    expect(stdout).toContain('415 = 93·4 + 43');
    expect(stdout).toContain('the period has length');
    expect(stdout).not.toContain('1766319049');
    expect(readdirSync(join(cwd, 'here'))).toEqual(['continued-fraction.png']);
  });
});

it.each([
  ['/leg', ['legendre ']],
  ['st', ['steps']],
  ['/legendre 3 7 me', ['method=']],
  ['/legendre 3 7 method=e', ['method=euler', 'method=eisenstein']],
  ['primes co', ['count ']],
  ['help pel', ['pell ']],
])('completes %s', (line, expected) => {
  expect(complete(line, CATALOGUE, ['steps'])[0]).toEqual(expect.arrayContaining(expected));
});

describe('.env', () => {
  const text =
    'DISCORD_TOKEN = “abc#1” \r\nexport DATA_DIR=C:\\new folder # here\r\n#LOG_LEVEL=debug\r\nDISCORD_TOKEN=\r\nKEPT=file\r\n';

  it.each([
    ['.env', Buffer.from(text)],
    ['.env', Buffer.from(`\uFEFF${text}`)],
    ['.env.txt', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['.env', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['.env', Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1')],
  ])('is read however Notepad saved it (%#)', (name, bytes) => {
    const folder = mkdtempSync(join(root, 'env-'));
    writeFileSync(join(folder, name), bytes);
    const environment = { KEPT: 'shell' };
    loadEnvFile(folder, environment);
    expect(environment).toEqual({ DISCORD_TOKEN: 'abc#1', DATA_DIR: 'C:\\new folder', KEPT: 'shell' });
  });

  const startWith = (bytes) => {
    const folder = mkdtempSync(join(root, 'env-'));
    writeFileSync(join(folder, '.env'), bytes);
    return residue([], '', folder);
  };

  it('is questioned where a token would otherwise be passed over in silence', () => {
    const { stderr } = startWith('# A comment\nDISCORD TOKEN=secret\nDISCORD_BOT_TOKEN=secret\n');
    expect(stderr).toMatch(/Line 2 of \.env is skipped.*\nDISCORD_BOT_TOKEN .* Did you mean DISCORD_TOKEN\?/);
    expect(stderr).not.toContain('secret');
  });

  it('is refused when a folder’s name depends on the code page', () => {
    expect(startWith(Buffer.from('DATA_DIR=données', 'latin1'))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('UTF-8'),
    });
  });
});
