// A Message as Block Kit. Its text is rich text, which has no markup to escape: Slack's mrkdwn has no escape for `*`.
import type { types } from '@slack/bolt';
import type { Button, Form, Message } from '../../bot/chat.ts';
import { type Page, pageText } from '../../render/reply.ts';
import { clipped, joinedSpans, withoutMentions } from '../text.ts';
import type { Rename } from './names.ts';

export interface Content {
  /** For notifications and screen readers. */
  readonly text: string;
  readonly blocks: types.KnownBlock[];
  readonly mrkdwn: false;
}

const plain = (text: string, most: number): types.PlainTextElement => ({
  type: 'plain_text',
  text: clipped(withoutMentions(text), most),
  emoji: false,
});

function richText(title: string, body: Page, rename: Rename): types.RichTextBlockElement[] {
  const run = (text: string, style?: { bold?: true; code?: true }): types.RichTextText => ({
    type: 'text',
    text: withoutMentions(rename(text)),
    style,
  });
  const elements: types.RichTextBlockElement[] = [];
  const addLine = (runs: types.RichTextText[]): void => {
    const last = elements.at(-1);
    if (last?.type === 'rich_text_section') last.elements.push(run('\n'), ...runs);
    else if (runs.length > 0) elements.push({ type: 'rich_text_section', elements: runs });
  };
  if (title) addLine([run(title, { bold: true })]);
  for (const part of body) {
    if (part.kind === 'line')
      addLine(joinedSpans(part.spans).map(({ text, code }) => run(text, code ? { code } : undefined)));
    else if (part.text) elements.push({ type: 'rich_text_preformatted', elements: [run(part.text)] });
  }
  return elements;
}

const buttonOf = ({ id, label, primary }: Button): types.Button => ({
  type: 'button',
  action_id: id,
  value: id,
  text: plain(label, 75),
  style: primary ? 'primary' : undefined,
});

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

function fallbackOf({ title, body }: Message, rename: Rename): string {
  const whole = withoutMentions(rename([title, pageText(body)].filter(Boolean).join('\n')));
  const encoded = whole.replace(/[&<>]/g, (sign) => ENTITIES[sign]);
  return encoded.length <= 3000 ? encoded : clipped(encoded, 3000).replace(/&[a-z]*…$/, '…');
}

/** @param images pictures already uploaded; without them the message's pictures and files are the caller's to send */
export function contentOf(
  message: Message,
  rename: Rename,
  images: readonly { id: string; alt: string }[] = [],
): Content {
  const elements = richText(message.title, message.body, rename);
  const blocks: types.KnownBlock[] = elements.length > 0 ? [{ type: 'rich_text', elements }] : [];
  for (const { id, alt } of images) blocks.push({ type: 'image', slack_file: { id }, alt_text: clipped(alt, 2000) });
  if (message.footer) blocks.push({ type: 'context', elements: [plain(message.footer, 500)] });
  if (message.buttons.length > 0) blocks.push({ type: 'actions', elements: message.buttons.map(buttonOf) });
  return { text: fallbackOf(message, rename), blocks, mrkdwn: false };
}

export const FORM_ID = 'form';
export const INPUT_ID = 'input';

/** @param memory comes back with the submission */
export function modalOf({ title, body, label }: Form, rename: Rename, memory: string): types.ModalView {
  const box: types.PlainTextInput = {
    type: 'plain_text_input',
    action_id: INPUT_ID,
    max_length: 2000,
    focus_on_load: true,
  };
  return {
    type: 'modal',
    callback_id: FORM_ID,
    private_metadata: memory,
    title: plain('Residue', 24),
    submit: plain('Send', 24),
    blocks: [
      { type: 'rich_text', elements: richText(title || label, body, rename) },
      { type: 'input', block_id: INPUT_ID, label: plain(label, 2000), element: box },
    ],
  };
}
