// The built program as a child process, with nothing of this process's environment but what it is given.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { until } from './stand-in.ts';

const PROGRAM = fileURLToPath(new URL('../../dist/residue.js', import.meta.url));
/** Nothing listens on this loopback port, so a platform without a stand-in cannot reach the real one. */
const NOWHERE = 'http://127.0.0.1:1';

export class Program {
  stdout = '';
  stderr = '';
  readonly child;
  /** The exit code, or null after a kill. */
  readonly ended: Promise<number | null>;

  /** @param folder both its working folder and its DATA_DIR */
  constructor(folder: string, variables: Record<string, string>, args: string[] = []) {
    const env = { DISCORD_API_URL: NOWHERE, SLACK_API_URL: NOWHERE, DATA_DIR: folder, ...variables };
    this.child = spawn(process.execPath, [PROGRAM, ...args], { cwd: folder, env, stdio: ['ignore', 'pipe', 'pipe'] });
    this.child.stdout.on('data', (text) => {
      this.stdout += text;
    });
    this.child.stderr.on('data', (text) => {
      this.stderr = (this.stderr + text).slice(-20_000);
    });
    this.ended = once(this.child, 'close').then(([code]) => code);
  }

  async says(pattern: RegExp) {
    await until(() => pattern.test(this.stdout) || this.child.exitCode !== null);
    if (!pattern.test(this.stdout)) throw new Error(`The program ended: ${this.stderr}`);
    return pattern.exec(this.stdout);
  }

  stop(signal: NodeJS.Signals = 'SIGTERM') {
    this.child.kill(signal);
    return this.ended;
  }
}

/** Six times RSA-100, which no budget here is enough for. */
export const HARD =
  '6*1522605027922533360535618378132637429718068114961380688657908494580122963258952897654000350692006139';
