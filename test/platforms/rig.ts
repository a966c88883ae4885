// The whole bot in this process, connected by the real client library to a stand-in.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { CATALOGUE } from '../../commands/registry.ts';
import { readConfig } from '../../src/config.ts';
import { createLog } from '../../src/operations/log.ts';
import { type Service, startService } from '../../src/service.ts';
import { DiscordStandIn } from './discord/server.ts';
import { ScriptedRunner } from './scripted-runner.ts';
import { SlackStandIn } from './slack/server.ts';
import type { StandIn, Who } from './stand-in.ts';

const STAND_INS = { discord: DiscordStandIn, slack: SlackStandIn };
export const PLATFORMS = ['discord', 'slack'] as const;
export type Platform = (typeof PLATFORMS)[number];
export const ADMIN: Who = { user: 99, role: 'admin' };

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'residue-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The test fails if the bot sent anything that the platform would refuse. */
export async function standIn<P extends Platform>(platform: P) {
  const chat = (await new STAND_INS[platform]().start()) as InstanceType<(typeof STAND_INS)[P]>;
  // The real three seconds are held to in the benchmarks. Here they would measure the machine.
  chat.acknowledgeWithinMs = 60_000;
  onTestFinished(() => {
    chat.stop();
    expect(chat.violations).toEqual([]);
  });
  return chat;
}

export class Rig<Chat extends StandIn = StandIn> {
  /** A Monday. */
  time = Date.parse('2027-01-04T06:00Z');
  runner = new ScriptedRunner();
  service: Service;
  readonly logged: string[] = [];
  readonly said: string[] = [];
  readonly failures: Error[] = [];

  constructor(
    readonly chat: Chat,
    public variables: Record<string, string> = {},
    readonly dataDir = scratchFolder(),
  ) {
    chat.now = () => this.time;
    onTestFinished(() => this.service?.stop());
  }

  get store() {
    return this.service.context.store;
  }

  async start() {
    this.service = await startService({
      config: readConfig({ ...this.chat.environment(), DATA_DIR: this.dataDir, ...this.variables }),
      catalogue: CATALOGUE,
      runner: this.runner,
      log: createLog('debug', { write: (line) => this.logged.push(line) }),
      host: { say: (sentence) => this.said.push(sentence), fail: (error) => this.failures.push(error) },
      now: () => this.time,
    });
    return this;
  }

  async restart() {
    await this.service.stop();
    this.chat.dropConnections();
    return this.start();
  }

  /** The answer to a question. */
  ask = (typed: string, who?: Who) => this.chat.ask(typed, who).answer();

  /** Sets the clock, and does what is then due. */
  async at(time: string | number) {
    this.time = typeof time === 'string' ? Date.parse(time) : time;
    await this.service.tick();
  }

  later = (ms: number) => this.at(this.time + ms);
}

export async function rigOn<P extends Platform>(platform: P, variables: Record<string, string> = {}) {
  return new Rig(await standIn(platform), variables).start();
}
