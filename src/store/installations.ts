import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { SetupError } from '../config.ts';
import type { Database } from './database.ts';

const NONCE_BYTES = 12;
const TAG_BYTES = 16;

const derive = (key: string): Buffer => Buffer.from(hkdfSync('sha256', key, '', 'residue installations', 32));

/** The servers that an application has been added to, with their secrets under AES-256-GCM. */
export class Installations {
  constructor(private readonly database: Database) {}

  add(server: string, application: string): void {
    this.database.run('INSERT INTO installations VALUES (?, ?, NULL) ON CONFLICT DO NOTHING', server, application);
  }

  serversOf(application: string): string[] {
    const sql = 'SELECT server FROM installations WHERE application = ? ORDER BY server';
    return this.database.all<{ server: string }>(sql, application).map((row) => row.server);
  }

  /** The server's name is authenticated too, so a secret copied to another row does not open. */
  saveSecret(server: string, application: string, secret: string, key: string): void {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', derive(key), nonce).setAAD(Buffer.from(server));
    const sealed = Buffer.concat([nonce, cipher.update(secret), cipher.final(), cipher.getAuthTag()]);
    this.database.durably(() =>
      this.database.run('REPLACE INTO installations VALUES (?, ?, ?)', server, application, sealed),
    );
  }

  /** @throws SetupError if the key is not the one it was saved with */
  secret(server: string, key: string): string | undefined {
    const sql = 'SELECT secret FROM installations WHERE server = ?';
    const sealed = this.database.get<{ secret: Buffer | null }>(sql, server)?.secret;
    if (!sealed) return undefined;
    try {
      const decipher = createDecipheriv('aes-256-gcm', derive(key), sealed.subarray(0, NONCE_BYTES));
      decipher.setAAD(Buffer.from(server)).setAuthTag(sealed.subarray(-TAG_BYTES));
      return Buffer.concat([decipher.update(sealed.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]).toString();
    } catch {
      throw new SetupError(
        'ENCRYPTION_KEY does not open the stored Slack tokens: put back the key that they were saved with.',
      );
    }
  }
}
