import type { Reply } from '../render/reply.ts';
import type { Database } from './database.ts';
import { pack, unpack } from './packing.ts';
import type { Place } from './schedules.ts';

/**
 * `ready`: certainly not in the channel. `sending`: perhaps in the channel. `sent`: in the channel.
 * `unsure`: given up, since the platform could not say whether it arrived.
 */
export type PostState = 'ready' | 'sending' | 'sent' | 'unsure';

export interface PostSummary extends Place {
  readonly key: string;
  /** The channel's own date, as 2027-01-31. */
  readonly date: string;
  readonly number: string;
  /** The kind of fact that it leads with. */
  readonly kind: string;
  readonly state: PostState;
  /** When it was first sent with no definite answer. */
  readonly triedAt: number;
}

export interface Post extends PostSummary {
  /** Absent once it has expired. */
  readonly reply?: Reply;
}

const COLUMNS = 'key, server, channel, date, number, kind, state, tried_at AS triedAt';
const HERE = 'server = :server AND channel = :channel';

/** The daily posts. A channel has at most one for each date, which the database enforces. */
export class Posts {
  constructor(private readonly database: Database) {}

  private one(condition: string, values: object): Post | undefined {
    const sql = `SELECT ${COLUMNS}, data FROM posts WHERE ${condition}`;
    const row = this.database.get<PostSummary & { data: Buffer | null }>(sql, values);
    if (!row) return undefined;
    const { data, ...summary } = row;
    return data ? { ...summary, reply: unpack(data).reply } : summary;
  }

  on(place: Place, date: string): Post | undefined {
    return this.one(`${HERE} AND date = :date`, { ...place, date });
  }

  find(server: string, key: string): Post | undefined {
    return this.one('server = :server AND key = :key', { server, key });
  }

  /** The last one that the class may have seen. */
  latest(place: Place): Post | undefined {
    return this.one(`${HERE} AND state != 'ready' ORDER BY date DESC LIMIT 1`, place);
  }

  /** Oldest first. */
  history(place: Place): Pick<Post, 'number' | 'kind'>[] {
    return this.database.all(`SELECT number, kind FROM posts WHERE ${HERE} AND state != 'ready' ORDER BY date`, place);
  }

  /** Does nothing if the channel has a post for that date. */
  add(post: PostSummary, reply: Reply): void {
    this.database.run(
      'INSERT OR IGNORE INTO posts VALUES (:key, :server, :channel, :date, :number, :kind, :state, :triedAt, :data)',
      { ...post, data: pack({ reply }) },
    );
  }

  /** False if another process has moved the post on since it was read. */
  beginSending({ key, state, triedAt }: PostSummary, now: number): boolean {
    const sql = `UPDATE posts SET state = 'sending', tried_at = ? WHERE key = ? AND state = ? AND tried_at = ?`;
    return this.database.durably(() => this.database.run(sql, now, key, state, triedAt)) > 0;
  }

  markUnsent(key: string): void {
    this.database.run(`UPDATE posts SET state = 'ready' WHERE key = ?`, key);
  }

  /** The picture is no longer needed. */
  settle({ key, reply }: Post, state: 'sent' | 'unsure'): void {
    const data = reply ? pack({ reply: { ...reply, pictures: [] } }) : null;
    this.database.run('UPDATE posts SET state = ?, data = ? WHERE key = ?', state, data, key);
  }

  addSolver({ key, server }: PostSummary, user: string): void {
    this.database.run('INSERT OR IGNORE INTO solvers VALUES (?, ?, ?)', key, server, user);
  }

  solvers(key: string): number {
    return this.database.get<{ n: number }>('SELECT count(*) AS n FROM solvers WHERE post = ?', key)?.n ?? 0;
  }

  solvedBy(server: string, user: string): number {
    const sql = 'SELECT count(*) AS n FROM solvers WHERE server = ? AND user = ?';
    return this.database.get<{ n: number }>(sql, server, user)?.n ?? 0;
  }
}
