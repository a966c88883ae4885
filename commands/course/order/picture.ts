import type { Figure, Point, Shape } from '../../../src/answer/figure.ts';

export const MOST_DRAWN_MODULUS = 40n;

/** The residues round a circle, with an arrow from each of the powers 1, a, a², … to the next. */
export function powersPicture(a: bigint, m: bigint, powers: readonly bigint[]): Figure {
  const place = (residue: bigint | number, radius: number): Point => {
    const angle = (2 * Math.PI * Number(residue)) / Number(m);
    return [radius * Math.sin(angle), radius * Math.cos(angle)];
  };
  const residues = Array.from({ length: Number(m) }, (_, r): Shape[] => {
    const reached = powers.includes(BigInt(r));
    return [
      { shape: 'circle', at: place(r, 1), radius: reached ? 0.025 : 0.015, fill: reached ? 'orange' : 'grey' },
      { shape: 'text', at: place(r, 1.13), text: `${r}`, anchor: 'middle', bold: reached },
    ];
  });
  const arrows = powers
    .slice(1)
    .flatMap((to, k): Shape[] =>
      to === powers[k]
        ? []
        : [{ shape: 'line', points: [place(powers[k], 0.97), place(to, 0.97)], arrow: true, stroke: 'blue' }],
    );
  return {
    kind: 'drawing',
    name: 'powers',
    title: `The powers of ${a} modulo ${m}`,
    subtitle: `Each arrow multiplies by ${a}, starting from 1.`,
    alt: `The residues modulo ${m} round a circle, with arrows through ${powers.join(', ')}.`,
    shapes: [...arrows, ...residues.flat()],
  };
}
