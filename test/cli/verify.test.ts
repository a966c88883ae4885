import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { readCertificate } from '../../src/certificate/read.ts';
import { verify } from '../../src/cli/verify.ts';
import { findFlaw } from '../../src/math/primes/certificate/verify.ts';
import { ask } from '../support/ask.ts';

// Version 1, as users have it saved: later releases must go on reading it.
const SAVED = `{
  "format": "residue-prime-certificate",
  "version": 1,
  "prime": "1009",
  "steps": [
    { "n": "1009", "minus": { "base": "11", "factors": [["2", "4"], ["3", "2"], ["7", "1"]] } },
    { "n": "7", "minus": { "base": "3", "factors": [["2", "1"], ["3", "1"]] } },
    { "n": "3", "minus": { "base": "2", "factors": [["2", "1"]] } }
  ]
}
`;

const folder = mkdtempSync(join(tmpdir(), 'residue-verify-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function run(...args) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  try {
    return { code: await verify({ args }), said: log.mock.calls.join('\n') };
  } finally {
    log.mockRestore();
  }
}

function runOn(content) {
  writeFileSync(join(folder, 'certificate.json'), content);
  return run(join(folder, 'certificate.json'));
}

test('/isprime writes that very file', async () => {
  expect((await ask('/isprime 1009 method=pratt')).files[0].content).toBe(SAVED);
});

test.each([
  ['as it came', SAVED],
  ['with a byte-order mark and CRLF', `\uFEFF${SAVED.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\uFEFF${SAVED}`, 'utf16le')],
  ['in big-endian UTF-16', Buffer.from(`\uFEFF${SAVED}`, 'utf16le').swap16()],
  ['with bare numbers', SAVED.replace(/"(\d+)"/g, '$1')],
  ['in a code fence', `\`\`\`json\n${SAVED}\`\`\``],
])('a certificate saved %s is valid', async (_, content) => {
  expect(await runOn(content)).toEqual({ code: 0, said: 'Valid. The certificate proves that 1009 is prime.' });
});

test.each([
  ['"base": "11"', '"base": "4"', 'a^((n − 1)/2) − 1 is not coprime'],
  ['["2", "4"]', '["2", "5"]', 'with the exponent given'],
  ['"prime": "1009"', '"prime": "1007"', 'It takes 1007 to be prime'],
  ['"prime": "1009"', '"prime": "1013"', 'Nothing in the proof rests on the step for 1009'],
  ['["2", "4"], ["3", "2"], ["7", "1"]', '["3", "2"], ["7", "1"], ["16", "1"]', 'It takes 16 to be prime'],
])('changing %s to %s is caught', async (from, to, reason) => {
  const { code, said } = await runOn(SAVED.replace(from, to));
  expect([code, said.startsWith('Invalid.'), said]).toEqual([2, true, expect.stringContaining(reason)]);
});

test('no change to one digit of a long certificate passes, unless it only picks another good base', async () => {
  const { content } = (await ask('/isprime 10^30+57 method=nplus1')).files[0];
  const digits = [...content.matchAll(/(?<!"base": "\d*|"version": )\d/g)];
  expect(digits.length).toBeGreaterThan(80);
  for (const { index, 0: digit } of digits) {
    const tampered = `${content.slice(0, index)}${(Number(digit) + 2) % 10}${content.slice(index + 1)}`;
    expect(findFlaw(readCertificate(tampered)), tampered).toBeDefined();
  }
});

test.each([
  ['', 'empty'],
  [SAVED.slice(0, 150), 'cut short'],
  [`// mine\n${SAVED}`, 'comments'],
  [SAVED.replace(']] } }\n', ']] } },\n'), 'comma before a closing bracket'],
  [SAVED.replace(/"(.*?)"/g, '“$1”'), 'curled'],
  ['[1009]', 'not a certificate'],
  ['null', 'not a certificate'],
  [SAVED.replace('"version": 1', '"version": 2'), 'version 2, and this release reads version 1'],
  [SAVED.replace('"1009"', '2305843009213693951'), 'prime must be a whole number in quotation marks'],
  [SAVED.replace('"11"', '"1e1"'), 'steps[0].minus.base must be a whole number'],
  [SAVED.replace('"base": "11", ', ''), 'steps[0].minus.base must be a whole number'],
  [SAVED.replace('minus', 'minsu'), 'steps[0] has the unknown key "minsu"'],
  [SAVED.replace('["2", "4"]', '"2^4"'), 'must be a prime and its exponent'],
  [' '.repeat(4_000_001), 'larger than 4 MB'],
])('unreadable file %# is refused with its cause', async (content, cause) => {
  await expect(runOn(content)).rejects.toMatchObject({ name: 'InputError', message: expect.stringContaining(cause) });
});

test('a missing file, a folder and a missing argument are named', async () => {
  await expect(run(join(folder, 'none.json'))).rejects.toThrow('no such file');
  await expect(run(folder)).rejects.toThrow('it is a folder');
  await expect(run()).rejects.toThrow('needs one certificate file');
});
