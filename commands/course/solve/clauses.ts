/** The (a) or 3. that a book puts before an exercise. */
const LABEL = /^(?:(?:\(?(?:[a-h]|i{1,3}|iv)\)|\d+[.)]) +(?=[a-z\d(]))+/;
const OPENING =
  /^(?:please )?(?:solve|find|determine)?(?: ?(?:for|all|the|every|any|of|to|an?(?= (?!mod|and|divides)[a-z]{3})|least|smallest|positive|non-?negative|integers?|integral|whole|numbers?|solutions?|roots?|system|linear|diophantine|congruences?|equations?)(?![a-z]))*(?: ?[a-z](?:(?:, ?| and )[a-z])* ?(?:such that|so that|with|satisfying|for which|if|:))? ?:?/i;
const DOMAIN =
  /[\s,;]*(?<![a-z])(?:in|over|for) (?:the )?(?:(?:positive |non-?negative )?(?:integers?|whole numbers?)|natural numbers|naturals)/gi;
const FIELD = /(?:,? *(?<![a-z])(?:in|over) |, *[a-z] ?∈ ?)(?:[ZF](?:_?|\/)[({]?(\d+)[)}]?Z?|GF ?\((\d+)\))/g;
const MEMBERS =
  /(?:(?<![\w)^] ?)([a-z](?:, ?[a-z])*) ?(?:∈| in ) ?|(?<![a-z])(?:in|over) )(N|Z(?:\^?\(?\+\)?)?)(?![\w/])/g;
const ASKED_FOR = /[\s,;]*(?<![a-z])for [a-z](?:(?:, ?| and )[a-z])*$/i;
const SEPARATOR = /^(?:[,;\n∧]|(?:and|with|where|for|if|such that|subject to)(?![a-z]))/i;

export const RELATION = /[=≡<>≤≥≠|]/;

export interface Clauses {
  readonly clauses: readonly string[];
  /** The least value of every unknown, where the question says so in words. */
  readonly least?: bigint;
}

function cutAtSeparators(text: string): string[] {
  const pieces = [''];
  for (let [at, depth] = [0, 0]; at < text.length; at++) {
    const rest = text.slice(at);
    const insideWord = /[a-z]{2}/i.test(text.slice(Math.max(0, at - 1), at + 1));
    const groupsDigits = /\d/.test(text[at - 1] ?? '') && /^,\d{3}(?![\da-z])/i.test(rest);
    const separator = depth === 0 && !insideWord && !groupsDigits ? SEPARATOR.exec(rest)?.[0] : undefined;
    if (separator === undefined) pieces[pieces.length - 1] += text[at];
    else {
      pieces.push('');
      at += separator.length - 1;
    }
    depth += Number('([{'.includes(text[at])) - Number(')]}'.includes(text[at]));
  }
  return pieces.map((piece) => piece.trim()).filter((piece) => piece !== '');
}

/** A chat box turns line breaks into spaces, so the end of a modulus may be all that parts two congruences. */
function cutAfterModuli(piece: string): string[] {
  const [, first, rest] =
    /^(.*?(?:\( ?mod[^()]*\)|(?<![(a-z])mod ?[\d^]+ ))\s*([-(]?[a-z\d].*[=≡].*)$/is.exec(piece) ?? [];
  return first === undefined ? [piece] : [first.trim(), ...cutAfterModuli(rest)];
}

/** Cuts a question into equations, congruences and inequalities, and takes the words around them off. */
export function clausesOf(typed: string): Clauses {
  const worded = typed
    .replace(LABEL, '')
    .replace(FIELD, (_, ring, field) => ` mod ${ring ?? field}`)
    .replace(MEMBERS, (_, names, set) => (set === 'Z' ? '' : names ? `${names} > 0` : 'in positive integers'));
  const words = [OPENING.exec(worded)?.[0], ...(worded.match(DOMAIN) ?? [])].join(' ');
  const least = /non-?negative/i.test(words) ? 0n : /positive|natural/i.test(words) ? 1n : undefined;
  const text = worded
    .replace(OPENING, '')
    .replace(DOMAIN, ' ')
    .replace(ASKED_FOR, '')
    .replace(/<=|⩽/g, '≤')
    .replace(/>=|⩾/g, '≥')
    .replace(/ !=|=\/=|<>/g, '≠')
    .replace(/ \(([^()]*[<>≤≥≠][^()]*)\)$/, ', $1')
    .replace(/≅|=\s*≡/g, '≡')
    .replace(/(?<![a-z])divides(?![a-z])/gi, '|')
    .replace(/^\s*\{(?=[^{}]*[=≡])([^{}]*)\}?\s*$/, '$1');
  return { clauses: cutAtSeparators(text).flatMap(cutAfterModuli), least };
}
