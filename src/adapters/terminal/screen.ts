import { styleText } from 'node:util';
import { pageText, type Reply } from '../../render/reply.ts';
import type { Progress } from '../../runner/runner.ts';

const coloured = (): boolean => process.stdout.isTTY === true && process.stdout.hasColors();

export const bold = (text: string): string => (coloured() ? styleText('bold', text) : text);
export const dim = (text: string): string => (coloured() ? styleText('dim', text) : text);

export function printReply({ title, body, status, fault }: Reply): void {
  const print = status === 'invalid' || status === 'error' ? console.error : console.log;
  if (title !== '') print(bold(title));
  print(pageText(body));
  if (status === 'error') console.error(fault);
}

export function printSteps({ steps }: Reply): void {
  if (steps.length > 0) console.log(`\n${steps.map(pageText).join('\n')}`);
}

/** One line that rewrites itself while a question runs. It shows only on a terminal, and only after half a second. */
export class ProgressLine {
  private latest: Progress = { stage: 'Working on it' };
  private readonly startedAt = performance.now();
  private readonly timer = process.stderr.isTTY ? setInterval(() => this.draw(), 500) : undefined;

  update(progress: Progress): void {
    this.latest = progress;
  }

  private draw(): void {
    const { stage, share, secondsLeft, known } = this.latest;
    const parts = [
      `${Math.round((performance.now() - this.startedAt) / 1000)} s`,
      share === undefined ? stage : `${stage} ${Math.floor(share * 100)}%`,
      secondsLeft === undefined ? undefined : `about ${Math.ceil(secondsLeft)} s left`,
      known,
      'Ctrl-C cancels',
    ];
    const line = parts.filter((part) => part !== undefined).join(' · ');
    process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
  }

  clear(): void {
    if (this.timer === undefined) return;
    clearInterval(this.timer);
    process.stderr.write('\r\x1b[K');
  }
}
