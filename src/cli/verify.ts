import { createReadStream } from 'node:fs';
import { explainFlaw } from '../certificate/explain.ts';
import { readCertificate } from '../certificate/read.ts';
import { excerpt, InputError, quoted } from '../input/input-error.ts';
import { findFlaw } from '../math/primes/certificate/verify.ts';
import { decodeText } from './decode-text.ts';
import { type Action, EXIT } from './invocation.ts';

const MOST_BYTES = 4_000_000;
const EXAMPLE = 'residue isprime 1009 method=pratt --out . && residue verify certificate.json';

const READ_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new InputError('The file is larger than 4 MB, which is the limit.');
      chunks.push(chunk);
    }
  } catch (error) {
    const cause = READ_ERRORS[(error as NodeJS.ErrnoException).code ?? ''];
    throw cause === undefined ? error : new InputError(`Cannot read ${quoted(path)}: ${cause}.`);
  }
  return Buffer.concat(chunks);
}

/** Checks a primality certificate. Only one that proves its number gets the exit code 0. */
export const verify: Action = async ({ args }) => {
  try {
    if (args.length !== 1 || args[0].startsWith('--'))
      throw new InputError('residue verify needs one certificate file, or - for standard input.');
    const certificate = readCertificate(decodeText(await readBytes(args[0])));
    const flaw = findFlaw(certificate);
    // A valid proof names its prime in full, so that it cannot pass for the proof of a similar number.
    if (flaw === undefined) console.log(`Valid. The certificate proves that ${certificate.prime} is prime.`);
    else
      console.log(
        `Invalid. The certificate does not prove that ${excerpt(certificate.prime)} is prime.\n${explainFlaw(flaw)}`,
      );
    return flaw === undefined ? EXIT.ok : EXIT.invalid;
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, EXAMPLE) : error;
  }
};
