import type { Choice } from '../../answer/answer.ts';
import type { Reply } from '../../render/reply.ts';
import type { Job, Runner, Wants } from '../../runner/runner.ts';
import { saveFile } from './save.ts';
import { dim, ProgressLine, printReply, printSteps } from './screen.ts';

export interface SessionOptions {
  readonly budgetMs: number;
  readonly keepGoingMs: number;
  /** Print the working with every answer. */
  readonly steps: boolean;
  /** Save every picture and file here. */
  readonly out?: string;
}

/** One person's questions at a terminal, and what the chat platforms' buttons would do with the last answer. */
export class Session {
  last: { readonly job: Job; readonly reply: Reply } | undefined;
  /** Whether the working and the pictures may be asked for afterwards. */
  lingering = false;
  private running: AbortController | undefined;
  private readonly runner: Runner;
  private readonly options: SessionOptions;

  constructor(runner: Runner, options: SessionOptions) {
    this.runner = runner;
    this.options = options;
  }

  private wants(): Wants {
    const { steps, out } = this.options;
    return { steps: steps || this.lingering, pictures: out !== undefined || this.lingering, files: true };
  }

  private async run(job: Job, budgetMs: number): Promise<Reply> {
    const progress = new ProgressLine();
    this.running = new AbortController();
    try {
      return await this.runner.run(job, {
        budgetMs,
        signal: this.running.signal,
        onProgress: (at) => progress.update(at),
      });
    } finally {
      progress.clear();
      if (this.running.signal.aborted) console.log(dim('Cancelled.'));
      this.running = undefined;
    }
  }

  private async show(job: Job, budgetMs: number): Promise<Reply> {
    const reply = await this.run(job, budgetMs);
    // A slip of the finger should not lose the exercise or the answer before it.
    if (reply.status !== 'invalid') this.last = { job, reply };
    printReply(reply);
    if (this.options.steps) printSteps(reply);
    const attached = reply.files.filter(({ button }) => button === undefined).map(({ name }) => name);
    if (this.options.out !== undefined && reply.status !== 'invalid') await this.save(this.options.out);
    else if (!this.lingering && attached.length > 0)
      console.log(dim(`Add --out DIR to save ${attached.join(' and ')}.`));
    return reply;
  }

  ask(question: string): Promise<Reply> {
    return this.show({ kind: 'ask', question, wants: this.wants() }, this.options.budgetMs);
  }

  choose({ id }: Choice, input?: string): Promise<Reply> {
    const { command = '', dialogue } = this.last?.reply ?? {};
    const turn = { state: dialogue?.state ?? null, choice: id, input };
    return this.show({ kind: 'turn', command, turn, wants: this.wants() }, this.options.budgetMs);
  }

  async keepGoing(): Promise<void> {
    if (this.last?.reply.status !== 'partial') console.log('There is no unfinished question to go on with.');
    else {
      const { job, reply } = this.last;
      await this.show(job.kind === 'ask' ? { ...job, resume: reply.resume } : job, this.options.keepGoingMs);
    }
  }

  async save(folder: string): Promise<void> {
    const { pictures = [], files = [], stepFigures } = this.last?.reply ?? {};
    const later =
      stepFigures === undefined
        ? []
        : (await this.run({ kind: 'draw', figures: stepFigures }, this.options.budgetMs)).pictures;
    for (const { name, png } of [...pictures, ...later]) console.log(dim(`Saved ${saveFile(folder, name, png)}`));
    for (const { name, content } of files) console.log(dim(`Saved ${saveFile(folder, name, content)}`));
  }

  /** Cancels the running question, and says whether there was one. */
  cancel(): boolean {
    this.running?.abort();
    return this.running !== undefined;
  }
}
