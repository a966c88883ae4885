export { bestPadicPairs } from '../padic/approximation/best.ts';
export { padicDigits } from '../padic/digits.ts';
export { recoverRational } from '../padic/reconstruct.ts';
