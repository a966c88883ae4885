/**
 * The database's history: entry i takes it from version i to version i + 1. A released entry is never edited.
 * Times are milliseconds since 1970. Every table that holds a server's data has a `server` column.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE answers (
    key TEXT PRIMARY KEY,
    server TEXT NOT NULL,
    user TEXT NOT NULL,
    saved_at INTEGER NOT NULL,
    cancel_wanted INTEGER NOT NULL DEFAULT 0,
    size INTEGER NOT NULL,
    data BLOB NOT NULL
  ) STRICT;
  CREATE INDEX answers_by_user ON answers (user, saved_at, size);
  CREATE INDEX answers_by_server ON answers (server);
  CREATE INDEX answers_by_age ON answers (saved_at);

  CREATE TABLE settings (server TEXT PRIMARY KEY, data TEXT NOT NULL) STRICT;

  CREATE TABLE closures (
    server TEXT NOT NULL,
    channel TEXT NOT NULL,
    command TEXT NOT NULL,
    cause TEXT NOT NULL,
    until INTEGER,
    PRIMARY KEY (server, channel, command, cause)
  ) STRICT;

  CREATE TABLE scores (
    server TEXT NOT NULL,
    user TEXT NOT NULL,
    topic TEXT NOT NULL,
    level INTEGER NOT NULL,
    tried INTEGER NOT NULL,
    solved INTEGER NOT NULL,
    last_at INTEGER NOT NULL,
    PRIMARY KEY (user, server, topic, level)
  ) STRICT;

  CREATE TABLE schedules (
    server TEXT NOT NULL,
    channel TEXT NOT NULL,
    minute INTEGER NOT NULL,
    zone TEXT NOT NULL,
    days TEXT NOT NULL,
    level TEXT NOT NULL,
    due_at INTEGER NOT NULL,
    held_until INTEGER NOT NULL DEFAULT 0,
    stopped TEXT,
    PRIMARY KEY (server, channel)
  ) STRICT;
  CREATE INDEX schedules_by_time ON schedules (due_at) WHERE stopped IS NULL;

  CREATE TABLE posts (
    key TEXT PRIMARY KEY,
    server TEXT NOT NULL,
    channel TEXT NOT NULL,
    date TEXT NOT NULL,
    number TEXT NOT NULL,
    kind TEXT NOT NULL,
    state TEXT NOT NULL,
    tried_at INTEGER NOT NULL,
    data BLOB,
    UNIQUE (server, channel, date)
  ) STRICT;

  CREATE TABLE solvers (
    post TEXT NOT NULL REFERENCES posts ON DELETE CASCADE,
    server TEXT NOT NULL,
    user TEXT NOT NULL,
    PRIMARY KEY (post, user)
  ) STRICT;
  CREATE INDEX solvers_by_user ON solvers (user, server);

  CREATE TABLE installations (server TEXT PRIMARY KEY, application TEXT NOT NULL, secret BLOB) STRICT;

  CREATE TABLE notes (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
  `,
];
