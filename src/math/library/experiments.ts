export { latticePoints } from '../circle/count.ts';
export { countCurvePoints } from '../curves/count.ts';
export { bernoulli } from '../series/bernoulli.ts';
export { partitionCount } from '../series/partitions/rademacher.ts';
