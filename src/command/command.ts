import type { Answer, Json } from '../answer/answer.ts';
import type { Line } from '../answer/prose.ts';
import type { Budget } from '../math/core/budget.ts';
import type { Random } from '../math/core/random.ts';

export interface Context {
  readonly budget: Budget;
  /** What an earlier, partial run of the same question left. It may come from an earlier release: check it. */
  readonly resume?: Json;
  /** Backed by node:crypto. A command that draws from it is never cached. */
  readonly random: Random;
  /** Every command, for those that speak of the others. */
  readonly commands: readonly Entry[];
  readonly topics: readonly Topic[];
  /** Answers another question within the same budget. */
  ask(question: string): Answer;
}

export interface Parameter<T> {
  /** At most 100 characters, which is Discord's limit. */
  readonly description: string;
  /**
   * How it is typed, besides as `name=value`: in its place in line (`positional`), as all the remaining values
   * (`list`), as all the remaining text (`whole`), or by name only (`option`).
   */
  readonly place: 'positional' | 'list' | 'whole' | 'option';
  readonly required: boolean;
  /** The text that is read when none is given. */
  readonly fallback?: string;
  readonly choices?: readonly string[];
  /** The text is passed as typed, not in plain notation. */
  readonly verbatim?: boolean;
  /** An option whose value runs up to the next name, spaces and commas included. */
  readonly runsOn?: boolean;
  /** The fewest values in a list. */
  readonly fewest?: number;
  /** @throws InputError */
  read(text: string, name: string, budget: Budget): T;
}

export type Parameters = Readonly<Record<string, Parameter<unknown>>>;

export type Arguments<P extends Parameters> = { [Name in keyof P]: P[Name] extends Parameter<infer T> ? T : never };

export interface Example {
  /** The whole question, such as `/factor 2^67-1`. */
  readonly ask: string;
  readonly about: string;
}

export type Level = 1 | 2 | 3;

/** The numbers of one exercise as strings, so that it can be stored. */
export type Givens = Readonly<Record<string, string>>;

export interface Verdict {
  readonly correct: boolean;
  /** Why a wrong reply is wrong, without giving the answer away. */
  readonly remark?: Line;
}

/** A kind of exercise for /practice. */
export interface Exercise {
  /** What follows /practice. */
  readonly topic: string;
  make(level: Level, random: Random): Givens;
  /** The task, which says in what form to reply. */
  prompt(givens: Givens): Line;
  /** The question whose steps are the hints and the worked solution. */
  question(givens: Givens): string;
  /**
   * Accepts every valid form and representative.
   * @throws InputError when the reply cannot be read, which does not count as an attempt
   */
  judge(givens: Givens, reply: string, budget: Budget): Verdict;
}

/** The reader's move in a dialogue. */
export interface Turn {
  readonly state: Json;
  readonly choice: string;
  readonly input?: string;
}

interface Described {
  readonly name: string;
  /** At most 100 characters, which is Discord's limit. */
  readonly summary: string;
  /** A paragraph for /help and the reference, with the limits. */
  readonly description: string;
}

export interface Command<P extends Parameters = Parameters> extends Described {
  readonly parameters: P;
  /** The first is the form that errors show. */
  readonly examples: readonly Example[];
  /** The keys of `value`, each with its meaning. */
  readonly valueKeys: Readonly<Record<string, string>>;
  readonly exercises?: readonly Exercise[];
  /** Rewrites the command's own phrases in a typed line, such as `from 5 to 9`, as `name=value`. */
  rephrase?(text: string): string;
  /** Cuts a notation of this command's own, such as (30/53), into values. Undefined leaves it to the usual rules. */
  split?(text: string): string[] | undefined;
  /** @throws InputError, OutOfTime */
  run(args: Arguments<P>, context: Context): Answer;
  turn?(turn: Turn, context: Context): Answer;
}

/** Commands under one name, as in `/primes count`. */
export interface Group extends Described {
  readonly subcommands: readonly Command[];
  /** What someone who gives only a number most likely wants, with # in its place. */
  readonly likely?: readonly string[];
}

export type Entry = Command | Group;

export interface Topic {
  readonly name: string;
  readonly title: string;
  readonly entries: readonly Entry[];
}

/** Ties the types of `run`'s arguments to the parameters. */
export const defineCommand = <P extends Parameters>(command: Command<P>): Command => command as Command;

export const isGroup = (entry: Entry): entry is Group => 'subcommands' in entry;
