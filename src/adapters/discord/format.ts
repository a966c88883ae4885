// A Message as Discord's embeds, buttons and attachments.
import {
  type APIActionRowComponent,
  type APIButtonComponent,
  type APIEmbed,
  type APIModalInteractionResponseCallbackData,
  ButtonStyle,
  ComponentType,
  type RawFile,
  type RESTPostAPIChannelMessageJSONBody,
  TextInputStyle,
} from 'discord.js';
import type { Button, Form, Message } from '../../bot/chat.ts';
import { type Page, type Part, pageText, type Span } from '../../render/reply.ts';
import { clipped, joinedSpans, withoutMentions } from '../text.ts';

const COLOURS = { ok: 0x2f6fde, partial: 0xe0a020, invalid: 0xd9622b, error: 0xc62828, working: 0x8a8f98 };
const DESCRIPTION_LENGTH = 4096;
const TEXT_DISPLAY_LENGTH = 4000;
const MOST_ATTACHMENTS = 10;
const REQUEST_BYTES = 24 * 2 ** 20;
export const DEFAULT_FILE_BYTES = 10 * 2 ** 20;

/** Discord has no way to write a backtick inside code, so its look-alike stands in. */
const inCode = (text: string): string => withoutMentions(text).replaceAll('`', 'ˋ');

function escaped(text: string, startsLine: boolean): string {
  const inline = withoutMentions(text).replace(/[\\*_~|`[\]<]|:(?=[\w+-]+:)/g, '\\$&');
  const lineStart = startsLine ? /((?:^|\n)\s*)(\d+(?=\.\s)|(?=[#>+-]))/g : /(\n\s*)(\d+(?=\.\s)|(?=[#>+-]))/g;
  return inline.replace(lineStart, '$1$2\\');
}

const spanMarkup = ({ text, code }: Span, index: number): string =>
  code && text.trim() ? `\`${inCode(text)}\`` : escaped(text, index === 0);

const fenced = (text: string): string => `\`\`\`\n${inCode(text)}\n\`\`\``;

const partMarkup = (part: Part): string =>
  part.kind === 'table' ? fenced(part.text) : joinedSpans(part.spans).map(spanMarkup).join('');

export function markupOf(page: Page, most: number = DESCRIPTION_LENGTH): string {
  const markup = page.map(partMarkup).join('\n');
  // Escaping can nearly treble a page, and a fixed-width block needs none.
  return markup.length <= most ? markup : fenced(pageText(page));
}

function rowsOf(buttons: readonly Button[]): APIActionRowComponent<APIButtonComponent>[] {
  const components = buttons.map(
    ({ id, label, primary }): APIButtonComponent => ({
      type: ComponentType.Button,
      style: primary ? ButtonStyle.Primary : ButtonStyle.Secondary,
      custom_id: id,
      label: clipped(label, 80),
    }),
  );
  return Array.from({ length: Math.ceil(components.length / 5) }, (_, row) => ({
    type: ComponentType.ActionRow,
    components: components.slice(5 * row, 5 * row + 5),
  }));
}

interface Upload extends RawFile {
  readonly data: Buffer;
  readonly alt?: string;
}

function uploadsOf({ pictures, files }: Message, fileBytes: number): { kept: Upload[]; left: Upload[] } {
  const all: Upload[] = [
    ...pictures.map(({ name, png, alt }) => ({ name, data: Buffer.from(png), contentType: 'image/png', alt })),
    ...files.map(({ name, content }) => ({
      name,
      data: Buffer.from(content),
      contentType: 'text/plain; charset=utf-8',
    })),
  ];
  const kept: Upload[] = [];
  let room = REQUEST_BYTES;
  for (const upload of all) {
    if (upload.data.length > Math.min(room, fileBytes) || kept.length === MOST_ATTACHMENTS) continue;
    kept.push(upload);
    room -= upload.data.length;
  }
  return { kept, left: all.filter((upload) => !kept.includes(upload)) };
}

export interface Payload {
  readonly body: RESTPostAPIChannelMessageJSONBody;
  readonly files: Upload[];
}

/** @param fileBytes the largest file that may be attached; the message says which were left out */
export function payloadOf(message: Message, fileBytes: number = DEFAULT_FILE_BYTES): Payload {
  const { kept, left } = uploadsOf(message, fileBytes);
  const missing = left.length > 0 ? `Discord would not take ${left.map((upload) => upload.name).join(', ')} here.` : '';
  const footer = clipped([message.footer, missing].filter(Boolean).join(' · '), 500);
  const [image, ...moreImages] = kept
    .filter((upload) => upload.alt !== undefined)
    .map((upload) => ({ url: `attachment://${upload.name}` }));
  const title = escaped(message.title, false);
  const color = COLOURS[message.tone];
  const first: APIEmbed = {
    color,
    // An author line takes no markup, so it holds a title that escaping has made too long.
    ...(title.length <= 256 ? { title: title || undefined } : { author: { name: clipped(message.title, 256) } }),
    description: markupOf(message.body) || undefined,
    image,
    footer: footer ? { text: footer } : undefined,
  };
  const body: Payload['body'] = {
    embeds: [first, ...moreImages.map((more) => ({ color, image: more }))],
    components: rowsOf(message.buttons),
    attachments: kept.map(({ name, alt }, id) => ({
      id: String(id),
      filename: name,
      description: alt && clipped(alt, 1024),
    })),
    allowed_mentions: { parse: [] },
  };
  return { body, files: kept };
}

export const INPUT_ID = 'input';

export function modalOf({ id, title, body, label }: Form): APIModalInteractionResponseCallbackData {
  const content = markupOf(body, TEXT_DISPLAY_LENGTH);
  const box = { custom_id: INPUT_ID, style: TextInputStyle.Short, max_length: 2000 };
  return {
    custom_id: id,
    title: clipped(title || label, 45),
    components: [
      ...(content.trim() ? [{ type: ComponentType.TextDisplay, content } as const] : []),
      { type: ComponentType.Label, label: clipped(label, 45), component: { type: ComponentType.TextInput, ...box } },
    ],
  };
}
