export { padicDigits } from '../padic/digits.ts';
export { recoverRational } from '../padic/reconstruct.ts';
