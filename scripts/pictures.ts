// Draws the pictures of docs/pictures/ from the bot's own answers: npm run pictures -- [NAME…]
import { writeFileSync } from 'node:fs';
import { Resvg } from '@resvg/resvg-js';
import { Budget } from '../src/math/core/budget.ts';
import { encodePng } from '../src/render/pictures/png.ts';
import { perform } from '../src/runner/perform.ts';
import { EVERYTHING } from '../src/runner/runner.ts';

const QUESTIONS: Readonly<Record<string, string>> = {
  curve: '/curve x^3 + 2x + 1 mod 97',
  'curve-race': '/curve x^3 + 2x + 1 mod 10^9 + 7 method=race',
  'satotate-semicircle': '/satotate x^3 + 2x + 1 upto=10^6 bins=40',
  'satotate-cm': '/satotate x^3 - 1 upto=10^6 bins=40',
  'circle-count': '/circle count 50',
  'circle-records': '/circle records 10^8',
  'partitions-distinct': '/partitions 12 parts=distinct',
  'partitions-rademacher': '/partitions 10^4',
  kloosterman: '/modular kloosterman 1 1 1009',
  'fermat-curve': '/fermat curve 3 c=22',
  approx: '/approx log2(3/2) max=700',
  'padic-approx': '/padic-approx 181 5 level=5',
  mertens: '/sum mu 10000',
  certificate: '/isprime 1000003 method=pratt',
  'diffie-hellman': '/crypto dh 1000003 2 a=394792 b=851982',
};

/** At half the size that a chat gets. Averaging blocks keeps flat colour flat, which resampling would not. */
function halved(png: Uint8Array): Uint8Array {
  const bytes = Buffer.from(png);
  const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  const size = `width="${width}" height="${height}"`;
  const image = `<image ${size} image-rendering="optimizeSpeed" href="data:image/png;base64,${bytes.toString('base64')}"/>`;
  const { pixels } = new Resvg(`<svg xmlns="http://www.w3.org/2000/svg" ${size}>${image}</svg>`).render();
  const [across, down, stride] = [width >> 1, height >> 1, 4 * width];
  const small = Buffer.alloc(4 * across * down).map((_, i) => {
    const at = 2 * stride * Math.floor(i / (4 * across)) + 8 * ((i >> 2) % across) + (i & 3);
    return (pixels[at] + pixels[at + 4] + pixels[at + stride] + pixels[at + stride + 4]) >> 2;
  });
  return encodePng(Buffer.from(small), across, down);
}

const wanted = process.argv.slice(2);
for (const name of wanted.length > 0 ? wanted : Object.keys(QUESTIONS)) {
  if (!Object.hasOwn(QUESTIONS, name)) throw new Error(`${name} is none of: ${Object.keys(QUESTIONS).join(', ')}`);
  const reply = await perform({ kind: 'ask', question: QUESTIONS[name], wants: EVERYTHING }, new Budget());
  if (reply.status !== 'ok' || reply.pictures.length === 0) throw new Error(`${name} has no picture: ${reply.text}`);
  writeFileSync(new URL(`../docs/pictures/${name}.png`, import.meta.url), halved(reply.pictures[0].png));
}
