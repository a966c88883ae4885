export { latticePoints } from '../circle/count.ts';
export { countCurvePoints } from '../curves/count.ts';
