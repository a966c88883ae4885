import { randomBytes } from 'node:crypto';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Reply } from '../render/reply.ts';

/** Names a stored row in a button. It cannot be guessed. */
export const newKey = (): string => randomBytes(12).toString('base64url');

/** Stored data is deflated JSON, with a reply's pictures in base 64. */
export function pack<T extends { readonly reply: Reply }>(data: T): Buffer {
  const pictures = data.reply.pictures.map((picture) => ({
    ...picture,
    png: Buffer.from(picture.png).toString('base64'),
  }));
  return deflateRawSync(JSON.stringify({ ...data, reply: { ...data.reply, pictures } }), { level: 1 });
}

export function unpack<T extends { readonly reply: Reply }>(bytes: Uint8Array): T {
  const data: T = JSON.parse(inflateRawSync(bytes).toString());
  const pictures = data.reply.pictures.map((picture) => ({
    ...picture,
    png: Buffer.from(String(picture.png), 'base64'),
  }));
  return { ...data, reply: { ...data.reply, pictures } };
}
