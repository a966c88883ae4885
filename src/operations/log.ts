import { type DestinationStream, type Logger, pino } from 'pino';
import type { Config } from '../config.ts';

export type Log = Logger;

/** A stack without its message, which may quote a question or an address with a token in it. */
export function framesOf(stack: string): string[] {
  return stack
    .split('\n')
    .filter((line) => /^ {4}at .*(:\d+:\d+|<anonymous>|native)\)?$/.test(line))
    .map((line) => line.trim())
    .slice(0, 12);
}

/** What may be logged of an error: its kind, its codes and where it was thrown. */
export function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const fields: Error & { code?: unknown; status?: unknown; statusCode?: unknown; data?: { error?: unknown } } = error;
  return {
    type: error.constructor.name,
    code: fields.data?.error ?? fields.code,
    status: fields.status ?? fields.statusCode,
    frames: framesOf(error.stack ?? ''),
  };
}

/** One JSON object a line, on standard error. Errors go under the key `error`. */
export function createLog(level: Config['logLevel'], destination: DestinationStream = process.stderr): Log {
  const formatters = { level: (label: string) => ({ level: label }) };
  const serializers = { error: describeError };
  return pino(
    { level, base: undefined, timestamp: pino.stdTimeFunctions.isoTime, formatters, serializers },
    destination,
  );
}
