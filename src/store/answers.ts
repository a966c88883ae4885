import { LRUCache } from 'lru-cache';
import type { Reply } from '../render/reply.ts';
import type { Question } from '../runner/runner.ts';
import { type Database, isStoreFault } from './database.ts';
import { pack, unpack } from './packing.ts';

/** What the buttons under an answer need. */
export interface StoredAnswer {
  readonly key: string;
  readonly server: string;
  readonly user: string;
  readonly question: Question;
  /** The command that the question names, such as `primes count`. */
  readonly command: string;
  readonly reply: Reply;
  readonly private: boolean;
  /** The result is behind a button. */
  readonly hinted: boolean;
  /** How often the message has been replaced, so that a button of an earlier state does nothing. */
  readonly round: number;
  /** Files that the platform keeps apart from the message, to be deleted with it. */
  readonly uploads: readonly string[];
}

interface Row {
  readonly key: string;
  readonly server: string;
  readonly user: string;
  readonly savedAt: number;
  readonly data: Buffer;
}

/** One user cannot fill the disk: beyond either figure their oldest answers go. */
export const ANSWERS_PER_USER = 500;
const BYTES_PER_USER = 20e6;
/** Each try at a locked database holds up every question, so after a failure there is a pause. */
const PAUSE_MS = 5000;

/** Keeps answers in memory while the database cannot be written, so that their buttons still work. */
export class Answers {
  private readonly unsaved = new LRUCache<string, Row>({
    maxSize: 32e6,
    sizeCalculation: (row) => row.data.length + 300,
  });
  private pausedUntil = 0;

  constructor(
    private readonly database: Database,
    private readonly onFault: (error: unknown) => void,
  ) {}

  get unsavedCount(): number {
    return this.unsaved.size;
  }

  save(answer: StoredAnswer, now: number): void {
    const row = { key: answer.key, server: answer.server, user: answer.user, savedAt: now, data: pack(answer) };
    if (now >= this.pausedUntil && this.write(row, now)) this.unsaved.delete(row.key);
    else this.unsaved.set(row.key, row);
  }

  /** Writes some of what had to wait. */
  catchUp(now: number): void {
    if (now < this.pausedUntil) return;
    for (const row of [...this.unsaved.values()].slice(-200)) {
      if (!this.write(row, now)) return;
      this.unsaved.delete(row.key);
    }
  }

  private write(row: Row, now: number): boolean {
    try {
      this.database.atomically(() => {
        this.database.run(
          `REPLACE INTO answers (key, server, user, saved_at, size, data)
           VALUES (:key, :server, :user, :savedAt, length(:data), :data)`,
          row,
        );
        this.trim(row.user);
      });
      return true;
    } catch (error) {
      if (!isStoreFault(error)) throw error;
      this.pausedUntil = now + PAUSE_MS;
      this.onFault(error);
      return false;
    }
  }

  private trim(user: string): void {
    const overQuota =
      'SELECT count(*) FROM answers WHERE user = ? HAVING count(*) > 1 AND (count(*) > ? OR sum(size) > ?)';
    while (this.database.get(overQuota, user, ANSWERS_PER_USER, BYTES_PER_USER)) {
      this.database.run(
        'DELETE FROM answers WHERE rowid = (SELECT rowid FROM answers WHERE user = ? ORDER BY saved_at LIMIT 1)',
        user,
      );
    }
  }

  find(server: string, key: string): StoredAnswer | undefined {
    const waiting = this.unsaved.peek(key);
    const row =
      waiting?.server === server
        ? waiting
        : this.database.get<{ data: Buffer }>('SELECT data FROM answers WHERE key = ? AND server = ?', key, server);
    return row && unpack<StoredAnswer>(row.data);
  }

  remove(server: string, key: string): void {
    this.dropUnsaved((row) => row.key === key && row.server === server);
    this.database.run('DELETE FROM answers WHERE key = ? AND server = ?', key, server);
  }

  dropUnsaved(matches: (row: Omit<Row, 'data'>) => boolean): void {
    for (const row of [...this.unsaved.values()].filter(matches)) this.unsaved.delete(row.key);
  }

  /** Leaves word for the process that is running the job. */
  requestCancel(key: string): void {
    this.database.run('UPDATE answers SET cancel_wanted = 1 WHERE key = ?', key);
  }

  cancelWanted(key: string): boolean {
    return this.database.get('SELECT 1 FROM answers WHERE key = ? AND cancel_wanted', key) !== undefined;
  }

  acknowledgeCancel(key: string): void {
    this.database.run('UPDATE answers SET cancel_wanted = 0 WHERE key = ?', key);
  }
}
