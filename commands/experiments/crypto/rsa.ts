import { defineCommand } from '../../../src/command/command.ts';
import { choice, integer, list, option, optional, whole } from '../../../src/command/parameters.ts';
import { MOST_DIGITS, modulusLength, oddPrime } from './primes.ts';
import { rsaAnswer } from './rsa/answer.ts';
import { ATTACK_NAMES } from './rsa/attacks.ts';
import { rsaExercise } from './rsa/exercise.ts';
import { blockList, MOST_BLOCKS, readMessage } from './rsa/message.ts';
import { runRsa } from './rsa/run.ts';

const number = (description: string, least: bigint) => integer(description, { least, mostDigits: MOST_DIGITS });

export const rsa = defineCommand({
  name: 'rsa',
  summary: 'Make an RSA key, encrypt and decrypt a short text, and break the key',
  description:
    `Encrypts up to ${MOST_BLOCKS} characters or numbers with your key or a fresh one of up to ${MOST_DIGITS} digits. ` +
    'With only the public key and a cipher, it breaks the key if it can. An attack on a fresh key gets the ' +
    'weakness that it needs.',
  parameters: {
    message: optional({ ...whole('A short text, or numbers, to encrypt', readMessage), verbatim: true }),
    p: oddPrime('One prime of the key', MOST_DIGITS),
    q: oddPrime('The other prime', MOST_DIGITS),
    n: option(number('The modulus, if the primes are not known', 15n)),
    e: option(number('The public exponent', 3n)),
    d: option(number('The secret exponent', 3n)),
    cipher: option(blockList('Numbers to decrypt')),
    digits: modulusLength(MOST_DIGITS),
    attack: option(choice('How Eve breaks it', ATTACK_NAMES)),
    phi: option(number('A leaked φ(n)', 1n)),
    roots: option(list(integer('Two numbers with one square modulo n', { mostDigits: MOST_DIGITS }), 2, 2)),
  },
  examples: [
    { ask: '/crypto rsa meet at noon p=61 q=53 e=17', about: 'with your key' },
    { ask: '/crypto rsa n=3233 e=17 cipher=2790', about: 'break a public key' },
    { ask: '/crypto rsa n=3233 phi=3120', about: 'φ(N) factors N' },
    { ask: '/crypto rsa hello attack=small-d', about: 'Wiener’s attack' },
  ],
  valueKeys: {
    n: 'the modulus',
    e: 'the public exponent',
    d: 'the secret exponent, if it is known',
    primes: 'p and q, if they are known',
    phi: '(p − 1)(q − 1)',
    plain: 'the blocks of the message',
    cipher: 'the encrypted blocks',
    text: 'what the blocks of the message spell, if anything',
    attack: 'the attack that was made',
    broken: 'whether it succeeded',
  },
  exercises: [rsaExercise],
  run: (args, context) => rsaAnswer(runRsa(args, context), context.budget),
});
