import type { Picture } from '../render/reply.ts';
import { EVERYTHING, type Job } from '../runner/runner.ts';
import type { StoredAnswer } from '../store/answers.ts';
import { isStoreFault } from '../store/database.ts';
import { type Click, clickId } from './buttons.ts';
import type { Exchange } from './chat.ts';
import type { BotContext } from './context.ts';
import type { Jobs } from './jobs.ts';
import { plainMessage, resultMessage, stepsMessage } from './messages.ts';
import type { Questions } from './questions.ts';
import { movedOn, Refusal } from './refusal.ts';
import { checkOpen, rulesOf } from './rules.ts';
import { line, plural } from './wording.ts';

function checkAsker({ asker }: Exchange, answer: StoredAnswer): void {
  if (asker.user === answer.user) return;
  throw new Refusal('forbidden', 'Only the person who asked can use that button. Ask the same to get your own.');
}

/** The buttons under an answer. */
export class Clicks {
  constructor(
    private readonly context: BotContext,
    private readonly jobs: Jobs,
    private readonly questions: Questions,
  ) {}

  /** @throws Refusal, RunnerBusy */
  async handle(exchange: Exchange, click: Click, input?: string): Promise<void> {
    const { context } = this;
    const answer = context.store.answers.find(exchange.asker.server, click.key);
    if (click.action === 'delete') return this.delete(exchange, click, answer);
    if (!answer) {
      const kept = plural(context.config.keepQuestionsDays, 'day');
      throw new Refusal('stale', `That answer is no longer stored (they are kept for at most ${kept}). Ask it again.`);
    }
    if (click.action === 'cancel') return this.cancel(exchange, click, answer);
    checkOpen(context, exchange.asker, answer.command);
    if (click.action === 'more') return this.keepGoing(exchange, click, answer);
    if (click.action === 'choice') return this.choose(exchange, click, answer, input);
    exchange.expect(click.action === 'page' ? 'replace' : 'private');
    await context.limiter.countLightRequest(exchange.asker);
    if (click.action === 'result') await exchange.answer(resultMessage(answer));
    else if (click.action === 'file') await this.sendFile(exchange, answer, Number(click.detail));
    else await this.showSteps(exchange, answer, Number(click.detail));
  }

  private async sendFile(exchange: Exchange, { reply }: StoredAnswer, index: number): Promise<void> {
    const file = reply.files.at(index);
    if (!file?.button) throw movedOn();
    await exchange.answer({ ...plainMessage(reply.title, []), files: [file] });
  }

  private async showSteps(exchange: Exchange, answer: StoredAnswer, page: number): Promise<void> {
    const { steps, stepFigures } = answer.reply;
    if (page > 0 && page >= steps.length) throw movedOn();
    const pictures = page === 0 && stepFigures ? await this.draw(exchange, stepFigures) : [];
    const message = stepsMessage(answer, page, pictures ?? []);
    const apology = pictures ? [] : [line('The picture could not be drawn just now.')];
    await exchange.answer({ ...message, body: [...message.body, ...apology] });
  }

  /** The working is worth showing without its pictures, so a failure is not passed on. */
  private async draw({ asker }: Exchange, figures: string): Promise<readonly Picture[] | undefined> {
    const rules = rulesOf(this.context, asker.server);
    const job: Job = { kind: 'draw', figures };
    const reply = await this.jobs.run(asker, rules, job, this.context.config.budgetMs).catch(() => undefined);
    return reply?.status === 'ok' ? reply.pictures : undefined;
  }

  private keepGoing(exchange: Exchange, click: Click, answer: StoredAnswer): Promise<void> {
    checkAsker(exchange, answer);
    if (Number(click.detail) !== answer.round) throw movedOn();
    const job: Job = { kind: 'ask', question: answer.question, wants: EVERYTHING, resume: answer.reply.resume };
    return this.questions.continue(exchange, answer, job, 'keepGoingMs');
  }

  private choose(exchange: Exchange, click: Click, answer: StoredAnswer, input?: string): Promise<void> {
    checkAsker(exchange, answer);
    const [round, index] = click.detail.split('.').map(Number);
    const { dialogue, title, body, command } = answer.reply;
    const choice = dialogue?.choices[index];
    if (round !== answer.round || !dialogue || !choice) throw movedOn();
    if (choice.input && input === undefined)
      return exchange.openForm({ id: clickId(click), title, body, label: choice.input });
    const turn = { state: dialogue.state, choice: choice.id, input };
    return this.questions.continue(exchange, answer, { kind: 'turn', command, turn, wants: EVERYTHING }, 'budgetMs');
  }

  private async cancel(exchange: Exchange, click: Click, answer: StoredAnswer): Promise<void> {
    checkAsker(exchange, answer);
    if (Number(click.detail) !== answer.round) throw new Refusal('stale', 'That question has already ended.');
    exchange.expect('replace');
    if (await this.jobs.cancel(answer.key)) return;
    checkOpen(this.context, exchange.asker, answer.command);
    await this.questions.restore(exchange, answer);
  }

  private async delete(exchange: Exchange, click: Click, answer: StoredAnswer | undefined): Promise<void> {
    const { asker } = exchange;
    exchange.expect('replace');
    if (asker.user !== click.detail) {
      await this.context.limiter.countLightRequest(asker);
      if (!(await asker.isModerator())) {
        throw new Refusal('forbidden', 'Only the person who asked, or a moderator, can delete this.');
      }
    }
    await exchange.remove(answer?.uploads ?? []);
    try {
      this.context.store.answers.remove(asker.server, click.key);
    } catch (error) {
      // The message has gone, which is what was asked, and the row will expire.
      if (!isStoreFault(error)) throw error;
    }
  }
}
