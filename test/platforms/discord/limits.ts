// Discord's documented limits, including those that its OpenAPI description leaves out.
import { Findings, type SharedFile } from '../stand-in.ts';

export function messageFaults(body, files: SharedFile[]): string[] {
  const found = new Findings();
  found.keys('a message', body, 'content embeds components attachments allowed_mentions flags nonce enforce_nonce');
  found.require(body.allowed_mentions?.parse?.length === 0, 'mentions are not switched off');
  found.length('content', body.content, 0, 2000);
  found.length('nonce', body.nonce, 0, 25);
  found.length('embeds', body.embeds, body.content || files.length ? 0 : 1, 10);
  let total = 0;
  for (const embed of body.embeds ?? []) {
    found.keys('an embed', embed, 'title description color image footer author');
    const texts = {
      title: [embed.title, 256],
      description: [embed.description, 4096],
      footer: [embed.footer?.text, 2048],
      author: [embed.author?.name, 256],
    };
    for (const [name, [text, most]] of Object.entries(texts)) {
      if (text !== undefined) found.length(name, text, 1, most);
      total += text?.length ?? 0;
    }
    found.require(embed.title || embed.description || embed.image || embed.author, 'an embed is empty');
    if (embed.image) {
      const attached = files.some(
        (file) => embed.image.url === `attachment://${file.name}` && /^[\w.-]+$/.test(file.name),
      );
      found.require(attached, `${embed.image.url} is not attached under a name that Discord keeps`);
    }
  }
  found.require(total <= 6000, `the embeds hold ${total} characters`);
  found.length('rows', body.components, 0, 5);
  const buttons = (body.components ?? []).flatMap((row) => row.components);
  for (const row of body.components ?? []) found.length('a row', row.components, 1, 5);
  for (const button of buttons) {
    found.length('custom_id', button.custom_id, 1, 100);
    found.length('label', button.label, 1, 80);
  }
  found.require(new Set(buttons.map((button) => button.custom_id)).size === buttons.length, 'a custom_id is repeated');
  found.length('attachments', body.attachments, files.length, Math.min(10, files.length));
  for (const attachment of body.attachments ?? []) found.length('alt text', attachment.description, 0, 1024);
  for (const file of files) found.length(file.name, file.data, 0, 10 * 2 ** 20);
  return found.list;
}

export function modalFaults({ custom_id, title, components }): string[] {
  const found = new Findings();
  found.length('custom_id', custom_id, 1, 100);
  found.length('title', title, 1, 45);
  found.length('components', components, 1, 5);
  for (const { type, label, content } of components) {
    found.require(type === 10 || type === 18, 'a text box outside a label is deprecated');
    if (type === 10) found.length('a text display', content, 1, 4000);
    else found.length('label', label, 1, 45);
  }
  return found.list;
}

export function commandFaults(commands, installable = [0, 1]): string[] {
  const found = new Findings();
  const size = (entry): number => {
    found.require(/^[-_\p{Ll}\p{N}]{1,32}$/u.test(entry.name), `${entry.name} is not a valid name`);
    found.length(`the description of ${entry.name}`, entry.description, 1, 100);
    found.length(`the options of ${entry.name}`, entry.options, 0, 25);
    found.length(`the choices of ${entry.name}`, entry.choices, 0, 25);
    found.require(!(entry.choices && entry.autocomplete), `${entry.name} has both choices and autocomplete`);
    const options = entry.options ?? [];
    found.require(
      new Set(options.map((option) => option.name)).size === options.length,
      `${entry.name} repeats an option`,
    );
    const inOrder = options.every((option, i) => !option.required || i === 0 || options[i - 1].required);
    found.require(inOrder, `${entry.name} has a required option after an optional one`);
    const choices = (entry.choices ?? []).map((choice) => choice.name + choice.value).join('');
    return (
      entry.name.length +
      entry.description.length +
      choices.length +
      options.reduce((sum, option) => sum + size(option), 0)
    );
  };
  found.length('commands', commands, 1, 100);
  found.require(new Set(commands.map((command) => command.name)).size === commands.length, 'a command is repeated');
  for (const command of commands) {
    const { name, integration_types: types = [], contexts = [] } = command;
    found.require(size(command) <= 8000, `${name} is over 8000 characters`);
    found.require(
      types.every((type) => installable.includes(type)) && (types.includes(1) || !contexts.includes(2)),
      `${name} asks for a context that the application does not have`,
    );
  }
  return found.list;
}

/** Text as Discord shows it. Markup that is not escaped is eaten, as it would be there. */
export function displayed(markup: string): string {
  const pieces =
    /```\n([\s\S]*?)\n```|`([^`]+)`|\\([^\p{L}\p{N}\s])|^ *(?:#{1,3}|-#?|>|\d+\.) |[*_`]|~~|\|\||:[\w+-]+:|<[@#:t][^>\u200b]*>/gmu;
  return markup.replace(pieces, (_, block, code, escapedSign) => block ?? code ?? escapedSign ?? '');
}
