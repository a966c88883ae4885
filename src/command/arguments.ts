import { stripWrapping, unwrapChat } from '../input/chat-text.ts';
import { InputError, quoted } from '../input/input-error.ts';
import { plainNotation } from '../input/notation.ts';
import { splitValues } from '../input/split.ts';
import type { Budget } from '../math/core/budget.ts';
import type { Arguments, Command, Parameter, Parameters } from './command.ts';
import { type Sorted, sortNamed, takesRest, unknownOption } from './named.ts';

/** What reading needs of a command. An exercise can read a reply the same way. */
type Signature<P extends Parameters = Parameters> = Pick<Command<P>, 'parameters' | 'rephrase' | 'split'>;

type Slot = readonly [name: string, parameter: Parameter<unknown>];

const positional = (command: Signature): Slot[] =>
  Object.entries(command.parameters).filter(([, { place }]) => place !== 'option');

/** Cuts the unnamed text into one piece for each open slot. A last slot that takes the rest gets all that is left. */
function piecesFor(text: string, slots: readonly Slot[], command: Signature): string[] {
  const last = slots.at(-1)?.[1];
  const open = last !== undefined && takesRest(last);
  if (open && slots.length === 1) return [text];
  const plain = plainNotation(text);
  const own = slots.length === positional(command).length ? command.split?.(plain) : undefined;
  if (own !== undefined) return own;
  const fewest = slots.reduce((total, [, { required, fewest = 1 }]) => total + (required ? fewest : 0), 0);
  const pieces = splitValues(plain, fewest, open ? Number.POSITIVE_INFINITY : slots.length);
  if (!open || pieces.length <= slots.length) return pieces;
  return [...pieces.slice(0, slots.length - 1), pieces.slice(slots.length - 1).join('; ')];
}

function fillSlots({ named, unnamed }: Sorted, command: Signature): Map<string, string> {
  if (unnamed === '') return named;
  const slots = positional(command).filter(([name]) => !named.has(name));
  const pieces = piecesFor(unnamed, slots, command);
  if (pieces.length > slots.length) {
    const names = positional(command).map(([name]) => name);
    const takes =
      names.length === 0 ? 'no unnamed value' : names.length === 1 ? `only ${names[0]}` : names.join(' and ');
    const options = Object.keys(command.parameters).filter((name) => !names.includes(name));
    const advice =
      options.length === 0 ? '' : ` An option needs its name: ${options.map((name) => `${name}=`).join(', ')}.`;
    throw new InputError(
      `This command takes ${takes}, so ${quoted(pieces[slots.length])} is one value too many.${advice}`,
    );
  }
  return new Map([...named, ...pieces.map((piece, i) => [slots[i][0], piece] as const)]);
}

const sortLine = (text: string, command: Signature): Sorted =>
  sortNamed(command.rephrase?.(text) ?? text, command.parameters);

type Boxes = Readonly<Record<string, string>>;

function filledBoxes(boxes: Boxes, command: Signature): Map<string, string> {
  const named = new Map<string, string>();
  for (const [name, text] of Object.entries(boxes)) {
    if (!Object.hasOwn(command.parameters, name)) throw unknownOption(name, command.parameters);
    const value = unwrapChat(text);
    // People type "n=360" into the box that is already labelled n.
    const relabelled = !takesRest(command.parameters[name]) && new RegExp(`^${name} *[=:]`, 'i').test(value);
    if (value !== '') named.set(name, relabelled ? value.replace(/^[^=:]*./, '') : value);
  }
  return named;
}

/** Each box holds its own value, but the last one in use may run on into the empty ones, as a typed line does. */
function sortBoxes(given: Boxes, command: Signature): Sorted {
  const boxes = filledBoxes(given, command);
  const slots = positional(command).map(([name]) => name);
  const open = slots.findLast((name) => boxes.has(name));
  if (open === undefined) return { named: boxes, unnamed: '' };
  const line = sortLine(boxes.get(open) ?? '', command);
  const runsOn = open !== slots.at(-1) || [...line.named.keys()].some((name) => name !== open);
  // With a gap before it, its text would land in the wrong box.
  const noGap = slots.slice(0, slots.indexOf(open)).every((name) => boxes.has(name));
  if (!runsOn || !noGap) return { named: boxes, unnamed: '' };
  boxes.delete(open);
  const twice = [...line.named.keys()].find((name) => boxes.has(name));
  if (twice !== undefined) throw new InputError(`${twice} is given twice.`);
  return { named: new Map([...boxes, ...line.named]), unnamed: line.unnamed };
}

/**
 * Reads a command's arguments from typed text or from named options.
 * @throws InputError
 */
export function readArguments<P extends Parameters>(
  command: Signature<P>,
  given: string | Boxes,
  budget: Budget,
): Arguments<P> {
  const sorted = typeof given === 'string' ? sortLine(stripWrapping(given), command) : sortBoxes(given, command);
  const texts = fillSlots(sorted, command);
  const entries = Object.entries(command.parameters).map(([name, parameter]) => {
    const text = texts.get(name) ?? parameter.fallback;
    if (text !== undefined)
      return [name, parameter.read(parameter.verbatim ? text : plainNotation(text), name, budget)];
    if (parameter.required) throw new InputError(`${name} is missing. ${parameter.description.replace(/\.?$/, '.')}`);
    return [name, undefined];
  });
  return Object.fromEntries(entries);
}
