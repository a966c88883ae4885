import { createInterface, type Interface } from 'node:readline';
import type { Choice } from '../../answer/answer.ts';
import type { Catalogue } from '../../command/catalogue.ts';
import type { Reply, Status } from '../../render/reply.ts';
import { complete } from './complete.ts';
import { loadHistory, saveHistory } from './history.ts';
import { bold, dim, printSteps } from './screen.ts';
import type { Session } from './session.ts';

const OWN_WORDS = ['steps', 'more', 'save', 'quit'];

/** What can be typed next, in place of the buttons. */
function offers({ steps, status, pictures, files, stepFigures }: Reply): string[] {
  const kept = [...pictures, ...files].map(({ name }) => name).concat(stepFigures === undefined ? [] : ['a picture']);
  return [
    ...(steps.length > 0 ? ['steps: the working'] : []),
    ...(status === 'partial' ? ['more: keep going'] : []),
    ...(kept.length > 0 ? [`save [folder]: ${kept.join(', ')}`] : []),
  ];
}

const choiceOffers = (choices: readonly Choice[]): string[] =>
  choices.map(({ id, label, input }) => `${id}${input === undefined ? '' : ' …'}: ${input ?? label}`);

/** The choice that a line makes: by its name or label, or as the reply to the only text box. */
function chosen(line: string, choices: readonly Choice[], isCommand: boolean): [Choice, string?] | undefined {
  const [word] = line.toLowerCase().split(/\s/);
  const named = choices.find(
    ({ id, label }) => id.toLowerCase() === word || label.toLowerCase() === line.toLowerCase(),
  );
  if (named !== undefined) return [named, named.id.toLowerCase() === word ? line.slice(word.length).trim() : ''];
  const boxes = choices.filter(({ input }) => input !== undefined);
  return boxes.length === 1 && !isCommand ? [boxes[0], line] : undefined;
}

/** Acts on one line. Returns the reply if there was a new one. */
async function act(session: Session, line: string, catalogue: Catalogue): Promise<Reply | undefined> {
  const [word, ...rest] = line.replace(/^\//, '').split(/\s+/);
  const own = word.toLowerCase();
  const isCommand = line.startsWith('/') || OWN_WORDS.includes(own) || catalogue.some(({ name }) => name === own);
  const last = session.last?.reply;
  const [choice, input] = chosen(line, last?.dialogue?.choices ?? [], isCommand) ?? [];
  if (choice !== undefined) return session.choose(choice, choice.input === undefined ? undefined : input);
  if (own === 'more') return session.keepGoing().then(() => session.last?.reply);
  if (own !== 'steps' && own !== 'save') return session.ask(line);
  if (last === undefined || !offers(last).some((offer) => offer.startsWith(own))) {
    console.log(own === 'steps' ? 'There is no working to show.' : 'There is nothing to save.');
  } else if (own === 'steps') printSteps(last);
  else
    await session
      .save(rest.join(' ') || '.')
      .catch((error: Error) => console.error(`That could not be saved: ${error.message}`));
  return undefined;
}

/** Reads lines until the input ends, or `finished` says that there is nothing more to ask. */
async function converse(
  session: Session,
  lines: Interface,
  catalogue: Catalogue,
  finished: () => boolean,
): Promise<void> {
  let open = true;
  lines.once('close', () => {
    open = false;
  });
  const prompt = (): void => {
    if (open && lines.terminal) lines.prompt();
  };
  lines.on('SIGINT', () => {
    if (session.cancel()) return;
    if (lines.line === '') lines.close();
    else {
      lines.write(null, { ctrl: true, name: 'e' });
      lines.write(null, { ctrl: true, name: 'u' });
    }
  });
  prompt();
  for await (const typed of lines) {
    const line = typed.trim();
    if (/^\/?(quit|exit)$/i.test(line)) break;
    const reply = line === '' ? undefined : await act(session, line, catalogue);
    const next = reply === undefined ? [] : [...choiceOffers(reply.dialogue?.choices ?? []), ...offers(reply)];
    if (finished()) break;
    if (next.length > 0) console.log(dim(next.join(' · ')));
    if (line !== '') console.log();
    prompt();
  }
  lines.close();
}

export async function chat(session: Session, catalogue: Catalogue, dataDir: string): Promise<void> {
  session.lingering = true;
  console.log(
    `${bold('Residue')}: ask ${bold('/factor 2^67-1')}, or ${bold('/help')} for more. Tab completes, Ctrl-C cancels a question, Ctrl-D leaves.\n`,
  );
  const lines = createInterface({
    input: process.stdin,
    output: process.stdout,
    prompt: '› ',
    history: loadHistory(dataDir),
    historySize: 500,
    removeHistoryDuplicates: true,
    completer: (line: string) => complete(line, catalogue, OWN_WORDS),
  });
  lines.on('history', (history) => saveHistory(dataDir, history));
  await converse(session, lines, catalogue, () => false);
}

/** Answers one question, and plays out a game or an exercise if it starts one. */
export async function answerOnce(session: Session, question: string): Promise<Status> {
  const cancel = (): void => void (session.cancel() || process.exit(130));
  process.on('SIGINT', cancel);
  const { status, dialogue } = await session.ask(question);
  if (dialogue !== undefined) {
    console.log(dim(choiceOffers(dialogue.choices).join(' · ')));
    const lines = createInterface({ input: process.stdin, output: process.stdout, prompt: '› ' });
    await converse(session, lines, [], () => session.last?.reply.dialogue === undefined);
  }
  process.off('SIGINT', cancel);
  return status;
}
