export { bestPadicPairs } from '../padic/approximation/best.ts';
export { padicDigits } from '../padic/digits.ts';
export { recoverRational } from '../padic/reconstruct.ts';
export { factorOverQ } from '../polynomial/factor-over-q.ts';
