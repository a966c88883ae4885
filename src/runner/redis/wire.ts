import type { Reply } from '../../render/reply.ts';
import type { Job, Progress } from '../runner.ts';

export type LaneName = 'quick' | 'long';

export const KEY_PREFIX = 'residue';
export const CANCEL_CHANNEL = `${KEY_PREFIX}:cancel`;

/** A worker speaks at least this often about each job it holds. */
export const HEARTBEAT_MS = 1000;

/** The data of a BullMQ job. Replies go by publication, so that no answer is ever stored in Redis. */
export interface Order {
  readonly job: Job;
  readonly budgetMs: number;
  readonly provisional: boolean;
  readonly replyTo: string;
}

export type News = { readonly id: string } & (
  | { readonly kind: 'alive' }
  | { readonly kind: 'progress'; readonly progress: Progress }
  | { readonly kind: 'reply'; readonly reply: Reply }
);

export function encode(news: News): string {
  if (news.kind !== 'reply') return JSON.stringify(news);
  const pictures = news.reply.pictures.map(({ png, ...rest }) => ({
    ...rest,
    png: Buffer.from(png).toString('base64'),
  }));
  return JSON.stringify({ ...news, reply: { ...news.reply, pictures } });
}

export function decode(message: string): News {
  const news: News = JSON.parse(message);
  if (news.kind !== 'reply') return news;
  const pictures = news.reply.pictures.map(({ png, ...rest }) => ({
    ...rest,
    png: Buffer.from(String(png), 'base64'),
  }));
  return { ...news, reply: { ...news.reply, pictures } };
}
