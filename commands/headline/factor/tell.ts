import type { Split } from '../../../src/math/factor/state.ts';
import { tellCongruence, tellSiqs } from './methods/congruences.ts';
import { tellEcm, tellLenstra } from './methods/curves.ts';
import { tellShamir, tellStrassen } from './methods/factorials.ts';
import { tellClassGroup, tellSqufof } from './methods/forms.ts';
import { tellFermat, tellPMinusOne, tellRho } from './methods/searches.ts';
import { tellAlgebraic, tellShortcut } from './methods/shortcuts.ts';
import type { Told } from './methods/told.ts';

/** One split in words. */
export function tell(split: Split): Told {
  switch (split.method) {
    case 'fermat':
      return tellFermat(split.n, split);
    case 'rho':
      return tellRho(split.n, split);
    case 'pm1':
      return tellPMinusOne(split.n, split);
    case 'squfof':
      return tellSqufof(split.n, split);
    case 'classgroup':
      return tellClassGroup(split.n, split);
    case 'shamir':
      return tellShamir(split.n, split);
    case 'strassen':
      return tellStrassen(split.n, split);
    case 'lenstra':
      return tellLenstra(split.n, split);
    case 'ecm':
      return tellEcm(split.n, split);
    case 'dixon':
    case 'cfrac':
    case 'linear':
    case 'qs':
      return tellCongruence(split);
    case 'siqs':
      return tellSiqs(split.n, split);
    case 'algebraic':
      return tellAlgebraic(split);
    default:
      return { gist: tellShortcut(split) };
  }
}
