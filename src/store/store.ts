import { Answers } from './answers.ts';
import { Database, databasePath } from './database.ts';
import { Installations } from './installations.ts';
import { Posts } from './posts.ts';
import { Schedules } from './schedules.ts';
import { Scores } from './scores.ts';
import { Settings } from './settings.ts';

export const DAY_MS = 86_400_000;
/** A school year and its holidays. */
const KEEP_SCORES_DAYS = 400;
/** A number does not come again in a channel for two years. */
const KEEP_NUMBERS_DAYS = 735;
/** Rows deleted at a time, so that questions are not held up. */
const BATCH = 500;

const SERVER_TABLES = ['answers', 'settings', 'closures', 'scores', 'schedules', 'solvers', 'posts', 'installations'];
const USER_TABLES = ['answers', 'scores', 'solvers'];

/** Everything that outlives the process. */
export class Store {
  readonly database: Database;
  readonly answers: Answers;
  readonly settings: Settings;
  readonly scores: Scores;
  readonly schedules: Schedules;
  readonly posts: Posts;
  readonly installations: Installations;

  /** @param onFault hears of each failure that the store has worked round */
  constructor(dataDir: string, onFault: (error: unknown) => void = () => {}) {
    this.database = new Database(databasePath(dataDir));
    this.answers = new Answers(this.database, onFault);
    this.settings = new Settings(this.database);
    this.scores = new Scores(this.database);
    this.schedules = new Schedules(this.database);
    this.posts = new Posts(this.database);
    this.installations = new Installations(this.database);
  }

  note(name: string): string | undefined {
    return this.database.get<{ value: string }>('SELECT value FROM notes WHERE name = ?', name)?.value;
  }

  setNote(name: string, value: string): void {
    this.database.run('REPLACE INTO notes VALUES (?, ?)', name, value);
  }

  eraseServer(server: string): void {
    this.erase(SERVER_TABLES, 'server', server);
  }

  eraseUser(user: string): void {
    this.erase(USER_TABLES, 'user', user);
  }

  private erase(tables: readonly string[], column: 'server' | 'user', owner: string): void {
    this.answers.dropUnsaved((row) => row[column] === owner);
    this.database.atomically(() => {
      for (const table of tables) this.database.run(`DELETE FROM ${table} WHERE ${column} = ?`, owner);
    });
    // The write-ahead log still holds the old pages.
    this.database.sqlite.pragma('wal_checkpoint(TRUNCATE)');
  }

  /** Deletes some of what is past its time. True if there may be more. */
  expire(now: number, keepQuestionsDays: number): boolean {
    const before = (days: number): number => now - days * DAY_MS;
    const dateBefore = (days: number): string => new Date(before(days)).toISOString().slice(0, 10);
    const some = (change: string, table: string, condition: string, bound: number | string): number =>
      this.database.run(
        `${change} WHERE rowid IN (SELECT rowid FROM ${table} WHERE ${condition} LIMIT ${BATCH})`,
        bound,
      );
    const remove = (table: string, condition: string, bound: number | string): number =>
      some(`DELETE FROM ${table}`, table, condition, bound);
    const changed = [
      remove('answers', 'saved_at < ?', before(keepQuestionsDays)),
      remove('closures', 'until < ?', now),
      remove('scores', 'last_at < ?', before(KEEP_SCORES_DAYS)),
      remove('solvers', 'post IN (SELECT key FROM posts WHERE date < ?)', dateBefore(KEEP_SCORES_DAYS)),
      remove('posts', 'date < ?', dateBefore(KEEP_NUMBERS_DAYS)),
      some('UPDATE posts SET data = NULL', 'posts', 'data IS NOT NULL AND date < ?', dateBefore(KEEP_SCORES_DAYS)),
    ];
    return changed.includes(BATCH);
  }

  close(): void {
    this.database.sqlite.close();
  }
}
