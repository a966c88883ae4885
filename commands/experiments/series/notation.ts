/** Takes the name off `p(100)`, `B_12` or `K(1, 1; 7)`, and the brackets around several values. `names` is a pattern. */
export function withoutName(text: string, names: string): string {
  const bare = text
    .replace(/^(?:of|for) /i, '')
    .replace(new RegExp(`^(?:${names}) ?_?(?=[({\\d₀-₉])`, 'i'), '')
    .replace(/^[₀-₉]+/, (index) => index.normalize('NFKC'));
  return bare.replace(/^(?:\(([^()]*)\)|\{([^{}]*)\})(?=$|\s+[a-z]+ ?[=:])/i, '$1$2');
}
