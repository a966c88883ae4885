import type { Limits } from '../config.ts';
import type { Database } from './database.ts';

/** What a server's admins have chosen. An absent figure is the operator's. */
export interface ServerSettings extends Partial<Limits> {
  readonly privateAnswers?: boolean;
  readonly hintsFirst?: boolean;
  readonly budgetMs?: number;
  readonly keepGoingMs?: number;
  readonly zone?: string;
}

export const EVERY_CHANNEL = '*';
export const EVERY_COMMAND = 'all';

/** A command that is switched off. */
export interface Closure {
  readonly channel: string;
  readonly command: string;
  /** The command that the admin named: this one, or one whose questions this one could answer. */
  readonly cause: string;
  readonly until: number | null;
}

export class Settings {
  constructor(private readonly database: Database) {}

  of(server: string): ServerSettings {
    const row = this.database.get<{ data: string }>('SELECT data FROM settings WHERE server = ?', server);
    return row ? JSON.parse(row.data) : {};
  }

  /** A key that is given as undefined goes back to its default. */
  change(server: string, changes: ServerSettings): void {
    this.database.atomically(() => {
      const data = JSON.stringify({ ...this.of(server), ...changes });
      this.database.run('REPLACE INTO settings (server, data) VALUES (?, ?)', server, data);
    });
  }

  closures(server: string, now: number): Closure[] {
    return this.database.all(
      `SELECT channel, command, cause, until FROM closures
       WHERE server = ? AND (until IS NULL OR until > ?) ORDER BY channel, command`,
      server,
      now,
    );
  }

  close(server: string, closures: readonly Closure[]): void {
    this.database.atomically(() => {
      for (const closure of closures) {
        this.database.run('REPLACE INTO closures VALUES (:server, :channel, :command, :cause, :until)', {
          ...closure,
          server,
        });
      }
    });
  }

  reopen(server: string, closures: readonly Closure[]): void {
    this.database.atomically(() => {
      for (const { channel, command, cause } of closures) {
        const sql = 'DELETE FROM closures WHERE server = ? AND channel = ? AND command = ? AND cause = ?';
        this.database.run(sql, server, channel, command, cause);
      }
    });
  }
}
