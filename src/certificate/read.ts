import * as z from 'zod';
import { toDotPath } from 'zod/v4/core';
import { excerpt, InputError } from '../input/input-error.ts';
import type { Certificate } from '../math/primes/certificate/certificate.ts';
import { FORMAT, VERSION } from './write.ts';

const WHOLE = 'must be a whole number in quotation marks, such as "1009"';

// JSON.parse rounds a long bare number without a word, so bare ones are taken only while they are exact.
const whole = z
  .unknown()
  .refine(
    (given) =>
      typeof given === 'string' ? /^\s*\d+\s*$/.test(given) : Number.isSafeInteger(given) && Number(given) >= 0,
    WHOLE,
  )
  .transform((given) => BigInt(given as string | number));

const factor = z
  .tuple([whole, whole], 'must be a prime and its exponent, such as ["2", "4"]')
  .transform(([prime, exponent]) => ({ prime, exponent: Number(exponent) }));

const record = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> =>
  z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `has the unknown key "${excerpt(issue.keys[0])}"`
        : `must be an object with the keys ${Object.keys(shape).join(', ')}`,
  });

const side = record({ base: whole, factors: z.array(factor, 'must be a list') }).optional();

const file = record({
  format: z.unknown(),
  version: z.unknown(),
  prime: whole,
  steps: z.array(record({ n: whole, minus: side, plus: side }), 'must be a list'),
});

function likelyCause(text: string): string {
  if (/^[ \t]*(\/\/|\/\*|#)/m.test(text)) return 'Remove the comments, which JSON does not allow.';
  if (/,\s*[\]}]/.test(text)) return 'Remove the comma before a closing bracket.';
  if (/[“”]/.test(text)) return 'A word processor has curled its quotation marks, which must be straight.';
  return 'It may have been cut short or edited.';
}

function parseJson(text: string): unknown {
  // Text copied from a chat message comes with its code fence.
  const bare = text.trim().replace(/^```\w*|```$/g, '');
  if (bare === '') throw new InputError('The file is empty.');
  try {
    return JSON.parse(bare);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    const where = position === undefined ? '' : ` near line ${bare.slice(0, Number(position)).split('\n').length}`;
    throw new InputError(`The file is not valid JSON${where}. ${likelyCause(bare)}`);
  }
}

/**
 * Reads what `writeCertificate` wrote. Whether it proves anything is for the verifier to say.
 * @throws InputError
 */
export function readCertificate(text: string): Certificate {
  const json = parseJson(text);
  const { format, version } = Object(json) as Record<string, unknown>;
  if (format !== FORMAT) throw new InputError(`The file is not a certificate: it lacks "format": "${FORMAT}".`);
  if (version !== VERSION && version !== `${VERSION}`) {
    const found = version === undefined ? 'no version' : `version ${excerpt(JSON.stringify(version))}`;
    throw new InputError(`The certificate has ${found}, and this release reads version ${VERSION}.`);
  }
  const { data, error } = file.safeParse(json);
  if (data !== undefined) return { prime: data.prime, steps: data.steps };
  const [{ path, message }] = error.issues;
  throw new InputError(`${path.length > 0 ? `In the certificate, ${toDotPath(path)}` : 'The certificate'} ${message}.`);
}
