import { readArguments } from '../../../src/command/arguments.ts';
import type { Entry } from '../../../src/command/command.ts';
import { locate } from '../../../src/command/dispatch.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import type { Fact } from './rank.ts';

const LONGEST_COMMAND = 100;

/** The number as it can be typed into the next question: in digits if they are few, or else as it came. */
export function typeable(n: bigint, typed: string, negative: boolean): string {
  if (n < 10n ** 24n) return `${n}`;
  return negative ? `abs(${typed})` : /^\d+!*$/.test(typed) ? typed : `(${typed})`;
}

const withoutIdleBrackets = (question: string): string =>
  question.replace(/^(\/[a-z ]+ )\(((?:[^()]|\([^()]*\))*)\)((?: [a-z]+=\S+)*)$/, '$1$2$3');

/** Whether the command would take these arguments. Each has its own limits, and they are not repeated here. */
function isAccepted(question: string, commands: readonly Entry[]): boolean {
  try {
    const { command, given } = locate(question, commands);
    readArguments(command, given, UNLIMITED);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The command that explores a fact, or else /factor, if either is short enough to print and can be asked. */
export function suggestion({ kind, witness }: Fact, n: string, commands: readonly Entry[]): string | undefined {
  return [kind.explore(witness, n), `/factor ${n}`]
    .map(withoutIdleBrackets)
    .find((question) => question.length <= LONGEST_COMMAND && isAccepted(question, commands));
}
