import type { AnswerFile } from '../../../src/answer/answer.ts';
import type { Colour, Figure, Key, TreeNode } from '../../../src/answer/figure.ts';
import { writeCertificate } from '../../../src/certificate/write.ts';
import type { Certificate, CertificateStep } from '../../../src/math/primes/certificate/certificate.ts';
import { label } from './wording.ts';

const KEYS: readonly Key[] = [
  { colour: 'sky', label: 'by n − 1, with base a' },
  { colour: 'orange', label: 'by n + 1, with parameter P' },
  { colour: 'purple', label: 'by both' },
  { colour: 'grey', label: 'proven elsewhere in the tree' },
  { colour: 'green', label: 'small enough to check by division' },
];

function colourOf(step: CertificateStep | undefined): Colour {
  if (step === undefined) return 'green';
  return step.minus && step.plus ? 'purple' : step.plus ? 'orange' : 'sky';
}

export function certificateTree({ prime, steps }: Certificate): Figure {
  const colours = new Set<Colour>();
  const drawn = new Set<CertificateStep | undefined>();
  const node = (n: bigint): TreeNode => {
    const step = steps.find((candidate) => candidate.n === n);
    if (step !== undefined && drawn.has(step)) {
      colours.add('grey');
      return { label: label(n), colour: 'grey' };
    }
    drawn.add(step);
    const { minus, plus } = step ?? {};
    const below = new Set([...(minus?.factors ?? []), ...(plus?.factors ?? [])].map((factor) => factor.prime));
    const bases = [minus && `a = ${label(minus.base)}`, plus && `P = ${label(plus.base)}`].filter(Boolean);
    colours.add(colourOf(step));
    return {
      label: label(n),
      note: bases.join(', ') || undefined,
      colour: colourOf(step),
      children: [...below].map(node),
    };
  };
  const root = node(prime);
  return {
    kind: 'tree',
    name: 'certificate-tree',
    title: `Why ${label(prime)} is prime`,
    subtitle: 'Each prime n rests on the primes of n ± 1 below it',
    alt: `The certificate of ${label(prime)} as a tree, with the primes that each proof rests on below it.`,
    root,
    legend: KEYS.filter(({ colour }) => colours.has(colour)),
  };
}

export function certificateFile(certificate: Certificate, button?: string): AnswerFile {
  return { name: 'certificate.json', content: writeCertificate(certificate), button };
}
