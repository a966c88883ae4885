import type { Answer, Block, Step } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import type { Certificate } from '../../../src/math/primes/certificate/certificate.ts';
import { productCheck } from '../shared/checks.ts';
import { shortly } from '../shared/wording.ts';

export type Verdict = 'prime' | 'composite' | 'neither' | 'probable' | 'conditional' | 'unknown';

/** What one method found out about n. The command puts the verdict into words, and adds the files. */
export interface Finding extends Pick<Answer, 'check' | 'partial' | 'resume'> {
  readonly verdict: Verdict;
  /** The method that the verdict rests on. */
  readonly method: string;
  /** Follows the number in the first line, in place of the usual words for the verdict. */
  readonly headline?: Line;
  readonly evidence: readonly Block[];
  readonly steps?: () => readonly Step[];
  readonly certificate?: Certificate;
  readonly value?: Answer['value'];
}

/** n is composite because `divisor` divides it. */
export function divisorFinding(n: bigint, divisor: bigint, method: string, steps: () => readonly Step[]): Finding {
  return {
    verdict: 'composite',
    method,
    evidence: [say`It is divisible by ${divisor}.`],
    check: productCheck(n, divisor),
    steps: () => [...steps(), [say`So ${math`${shortly(n)} = ${divisor}*${n / divisor}`} is composite.`]],
    value: { divisor },
  };
}

/** The same finding, with the steps that led up to it. */
export function after(earlier: () => readonly Step[], finding: Finding): Finding {
  return { ...finding, steps: () => [...earlier(), ...(finding.steps?.() ?? [])] };
}
