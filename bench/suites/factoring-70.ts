// A suite of its own, so that the peak memory of the process is that of these runs. PARI takes minutes here.
import { balancedPrimes } from '../../test/support/semiprimes.ts';
import type { Suite } from '../measure.ts';
import { fresh, race, warmUp } from '../support/factoring-race.ts';

const suite: Suite = (report) => {
  warmUp();
  report(
    race(
      'balanced semiprime of 70 digits',
      Array.from({ length: 5 }, () => balancedPrimes(70, fresh)),
      1,
    ),
  );
  const megabytes = process.resourceUsage().maxRSS / 1024;
  report({
    name: 'peak memory of the process',
    figure: `${megabytes.toFixed(0)} MB`,
    target: '< 300 MB',
    met: megabytes < 300,
  });
};

export default suite;
