import type { Score } from '../answer/answer.ts';
import type { Database } from './database.ts';

export interface Tally {
  readonly topic: string;
  readonly level: number;
  readonly tried: number;
  readonly solved: number;
}

/** Each student's totals. The exercises and the replies are not kept here. */
export class Scores {
  constructor(private readonly database: Database) {}

  add(server: string, user: string, { topic, level, correct }: Score, now: number): void {
    this.database.run(
      `INSERT INTO scores VALUES (:server, :user, :topic, :level, 1, :solved, :now)
       ON CONFLICT DO UPDATE SET tried = tried + 1, solved = solved + :solved, last_at = :now`,
      { server, user, topic, level, solved: Number(correct), now },
    );
  }

  of(server: string, user: string): Tally[] {
    return this.database.all(
      'SELECT topic, level, tried, solved FROM scores WHERE server = ? AND user = ? ORDER BY topic, level',
      server,
      user,
    );
  }
}
