import { partText } from '../../render/reply.ts';
import { type Job, TEXT_ONLY } from '../../runner/runner.ts';
import { type Click, clickId } from '../buttons.ts';
import type { Exchange } from '../chat.ts';
import type { BotContext } from '../context.ts';
import type { Jobs } from '../jobs.ts';
import { replyMessage } from '../messages.ts';
import { Refusal } from '../refusal.ts';
import { checkOpen, rulesOf } from '../rules.ts';
import { line } from '../wording.ts';
import { valueIn } from './post-maker.ts';

/**
 * The Answer button of a daily post: first the form, then the verdict on what was typed in it.
 * @throws Refusal, RunnerBusy
 */
export async function answerChallenge(
  context: BotContext,
  jobs: Jobs,
  exchange: Exchange,
  click: Click,
  input: string | undefined,
): Promise<void> {
  const { asker } = exchange;
  const { posts } = context.store;
  const post = posts.find(asker.server, click.key);
  if (!post?.reply?.dialogue) throw new Refusal('stale', 'That challenge is no longer stored.');
  checkOpen(context, asker, 'number');
  const { title, dialogue } = post.reply;
  const [choice] = dialogue.choices;
  if (input === undefined) {
    const body = post.reply.body.filter((part) => partText(part).startsWith('Challenge'));
    return exchange.openForm({ id: clickId(click), title, body, label: choice.input ?? choice.label });
  }
  exchange.expect('private');
  const rules = rulesOf(context, asker.server);
  await context.limiter.countQuestion(asker, rules);
  const turn = { state: dialogue.state, choice: choice.id, input };
  const job: Job = { kind: 'turn', command: 'number', turn, wants: TEXT_ONLY };
  const reply = await jobs.run(asker, rules, job, rules.budgetMs);
  const body = [...reply.body];
  if (valueIn(reply, 'correct') === true) {
    if (posts.latest(post)?.key === post.key) posts.addSolver(post, asker.user);
    else body.push(line('The solution has been posted since, so this one is not counted.'));
  }
  await exchange.answer({ ...replyMessage(reply), body });
}
