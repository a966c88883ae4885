/** Undoes what chat clients do to typed text: Slack's links and entities, code marks, and invisible characters. */
export function unwrapChat(text: string): string {
  return text
    .replace(/<(?:tel|https?|mailto):[^|<>]*\|([^<>]*)>/g, '$1')
    .replace(/<tel:([^<>]*)>/g, '$1')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&amp;', '&')
    .replace(/```(?:(?:la)?tex|math|text)\n|`/g, '')
    .replace(/\u2062/g, '*')
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/\t/g, ' ')
    .replace(/[^\P{Cc}\n]|\p{Cf}|\p{Cs}|\uFE0F/gu, '')
    .trim();
}

/** Strips emphasis or quotes around the whole text. Inner marks stay: a `*` may be a product. */
export function stripWrapping(text: string): string {
  const inner = /^(\*{1,3}|_{1,2}|\|\||["'“‘„«])(.+?)(\1|["'”’“»])$/su.exec(text.trim());
  return inner === null ? text.trim() : inner[2].trim();
}
