import { InputError } from '../../src/input/input-error.ts';

/** Where people give ranges, `100 200` may be one, or one number in groups. `advice` ends the error's sentence. */
export function refuseRangeOrNumber(
  text: string,
  advice: string,
  example?: (low: string, high: string) => string,
): void {
  const [, low, high] = /^(\d{1,3}) ([1-9]\d\d)(?=$| [a-z]+ ?[=:])/i.exec(text) ?? [];
  if (!(Number(low) < Number(high))) return;
  throw new InputError(
    `“${low} ${high}” can be one number or a range. Write ${low}${high} for the number; ${advice}.`,
    example?.(low, high),
  );
}
