import { excerpt } from '../input/input-error.ts';
import type { Flaw } from '../math/primes/certificate/verify.ts';

/** What is wrong with a certificate, as a sentence. */
export function explainFlaw(flaw: Flaw): string {
  const [n, q] = [excerpt(flaw.n), excerpt(flaw.factor ?? 'q')];
  const order = flaw.side === 'plus' ? 'n + 1' : 'n − 1';
  const step = `In the step for n = ${n},`;
  switch (flaw.kind) {
    case 'not-odd':
      return `There is a step for ${n}, but a step needs an odd number above 1.`;
    case 'repeated-step':
      return `There are two steps for ${n}.`;
    case 'unused-step':
      return `Nothing in the proof rests on the step for ${n}.`;
    case 'missing-step':
      return `No step proves ${n}, and it is too large for trial division.`;
    case 'small-not-prime':
      return `It takes ${n} to be prime, which it is not.`;
    case 'wrong-factor':
      return flaw.factor === undefined
        ? `${step} the list of factors of ${order} is empty or overlaps itself.`
        : `${step} ${q} is out of order, or is not a factor of ${order} with the exponent given.`;
    case 'wrong-discriminant':
      return `${step} the Jacobi symbol of P² − 4 is not −1.`;
    case 'wrong-full-power':
      return `${step} ${flaw.side === 'plus' ? 'V(n + 1) is not 2' : 'a^(n − 1) is not 1'} modulo n.`;
    case 'wrong-partial-power':
      return `${step} ${flaw.side === 'plus' ? `V((n + 1)/${q}) − 2` : `a^((n − 1)/${q}) − 1`} is not coprime to n.`;
    case 'too-little':
      return `${step} the factors cover too little of n − 1 and n + 1.`;
    case 'splits':
      return `${n} is composite: ${q} divides it.`;
  }
}
