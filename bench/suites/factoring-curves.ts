// A suite of its own, since PARI takes some minutes here.
import { primeOfDigits } from '../../test/support/semiprimes.ts';
import type { Suite } from '../measure.ts';
import { fresh, race, warmUp } from '../support/factoring-race.ts';

const suite: Suite = (report) => {
  warmUp();
  // The time of the curves is a matter of luck, so it takes more inputs to see the median.
  const unbalanced = Array.from({ length: 21 }, () => [primeOfDigits(20, fresh), primeOfDigits(80, fresh)]);
  report(race('20-digit factor of 100 digits', unbalanced, 1, 2));
};

export default suite;
