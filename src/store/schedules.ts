import type { Database } from './database.ts';

export interface Place {
  readonly server: string;
  readonly channel: string;
}

export interface Timetable {
  /** Minutes after local midnight. */
  readonly minute: number;
  readonly zone: string;
  /** One digit for each day, 0 being Sunday: weekdays are `12345`. */
  readonly days: string;
}

export interface Schedule extends Place, Timetable {
  readonly level: string;
  /** The time of the first post that is not yet settled. */
  readonly dueAt: number;
  /** Why it was switched off. */
  readonly stopped: string | null;
}

const COLUMNS = 'server, channel, minute, zone, days, level, due_at AS dueAt, stopped';
const HERE = 'server = :server AND channel = :channel';

export class Schedules {
  constructor(private readonly database: Database) {}

  /** Leaves a hold in place, so that a post on its way is not started again. */
  set(schedule: Omit<Schedule, 'stopped'>): void {
    this.database.run(
      `INSERT INTO schedules (server, channel, minute, zone, days, level, due_at)
       VALUES (:server, :channel, :minute, :zone, :days, :level, :dueAt)
       ON CONFLICT DO UPDATE
       SET minute = :minute, zone = :zone, days = :days, level = :level, due_at = :dueAt, stopped = NULL`,
      schedule,
    );
  }

  at(place: Place): Schedule | undefined {
    return this.database.get(`SELECT ${COLUMNS} FROM schedules WHERE ${HERE}`, place);
  }

  in(server: string): Schedule[] {
    return this.database.all(`SELECT ${COLUMNS} FROM schedules WHERE server = ? ORDER BY channel`, server);
  }

  all(): Schedule[] {
    return this.database.all(`SELECT ${COLUMNS} FROM schedules ORDER BY server, channel`);
  }

  stop(place: Place, reason: string): void {
    this.database.run(`UPDATE schedules SET stopped = :reason WHERE ${HERE} AND stopped IS NULL`, { ...place, reason });
  }

  /** Takes the longest overdue schedule of a platform, which no other process will take before `until`. */
  takeDue(platform: string, now: number, until: number): Schedule | undefined {
    const due = this.database.get<Schedule>(
      `SELECT ${COLUMNS} FROM schedules
       WHERE stopped IS NULL AND due_at <= :now AND held_until <= :now AND server LIKE :platform || ':%'
       ORDER BY due_at LIMIT 1`,
      { now, platform },
    );
    const take = `UPDATE schedules SET held_until = :until WHERE ${HERE} AND held_until <= :now`;
    return due && this.database.run(take, { ...due, now, until }) > 0 ? due : undefined;
  }

  hold(place: Place, until: number): void {
    this.database.run(`UPDATE schedules SET held_until = :until WHERE ${HERE}`, { ...place, until });
  }

  /** Lets go of a schedule, and moves it on unless an admin has set it anew meanwhile. */
  advance(schedule: Schedule, next: number): void {
    this.database.run(
      `UPDATE schedules SET held_until = 0, due_at = iif(due_at = :dueAt, :next, due_at) WHERE ${HERE}`,
      { ...schedule, next },
    );
  }
}
