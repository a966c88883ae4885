import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { CATALOGUE } from '../commands/registry.ts';
import { REFERENCE_FILE, reference } from '../scripts/reference.ts';
import { ask } from './support/ask.ts';

const ROOT = new URL('..', import.meta.url);
const read = (file) => readFileSync(new URL(file, ROOT), 'utf8');
const pages = readdirSync(new URL('docs', ROOT))
  .filter((file) => file.endsWith('.md'))
  .map((file) => `docs/${file}`);

/** The anchors that GitHub gives to a page's headings. */
const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} -]/gu, '')
      .replaceAll(' ', '-'),
  );

it('has a current command reference (npm run docs)', () => expect(read(REFERENCE_FILE)).toBe(reference()));

it.each(['README.md', ...pages])('%s links only to what exists', (page) => {
  const prose = read(page).replace(/```[\s\S]*?```|`[^`\n]*`/g, '');
  const links = [...prose.matchAll(/\]\(([^)\s]+)\)|src="([^"]+)"/g)].map(([, link, image]) => link ?? image);
  const broken = links.filter((link) => {
    if (/^https?:/.test(link)) return false;
    const target = new URL(link, new URL(page, ROOT));
    return !existsSync(target) || (target.hash !== '' && !anchorsOf(read(target)).includes(target.hash.slice(1)));
  });
  expect(broken).toEqual([]);
});

it('lists every page in the README', () => {
  expect(pages.filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
});

it('shows in the README what the bot answers', async () => {
  const [, question, shown] = /^› (.*)\n([^`]*)\n```/m.exec(read('README.md'));
  expect((await ask(question)).text).toBe(shown);
});

const questionsIn = (page) => [...read(page).matchAll(/`(\/[a-z-]+ [^`]+)`/g)].map(([, question]) => question);

it.each([...questionsIn('README.md'), ...questionsIn('docs/topics.md')])('answers %s', async (question) => {
  expect((await ask(question)).status).toBe('ok');
});

it('gives every mathematical command a topic', () => {
  const listed = new Set(questionsIn('docs/topics.md').map((question) => question.slice(1).split(' ')[0]));
  expect(CATALOGUE.filter(({ name, topic }) => topic !== 'classroom' && !listed.has(name))).toEqual([]);
});
