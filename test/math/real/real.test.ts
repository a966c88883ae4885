import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readReal } from '../../../src/input/numbers.ts';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { Ball, Imprecise } from '../../../src/math/real/ball.ts';
import { atan, cos, eulerGamma, exp, log, pi, sin } from '../../../src/math/real/elementary.ts';
import { toDecimal, toScientific, Undecided } from '../../../src/math/real/real.ts';

const realOf = (text) => readReal(text, UNLIMITED).real;

it.each([
  ['pi', '3.14159265358979323846264338327950288419716939937511'],
  ['e', '2.71828182845904523536028747135266249775724709369996'],
  ['gamma', '0.57721566490153286060651209008240243104215933593992'],
  ['exp(-50)*10^20', '0.01928749847963917783017342816527012574752832651230'],
  ['exp(100)/10^40', '2688.11714181613544841262555158001358736111187737419224'],
  ['log(2)', '0.69314718055994530941723212145817656807550013436026'],
  ['log(10^50+1)', '115.12925464970228420089957273421821038005507443143866'],
  ['log(1/10^30)', '-69.07755278982137052053974364053092622803304465886319'],
  ['sin(1)', '0.84147098480789650665250232163029899962256306079837'],
  ['cos(1000)', '0.56237907629070299107824922660539596875581182173820'],
  ['tan(355/226)', '-7497258.18532558711290507183189124866341726794378526316157'],
  ['atan(-7)', '-1.42889927219073269641847007453719835909080294095909'],
  ['atan(10^20)', '1.57079632679489661922132169163975144209858469968755'],
  ['2^(1/3)', '1.25992104989487316476721060727822835057025146470151'],
  ['(-5)^(1/5)', '-1.37972966146121483239006346421601769285564987797761'],
  ['7^(3/101)', '1.05950234428605120773481541036356834548435549285746'],
  ['pi^e', '22.45915771836104547342715220454373502758931513399669'],
  ['2^sqrt(2)', '2.66514414269022518865029724987313984827421131371466'],
  ['sqrt(pi)', '1.77245385090551602729816748334114518279754945612239'],
  ['pi^-3', '0.03225153443319948918442205268856368859306333614748'],
  ['log(7, 3)', '1.77124374916142226006792830708245771806647133459424'],
  ['sin(10^30)', '-0.09011690191213805803038642895298733027439633299304'],
  ['exp(pi*sqrt(163))', '262537412640768743.99999999999925007259719818568887935385633733699086'],
])('gives PARI’s 50 places of %s', (text, digits) => {
  expect(toDecimal(realOf(text), 50)).toBe(digits);
});

it('encloses the true value at a low precision too', () => {
  const functions = [
    exp,
    atan,
    cos,
    sin,
    (x) => log(x.abs()),
    (x) => x.abs().sqrt(),
    (x) => x.abs().root(3),
    (x) => x.pow(-3n),
    (x) => x.mul(x).div(x.add(100n)),
  ];
  fc.assert(
    fc.property(
      fc.bigInt(-9000n, 9000n),
      fc.integer({ min: 8, max: 90 }),
      fc.constantFrom(...functions),
      fc.bigInt(-3n, 3n),
      (top, bits, f, slip) => {
        const x = Rational.of(top, 307n);
        let rough;
        try {
          const { mid } = Ball.of(x, bits);
          rough = f(new Ball(mid + slip, 4n, bits));
        } catch (error) {
          fc.pre(!(error instanceof Imprecise));
          throw error;
        }
        expect(rough.contains(f(Ball.of(x, 400)).lower())).toBe(true);
      },
    ),
    { numRuns: 1000 },
  );
  for (let bits = 1; bits < 200; bits += 3)
    for (const f of [pi, eulerGamma]) expect(f(bits).contains(f(400).lower())).toBe(true);
});

it('rounds figures across a power of ten', () => {
  expect(toScientific(Rational.of(-9996n, 10n ** 7n), 3)).toEqual({ mantissa: '-1.00', exponent: -3 });
  expect(toScientific(realOf('pi - 355/113'), 3)).toEqual({ mantissa: '-2.67', exponent: -7 });
  expect(toDecimal(Rational.of(-1n, 1000n), 2)).toBe('0.00');
});

it('prints no digit that it cannot decide', () => {
  expect(() => toScientific(realOf('pi - 4*atan(1)'), 3)).toThrow(Undecided);
});

it('rounds a ball that holds an integer, and refuses only one that holds a half', () => {
  expect(toDecimal(realOf('ln(16)/ln(2)'), 1)).toBe('4.0');
  expect([-48n, -41n, -39n, 0n, 39n, 41n, 48n].map((mid) => new Ball(mid, 0n, 4).round())).toEqual(
    [-3, -3, -2, 0, 2, 3, 3].map(BigInt),
  );
  expect([-48n, 48n].map((mid) => new Ball(mid, 7n, 4).round())).toEqual([-3n, 3n]);
  expect(() => new Ball(40n, 1n, 4).round()).toThrow(Imprecise);
});
