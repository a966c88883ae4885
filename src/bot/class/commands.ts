import { ADMIN_COMMANDS } from '../../command/server-commands.ts';
import { InputError } from '../../input/input-error.ts';
import type { Message } from '../chat.ts';
import { Refusal } from '../refusal.ts';
import type { Call } from './call.ts';
import { previewDaily, setDaily, showDaily, stopDaily } from './daily.ts';
import { switchOff, switchOn } from './exam.ts';
import { offerErasing, showRecord } from './record.ts';
import { setAnswers, setHints, setLimits, showSettings } from './settings.ts';

const HANDLERS: Readonly<Record<string, (call: Call) => Message | Promise<Message>>> = {
  'daily set': setDaily,
  'daily show': showDaily,
  'daily preview': previewDaily,
  'daily off': stopDaily,
  'settings show': showSettings,
  'settings answers': setAnswers,
  'settings hints': setHints,
  'settings off': switchOff,
  'settings on': switchOn,
  'settings limits': setLimits,
  record: showRecord,
  erase: offerErasing,
};

async function checkAllowed({ path, exchange: { asker } }: Call): Promise<void> {
  const [name] = path.split(' ');
  if (!ADMIN_COMMANDS.includes(name)) return;
  if (!asker.inServer)
    throw new Refusal('forbidden', `/${name} works only in a server that the bot has been added to.`);
  if (path !== 'daily show' && !(await asker.isAdmin()))
    throw new Refusal('forbidden', `Only an admin can use /${path}.`);
}

/**
 * Answers privately.
 * @throws InputError, Refusal
 */
export async function runOwnCommand(call: Call): Promise<void> {
  const { context, exchange, path, info } = call;
  exchange.expect('private');
  await context.limiter.countLightRequest(exchange.asker);
  await checkAllowed(call);
  try {
    await exchange.answer(await HANDLERS[path](call));
  } catch (error) {
    throw error instanceof InputError && !error.example ? new InputError(error.message, info.examples[0].ask) : error;
  }
  context.log.info({ command: path }, 'own command');
}
