import type { Certificate, CertificateStep, Side } from '../math/primes/certificate/certificate.ts';

export const FORMAT = 'residue-prime-certificate';
export const VERSION = 1;

function sideText(name: string, { base, factors }: Side): string {
  const pairs = factors.map(({ prime, exponent }) => `["${prime}", "${exponent}"]`);
  return `"${name}": { "base": "${base}", "factors": [${pairs.join(', ')}] }`;
}

function stepText({ n, minus, plus }: CertificateStep): string {
  const members = [`"n": "${n}"`, minus && sideText('minus', minus), plus && sideText('plus', plus)];
  return `\n    { ${members.filter(Boolean).join(', ')} }`;
}

/** The file that docs/primes.md describes: JSON, laid out with one step a line so that it can be read. */
export function writeCertificate({ prime, steps }: Certificate): string {
  return `{
  "format": "${FORMAT}",
  "version": ${VERSION},
  "prime": "${prime}",
  "steps": [${steps.map(stepText).join(',')}
  ]
}
`;
}
