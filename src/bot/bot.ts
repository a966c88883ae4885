import { InputError } from '../input/input-error.ts';
import { notice } from '../render/reply.ts';
import { type Question, RunnerBusy } from '../runner/runner.ts';
import { isStoreFault } from '../store/database.ts';
import { readClick } from './buttons.ts';
import type { Exchange, Message } from './chat.ts';
import { answerChallenge } from './class/challenge.ts';
import { runOwnCommand } from './class/commands.ts';
import { readOwnCommand } from './class/own-arguments.ts';
import type { PostMaker } from './class/post-maker.ts';
import { eraseConfirmed } from './class/record.ts';
import { Clicks } from './clicks.ts';
import type { BotContext } from './context.ts';
import { Jobs } from './jobs.ts';
import { complaint, replyMessage } from './messages.ts';
import { takePrivacy } from './privacy.ts';
import { Questions } from './questions.ts';
import { Refusal } from './refusal.ts';

const STORE_FAULT = 'The bot cannot save anything just now, so nothing was changed. Try again in a minute.';
const OWN_FAULT = 'Something went wrong on the bot’s side. Try again, and tell its operator if it happens again.';

/** Where every platform's commands and clicks arrive. No method rejects: every outcome is told to the asker or logged. */
export class Bot {
  private readonly jobs: Jobs;
  private readonly questions: Questions;
  private readonly clicks: Clicks;
  private readonly open = new Set<Promise<void>>();
  private stopping = false;

  constructor(
    private readonly context: BotContext,
    private readonly postMaker: PostMaker,
  ) {
    this.jobs = new Jobs(context);
    this.questions = new Questions(context, this.jobs);
    this.clicks = new Clicks(context, this.jobs, this.questions);
  }

  command(exchange: Exchange, asked: Question): Promise<void> {
    return this.guarded(exchange, async () => {
      const { question, isPrivate } = takePrivacy(asked);
      const own = readOwnCommand(question);
      if (own) return runOwnCommand({ ...own, context: this.context, exchange, postMaker: this.postMaker });
      const stopTimer = this.context.metrics.answerSeconds.startTimer();
      await this.questions.ask(exchange, question, isPrivate);
      stopTimer();
    });
  }

  /** @param input what was typed in the form that this button opened */
  click(exchange: Exchange, id: string, input?: string): Promise<void> {
    return this.guarded(exchange, () => {
      const click = readClick(id);
      if (!click) throw new Refusal('stale', 'That button no longer does anything. Ask the question again.');
      if (click.action === 'challenge') return answerChallenge(this.context, this.jobs, exchange, click, input);
      if (click.action === 'erase') return eraseConfirmed(this.context, exchange);
      return this.clicks.handle(exchange, click, input);
    });
  }

  /** From now on, whoever asks is told to come back. */
  stopTaking(): void {
    this.stopping = true;
  }

  /** Resolves when everything that was taken has been answered. */
  async idle(): Promise<void> {
    while (this.open.size > 0) await Promise.all(this.open);
  }

  private guarded(exchange: Exchange, work: () => Promise<void>): Promise<void> {
    const { log, metrics } = this.context;
    const attempt = async (): Promise<void> => {
      if (this.stopping) throw new Refusal('busy', 'The bot is restarting. Try again in a minute.');
      await work();
    };
    const done: Promise<void> = attempt()
      .catch((error) => exchange.whisper(this.explain(error)))
      .catch((error) => {
        metrics.faults.inc({ source: 'platform' });
        log.warn({ error }, 'the asker could not be reached');
      })
      .finally(() => this.open.delete(done));
    this.open.add(done);
    return done;
  }

  private explain(error: unknown): Message {
    const { log, metrics } = this.context;
    if (error instanceof InputError) return complaint(error.message, error.example);
    if (error instanceof RunnerBusy)
      return this.explain(new Refusal('busy', `${error.message} Try again in a few seconds.`));
    if (error instanceof Refusal) {
      metrics.refusals.inc({ reason: error.reason });
      return complaint(error.message);
    }
    metrics.faults.inc({ source: isStoreFault(error) ? 'store' : 'request' });
    log.error({ error }, 'a request failed');
    return replyMessage(notice('error', isStoreFault(error) ? STORE_FAULT : OWN_FAULT));
  }
}
