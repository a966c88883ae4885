/** The question cannot be answered as asked. The message names the cause in whole sentences. */
export class InputError extends Error {
  /** A question that works, such as `/factor 360`. Without one, the command's first example is shown. */
  readonly example: string | undefined;

  constructor(cause: string, example?: string) {
    super(cause);
    this.name = 'InputError';
    this.example = example;
  }
}

/** Users' text, or a number, short enough for an error message. */
export function excerpt(subject: string | { toString(): string }): string {
  const chars = [...String(subject).replace(/\s+/g, ' ')];
  return chars.length <= 60 ? chars.join('') : `${chars.slice(0, 28).join('')}…${chars.slice(-28).join('')}`;
}

export const quoted = (text: string): string => `“${excerpt(text)}”`;
