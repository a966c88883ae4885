import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { SetupError } from '../config.ts';
import { MIGRATIONS } from './migrations.ts';

export const databasePath = (dataDir: string): string => join(dataDir, 'residue.db');

/** SQLite waits for a lock on the thread that talks to the platforms, so the wait must be short. */
const LOCK_WAIT_MS = 100;

/** The database is locked, full, read-only or damaged. */
export const isStoreFault = (error: unknown): boolean => error instanceof Sqlite.SqliteError;

function migrate(sqlite: Sqlite.Database, migrations: readonly string[]): void {
  const version = (): number => Number(sqlite.pragma('user_version', { simple: true }));
  if (version() === migrations.length) return;
  const upgrade = sqlite.transaction(() => {
    // Read again under the lock: another process may have been first.
    if (version() > migrations.length) {
      throw new SetupError(`${sqlite.name} was written by a later release of Residue: upgrade, or restore a backup.`);
    }
    for (const migration of migrations.slice(version())) sqlite.exec(migration);
    sqlite.pragma(`user_version = ${migrations.length}`);
  });
  upgrade.immediate();
}

/** One connection, with its statements prepared once. */
export class Database {
  readonly sqlite: Sqlite.Database;
  private readonly statements = new Map<string, Sqlite.Statement>();

  /** @throws SetupError */
  constructor(path: string, migrations: readonly string[] = MIGRATIONS) {
    let sqlite: Sqlite.Database | undefined;
    try {
      mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
      sqlite = new Sqlite(path);
      sqlite.pragma('journal_mode = WAL');
      sqlite.pragma('synchronous = NORMAL');
      sqlite.pragma('secure_delete = ON');
      // 2 MB in place of 16: the system's own cache holds the file anyway.
      sqlite.pragma('cache_size = -2000');
      migrate(sqlite, migrations);
      sqlite.pragma(`busy_timeout = ${LOCK_WAIT_MS}`);
    } catch (error) {
      sqlite?.close();
      if (error instanceof SetupError || !(error instanceof Error)) throw error;
      throw new SetupError(
        `${path} cannot be opened (${error.message}): set DATA_DIR to a folder that can be written.`,
      );
    }
    this.sqlite = sqlite;
  }

  private prepared(sql: string): Sqlite.Statement {
    const statement = this.statements.get(sql) ?? this.sqlite.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }

  /** The number of rows changed. */
  run(sql: string, ...values: unknown[]): number {
    return this.prepared(sql).run(...values).changes;
  }

  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.prepared(sql).get(...values) as Row | undefined;
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.prepared(sql).all(...values) as Row[];
  }

  atomically<T>(work: () => T): T {
    return this.sqlite.transaction(work).immediate();
  }

  /** Every write survives a kill. These survive a power cut too, at the price of waiting for the disk. */
  durably<T>(work: () => T): T {
    this.sqlite.pragma('synchronous = FULL');
    try {
      return work();
    } finally {
      this.sqlite.pragma('synchronous = NORMAL');
    }
  }
}
