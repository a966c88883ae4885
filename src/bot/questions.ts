import { commandPath } from '../command/locate.ts';
import { notice, type Reply } from '../render/reply.ts';
import { EVERYTHING, type Job, type Question } from '../runner/runner.ts';
import type { StoredAnswer } from '../store/answers.ts';
import { isStoreFault } from '../store/database.ts';
import { newKey } from '../store/packing.ts';
import type { Exchange } from './chat.ts';
import type { BotContext } from './context.ts';
import type { Jobs, Watcher } from './jobs.ts';
import { answerMessage, replyMessage } from './messages.ts';
import { movedOn } from './refusal.ts';
import { checkOpen, type Rules, rulesOf } from './rules.ts';

const INTERRUPTED = notice('partial', 'The bot stopped before it had finished this. “Keep going” starts it again.');

/** These have no result that a student could work out first. */
const NEVER_HINTED = ['help', 'number', 'practice'];

const isAnswer = (reply: Reply): boolean => reply.status === 'ok' || reply.status === 'partial';

/** What buttons do not need is not stored. */
function slimmed(answer: StoredAnswer): StoredAnswer {
  const reply = { ...answer.reply, value: {}, text: '' };
  if (answer.hinted) return { ...answer, reply };
  const files = reply.files.map((file) => (file.button ? file : { ...file, content: '' }));
  return { ...answer, reply: { ...reply, pictures: [], files } };
}

/** Takes a question to its answer, and an answer to its next state. */
export class Questions {
  constructor(
    private readonly context: BotContext,
    private readonly jobs: Jobs,
  ) {}

  /** @throws Refusal, RunnerBusy */
  async ask(exchange: Exchange, question: Question, isPrivate: boolean | undefined): Promise<void> {
    const { context } = this;
    const { asker } = exchange;
    const command = commandPath(question, context.catalogue) ?? '';
    const rules = rulesOf(context, asker.server);
    checkOpen(context, asker, command);
    const answer: StoredAnswer = {
      key: newKey(),
      server: asker.server,
      user: asker.user,
      question,
      command,
      reply: INTERRUPTED,
      private: command === 'practice' || (isPrivate ?? (rules.privateAnswers || command === 'help')),
      hinted: rules.hintsFirst,
      round: 0,
      uploads: [],
    };
    exchange.expect(answer.private ? 'private' : 'public');
    await context.limiter.countQuestion(asker, rules);
    const job: Job = { kind: 'ask', question, wants: EVERYTHING };
    const reply = await this.jobs.runWatched(exchange, rules, job, rules.budgetMs, answer);
    this.count(reply);
    if (isAnswer(reply)) await this.deliver(exchange, rules, answer, reply);
    else await exchange.whisper(replyMessage(reply));
  }

  /**
   * Replaces an answer by the reply of a further job: more time, or a turn of its dialogue.
   * @throws Refusal, RunnerBusy
   */
  async continue(
    exchange: Exchange,
    answer: StoredAnswer,
    job: Job,
    budget: 'budgetMs' | 'keepGoingMs',
  ): Promise<void> {
    const { context } = this;
    const rules = rulesOf(context, answer.server);
    let showedProgress = false;
    let replaced = false;
    const watched: Watcher = {
      asker: exchange.asker,
      progress(message) {
        showedProgress = true;
        return exchange.progress(message);
      },
    };
    exchange.expect('replace');
    if (job.kind === 'turn') await context.limiter.countLightRequest(exchange.asker);
    else await context.limiter.countQuestion(exchange.asker, rules);
    // A second press may have been read before the first was answered, and must not score twice.
    if (context.store.answers.find(answer.server, answer.key)?.round !== answer.round) throw movedOn();
    let reply: Reply;
    try {
      reply = await this.jobs.runWatched(watched, rules, job, rules[budget], answer);
      this.count(reply);
      // A turn that ran out of time has no dialogue to go on with, so the old one stays.
      replaced = job.kind === 'ask' ? isAnswer(reply) : reply.status === 'ok';
      if (replaced) return await this.deliver(exchange, rules, answer, reply);
    } catch (error) {
      replaced = false;
      throw error;
    } finally {
      if (showedProgress && !replaced) await this.restore(exchange, answer);
    }
    await exchange.whisper(replyMessage(reply));
  }

  /** Puts an answer back in place of its progress. The files that came with it first are not stored. */
  async restore(exchange: Exchange, answer: StoredAnswer): Promise<void> {
    await exchange.answer({ ...answerMessage({ ...answer, hinted: answer.hinted && answer.round > 0 }), files: [] });
  }

  private count({ command, status, ms }: Reply): void {
    this.context.metrics.questions.inc({ command, status });
    this.context.log.info({ command, status, ms: Math.round(ms) }, 'question');
  }

  private async deliver(exchange: Exchange, rules: Rules, before: StoredAnswer, reply: Reply): Promise<void> {
    const { store, now } = this.context;
    // An exam may have begun while the job ran, and only the worker knows for certain which command answered.
    const command = reply.command || before.command;
    checkOpen(this.context, exchange.asker, command);
    const hinted = rules.hintsFirst && !reply.dialogue && !NEVER_HINTED.includes(command) && isHintable(before);
    const answer = { ...before, command, reply, hinted, round: before.round + 1 };
    store.answers.save(slimmed(answer), now());
    this.recordScore(answer);
    const uploads = await exchange.answer(answerMessage(answer));
    if (uploads.length === 0 || answer.private) return;
    // A button may have been pressed while the files were on their way.
    const latest = store.answers.find(answer.server, answer.key);
    if (latest) store.answers.save({ ...latest, uploads: [...latest.uploads, ...uploads] }, now());
  }

  private recordScore({ server, user, reply }: StoredAnswer): void {
    const { store, now, log, metrics } = this.context;
    try {
      if (reply.score) store.scores.add(server, user, reply.score, now());
    } catch (error) {
      if (!isStoreFault(error)) throw error;
      metrics.faults.inc({ source: 'store' });
      log.error({ error }, 'a score was not saved');
    }
  }
}

/** The last reply of a game has no dialogue, and is still not a result to hide. */
const isHintable = (before: StoredAnswer): boolean => before.reply.dialogue === undefined;
